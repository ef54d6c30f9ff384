package org.itinerarybench.benchmarks.run;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.itinerarybench.formats.internal.jmh.JmhWriter;
import org.itinerarybench.formats.internal.jmh.OwnMetric;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.ForkRecord;
import org.itinerarybench.formats.internal.results.SeedTimes;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.timing.internal.rounds.ForkResult;
import org.jspecify.annotations.Nullable;

/**
 * Cells that take turns with each other in one round. Where the round has more cells than these, the group also holds
 * one that has been timed already. How its time has changed since shows how the machine's has.
 *
 * @param anchor that cell's stored fork, or null in a round's first group
 */
record TimedGroup(List<Cell> cells, @Nullable ForkRecord anchor) {
    /** As many of the cells that are {@code left} as fit, in groups of even size. {@code timed} are the round's forks so far. */
    static TimedGroup next(List<Cell> left, List<ForkRecord> timed, int capacity) {
        ForkRecord anchor = timed.stream()
                .filter(fork -> capacity > 1 && JmhWriter.rowOf(List.of(fork)).score(OwnMetric.ROUND) > 0)
                .min(Comparator.comparingDouble(
                        fork -> fork.result().at("/primaryMetric/score").asDouble()))
                .orElse(null);
        double groups = Math.ceil(left.size() / (anchor == null ? capacity : capacity - 1.0));
        return new TimedGroup(List.copyOf(left.subList(0, (int) Math.ceil(left.size() / groups))), anchor);
    }

    /** The cells to be timed, then the anchor's. */
    List<Cell> all() {
        return anchor == null ? cells : Lists.concat(cells, List.of(anchor.cell()));
    }

    /** How much slower the machine was than for the round's first group, by the seeds that the anchor timed twice. NaN without any. */
    double pace(List<ForkResult> outcomes) {
        if (anchor == null) {
            return 1;
        }
        SeedTimes before = anchor.seeds();
        if (before == null || !(outcomes.get(cells.size()) instanceof ForkResult.Measurement again)) {
            return Double.NaN;
        }
        Map<Integer, Double> earlier = before.byRun();
        Map<Integer, Double> later =
                JmhRows.seeds(again, before.sample().pool()).byRun();
        later.keySet().retainAll(earlier.keySet());
        earlier.keySet().retainAll(later.keySet());
        return JmhWriter.rowOf(List.of(anchor)).score(OwnMetric.PACE)
                * later.values().stream().mapToDouble(Double::doubleValue).sum()
                / earlier.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
