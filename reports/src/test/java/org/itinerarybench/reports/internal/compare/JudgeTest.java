package org.itinerarybench.reports.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.itinerarybench.formats.internal.jmh.Metric;
import org.itinerarybench.formats.internal.results.Aspect;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.formats.internal.results.Measure;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgeTest {
    private static final Aspect TIME = new Aspect(new Factors.Named("m"), Measure.TIME);

    private static Metric forks(Double... means) {
        return new Metric("ms/op", means[0], List.of(), List.of(means));
    }

    private static Comparison judge(Metric before, Metric after) {
        return Judge.forks(TIME, before, after, 0.05, 0.01);
    }

    // A threshold of 25% puts the limits at 0.8 and 1.25.
    @ParameterizedTest
    @CsvSource({
        "1.3, 1.01, 1.6, REGRESSED",
        "1.3, 1, 1.6, INCONCLUSIVE",
        "1.25, 1.2, 1.3, INCONCLUSIVE",
        "0.79, 0.6, 0.99, IMPROVED",
        "0.79, 0.6, 1, INCONCLUSIVE",
        "0.8, 0.7, 0.9, INCONCLUSIVE",
        "1, 0.8, 1.25, UNCHANGED"
    })
    void aChangeMustPassItsLimitsAndNotJustTouchThem(double value, double low, double high, Verdict verdict) {
        assertThat(Judge.of(new Estimate(value, low, high), 0.25, Measure.TIME)).isEqualTo(verdict);
    }

    @Test
    void threeForksASideGiveGeometricMeansAndAnInterval() {
        Comparison found = judge(forks(1.0, 2.0, 4.0), forks(2.0, 4.0, 8.0));
        // In doublings the error is sqrt(2/3) with 4 degrees, and SciPy's t.ppf(0.995, 4) is 4.6040949.
        double reach = Math.pow(2, 4.6040949 * Math.sqrt(2 / 3.0));
        assertThat(new double[] {
                    found.oldValue(),
                    found.newValue(),
                    found.ratio().low(),
                    found.ratio().high()
                })
                .containsExactly(new double[] {2, 4, 2 / reach, 2 * reach}, within(1e-5));
        assertThat(found.metric()).isEqualTo("time");
        assertThat(found.note()).contains("--forks 6");
        assertThat(judge(forks(1.0, 2.0), forks(2.0, 4.0, 8.0)).ratio().hasInterval())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "1, 2.8, 0.05, INCONCLUSIVE",
        "1, 2.9, 0.05, REGRESSED",
        "2.8, 1, 0.05, INCONCLUSIVE",
        "2.9, 1, 0.05, IMPROVED",
        "1, 3.9, 3, INCONCLUSIVE",
        "1, 4.1, 3, REGRESSED",
        "0, 1, 0.05, INCONCLUSIVE",
        "1, 0, 0.05, INCONCLUSIVE"
    })
    void singleForksMustBePositiveAndDifferBeyondNoiseAndThreshold(
            double old, double now, double threshold, Verdict verdict) {
        assertThat(Judge.forks(TIME, forks(old), forks(now), threshold, 0.01).verdict())
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({
        "1000, 1250, UNCHANGED, 1.25",
        "1000, 1251, REGRESSED, 1.251",
        "64, 96, INCONCLUSIVE, 1.5",
        "2000, 1000, IMPROVED, 0.5",
        "0, 0, UNCHANGED, 1"
    })
    void allocationMustPassTheThresholdAndASmallObject(double old, double now, Verdict verdict, double ratio) {
        Comparison found = Judge.allocation(TIME.factors(), new double[] {old}, new double[] {now}, 0.25);
        assertThat(found.verdict()).isEqualTo(verdict);
        assertThat(found.ratio().value()).isEqualTo(ratio);
    }

    @Test
    void allocationThatRoseInOnlyOneJvmIsInconclusive() {
        Comparison found = Judge.allocation(TIME.factors(), new double[] {1000, 1000}, new double[] {1000, 3000}, 0.05);
        assertThat(found.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(found.note()).isEqualTo("The JVMs disagree.");
    }

    @Test
    void pairedAllocationComparesWithinEachPair() {
        // The sides overlap, but each pair rose by half.
        Comparison found = Judge.pairedAllocation(
                TIME.factors(), new double[] {1000, 2000, 3000}, new double[] {1500, 3000, 4500}, 0.05);
        assertThat(found)
                .extracting(Comparison::verdict, Comparison::oldValue, Comparison::newValue)
                .containsExactly(Verdict.REGRESSED, 2000.0, 3000.0);
    }

    @Test
    void moreAllocationNeverGetsAMilderVerdict() {
        for (double old : new double[] {0, 16, 240, 1000, 1e6}) {
            assertThat(IntStream.range(0, 400)
                            .mapToObj(more -> Judge.allocation(
                                            TIME.factors(),
                                            new double[] {old},
                                            new double[] {old + more * (1 + old / 2000)},
                                            0.05)
                                    .verdict()))
                    .isSortedAccordingTo(Comparator.reverseOrder());
        }
    }

    @Test
    void oneStalledIterationIsNeverBeyondNoiseAndASlowdownInAllIs() {
        Random random = new Random(29);
        for (int trial = 0; trial < 500; trial++) {
            int iterations = 2 + random.nextInt(9);
            List<Double> steady = random.doubles(iterations, 99, 101).boxed().toList();
            List<Double> stalled = new ArrayList<>(steady);
            stalled.set(random.nextInt(iterations), Math.pow(10, random.nextDouble(2, 7)));

            assertThat(judge(fork(steady), fork(stalled)).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
            assertThat(judge(fork(stalled), fork(steady)).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
            assertThat(judge(fork(steady), fork(stalled).times(3)).verdict()).isEqualTo(Verdict.REGRESSED);
        }
    }

    private static Metric fork(List<Double> iterations) {
        double mean =
                iterations.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
        return new Metric("ms/op", mean, List.of(iterations), List.of(mean));
    }
}
