package org.itinerarybench.solvers.internal.colony;

import static org.itinerarybench.solvers.Parameter.decimal;
import static org.itinerarybench.solvers.Parameter.integer;

import java.util.List;
import org.itinerarybench.solvers.Parameter;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.internal.route.BuiltInSolver;

/** Ant colonies with their own pheromone, which restart each round from a global one. */
public final class AntColony extends BuiltInSolver {
    static final Parameter<Integer> POPULATION = integer(
                    Parameter.POPULATION, 10, 1, 100_000, "Ants in all colonies together")
            .tunedOverLog(2, 100);
    static final Parameter<Integer> COLONIES = integer("colonies", 2, 1, 1000, "Colonies; at most one for each ant")
            .tunedOver(1, 5);
    static final Parameter<Integer> ROUNDS = count("rounds", 10, "Stop after this many rounds");
    static final Parameter<Integer> ITERATIONS =
            count("iterations", 20, "Iterations in a round").tunedOverLog(2, 200);
    static final Parameter<Double> ALPHA = decimal("alpha", 1, 0, 8, "Power of the pheromone in a venue's weight")
            .tunedOver(0.0, 3.0);
    static final Parameter<Double> BETA = decimal(
                    "beta", 1, 0, 8, "Power of rating / (1 + commute) in a venue's weight")
            .tunedOver(0.0, 6.0);
    static final Parameter<Double> PHEROMONE =
            decimal("pheromone", 1, 0.000001, 1000, "Pheromone on every leg at the start");
    static final Parameter<Double> EVAPORATION = share(
                    "evaporation", 0.5, "Share of the pheromone lost in each iteration")
            .tunedOver(0.01, 0.9);
    static final Parameter<Double> DEPOSIT = decimal("deposit", 1, 0, 1000, "Pheromone laid for each unit of fitness");
    static final Parameter<Boolean> ALL_DEPOSIT =
            Parameter.flag("all-deposit", false, "Every ant deposits, not just its colony's best");
    private static final List<Parameter<?>> PARAMETERS = List.of(
            POPULATION, COLONIES, ROUNDS, ITERATIONS, ALPHA, BETA, PHEROMONE, EVAPORATION, DEPOSIT, ALL_DEPOSIT);

    public AntColony() {
        super("aco", "Multi-colony ant system", HOURS, PARAMETERS);
    }

    @Override
    public void solve(Problem problem, Search search) {
        withRestarts(search, new ColonyRun(problem, search)::fromEvenPheromone);
    }
}
