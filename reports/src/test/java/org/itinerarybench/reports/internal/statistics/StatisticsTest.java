package org.itinerarybench.reports.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are from SciPy 1.10.1. */
class StatisticsTest {
    private static final double[] SAMPLE = {2, 4, 4, 4, 5, 5, 7, 9, 10, 13};

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "4 4 4 4 4 4 4 4 3 3, 4 4 3 3 3 3 3 3 3 3, 0.010118581997593598, 0.8",
        "1 2 2 3 3 3 4 4 5 5 5 5, 3 4 4 5 5 5 5 6 6 7, 0.020769079728969225, 0.2125",
        "5 5 5 5 5 5 5 5 5 5, 4 4 4 4 4 4 4 4 4 4, 1.5937911688066244e-05, 1",
        "5 5 5 5 5 5 5 5 5 5 5 5, 5 5 5 5 5 5 5 5 5 4 4 4, 0.07801821250441118, 0.625",
        "1.1 2.3 3.2 4.8 5.1, 4.1 6.2 7.3 8.4 9.9 10.5, 0.017316017316017316, 0.06666666666666667",
        "5 5 5 5, 5 5 5, 1, 0.5"
    })
    void mannWhitneyHandlesTiesAndConstants(String a, String b, double p, double effect) {
        Contrast contrast = Contrast.ofRanks(numbers(a), numbers(b));
        assertThat(contrast.p()).isCloseTo(p, withinPercentage(1e-6));
        assertThat(contrast.effect()).isCloseTo(effect, within(1e-12));
    }

    @Test
    void threeTiedRunsASideAreNeverSignificant() {
        // 2 of the 20 ways to split six values are this extreme. The normal approximation gives 0.047.
        assertThat(Contrast.ofRanks(numbers("5 5 5"), numbers("4 4 4")).p()).isCloseTo(0.1, within(1e-9));
    }

    @Test
    void summariesAndTheirIntervals() {
        assertThat(Estimates.mean(SAMPLE).low()).isCloseTo(3.8670852905466733, within(1e-7));
        assertThat(Estimates.deviation(SAMPLE).value()).isCloseTo(3.4009802508492557, within(1e-12));
        assertThat(Estimates.quantile(SAMPLE, 75)).isEqualTo(8.5);
        // Of ten values, the second and ninth hold the median with a chance of 1 - 2 x 11/1024.
        assertThat(Estimates.median(SAMPLE)).isEqualTo(new Estimate(5, 4, 10));
        assertThat(Estimates.percentage(3, 10).high()).isCloseTo(60.32218525388546, within(1e-6));
        assertThat(Contrast.ofMeans(numbers("1 2 3 4"), numbers("3 5 7 9 11")).p())
                .isCloseTo(0.030286153937034273, within(1e-9));
    }

    @Test
    void oneValueHasNoIntervalAndEqualValuesNoSpread() {
        assertThat(Estimates.mean(numbers("3")).hasInterval()).isFalse();
        assertThat(Estimates.deviation(numbers("3")).known()).isFalse();
        assertThat(Estimates.mean(numbers("0.1 0.1 0.1"))).isEqualTo(new Estimate(0.1, 0.1, 0.1));
    }

    @Test
    void theDeviationsIntervalCoversAboutAsOftenAsItClaims() {
        Random random = new Random(1);
        long covered = IntStream.range(0, 2000)
                .mapToObj(unused -> Estimates.deviation(
                        DoubleStream.generate(random::nextGaussian).limit(30).toArray()))
                .filter(interval -> interval.low() <= 1 && interval.high() >= 1)
                .count();
        assertThat(covered).isBetween(1860L, 1950L);
    }

    @Test
    void friedmanWithTies() {
        Friedman test =
                Friedman.of(new double[][] {{0, 1, 2}, {1, 1, 3}, {0, 2, 2}, {2, 3, 1}, {0, 0, 0}, {.5, .7, .9}});
        assertThat(Math.exp(-test.statistic() / 2)).isCloseTo(0.11455884399268772, within(1e-9));
        assertThat(Friedman.of(new double[][] {{0, 0}, {1, 1}}).p()).isEqualTo(1);
    }

    @Test
    void holmMultipliesByTheTestsLeftAndNeverFalls() {
        assertThat(Holm.adjust(numbers("0.04 0.01 0.03 0.6")))
                .containsExactly(new double[] {0.09, 0.04, 0.09, 0.6}, within(1e-12));
    }

    @Test
    void forksThatDisagreeOrClimbAreNoticed() {
        assertThat(ForkHealth.disagree(numbers("1 1.1 1.9"))).isTrue();
        assertThat(ForkHealth.disagree(numbers("1 1.1 1.2"))).isFalse();
        assertThat(ForkHealth.unsettled(List.of(1.0, 1.3, 1.5, 1.9, 2.1))).isTrue();
        assertThat(ForkHealth.unsettled(List.of(1.0, 1.3, 0.9, 1.2, 1.0))).isFalse();
    }
}
