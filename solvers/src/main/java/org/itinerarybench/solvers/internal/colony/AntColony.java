package org.itinerarybench.solvers.internal.colony;

import java.util.List;
import java.util.Set;
import org.itinerarybench.solvers.Feature;
import org.itinerarybench.solvers.Parameter;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.Solver;

/** Ant colonies with their own pheromone, which restart each round from a global one. */
public final class AntColony implements Solver {
    static final Parameter<Integer> POPULATION = Parameter.integer(
                    Parameter.POPULATION, 10, 1, 100_000, "Ants in all colonies together")
            .tunedOverLog(2, 100);
    static final Parameter<Integer> COLONIES = Parameter.integer(
                    "colonies", 2, 1, 1000, "Colonies; at most one for each ant")
            .tunedOver(1, 5);
    static final Parameter<Integer> ROUNDS =
            Parameter.integer("rounds", 10, 1, 1_000_000_000, "Stop after this many rounds");
    static final Parameter<Integer> ITERATIONS = Parameter.integer(
                    "iterations", 20, 1, 1_000_000_000, "Iterations in a round")
            .tunedOverLog(2, 200);
    static final Parameter<Double> ALPHA = Parameter.decimal(
                    "alpha", 1, 0, 8, "Power of the pheromone in a venue's weight")
            .tunedOver(0.0, 3.0);
    static final Parameter<Double> BETA = Parameter.decimal(
                    "beta", 1, 0, 8, "Power of rating / (1 + commute) in a venue's weight")
            .tunedOver(0.0, 6.0);
    static final Parameter<Double> PHEROMONE =
            Parameter.decimal("pheromone", 1, 0.000001, 1000, "Pheromone on every leg at the start");
    static final Parameter<Double> EVAPORATION = Parameter.decimal(
                    "evaporation", 0.5, 0, 1, "Share of the pheromone lost in each iteration")
            .tunedOver(0.01, 0.9);
    static final Parameter<Double> DEPOSIT =
            Parameter.decimal("deposit", 1, 0, 1000, "Pheromone laid for each unit of fitness");
    static final Parameter<Boolean> ALL_DEPOSIT =
            Parameter.flag("all-deposit", false, "Every ant deposits, not just its colony's best");

    @Override
    public String name() {
        return "aco";
    }

    @Override
    public String description() {
        return "Multi-colony ant system";
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.HOURS);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                POPULATION, COLONIES, ROUNDS, ITERATIONS, ALPHA, BETA, PHEROMONE, EVAPORATION, DEPOSIT, ALL_DEPOSIT);
    }

    @Override
    public void solve(Problem problem, Search search) {
        ColonyRun run = new ColonyRun(problem, search);
        do {
            run.fromEvenPheromone();
        } while (search.restart());
    }
}
