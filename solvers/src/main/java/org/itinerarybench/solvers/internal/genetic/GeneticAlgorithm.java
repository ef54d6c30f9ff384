package org.itinerarybench.solvers.internal.genetic;

import java.util.List;
import java.util.Set;
import org.itinerarybench.solvers.Algorithm;
import org.itinerarybench.solvers.Feature;
import org.itinerarybench.solvers.Parameter;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.Solver;

/** A genetic algorithm on variable-length venue lists, whose mutation rate follows the one-fifth rule. */
public final class GeneticAlgorithm implements Solver {
    static final Parameter<Integer> POPULATION = Parameter.integer(
                    Parameter.POPULATION, 5, 2, 100_000, "Individuals in the pool")
            .tunedOverLog(2, 100);
    static final Parameter<Integer> GENERATIONS =
            Parameter.integer("generations", 10_000, 1, 1_000_000_000, "Stop after this many generations");
    static final Parameter<Integer> PATIENCE = Parameter.integer(
                    "patience", 2000, 1, 1_000_000_000, "Stop after this many generations with no new best")
            .tunedOverLog(20, 5000);
    static final Parameter<Double> PARENTS =
            Parameter.decimal("parents", 0.8, 0, 1, "Share of the pool that breeds; at least two do");
    static final Parameter<Double> CROSSOVER = Parameter.decimal(
                    "crossover", 0.9, 0, 1, "Probability that a pair crosses over")
            .tunedOver(0.0, 1.0);
    static final Parameter<Integer> SURVIVORS = Parameter.integer(
                    "survivors", 2, 1, 4, "Best members of each family that join the pool")
            .tunedOver(1, 4);
    static final Parameter<Double> MUTATION = Parameter.decimal(
                    "mutation", 0.2, 0, 1, "First mutation rate of each gene")
            .tunedOver(0.05, 0.6);
    static final Parameter<Double> MUTATION_STEP =
            Parameter.decimal("mutation-step", 0.03, 0, 1, "Change of that rate after each window");
    static final Parameter<Double> MIN_MUTATION = Parameter.decimal("min-mutation", 0.05, 0, 1, "Lowest mutation rate")
            .tunedOver(0.0, 0.3);
    static final Parameter<Double> MAX_MUTATION =
            Parameter.decimal("max-mutation", 0.95, 0, 1, "Highest mutation rate");
    static final Parameter<Integer> WINDOW =
            Parameter.integer("window", 100, 1, 1_000_000_000, "Generations between changes of the rate");
    static final Parameter<Double> SUCCESS =
            Parameter.decimal("success", 0.2, 0, 1, "Share of helpful mutations above which the rate rises");

    @Override
    public String name() {
        return "ga";
    }

    @Override
    public String description() {
        return "Genetic algorithm";
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.HOURS);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                POPULATION,
                GENERATIONS,
                PATIENCE,
                PARENTS,
                CROSSOVER,
                SURVIVORS,
                MUTATION,
                MUTATION_STEP,
                MIN_MUTATION,
                MAX_MUTATION,
                WINDOW,
                SUCCESS);
    }

    @Override
    public void validate(Algorithm algorithm) {
        double rate = algorithm.get(MUTATION);
        if (rate < algorithm.get(MIN_MUTATION) || rate > algorithm.get(MAX_MUTATION)) {
            throw new IllegalArgumentException(
                    "mutation=" + rate + " is not between min-mutation=" + algorithm.get(MIN_MUTATION)
                            + " and max-mutation=" + algorithm.get(MAX_MUTATION) + ". Set those too.");
        }
    }

    @Override
    public void solve(Problem problem, Search search) {
        GeneticRun run = new GeneticRun(problem, search);
        do {
            run.fromRandomStart();
        } while (search.restart());
    }
}
