package org.itinerarybench.solvers.internal.ils;

import java.util.List;
import java.util.Set;
import org.itinerarybench.solvers.Budget;
import org.itinerarybench.solvers.Feature;
import org.itinerarybench.solvers.Parameter;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.Solver;

/** Inserts greedily, and shakes by removing a stretch from every day. It has no randomness, and goes by scores under either objective. */
public final class IteratedLocalSearch implements Solver {
    static final Parameter<Integer> PATIENCE = Parameter.integer(
            "patience", 150, 1, 1_000_000_000, "Under a native budget, stop after this many rounds with no new best");

    @Override
    public String name() {
        return "ils";
    }

    @Override
    public String description() {
        return "Iterated local search, the usual baseline with time windows; not from the study";
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.HOURS, Feature.DAYS);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PATIENCE);
    }

    @Override
    public void solve(Problem problem, Search search) {
        Tours tours = new Tours(problem, search);
        int patience = search.budget().kind() == Budget.Kind.NATIVE ? search.get(PATIENCE) : Integer.MAX_VALUE;
        int start = 1;
        int count = 1;
        for (int idle = 0; idle < patience && search.nextIteration(); idle++) {
            double best = search.best();
            tours.fill();
            if (search.best() > best) {
                count = 1;
                idle = -1;
            }
            int shortest = tours.shortest();
            tours.remove(start, count);
            start += count++;
            start -= start >= shortest ? shortest : 0;
            count = count >= problem.venues() / (3 * problem.days()) ? 1 : count;
            search.publish("Fitness", "Best", search.best());
        }
        search.finish();
    }
}
