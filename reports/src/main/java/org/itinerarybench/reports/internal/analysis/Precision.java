package org.itinerarybench.reports.internal.analysis;

import java.util.List;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.statistics.Estimate;

/**
 * How sharp the runtime ratios of one dataset and budget are, and when more rounds are no longer needed.
 *
 * <p>Stopping at the first narrow interval would pick the rounds that happen to agree, and its intervals would miss too
 * often. So there is a least number of rounds, and the target must go on holding for four more.
 */
public final class Precision {
    private static final int FEWEST_ROUNDS = 7;
    private static final int CONFIRMING_ROUNDS = 4;

    /** Whether the rows, one for each cell, are sharp enough to stop. {@code target} is a half-width, as a share of the ratio. */
    public static boolean reached(List<JmhRow> rows, double target) {
        boolean sharp = rows.stream().allMatch(row -> row.primary().forkMeans().size() >= FEWEST_ROUNDS);
        for (int back = 0; sharp && back <= CONFIRMING_ROUNDS; back++) {
            int forks = back;
            sharp = widest(rows.stream().map(row -> row.withoutLastForks(forks)).toList()) <= target;
        }
        return rows.size() < 2 || sharp;
    }

    /** The largest share by which an interval reaches beyond its ratio. Infinite if one has no interval. */
    public static double widest(List<JmhRow> rows) {
        List<Timing> timings = Lists.map(rows, row -> new Timing("", row, List.of()));
        double widest = 0;
        for (int a = 0; a < timings.size(); a++) {
            for (int b = 0; b < a; b++) {
                Estimate ratio = timings.get(a).ratioTo(timings.get(b));
                widest = Math.max(
                        widest, ratio.hasInterval() ? ratio.high() / ratio.value() - 1 : Double.POSITIVE_INFINITY);
            }
        }
        return widest;
    }
}
