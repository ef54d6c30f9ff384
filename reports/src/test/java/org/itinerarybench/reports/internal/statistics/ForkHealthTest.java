package org.itinerarybench.reports.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForkHealthTest {
    @ParameterizedTest
    @CsvSource({"4, 5, false", "4, 5.1, true", "0, 5, false"})
    void forksDisagreeWhenMoreThanAQuarterApart(double fastest, double slowest, boolean disagree) {
        assertThat(ForkHealth.disagree(new double[] {slowest, fastest})).isEqualTo(disagree);
    }

    @ParameterizedTest
    @CsvSource({"89, 111, true", "111, 89, true", "90, 110, false", "91, 109, false"})
    void aTrendMustExceedAFifthOfTheMean(double first, double last, boolean unsettled) {
        assertThat(ForkHealth.unsettled(List.of(first, 100.0, last))).isEqualTo(unsettled);
    }

    @Test
    void aSteepTrendThatMayBeNoiseIsIgnored() {
        // It climbs by a third of the mean, but SciPy's linregress gives p = 0.2.
        assertThat(ForkHealth.unsettled(List.of(1.0, 1.2, 1.1, 1.6, 1.3))).isFalse();
    }
}
