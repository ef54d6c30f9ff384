package org.itinerarybench.timing.internal.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TurnTest {
    @ParameterizedTest
    @CsvSource({"100, 30, 0", "60, 40, 40", "60, 70, 40"})
    void anUncorrectedTurnHoldsOnlyTheWaitsThatFellWithinItsScore(double cpu, double waited, double within) {
        Turn turn = new Turn(100, 1, new Turn.Stalls(cpu, false, waited, 0), new Turn.Memory(0, 0, 0), List.of(), 0, 0);
        assertThat(turn.countedWait()).isZero();
        assertThat(turn.uncorrected().countedWait()).isEqualTo(within);
    }
}
