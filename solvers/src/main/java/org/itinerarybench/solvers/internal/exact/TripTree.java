package org.itinerarybench.solvers.internal.exact;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.itinerarybench.solvers.Objective;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.internal.route.RunPart;
import org.itinerarybench.solvers.internal.route.Venues;

/** Walks the itineraries of several days, one day after another. Its bound is weak, so it proves only small trips. */
final class TripTree extends RunPart {
    private static final int MAX_STATES = 400_000;

    /** A node costs about as much as this many looks at a candidate, besides those that it takes. */
    private static final int STEPS_A_NODE = 100;

    /** Each stop is a level of recursion. */
    private static final int MAX_DEPTH = 1500;

    private final CommuteFloors floors = new CommuteFloors(problem);
    private final int[] plan = new int[problem.venues() + problem.days()];
    private final int[] bestRatedFirst = Venues.descending(problem, problem::rating);
    private final BitSet taken = new BitSet();
    private final Map<BitSet, Today> seen = new HashMap<>();
    private long stepsLeft;

    /** The day under way, whose stops begin at {@code first} in the plan. What earlier days were worth is {@code banked}. */
    private record Today(int day, int first, double banked, long points, long visit, long commute, long clock) {}

    TripTree(Problem problem, Search search, long maxSteps) {
        super(problem, search);
        this.stepsLeft = maxSteps;
    }

    /** Returns whether the whole tree was searched. */
    boolean exhaust() {
        return extend(0, new Today(0, 0, 0, 0, 0, 0, 0));
    }

    private boolean extend(int length, Today today) {
        stepsLeft -= STEPS_A_NODE + problem.venues();
        if (stepsLeft < 0 || length > MAX_DEPTH || !search.nextIteration()) {
            return false;
        }
        search.evaluate(plan, length);
        int at = length == today.first ? 0 : plan[length - 1];
        if (bound(today) <= search.best() || dominated(length, at, today)) {
            return true;
        }
        for (int venue : bestRatedFirst) {
            long leg = problem.commute(at, venue);
            long leave = problem.earliestStart(today.day, venue, today.clock + leg) + problem.duration(venue);
            if (!taken.get(venue) && leave + floors.home(venue) <= problem.day()) {
                plan[length] = venue;
                taken.set(venue);
                long points = today.points + problem.points(venue);
                long visit = today.visit + problem.duration(venue);
                Today next = new Today(today.day, today.first, today.banked, points, visit, today.commute + leg, leave);
                boolean whole = extend(length + 1, next);
                taken.clear(venue);
                if (!whole) {
                    return false;
                }
            }
        }
        if (today.day + 1 == problem.days() || today.clock + problem.finalLeg(at) > problem.day()) {
            return true;
        }
        plan[length] = Problem.NEXT_DAY;
        double worth = problem.objective() == Objective.SCORE
                ? 0
                : problem.value(length - today.first, today.points, today.visit, today.commute + problem.finalLeg(at));
        return extend(length + 1, new Today(today.day + 1, length + 1, today.banked + worth, 0, 0, 0, 0));
    }

    /** A score is at most that of all venues. A day's fitness is at most its best rating, times its share of visiting. */
    private double bound(Today today) {
        if (problem.objective() == Objective.SCORE) {
            return problem.value(0, Venues.points(problem), 0, 0);
        }
        double top = bestRatedFirst.length == 0 ? 0 : problem.rating(bestRatedFirst[0]);
        double share = (today.visit + problem.day() - today.clock) / (double) (problem.day() + today.commute);
        return (1 + 1e-12) * (today.banked + top * (share + problem.days() - today.day - 1)) / problem.days();
    }

    /** Whether the same venues led to this place before, no later and no worse. Under fitness, today's must be the same too. */
    private boolean dominated(int length, int at, Today today) {
        int places = problem.venues() + 1;
        boolean scored = problem.objective() == Objective.SCORE;
        BitSet state = (BitSet) taken.clone();
        state.set(places + at);
        state.set(2 * places + today.day);
        for (int i = today.first; !scored && i < length; i++) {
            state.set(2 * places + problem.days() + plan[i]);
        }
        Today known = seen.get(state);
        if (known != null
                && known.clock <= today.clock
                && (scored || (known.commute <= today.commute && known.banked >= today.banked))) {
            return true;
        }
        if (known != null || seen.size() < MAX_STATES / (1 + places / 64)) {
            seen.put(state, today);
        }
        return false;
    }
}
