package org.itinerarybench.solvers.internal.lns;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.itinerarybench.solvers.Problem;

/**
 * Estimates, for all venues at once, the least time that each would add to a trip. It errs towards letting a venue
 * through: it ignores breaks in opening hours, and rounds times down.
 */
final class Sieve {
    /** Every estimate from here on means that the venue does not fit. */
    static final int UNFIT = 1 << 30;

    private final Problem problem;

    /** A leg into a place includes the visit before it. */
    private final Legs legs;

    /** Times lose this many bits, so that sums of them fit an int. */
    private final int shift;

    private final int[][] opens;
    private final int[][] closes;
    private final int[] added;
    private final long shortestVisit;

    /** The hours are by day and venue: the first and the last tick at which a visit can start. */
    Sieve(Problem problem, int[][] opens, int[][] closes) {
        int places = problem.venues() + 1;
        this.problem = problem;

        this.shift = Math.max(0, 64 - Long.numberOfLeadingZeros(problem.day()) - 27);
        this.added = new int[places];
        this.legs = new Legs(
                problem,
                (from, to) -> coarse(Legs.between(problem, from, to)),
                (from, to) -> coarse(problem.duration(from) + Legs.between(problem, from, to)));
        this.opens = Arrays.stream(opens).map(this::coarse).toArray(int[][]::new);
        this.closes = Arrays.stream(closes).map(this::coarse).toArray(int[][]::new);
        this.shortestVisit =
                IntStream.range(1, places).mapToLong(problem::duration).min().orElse(0);
    }

    /** In the units of {@link #coarse(long)}. */
    int added(int venue) {
        return added[venue];
    }

    int coarse(long ticks) {
        return (int) (Math.max(-1, Math.min(problem.day() + 1, ticks)) >> shift);
    }

    void clear() {
        Arrays.fill(added, UNFIT);
    }

    void set(int venue, long ticks) {
        added[venue] = coarse(ticks);
    }

    /** Lowers the estimates by what fits after a position. */
    void sift(TripDay day, int after) {
        long slack = day.slack(after);
        if (slack >= shortestVisit) {
            sift(
                    legs.from(day.stop(after)),
                    legs.into(day.stop(after + 1)),
                    opens[day.number],
                    closes[day.number],
                    coarse(day.leave(after)),
                    coarse(day.latest(after + 1)),
                    coarse(slack));
        }
    }

    /**
     * Most of a run is spent here. JDK 17 makes vector instructions of it, eight times as fast, only while it stays this small
     * and has no branch, minimum or maximum. So sign bits do their work.
     */
    private void sift(int[] there, int[] onward, int[] open, int[] close, int leave, int latest, int slack) {
        int[] least = added;
        for (int venue = 0; venue < least.length; venue++) {
            int arrival = leave + there[venue];
            int lastStart = latest - onward[venue];
            int negativeIfUnfit = (close[venue] - arrival) | (lastStart - open[venue]) | (lastStart - arrival);
            int change = arrival - lastStart + slack - least[venue];
            least[venue] += change & ((change & ~negativeIfUnfit) >> 31);
        }
    }

    private int[] coarse(int[] ticks) {
        return Arrays.stream(ticks).map(time -> coarse(time)).toArray();
    }
}
