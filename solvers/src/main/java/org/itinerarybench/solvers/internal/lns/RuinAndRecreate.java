package org.itinerarybench.solvers.internal.lns;

import static org.itinerarybench.solvers.Parameter.decimal;
import static org.itinerarybench.solvers.Parameter.integer;

import java.util.List;
import org.itinerarybench.solvers.Objective;
import org.itinerarybench.solvers.Parameter;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.internal.route.BuiltInSolver;
import org.itinerarybench.solvers.internal.route.Venues;

/** Takes a part of the itinerary out, rebuilds it and anneals the outcome. Each kind of problem has its own form of itinerary, and one race anneals them all. */
public final class RuinAndRecreate extends BuiltInSolver {
    static final Parameter<Integer> ITERATIONS =
            count("iterations", 20_000, "Under a native budget, stop after this many iterations");
    static final Parameter<Double> TOLERANCE = share(
                    "tolerance", 0.015, "Fitness: the temperature, as a share of the first value")
            .tunedOverLog(0.001, 0.1);
    static final Parameter<Integer> REMOVALS = integer("removals", 18, 1, 1000, "Score: most stops in a removed string")
            .tunedOver(3, 30);
    static final Parameter<Double> HOT = decimal(
                    "hot", 1.4, 0.0001, 1000, "Score over long days: first temperature, in mean venue scores")
            .tunedOverLog(0.1, 5.0);
    static final Parameter<Double> COLD =
            decimal("cold", 0.05, 0.0001, 1000, "The same: last temperature").tunedOverLog(0.005, 0.3);
    static final Parameter<Double> SPREAD = share(
            "spread",
            0.15,
            "Score over one long day: how much dearer overtime is, and how much cheaper idle time, than the price of time");
    static final Parameter<Integer> START_EFFORT = integer(
            "start-effort",
            2,
            1,
            1_000_000,
            "Score over long days: iterations for each venue that one of the competing starts gets");

    static final Parameter<Double> TRIP_HOT = decimal(
                    "trip-hot", 0.7, 0.0001, 1000, "Any other score: first temperature, in mean venue scores")
            .tunedOverLog(0.1, 5.0);
    static final Parameter<Double> TRIP_COLD = decimal("trip-cold", 0.06, 0.0001, 1000, "The same: last temperature")
            .tunedOverLog(0.005, 0.5);
    static final Parameter<Double> TRIP_PRICE = decimal(
                    "trip-price", 0.1, 0, 10, "The same: the price of commuting, as a share of what time earns")
            .tunedOver(0.0, 1.0);
    private static final List<Parameter<?>> PARAMETERS =
            List.of(ITERATIONS, TOLERANCE, REMOVALS, HOT, COLD, SPREAD, START_EFFORT, TRIP_HOT, TRIP_COLD, TRIP_PRICE);

    public RuinAndRecreate() {
        super("lns", "Ruin and recreate with local search; not from the study", HOURS_AND_DAYS, PARAMETERS);
    }

    @Override
    public void solve(Problem problem, Search search) {
        if (problem.venues() == 0) {
            search.finishOptimal();
        } else {
            new Race(problem, search, itineraryOf(problem, search)).run();
        }
    }

    private static Annealed itineraryOf(Problem problem, Search search) {
        boolean brokenLinks = Detours.needed(problem);
        if (problem.objective() == Objective.FITNESS) {
            return new FitDays(problem, search, brokenLinks);
        }
        return !brokenLinks && PricedDays.suit(problem)
                ? new PricedDays(problem, search)
                : new ScoredDays(problem, search, brokenLinks);
    }

    /** The unit of a score's temperatures. */
    static double meanPoints(Problem problem) {
        return Math.max(1, Venues.points(problem) / (double) problem.venues());
    }
}
