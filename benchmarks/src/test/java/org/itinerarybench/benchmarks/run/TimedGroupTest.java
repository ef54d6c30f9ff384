package org.itinerarybench.benchmarks.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.itinerarybench.benchmarks.turns.Round;
import org.itinerarybench.benchmarks.turns.Seat;
import org.itinerarybench.benchmarks.turns.Tally;
import org.itinerarybench.benchmarks.worker.Job;
import org.itinerarybench.formats.internal.jmh.OwnMetric;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.ForkRecord;
import org.itinerarybench.formats.internal.results.SeedSample;
import org.itinerarybench.formats.internal.results.SeedTimes;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.formats.internal.results.TimingSettings;
import org.junit.jupiter.api.Test;

class TimedGroupTest {
    private static Round.Result result(double... millis) {
        List<Double> seeds = Arrays.stream(millis).boxed().toList();
        return new Round.Result(
                new Tally.Score(seeds, new SeedTimes(new SeedSample(0, 2, 2), seeds), Map.of(OwnMetric.TURNS, 2.0)),
                null,
                List.of("1", "2", "3", "4"));
    }

    @Test
    void aLaterGroupIsScaledByTheCellThatItShares() {
        TimingSettings settings = new TimingSettings(TimingMethod.TURNS, 1, 1, 2, 1, 0, Map.of());
        Seat seat = new Seat(
                "java", List.of(), "", new Job("", List.of(), "", Map.of(), List.of(), "", 1), 2, 1, Duration.ZERO);
        ForkRecord shared = new TimedGroup(List.of(new Cell("d", "a", null, "native", "")), 1, null)
                .forks(List.of(seat), List.of(result(1, 3)), settings, "m")
                .get(0);
        List<ForkRecord> later = new TimedGroup(List.of(new Cell("d", "b", null, "native", "")), 1, shared)
                .forks(List.of(seat, seat), List.of(result(10, 30), result(2, 6)), settings, "m");
        assertThat(later)
                .singleElement()
                .satisfies(fork -> assertThat(
                                fork.result().at("/primaryMetric/score").asDouble())
                        .isEqualTo(10));
    }
}
