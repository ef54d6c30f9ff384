package org.itinerarybench.solvers.internal.exact;

import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.internal.route.Route;
import org.itinerarybench.solvers.internal.route.Venues;

/** A fractional knapsack in which a venue weighs its duration plus the shortest leg into it. */
record ScoreBound(Problem problem, CommuteFloors floors) implements Bound {

    @Override
    public int[] order() {
        return Venues.descending(problem, venue -> problem.rating(venue) / weight(venue));
    }

    @Override
    public boolean promising(Route route, long commute, Candidates candidates, double best) {
        long left = problem.day() - route.visit() - commute;
        long[] reach = floors.from(route.placeBefore(route.length()));
        long wayHome = Problem.NO_LINK;
        for (int venue = candidates.first(); venue != 0; venue = candidates.after(venue)) {
            if (reach[venue] + problem.duration(venue) + floors.home(venue) > left) {
                candidates.remove(venue);
            } else {
                wayHome = Math.min(wayHome, problem.finalLeg(venue));
            }
        }
        left -= wayHome;
        long points = route.points();
        for (int venue = candidates.first(); venue != 0 && left >= 0; venue = candidates.after(venue)) {
            long weight = weight(venue);
            points += weight <= left
                    ? problem.points(venue)
                    : (long) Math.ceil((double) problem.points(venue) * left / weight);
            left -= weight;
        }
        return problem.value(0, points, 0, 0) > best;
    }

    @Override
    public double priority(int from, int venue) {
        return -problem.rating(venue) / (1 + problem.commute(from, venue) + problem.duration(venue));
    }

    private long weight(int venue) {
        return problem.duration(venue) + floors.arrival(venue);
    }
}
