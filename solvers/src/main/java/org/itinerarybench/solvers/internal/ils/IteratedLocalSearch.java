package org.itinerarybench.solvers.internal.ils;

import java.util.List;
import org.itinerarybench.solvers.Budget;
import org.itinerarybench.solvers.Parameter;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.internal.route.BuiltInSolver;

/** Inserts greedily, and shakes by removing a stretch from every day. It has no randomness, and goes by scores under either objective. */
public final class IteratedLocalSearch extends BuiltInSolver {
    static final Parameter<Integer> PATIENCE =
            count("patience", 150, "Under a native budget, stop after this many rounds with no new best");

    public IteratedLocalSearch() {
        super(
                "ils",
                "Iterated local search, the usual baseline with time windows; not from the study",
                HOURS_AND_DAYS,
                List.of(PATIENCE));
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
