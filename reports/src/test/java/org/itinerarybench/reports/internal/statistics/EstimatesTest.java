package org.itinerarybench.reports.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EstimatesTest {
    private static void assertEstimate(Estimate found, double value, double low, double high) {
        assertThat(new double[] {found.value(), found.low(), found.high()})
                .containsExactly(new double[] {value, low, high}, within(1e-6));
        assertThat(found.known()).isTrue();
    }

    private static double[] squares(int count) {
        return IntStream.rangeClosed(1, count).mapToDouble(i -> i * i).toArray();
    }

    @Test
    void twoValuesGiveTheMeanAnInterval() {
        // The standard error is 1, and SciPy's t.ppf(0.975, 1) is 12.7062047.
        assertEstimate(Estimates.mean(new double[] {1, 3}), 2, 2 - 12.7062047, 2 + 12.7062047);
    }

    @Test
    void theMediansIntervalTakesSixValues() {
        // The extremes miss the median with a chance of 2/32 for five values, and 2/64 for six.
        assertThat(Estimates.median(squares(5))).isEqualTo(Estimate.bare(9));
        assertEstimate(Estimates.median(squares(6)), 12.5, 1, 36);
    }

    @Test
    void theDeviationsIntervalIsBonettsAndTakesFiveValues() {
        // Bonett's formula in NumPy, around SciPy's trim_mean(x, 1 / (2 * sqrt(n - 4))).
        assertEstimate(Estimates.deviation(new double[] {1, 2, 4, 8, 16}), 6.0991803, 1.4531390, 42.1043599);
        assertEstimate(Estimates.deviation(squares(8)), 22.5831796, 12.9970856, 51.9726254);
        assertEstimate(Estimates.deviation(squares(20)), 127.9023065, 98.8526962, 183.4682121);
        assertThat(Estimates.deviation(squares(4)).hasInterval()).isFalse();
    }

    @Test
    void aPercentageHasWilsonsInterval() {
        // SciPy: binomtest(3, 10).proportion_ci(method="wilson").
        assertEstimate(Estimates.percentage(3, 10), 30, 10.7791267, 60.3221853);
    }
}
