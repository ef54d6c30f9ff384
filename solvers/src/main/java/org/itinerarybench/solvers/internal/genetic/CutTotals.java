package org.itinerarybench.solvers.internal.genetic;

import java.util.Arrays;
import org.itinerarybench.solvers.Problem;

/** A feasible individual's totals on either side of each cut, so that a crossover is valued without being built. */
final class CutTotals {
    /** Up to this many venues, each has a bit of its own in the two words of a set. */
    static final int MAX_VENUES = 127;

    // One array, with a cut's fields side by side.
    private static final int PLACE_BEFORE = 0;
    private static final int PLACE_AFTER = 1;
    private static final int POINTS_BEFORE = 2;
    private static final int POINTS_AFTER = 3;
    private static final int VISIT_BEFORE = 4;
    private static final int VISIT_AFTER = 5;
    private static final int COMMUTE_BEFORE = 6;
    private static final int COMMUTE_AFTER = 7;
    private static final int SET_BEFORE = 8;
    private static final int SET_AFTER = 10;
    private static final int FIELDS = 12;

    private long[] cuts = new long[10 * FIELDS];

    static boolean cover(Problem problem) {
        return problem.venues() <= MAX_VENUES && !problem.hasHours();
    }

    void measure(Problem problem, int[] genes, int length) {
        if ((length + 1) * FIELDS > cuts.length) {
            cuts = new long[2 * (length + 1) * FIELDS];
        }
        Arrays.fill(cuts, 0, (length + 1) * FIELDS, 0);
        for (int gene = 0; gene < length; gene++) {
            int venue = genes[gene];
            int before = gene * FIELDS;
            int after = before + FIELDS;
            cuts[after + PLACE_BEFORE] = venue;
            cuts[after + POINTS_BEFORE] = cuts[before + POINTS_BEFORE] + problem.points(venue);
            cuts[after + VISIT_BEFORE] = cuts[before + VISIT_BEFORE] + problem.duration(venue);
            cuts[after + COMMUTE_BEFORE] =
                    cuts[before + COMMUTE_BEFORE] + problem.commute((int) cuts[before + PLACE_BEFORE], venue);
            extendSet(before + SET_BEFORE, after + SET_BEFORE, venue);
        }
        for (int gene = length - 1; gene >= 0; gene--) {
            int venue = genes[gene];
            int before = gene * FIELDS;
            int after = before + FIELDS;
            cuts[before + PLACE_AFTER] = venue;
            cuts[before + POINTS_AFTER] = cuts[after + POINTS_AFTER] + problem.points(venue);
            cuts[before + VISIT_AFTER] = cuts[after + VISIT_AFTER] + problem.duration(venue);
            cuts[before + COMMUTE_AFTER] =
                    cuts[after + COMMUTE_AFTER] + leg(problem, venue, (int) cuts[after + PLACE_AFTER]);
            extendSet(after + SET_AFTER, before + SET_AFTER, venue);
        }
    }

    /** The value of this individual up to {@code cut}, followed by {@code tail} from {@code tailCut}; 0 if that repeats a venue. */
    double crossedValue(Problem problem, int cut, CutTotals tail, int tailCut, int length) {
        long[] rest = tail.cuts;
        int a = cut * FIELDS;
        int b = tailCut * FIELDS;
        long shared =
                (cuts[a + SET_BEFORE] & rest[b + SET_AFTER]) | (cuts[a + SET_BEFORE + 1] & rest[b + SET_AFTER + 1]);
        // A repeat is made to overfill the day, which leaves one branch that is hard to guess instead of two.
        long penalty = ((shared | -shared) >> 63) & (problem.day() + 1);
        return problem.value(
                length,
                cuts[a + POINTS_BEFORE] + rest[b + POINTS_AFTER],
                cuts[a + VISIT_BEFORE] + rest[b + VISIT_AFTER] + penalty,
                cuts[a + COMMUTE_BEFORE]
                        + leg(problem, (int) cuts[a + PLACE_BEFORE], (int) rest[b + PLACE_AFTER])
                        + rest[b + COMMUTE_AFTER]);
    }

    private void extendSet(int from, int to, int venue) {
        cuts[to] = cuts[from];
        cuts[to + 1] = cuts[from + 1];
        cuts[to + (venue >> 6)] |= 1L << venue;
    }

    /** Place 0 as the target ends the day. */
    private static long leg(Problem problem, int from, int to) {
        long counts = problem.returns() ? -1 : -to >> 31;
        return problem.commute(from, to) & counts;
    }
}
