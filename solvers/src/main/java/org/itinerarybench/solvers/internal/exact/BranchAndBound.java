package org.itinerarybench.solvers.internal.exact;

import java.util.List;
import java.util.Set;
import org.itinerarybench.solvers.Budget;
import org.itinerarybench.solvers.Feature;
import org.itinerarybench.solvers.Parameter;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.Solver;

/** Depth-first branch and bound. It assumes neither symmetry nor the triangle inequality. */
public final class BranchAndBound implements Solver {
    static final Parameter<Integer> EFFORT = Parameter.integer(
            "effort",
            1000,
            1,
            1_000_000_000,
            "Under a native budget, give up after looking at this many million candidate venues");

    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String description() {
        return "Branch and bound that proves the optimum";
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.HOURS, Feature.DAYS);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(EFFORT);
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
