package org.itinerarybench.solvers.internal.lns;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.itinerarybench.solvers.Budget;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Rng;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.internal.route.BestOrder;
import org.itinerarybench.solvers.internal.route.Route;
import org.itinerarybench.solvers.internal.route.Venues;

/**
 * The study's fitness, where routes are short and the last stop added must fill the day well. Rebuilding adds venues by
 * a blurred estimate of their worth, and at each step also prices every venue as the one that ends the rebuilding.
 */
final class FitnessSearch {
    private static final int MAX_CANDIDATES = 128;
    private static final int MAX_REMOVALS = 4;
    /** One iteration in this many starts from nothing, since the best day may lie in another part of town. */
    private static final int FRESH_START = 16;

    private final Problem problem;
    private final Search search;
    private final Rng random;
    private final Route route;
    private final BestOrder bestOrder;
    private final int[] mostPromising;
    private final int[] candidates;
    private final double topRating;
    private int[] current;
    private int currentLength;
    private double currentValue;
    private int[] rebuilt;
    private int rebuiltLength;
    private double rebuiltValue;

    FitnessSearch(Problem problem, Search search) {
        this.problem = problem;
        this.search = search;
        this.random = search.random();
        this.route = new Route(problem);
        this.bestOrder = new BestOrder(problem, search);
        this.topRating = topRating(problem);
        this.mostPromising = mostPromising(problem);
        this.candidates = Arrays.copyOf(mostPromising, Math.min(MAX_CANDIDATES, mostPromising.length));
        this.current = new int[problem.venues()];
        this.rebuilt = new int[problem.venues()];
    }

    static double topRating(Problem problem) {
        return Math.max(
                1e-9,
                IntStream.rangeClosed(1, problem.venues())
                        .mapToDouble(problem::rating)
                        .max()
                        .orElse(0));
    }

    /** Good venues near the start come first. */
    static int[] mostPromising(Problem problem) {
        double top = topRating(problem);
        return Venues.descending(
                problem,
                venue -> problem.rating(venue) / top
                        - 4.0 * Math.min(problem.day(), problem.commute(0, venue)) / problem.day());
    }

    void run() {
        long iterations =
                search.budget().kind() == Budget.Kind.NATIVE ? search.get(RuinAndRecreate.ITERATIONS) : Long.MAX_VALUE;
        double tolerance = search.get(RuinAndRecreate.TOLERANCE);
        for (long iteration = 0; iteration < iterations && search.nextIteration(); iteration++) {
            if (candidates.length < mostPromising.length) {
                drawCandidates();
            }
            int barred = ruin();
            recreate(barred);
            if (rebuiltValue - currentValue >= tolerance * search.best() * StrictMath.log(random.nextDouble())) {
                int[] held = current;
                current = rebuilt;
                rebuilt = held;
                currentLength = rebuiltLength;
                currentValue = rebuiltValue;
            }
            if (search.observed()) {
                search.publish("Fitness", "Current", currentValue);
                search.publish("Fitness", "Best", search.best());
            }
        }
    }

    /** In a large city, a random sample that leans heavily towards good venues near the start. */
    private void drawCandidates() {
        for (int i = 0; i < candidates.length; i++) {
            double draw = random.nextDouble();
            candidates[i] = mostPromising[(int) (draw * draw * draw * draw * mostPromising.length)];
        }
    }

    /** Leaves the current itinerary, less some stops, in the route. Returns a removed venue that may not come back. */
    private int ruin() {
        load(current, random.nextInt(FRESH_START) == 0 ? 0 : currentLength);
        int barred = 0;
        for (int removals = 1 + random.nextInt(MAX_REMOVALS);
                route.length() > 0 && (removals > 0 || !route.fits());
                removals--) {
            barred = route.remove(random.nextInt(route.length()));
        }
        return barred;
    }

    private void recreate(int barred) {
        rebuiltLength = 0;
        rebuiltValue = 0;
        double blur = 0.1 * random.nextDouble();
        for (int venue = scan(barred, blur); venue != 0; venue = scan(barred, blur)) {
            route.insert(route.cheapestPosition(venue), venue);
        }
        load(rebuilt, rebuiltLength);
        route.offer(search);
        bestOrder.improve(route);
        if (!search.exhausted()) {
            rebuiltValue = route.evaluate(search);
            System.arraycopy(route.stops(), 0, rebuilt, 0, rebuiltLength);
        }
    }

    /** Prices each candidate as the last stop to add, and returns the one to go on with, or 0. */
    private int scan(int barred, double blur) {
        int next = 0;
        double nextWorth = Double.NEGATIVE_INFINITY;
        double perRating = 1 / (topRating * Math.max(route.length() + 1, currentLength));
        double perTick = 2.0 / problem.day();
        for (int venue : candidates) {
            if (route.contains(venue) || venue == barred || problem.duration(venue) > problem.day() - route.visit()) {
                continue;
            }
            if (search.exhausted()) {
                return 0;
            }
            search.count();
            int position = route.cheapestPosition(venue);
            long detour = route.insertionCost(position, venue);
            if (detour + problem.duration(venue) > route.slack()) {
                continue;
            }
            double value = route.valueWith(venue, route.commute() + detour);
            if (value > rebuiltValue) {
                keep(position, venue, value);
            }
            double worth = problem.rating(venue) * perRating - detour * perTick + blur * random.nextDouble();
            if (worth > nextWorth) {
                nextWorth = worth;
                next = venue;
            }
        }
        return next;
    }

    private void keep(int position, int venue, double value) {
        System.arraycopy(route.stops(), 0, rebuilt, 0, position);
        rebuilt[position] = venue;
        System.arraycopy(route.stops(), position, rebuilt, position + 1, route.length() - position);
        rebuiltLength = route.length() + 1;
        rebuiltValue = value;
    }

    private void load(int[] stops, int length) {
        route.clear();
        for (int i = 0; i < length; i++) {
            route.append(stops[i]);
        }
    }
}
