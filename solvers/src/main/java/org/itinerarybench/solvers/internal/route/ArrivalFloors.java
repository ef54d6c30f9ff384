package org.itinerarybench.solvers.internal.route;

import java.util.Arrays;
import org.itinerarybench.solvers.Problem;

/** The shortest leg into each venue, found when it is first asked for. No order of some venues commutes less than their sum. */
public final class ArrivalFloors {
    private final Problem problem;
    private final long[] floors;

    public ArrivalFloors(Problem problem) {
        this.problem = problem;
        this.floors = new long[problem.venues() + 1];
        Arrays.fill(floors, -1);
    }

    long of(int[] venues, int count) {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum += floors[venues[i]] < 0 ? find(venues[i]) : floors[venues[i]];
        }
        return sum;
    }

    public long find(int venue) {
        long least = Problem.NO_LINK;
        for (int from = 0; from < floors.length; from++) {
            long leg = problem.symmetric() ? problem.commute(venue, from) : problem.commute(from, venue);
            least = from == venue ? least : Math.min(least, leg);
        }
        floors[venue] = least;
        return least;
    }
}
