package org.itinerarybench.reports.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.formats.internal.jmh.Metric;
import org.itinerarybench.formats.internal.jmh.OwnMetric;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrecisionTest {
    private static final double TARGET = 0.02;

    private static JmhRow row(List<Double> millis) {
        List<Double> rounds =
                IntStream.rangeClosed(1, millis.size()).asDoubleStream().boxed().toList();
        return new JmhRow(
                "b",
                "",
                "avgt",
                1,
                Map.of(),
                new Metric("ms/op", 0, List.of(), millis),
                Map.of(OwnMetric.ROUND.key, new Metric("#", 0, List.of(), rounds)),
                Map.of(),
                TimingMethod.ONE_CORE);
    }

    /** Two cells are the hard case, since their one ratio alone decides when to stop. */
    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.01, 0.015, 0.02, 0.03})
    void intervalsCoverTheTruthWhereverTheRoundsStop(double forkSpread) {
        Random random = new Random(1);
        int trials = 1500;
        int covered = 0;
        double logs = 0;
        for (int trial = 0; trial < trials; trial++) {
            List<Double> base = new ArrayList<>();
            List<Double> longer = new ArrayList<>();
            while (!Precision.reached(List.of(row(base), row(longer)), TARGET)) {
                double machine = random.nextBoolean() ? 1 : 1.9;
                base.add(machine * Math.exp(forkSpread * random.nextGaussian()));
                longer.add(1.1 * machine * Math.exp(forkSpread * random.nextGaussian()));
            }
            Estimate ratio = new Timing("", row(longer), List.of()).ratioTo(new Timing("", row(base), List.of()));
            assertThat(ratio.high() / ratio.value() - 1).isLessThanOrEqualTo(TARGET + 1e-12);
            covered += ratio.low() <= 1.1 && 1.1 <= ratio.high() ? 1 : 0;
            logs += Math.log(ratio.value());
        }

        // Stopping at the first narrow interval gives 90%. The trials add a standard error of 0.6 points.
        assertThat(covered / (double) trials).isGreaterThan(0.92);
        assertThat(Math.exp(logs / trials)).isCloseTo(1.1, within(0.001));
    }

    @Test
    void oneCellHasNoRatioToSharpenAndOneRoundNoInterval() {
        assertThat(Precision.reached(List.of(row(List.of(1.0))), TARGET)).isTrue();
        assertThat(Precision.widest(List.of(row(List.of(1.0)), row(List.of(2.0)))))
                .isInfinite();
    }
}
