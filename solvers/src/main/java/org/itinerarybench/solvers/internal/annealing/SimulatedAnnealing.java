package org.itinerarybench.solvers.internal.annealing;

import static org.itinerarybench.solvers.Parameter.decimal;

import java.util.List;
import org.itinerarybench.solvers.Algorithm;
import org.itinerarybench.solvers.Parameter;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.internal.route.BuiltInSolver;

/** Simulated annealing with a calibrated temperature and two cooling rates. */
public final class SimulatedAnnealing extends BuiltInSolver {
    static final Parameter<Integer> ITERATIONS = count("iterations", 10_000, "Stop after this many iterations");
    static final Parameter<Integer> REJECTIONS = count("rejections", 1000, "Stop after this many rejections in a row")
            .tunedOverLog(20, 5000);
    static final Parameter<Double> FINAL_TEMPERATURE = decimal(
                    "final-temperature", 0.05, 0, 1000, "Stop below this temperature")
            .tunedOverLog(0.001, 0.5);
    static final Parameter<Integer> SAMPLES =
            Parameter.integer("samples", 10, 2, 100_000, "Random itineraries that calibrate the first temperature");
    static final Parameter<Double> ACCEPTANCE = decimal("acceptance", 0.6, 0.001, 1, "Divides their mean difference")
            .tunedOverLog(0.05, 1.0);
    static final Parameter<Double> FALLBACK_TEMPERATURE = decimal(
            "fallback-temperature", 2, 0, 1000, "First temperature where calibration gives less than the final one");
    static final Parameter<Integer> ACCEPTS =
            count("accepts", 3, "Accepted moves at each temperature").tunedOverLog(1, 500);
    static final Parameter<Double> HOT_COOLING =
            share("hot-cooling", 0.75, "Cooling factor above the threshold").tunedOver(0.3, 0.99);
    static final Parameter<Double> THRESHOLD =
            decimal("threshold", 0.75, 0, 1000, "Temperature at which cooling slows");
    static final Parameter<Double> COOLING =
            share("cooling", 0.9, "Cooling factor from the threshold down").tunedOver(0.5, 0.999);
    private static final List<Parameter<?>> PARAMETERS = List.of(
            ITERATIONS,
            REJECTIONS,
            FINAL_TEMPERATURE,
            SAMPLES,
            ACCEPTANCE,
            FALLBACK_TEMPERATURE,
            ACCEPTS,
            HOT_COOLING,
            THRESHOLD,
            COOLING);

    public SimulatedAnnealing() {
        super("sa", "Simulated annealing", HOURS, PARAMETERS);
    }

    @Override
    public void validate(Algorithm algorithm) {
        if (algorithm.get(FALLBACK_TEMPERATURE) < algorithm.get(FINAL_TEMPERATURE)) {
            throw new IllegalArgumentException("final-temperature=" + algorithm.get(FINAL_TEMPERATURE)
                    + " is above fallback-temperature=" + algorithm.get(FALLBACK_TEMPERATURE)
                    + ", so the search could not start. Raise fallback-temperature.");
        }
    }

    @Override
    public void solve(Problem problem, Search search) {
        withRestarts(search, new AnnealingRun(problem, search)::fromRandomStart);
    }
}
