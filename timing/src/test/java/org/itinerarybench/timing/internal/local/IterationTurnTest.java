package org.itinerarybench.timing.internal.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.itinerarybench.timing.internal.jmh.Declared;
import org.itinerarybench.timing.internal.rounds.Turn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IterationTurnTest {
    private static final double MS = 1e6;

    private static Declared declared(String mode, int threads, long iteration, Declared.Fixture... fixtures) {
        return new Declared(
                "b",
                mode,
                threads,
                Map.of(),
                "",
                List.of(),
                new Declared.Phase(0, 0, 1, false),
                new Declared.Phase(1, iteration, 1, iteration > 0),
                0,
                List.of(),
                "",
                Set.of(fixtures));
    }

    /** An iteration of 10 ms with 1,000 measured operations of 1,250, each of which allocates 16 bytes. */
    private static Optional<Turn> turn(Declared declared, double score, double waited) {
        return IterationTurn.of(
                declared,
                score,
                new long[] {10_000_000, 1000, 1250},
                new Turn.Stalls(10 * MS - waited, false, waited, 0),
                new Turn.Memory(20_000, 0, 0));
    }

    @ParameterizedTest
    @CsvSource({
        "avgt, 1, 10000",
        "sample, 1, 10000",
        "ss, 1, 10000",
        "thrpt, 1, 1e-4",
        "avgt, 4, 10000",
        "thrpt, 4, 1e-4"
    })
    void everyModeGivesJmhsTimeAndTheBytesForAnOperation(String mode, int threads, double score) {
        Turn turn = turn(declared(mode, threads, 0), score, 0).orElseThrow();

        assertThat(turn.score() / turn.calls()).isCloseTo(10_000, within(1e-6));
        assertThat(turn.memory().bytes() / turn.calls()).isCloseTo(16, within(1e-9));
    }

    @Test
    void setUpForEachCallHidesNoStallAndCountsTowardsTheTurnsLength() {
        Turn turn = turn(declared("avgt", 1, 0, Declared.Fixture.EACH_CALL), 1000, 5 * MS)
                .orElseThrow();

        assertThat(turn.stalls().cpu()).isEqualTo(turn.score() / 2);
        assertThat(turn.padding()).isCloseTo(4.5 * MS, within(1.0));
    }

    @Test
    void anIterationWithoutASampleIsNoTurn() {
        assertThat(turn(declared("sample", 1, 0), Double.NaN, 0)).isEmpty();
        assertThat(turn(declared("thrpt", 1, 0), 0, 0)).isEmpty();
    }

    @Test
    void turnsAreShortOnlyWhereThatChangesNothing() {
        long second = 1_000_000_000;

        assertThat(Stream.of(
                                declared("avgt", 1, second),
                                declared("avgt", 2, second),
                                declared("avgt", 1, 0, Declared.Fixture.EACH_ITERATION),
                                declared("avgt", 1, second, Declared.Fixture.EACH_ITERATION))
                        .map(own -> own.turn().toMillis()))
                .containsExactly(10L, 200L, 200L, 1000L);
    }

    @ParameterizedTest
    @CsvSource({"avgt, 10000", "thrpt, 1e-4"})
    void aTurnThatHoldsAPartOfABatchGivesTheTimeAndTheBytesOfAWholeOne(String mode, double score) {
        Declared.Phase batches = new Declared.Phase(1, 0, 4000, false);
        Declared batched =
                new Declared("b", mode, 1, Map.of(), "", List.of(), batches, batches, 0, List.of(), "", Set.of());
        Turn turn = turn(batched, score, 0).orElseThrow();
        assertThat(turn.calls()).isEqualTo(0.25);
        assertThat(turn.score()).isCloseTo(10 * MS, within(1e-3));
        assertThat(turn.memory().bytes() / turn.calls()).isCloseTo(4000 * 16, within(1e-6));
    }
}
