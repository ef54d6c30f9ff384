package org.itinerarybench.reports.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are from SciPy 1.10. */
class AcrossRunsTest {
    private static final double[][] TIED = {{1, 2, 3}, {1, 1, 2}, {0, 3, 2}, {2, 1, 3}, {0, 0, 0}};

    @Test
    void fewDatasetsGetTheExactP() {
        Friedman test = Friedman.of(TIED);
        assertThat(test.statistic()).isCloseTo(4.1333333333333, within(1e-9));
        assertThat(test.p()).isCloseTo(0.15740740740741, within(1e-9));
    }

    @Test
    void moreArePermutedAndManyGetTheChiSquare() {
        IntFunction<Friedman> of = count -> Friedman.of(IntStream.range(0, count)
                .mapToObj(i -> new double[] {i % 3, i % 4, (i * 7) % 5, 1.5})
                .toArray(double[][]::new));
        assertThat(of.apply(12).p()).isCloseTo(0.48123518764812, within(0.007));
        assertThat(of.apply(40).p()).isCloseTo(0.0097849766584209, within(1e-9));
    }

    @Test
    void theSignedRankTestIsExactWithTiesAndZerosThenNormal() {
        assertThat(SignedRank.of(new double[] {1, 1, -1, 0, 2, 3, 3, 0, -2, 4, 5})
                        .p())
                .isCloseTo(0.0703125, within(1e-12));
        assertThat(SignedRank.of(IntStream.range(0, 80)
                                .mapToDouble(i -> (i * 7) % 11 - 4)
                                .toArray())
                        .p())
                .isCloseTo(0.012191510042754, within(1e-12));
        assertThat(SignedRank.of(new double[] {0, 0}).p()).isEqualTo(1);
    }

    @Test
    void onTwoValuesTheMeansIntervalIsClopperAndPearsons() {
        Estimate mean = BoundedMean.of(
                IntStream.range(0, 30).mapToDouble(i -> i < 28 ? 1 : 0).toArray(), 0, 1);
        assertThat(mean.low()).isCloseTo(0.77926459847704, within(0.01));
        assertThat(mean.high()).isCloseTo(0.99182186553934, within(0.002));
    }

    /** Gaps that are 0 in a share of the runs, and otherwise whole numbers with a long tail. */
    @ParameterizedTest
    @CsvSource({"5,0.2", "10,0", "10,0.5", "30,0", "30,0.5", "30,0.8", "100,0.9"})
    void theMeansIntervalCoversSkewedTiedSamplesAndKeepsToTheBound(int runs, double optimal) {
        Random random = new Random(runs);
        double truth = (1 - optimal) / (1 - Math.exp(-0.5));
        List<Estimate> intervals = Stream.generate(() -> BoundedMean.of(
                        DoubleStream.generate(() -> random.nextDouble() < optimal
                                        ? 0
                                        : Math.ceil(-2 * Math.log(random.nextDouble())))
                                .limit(runs)
                                .toArray(),
                        0,
                        Double.POSITIVE_INFINITY))
                .limit(1000)
                .filter(Estimate::hasInterval)
                .toList();
        double coverage = intervals.stream()
                        .filter(mean -> mean.low() <= truth && truth <= mean.high())
                        .count()
                / (double) intervals.size();

        assertThat(intervals).allMatch(mean -> mean.low() >= 0);
        assertThat(coverage).isBetween(runs < 30 ? 0.88 : 0.93, 0.97);
    }
}
