package org.itinerarybench.peers;

import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.RoutingSearchParameters;
import com.google.ortools.constraintsolver.main;
import com.google.ortools.util.OptionalBoolean;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.itinerarybench.solvers.Feature;
import org.itinerarybench.solvers.Parameter;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.Solver;

/** OR-Tools routing, after its guide to dropping visits: a time dimension, and a penalty for each venue left out. */
public final class OrToolsSolver implements Solver {
    private static final List<FirstSolutionStrategy.Value> STARTS = List.of(
            FirstSolutionStrategy.Value.PATH_CHEAPEST_ARC,
            FirstSolutionStrategy.Value.PARALLEL_CHEAPEST_INSERTION,
            FirstSolutionStrategy.Value.LOCAL_CHEAPEST_INSERTION,
            FirstSolutionStrategy.Value.GLOBAL_CHEAPEST_ARC);
    private static final List<LocalSearchMetaheuristic.Value> SEARCHES = List.of(
            LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH,
            LocalSearchMetaheuristic.Value.SIMULATED_ANNEALING,
            LocalSearchMetaheuristic.Value.TABU_SEARCH);

    private static final Parameter<Integer> START = Parameter.integer(
            "start", 1, 0, 3, "0 path cheapest arc, 1 parallel insertion, 2 local insertion, 3 global cheapest arc");
    private static final Parameter<Integer> SEARCH =
            Parameter.integer("search", 0, 0, 2, "0 guided local search, 1 annealing, 2 tabu search");
    private static final Parameter<Double> PENALTY =
            Parameter.decimal("penalty", 10_000, 0.1, 1e6, "The cost of dropping all venues, in days of travel");
    private static final Parameter<Double> LAMBDA =
            Parameter.decimal("lambda", 0.5, 0, 1000, "Guided local search's coefficient");
    private static final Parameter<Boolean> MORE_MOVES =
            Parameter.flag("more-moves", false, "Also use the optional moves that swap venues in and out");
    private static final Parameter<Integer> NEIGHBOURS =
            Parameter.integer("neighbours", 0, 0, 1000, "Limit moves to this many nearest places; 0 for no limit");

    @Override
    public String name() {
        return "ortools";
    }

    @Override
    public String description() {
        return "OR-Tools routing";
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.HOURS, Feature.DAYS);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(START, SEARCH, PENALTY, LAMBDA, MORE_MOVES, NEIGHBOURS);
    }

    @Override
    public void solve(Problem problem, Search search) {
        Contest.require(problem, search);
        Loader.loadNativeLibraries();
        RoutingIndexManager places = new RoutingIndexManager(problem.venues() + 1, problem.days(), 0);
        RoutingModel routing = new RoutingModel(places);
        try {
            model(problem, search.get(PENALTY), places, routing);
            int[] stops = new int[problem.venues() + problem.days()];
            routing.addAtSolutionCallback(() -> {
                int length = 0;
                for (int day = 0; day < problem.days(); day++) {
                    long at = routing.nextVar(routing.start(day)).value();
                    for (; !routing.isEnd(at); at = routing.nextVar(at).value()) {
                        stops[length++] = places.indexToNode(at);
                    }
                    stops[length++] = Problem.NEXT_DAY;
                }
                search.evaluate(stops, length - 1);
            });
            routing.solver().reSeed(search.random().nextInt(Integer.MAX_VALUE));
            routing.solveWithParameters(settings(problem, search));
        } finally {
            routing.delete();
            places.delete();
        }
        search.finish();
    }

    private static void model(Problem problem, double penalty, RoutingIndexManager places, RoutingModel routing) {
        // A matrix keeps the search in native code; a Java callback would be called for every arc.
        long[][] transits = new long[problem.venues() + 1][problem.venues() + 1];
        for (int from = 0; from < transits.length; from++) {
            for (int to = 0; to < transits.length; to++) {
                transits[from][to] = from == to ? 0 : Contest.transit(problem, from, to);
            }
        }
        int transit = routing.registerTransitMatrix(transits);
        routing.setArcCostEvaluatorOfAllVehicles(transit);
        if (problem.hasHours()) {
            OrToolsHours.add(problem, transit, places, routing);
        } else {
            routing.addDimension(transit, 0, problem.day(), true, "time");
        }
        double ticksForAPoint = penalty * problem.days() * problem.day() / Contest.totalPoints(problem);
        for (int venue = 1; venue <= problem.venues(); venue++) {
            routing.addDisjunction(
                    new long[] {places.nodeToIndex(venue)}, (long) Math.ceil(problem.points(venue) * ticksForAPoint));
        }
    }

    private static RoutingSearchParameters settings(Problem problem, Search search) {
        RoutingSearchParameters.Builder settings = main.defaultRoutingSearchParameters().toBuilder()
                .setFirstSolutionStrategy(STARTS.get(search.get(START)))
                .setLocalSearchMetaheuristic(SEARCHES.get(search.get(SEARCH)))
                .setGuidedLocalSearchLambdaCoefficient(search.get(LAMBDA));
        if (search.get(MORE_MOVES)) {
            settings.getLocalSearchOperatorsBuilder()
                    .setUseExtendedSwapActive(OptionalBoolean.BOOL_TRUE)
                    .setUseRelocateAndMakeActive(OptionalBoolean.BOOL_TRUE)
                    .setUseSwapActiveChain(OptionalBoolean.BOOL_TRUE);
        }
        if (search.get(NEIGHBOURS) > 0) {
            settings.setLsOperatorMinNeighbors(search.get(NEIGHBOURS))
                    .setLsOperatorNeighborsRatio(Math.min(1, search.get(NEIGHBOURS) / (problem.venues() + 1.0)));
        }
        Duration left = Contest.timeLeft(search);
        settings.getTimeLimitBuilder().setSeconds(left.toSeconds()).setNanos(left.toNanosPart());
        return settings.build();
    }
}
