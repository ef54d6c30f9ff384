package org.itinerarybench.solvers.internal.exact;

import org.itinerarybench.solvers.Objective;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.internal.route.Route;
import org.itinerarybench.solvers.internal.route.RunPart;

/** Walks the tree of itineraries, each a stop longer than its parent. It keeps its own stack, as routes can be long. */
final class TreeSearch extends RunPart {
    private final CommuteFloors floors = new CommuteFloors(problem);
    private final Bound bound = problem.objective() == Objective.SCORE
            ? new ScoreBound(problem, floors)
            : new FitnessBound(problem, floors);
    private final Candidates candidates = new Candidates(bound.order());
    private final SeenStates seen = new SeenStates(problem.venues());
    private final Route route = new Route(problem);
    private final ChildQueues children = new ChildQueues(problem.venues(), bound, candidates);
    /** For each depth, the number of candidates to go back to. */
    private final int[] candidatesBefore = new int[problem.venues() + 1];

    private long steps;

    TreeSearch(Problem problem, Search search) {
        super(problem, search);
    }

    /** Returns whether the whole tree was searched. */
    boolean exhaust(long maxSteps) {
        if (!bound.promising(route, 0, candidates, search.best())) {
            return true;
        }
        children.open(0, 0);
        while (true) {
            int child = children.next(route.length(), route.placeBefore(route.length()));
            // A child costs the bound about two passes over the candidates.
            steps += 2L * candidates.size();
            if (child == 0) {
                if (route.length() == 0) {
                    return true;
                }
                ascend();
            } else if (steps + floors.steps() >= maxSteps || !search.nextIteration()) {
                return false;
            } else if (descend(child)) {
                children.open(route.length(), child);
            } else {
                ascend();
            }
        }
    }

    /** Appends the venue, and tells whether the subtree below it is worth searching. */
    private boolean descend(int venue) {
        candidatesBefore[route.length()] = candidates.size();
        candidates.remove(venue);
        seen.toggle(venue);
        route.append(venue);
        route.evaluate(search);
        // A route that cannot get home yet may still do so through another stop.
        long commute = route.commute() - problem.finalLeg(venue);
        long clock = route.departure();
        // A score does not tell waiting from commuting, so there the earlier way is always the better.
        long spent = problem.objective() == Objective.SCORE ? clock - route.visit() : commute;
        if (clock + floors.home(venue) > problem.day() || !seen.improves(venue, spent, clock)) {
            return false;
        }
        if (problem.hasHours()) {
            long[] reach = floors.from(venue);
            for (int next = candidates.first(); next != 0; next = candidates.after(next)) {
                long start = problem.earliestStart(0, next, clock + reach[next]);
                if (start + problem.duration(next) + floors.home(next) > problem.day()) {
                    candidates.remove(next);
                }
            }
        }
        return bound.promising(route, spent, candidates, search.best());
    }

    private void ascend() {
        seen.toggle(route.remove(route.length() - 1));
        candidates.restoreToSize(candidatesBefore[route.length()]);
    }
}
