package org.itinerarybench.reports.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.formats.internal.jmh.Metric;
import org.itinerarybench.formats.internal.jmh.OwnMetric;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.junit.jupiter.api.Test;

class TimingTest {
    private static Timing timing(List<Double> rounds, Double... millis) {
        return new Timing(
                "",
                new JmhRow(
                        "b",
                        "avgt",
                        1,
                        Map.of(),
                        new Metric("ms/op", 0, List.of(), List.of(millis)),
                        Map.of(OwnMetric.ROUND.key, new Metric("#", 0, List.of(), rounds)),
                        Map.of()),
                List.of());
    }

    @Test
    void whatTheMachineDidToBothCancelsWithinRounds() {
        List<Double> rounds = List.of(1.0, 2.0, 3.0);
        Estimate paired = timing(rounds, 1.3, 2.61, 6.4).ratioTo(timing(rounds, 1.0, 2.0, 5.0));
        assertThat(paired.value()).isCloseTo(10.31 / 8, within(1e-12));
        assertThat(paired.high() / paired.value()).isBetween(1.02, 1.03);
        assertThat(timing(List.of(), 1.3, 2.61, 6.4)
                        .ratioTo(timing(List.of(), 1.0, 2.0, 5.0))
                        .low())
                .isLessThan(1);
        assertThat(timing(rounds, 1.0, 2.0, 5.0).mean().low()).isPositive();
    }
}
