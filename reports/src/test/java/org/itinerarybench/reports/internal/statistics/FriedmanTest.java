package org.itinerarybench.reports.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class FriedmanTest {
    @Test
    void eightAgreeingDatasetsSeparateOnlyTheFirstFromTheLast() {
        double[][] gaps = new double[8][];
        Arrays.fill(gaps, new double[] {0.3, 0.1, 0.2});
        Friedman test = Friedman.of(gaps);
        assertThat(test.meanRanks()).containsExactly(3.0, 1.0, 2.0);
        // SciPy's studentized_range.ppf(0.95, 3, inf) is 3.314493, and sqrt(3 x 4 / (6 x 8)) is a half.
        assertThat(test.criticalDifference()).isCloseTo(3.314493 / Math.sqrt(2) / 2, within(1e-5));
        assertThat(test.separates(0, 1)).isTrue();
        assertThat(test.separates(1, 0)).isTrue();
        assertThat(test.separates(0, 2)).isFalse();
    }

    @Test
    void ranksSeparateOnlyAfterASignificantTest() {
        assertThat(new Friedman(List.of(1.0, 2.0), 4, 0.049, 1).separates(0, 1)).isTrue();
        assertThat(new Friedman(List.of(1.0, 2.0), 4, 0.05, 1).separates(0, 1)).isFalse();
    }
}
