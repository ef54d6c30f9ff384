package org.itinerarybench.timing.internal.local;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaitsTest {
    @ParameterizedTest
    @CsvSource({
        "100, 0, 0, false",
        "100, 2, 30e3, false",
        "100, 3, 30e3, true",
        "3, 1, 30e3, true",
        "100, 1, 20e6, true"
    })
    void workCountsIfItRecursOrIsLarge(int turns, int busy, double nanos, boolean counts) {
        Waits waits = new Waits();
        for (int turn = 0; turn < turns; turn++) {
            waits.add(turn < busy ? nanos : 0, 10e6);
        }
        assertThat(waits.busy()).isEqualTo(counts);
    }
}
