package org.itinerarybench.benchmarks.run;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.turns.Round;
import org.itinerarybench.benchmarks.turns.Seat;
import org.itinerarybench.benchmarks.turns.Tally;
import org.itinerarybench.formats.internal.jmh.JmhWriter;
import org.itinerarybench.formats.internal.jmh.OwnMetric;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.ForkRecord;
import org.itinerarybench.formats.internal.results.SeedTimes;
import org.itinerarybench.formats.internal.results.TimingSettings;
import org.itinerarybench.inputs.Suggestions;
import org.jspecify.annotations.Nullable;

/**
 * Cells that take turns with each other in one round. Where the round has more cells than these, the group also holds
 * one that has been timed already. How its time has changed since shows how the machine's has.
 *
 * @param anchor that cell's stored fork, or null in a round's first group
 */
record TimedGroup(List<Cell> cells, int round, @Nullable ForkRecord anchor) {
    /** The cells to be timed, then the anchor's. */
    List<Cell> seated() {
        return Stream.concat(cells.stream(), Stream.ofNullable(anchor).map(ForkRecord::cell))
                .toList();
    }

    /** A fork for each cell, with times as they would have been at the speed of the round's first group. */
    List<ForkRecord> forks(List<Seat> seats, List<Round.Result> results, TimingSettings settings, String machine) {
        double pace =
                anchor == null ? 1 : pace(anchor, results.get(cells.size()).score());
        List<ForkRecord> forks = new ArrayList<>();
        for (int seat = 0; seat < cells.size(); seat++) {
            Cell cell = cells.get(seat);
            Round.Result result = results.get(seat);
            Tally.Score score = result.score();
            if (score == null) {
                forks.add(ForkRecord.failed(
                        cell,
                        round,
                        machine,
                        Suggestions.oneLine(
                                String.valueOf(requireNonNull(result.failure()).getMessage()))));
                continue;
            }
            double divisor = Double.isNaN(pace) ? 1 : pace;
            Map<OwnMetric, Double> metrics = new EnumMap<>(score.metrics());
            metrics.put(OwnMetric.ROUND, Double.isNaN(pace) ? 0.0 : round);
            metrics.put(OwnMetric.PACE, divisor);
            ObjectNode row = JmhRows.ofTurns(cell, seats.get(seat), result.versions(), settings);
            JmhWriter.putScores(row, divided(score.iterations(), divisor), metrics);
            forks.add(new ForkRecord(
                    cell,
                    round,
                    machine,
                    row,
                    "",
                    new SeedTimes(score.seeds().sample(), divided(score.seeds().millis(), divisor))));
        }
        return forks;
    }

    /** Over the seeds that both timed. NaN if there are none, which leaves the group outside its round. */
    private static double pace(ForkRecord stored, Tally.@Nullable Score again) {
        SeedTimes before = stored.seeds();
        if (before == null || again == null) {
            return Double.NaN;
        }
        Map<Integer, Double> earlier = new HashMap<>();
        IntStream.range(0, before.millis().size())
                .forEach(
                        i -> earlier.put(before.sample().run(i), before.millis().get(i)));
        double then = 0;
        double now = 0;
        for (int i = 0; i < again.seeds().millis().size(); i++) {
            Double millis = earlier.get(again.seeds().sample().run(i));
            if (millis != null) {
                then += millis;
                now += again.seeds().millis().get(i);
            }
        }
        return now / then;
    }

    private static List<Double> divided(List<Double> values, double divisor) {
        return values.stream().map(value -> value / divisor).toList();
    }
}
