package org.itinerarybench.solvers.internal.genetic;

import static org.itinerarybench.solvers.Parameter.integer;

import java.util.List;
import org.itinerarybench.solvers.Algorithm;
import org.itinerarybench.solvers.Parameter;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.internal.route.BuiltInSolver;

/** A genetic algorithm on variable-length venue lists, whose mutation rate follows the one-fifth rule. */
public final class GeneticAlgorithm extends BuiltInSolver {
    static final Parameter<Integer> POPULATION = integer(Parameter.POPULATION, 5, 2, 100_000, "Individuals in the pool")
            .tunedOverLog(2, 100);
    static final Parameter<Integer> GENERATIONS = count("generations", 10_000, "Stop after this many generations");
    static final Parameter<Integer> PATIENCE = count(
                    "patience", 2000, "Stop after this many generations with no new best")
            .tunedOverLog(20, 5000);
    static final Parameter<Double> PARENTS = share("parents", 0.8, "Share of the pool that breeds; at least two do");
    static final Parameter<Double> CROSSOVER =
            share("crossover", 0.9, "Probability that a pair crosses over").tunedOver(0.0, 1.0);
    static final Parameter<Integer> SURVIVORS = integer(
                    "survivors", 2, 1, 4, "Best members of each family that join the pool")
            .tunedOver(1, 4);
    static final Parameter<Double> MUTATION =
            share("mutation", 0.2, "First mutation rate of each gene").tunedOver(0.05, 0.6);
    static final Parameter<Double> MUTATION_STEP =
            share("mutation-step", 0.03, "Change of that rate after each window");
    static final Parameter<Double> MIN_MUTATION =
            share("min-mutation", 0.05, "Lowest mutation rate").tunedOver(0.0, 0.3);
    static final Parameter<Double> MAX_MUTATION = share("max-mutation", 0.95, "Highest mutation rate");
    static final Parameter<Integer> WINDOW = count("window", 100, "Generations between changes of the rate");
    static final Parameter<Double> SUCCESS =
            share("success", 0.2, "Share of helpful mutations above which the rate rises");
    private static final List<Parameter<?>> PARAMETERS = List.of(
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

    public GeneticAlgorithm() {
        super("ga", "Genetic algorithm", HOURS, PARAMETERS);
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
        withRestarts(search, new GeneticRun(problem, search)::fromRandomStart);
    }
}
