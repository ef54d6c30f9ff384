package org.itinerarybench.solvers.internal.exact;

import java.util.Arrays;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.internal.route.ArrivalFloors;

/**
 * Lower bounds on commutes. A detour can beat the direct leg, so these are shortest paths. Large problems get the bound
 * 0, because anything better takes quadratic time.
 */
final class CommuteFloors {
    private static final int MAX_PLACES = 1200;

    private final Problem problem;
    private final boolean affordable;
    private final long[][] rows;
    private final long[] zeros;
    private final long[] home;
    private final long[] arrival;
    private long steps;

    CommuteFloors(Problem problem) {
        int places = problem.venues() + 1;
        this.problem = problem;
        this.affordable = places <= MAX_PLACES;
        this.rows = new long[places][];
        this.zeros = new long[places];
        this.arrival = new long[places];
        this.home = affordable && problem.returns() ? shortestPaths(0, false) : zeros;
        ArrivalFloors arrivals = new ArrivalFloors(problem);
        for (int to = 1; affordable && to < places; to++) {
            arrival[to] = arrivals.find(to);
        }
    }

    /** The least commute from {@code place} to each venue, through any others. */
    long[] from(int place) {
        if (rows[place] == null) {
            rows[place] = affordable ? shortestPaths(place, true) : zeros;
        }
        return rows[place];
    }

    /** The least commute from a venue to the end of the day. */
    long home(int venue) {
        return home[venue];
    }

    /** The shortest leg into a venue. */
    long arrival(int venue) {
        return arrival[venue];
    }

    /** Legs looked at so far. */
    long steps() {
        return steps;
    }

    private long[] shortestPaths(int source, boolean outward) {
        long[] distance = new long[rows.length];
        int[] open = new int[rows.length];
        Arrays.fill(distance, Problem.NO_LINK);
        Arrays.setAll(open, place -> place);
        distance[source] = 0;
        int nearest = source;
        for (int count = open.length - 1; count > 0; count--) {
            int settled = open[nearest];
            open[nearest] = open[count];
            long least = Long.MAX_VALUE;
            for (int i = 0; i < count; i++) {
                int place = open[i];
                long leg = outward ? problem.commute(settled, place) : problem.commute(place, settled);
                distance[place] = Math.min(distance[place], distance[settled] + leg);
                if (distance[place] < least) {
                    least = distance[place];
                    nearest = i;
                }
            }
            steps += count;
        }
        return distance;
    }
}
