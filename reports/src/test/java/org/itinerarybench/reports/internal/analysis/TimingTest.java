package org.itinerarybench.reports.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.formats.internal.jmh.Metric;
import org.itinerarybench.formats.internal.jmh.OwnMetric;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimingTest {
    private static Timing timing(List<Double> rounds, Double... millis) {
        return new Timing(
                "",
                new JmhRow(
                        "b",
                        "",
                        "avgt",
                        1,
                        Map.of(),
                        new Metric("ms/op", 0, List.of(), List.of(millis)),
                        Map.of(OwnMetric.ROUND.key, new Metric("#", 0, List.of(), rounds)),
                        Map.of(),
                        TimingMethod.ONE_CORE),
                List.of());
    }

    @ParameterizedTest
    @CsvSource({"ONE_CORE, 3", "CPU_TURNS, 6"})
    void aGroupsPaceIsAppliedUnlessTheStoredTimesHaveItAlready(TimingMethod way, double millis) {
        JmhRow row = new JmhRow(
                "b",
                "",
                "avgt",
                1,
                Map.of(),
                new Metric("ms/op", 6, List.of(), List.of(6.0)),
                Map.of(
                        OwnMetric.PACE.key,
                        new Metric("ratio", 2, List.of(), List.of(2.0)),
                        OwnMetric.FASTEST.key,
                        new Metric("ms/op", 3, List.of(), List.of())),
                Map.of(),
                way);
        assertThat(new Timing("", row, List.of()).mean().value()).isEqualTo(millis);
        assertThat(new Timing("", row, List.of()).fastest()).isEqualTo(millis / 2);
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

    @Test
    void onlyWhatTimingsShareIsPutDownToTheMachine() {
        List<Double> rounds = List.of(1.0, 2.0);

        assertThat(Timing.wander(List.of(timing(rounds, 4.0, 4.0), timing(rounds, 1.0, 3.0))))
                .isZero();
        assertThat(Timing.wander(List.of(timing(rounds, 4.0, 6.0), timing(rounds, 1.0, 3.0))))
                .isCloseTo(0.5, within(1e-9));
        assertThat(Timing.wander(List.of(timing(rounds, 1.0, 3.0)))).isNaN();
    }
}
