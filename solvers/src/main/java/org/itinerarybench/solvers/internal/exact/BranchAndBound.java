package org.itinerarybench.solvers.internal.exact;

import java.util.List;
import org.itinerarybench.solvers.Budget;
import org.itinerarybench.solvers.Parameter;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.internal.route.BuiltInSolver;

/** Depth-first branch and bound. It assumes neither symmetry nor the triangle inequality. */
public final class BranchAndBound extends BuiltInSolver {
    static final Parameter<Integer> EFFORT =
            count("effort", 1000, "Under a native budget, give up after looking at this many million candidate venues");

    public BranchAndBound() {
        super("exact", "Branch and bound that proves the optimum", HOURS_AND_DAYS, List.of(EFFORT));
    }

    @Override
    public void solve(Problem problem, Search search) {
        long maxSteps = search.budget().kind() == Budget.Kind.NATIVE ? search.get(EFFORT) * 1_000_000L : Long.MAX_VALUE;
        if (problem.days() > 1
                ? new TripTree(problem, search, maxSteps).exhaust()
                : new TreeSearch(problem, search).exhaust(maxSteps)) {
            search.finishOptimal();
        } else {
            search.finish();
        }
    }
}
