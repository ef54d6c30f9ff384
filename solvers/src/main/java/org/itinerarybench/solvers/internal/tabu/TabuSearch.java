package org.itinerarybench.solvers.internal.tabu;

import static org.itinerarybench.solvers.Parameter.integer;

import java.util.List;
import org.itinerarybench.solvers.Algorithm;
import org.itinerarybench.solvers.Parameter;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.internal.route.BuiltInSolver;

/** Tabu search with an adaptive tenure and aspiration. */
public final class TabuSearch extends BuiltInSolver {
    static final Parameter<Integer> ITERATIONS = count("iterations", 1000, "Stop after this many iterations");
    static final Parameter<Integer> PATIENCE = count("patience", 50, "Stop after this many iterations with no new best")
            .tunedOverLog(3, 500);
    static final Parameter<Integer> MIN_TENURE = integer(
                    "min-tenure", 1, 1, 100_000, "Shortest tenure, taken at each new best")
            .tunedOver(1, 10);
    static final Parameter<Integer> MAX_TENURE =
            integer("max-tenure", 5, 1, 100_000, "Longest tenure").tunedOverLog(2, 50);
    static final Parameter<Double> PENALTY = Parameter.decimal(
                    "penalty", 0.5, 0, 1000, "Weight of a venue's remaining tenure")
            .tunedOverLog(0.02, 10.0);
    static final Parameter<Boolean> ASPIRATION =
            Parameter.flag("aspiration", true, "A neighbour that beats the best pays no penalty");
    private static final List<Parameter<?>> PARAMETERS =
            List.of(ITERATIONS, PATIENCE, MIN_TENURE, MAX_TENURE, PENALTY, ASPIRATION);

    public TabuSearch() {
        super("ts", "Tabu search", HOURS, PARAMETERS);
    }

    @Override
    public void validate(Algorithm algorithm) {
        if (algorithm.get(MIN_TENURE) > algorithm.get(MAX_TENURE)) {
            throw new IllegalArgumentException("min-tenure=" + algorithm.get(MIN_TENURE) + " is above max-tenure="
                    + algorithm.get(MAX_TENURE) + ". Raise max-tenure.");
        }
    }

    @Override
    public void solve(Problem problem, Search search) {
        withRestarts(search, new TabuRun(problem, search)::fromRandomStart);
    }
}
