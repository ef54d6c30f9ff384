package org.itinerarybench.solvers.internal.lns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.solvers.Evaluation;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Rng;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.internal.route.Exponential;

/**
 * Orienteering. The day's limit becomes a price on time, so that a small local change can be judged by itself, and the
 * price adapts to keep the route at the limit. Which regions to visit is settled early and hard to change later, so
 * several starts compete: each round anneals them further and keeps the better half.
 */
final class ScoreSearch {
    private static final int MAX_STARTS = 64;
    private static final int MAX_ANCHORS = 6;
    private static final int NEIGHBOURS = 16;
    /** Rough costs of an iteration, which only decide how many starts the budget can afford. */
    private static final double NANOS_PER_ITERATION = 4000;

    private static final double EVALUATIONS_PER_ITERATION = 30;

    /** Building a start is quadratic. At this many venues, it costs as much as its share of the iterations. */
    private static final double COSTLY_START = 2000;
    /** The price changes by about this share over as many iterations as there are venues. */
    private static final double PRICE_PACE = 0.4;

    private static final double URGENCY = 50;
    private static final double MAX_URGENCY = 3;

    private static final double FINAL_SHARE = 0.35;

    private final Problem problem;
    private final Search search;
    private final Rng random;
    private final Ring ring;
    private final GreedyStart start;
    private final RingMoves moves;
    private final double spread;
    private final Cooling cooling;
    private final Pace pace;
    private long bestPoints;

    /** A start, with the best feasible route that it has led to. */
    private static final class Rival {
        final int[] stops;
        int length;
        long points = -1;
        long overtime;
        double price;

        Rival(int room) {
            stops = new int[room];
        }

        double merit() {
            return points - price * overtime;
        }
    }

    ScoreSearch(Problem problem, Search search) {
        Neighbours neighbours = new Neighbours(problem, NEIGHBOURS);
        this.problem = problem;
        this.search = search;
        this.random = search.random();
        this.ring = new Ring(problem);
        RingEditor editor = new RingEditor(problem, search, ring, neighbours);
        this.start = new GreedyStart(problem, random, ring, editor, neighbours);
        this.moves = new RingMoves(problem, search, ring, editor, neighbours);
        double meanPoints = Math.max(
                1,
                IntStream.rangeClosed(1, problem.venues())
                        .mapToLong(problem::points)
                        .average()
                        .orElse(0));
        this.spread = search.get(RuinAndRecreate.SPREAD);
        this.cooling = new Cooling(
                meanPoints * search.get(RuinAndRecreate.HOT), meanPoints * search.get(RuinAndRecreate.COLD));
        this.pace = new Pace(search);
    }

    void run() {
        int starts = affordableStarts();
        int rounds = Integer.numberOfTrailingZeros(starts);
        List<Rival> rivals = new ArrayList<>(
                Stream.generate(() -> new Rival(problem.venues())).limit(starts).toList());
        double share = (1 - FINAL_SHARE) / Math.max(1, rounds);
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < rivals.size(); i++) {
                anneal(rivals.get(i), i, share * (round + (i + 1.0) / rivals.size()));
            }
            rivals.sort(Comparator.comparingDouble(rival -> -rival.merit()));
            rivals.subList(rivals.size() / 2, rivals.size()).clear();
        }
        anneal(rivals.get(0), 0, Double.POSITIVE_INFINITY);
    }

    /** A power of two. */
    private int affordableStarts() {
        double total = pace.expectedIterations(NANOS_PER_ITERATION, EVALUATIONS_PER_ITERATION);
        double each =
                search.get(RuinAndRecreate.START_EFFORT) * (problem.venues() * (1 + problem.venues() / COSTLY_START));
        int starts = 1;
        while (starts < MAX_STARTS
                && 2 * starts * each * Integer.numberOfTrailingZeros(2 * starts) <= (1 - FINAL_SHARE) * total) {
            starts *= 2;
        }
        return starts;
    }

    /** Cools from hot to cold while the budget's progress goes up to {@code until}. */
    private void anneal(Rival rival, int number, double until) {
        if (search.exhausted()) {
            return;
        }
        if (rival.points < 0) {
            start.build(number == 0 ? 0 : 1 + random.nextInt(MAX_ANCHORS));
            rival.price = Math.max(1, ring.points()) / (double) problem.day();
            note(rival);
        } else {
            ring.load(Arrays.copyOf(rival.stops, rival.length));
        }
        double from = pace.progress();
        double temperature = cooling.hot();
        double lowestPrice = rival.price / 1000;
        double highestPrice = cooling.hot() * 1e4 + rival.price * 1000;
        for (int turn = 0; ; turn++) {
            if (turn % 16 == 0) {
                double now = pace.progress();
                if (now >= until) {
                    return;
                }
                temperature = cooling.at(Pace.share(now, from, until));
            }
            if (!pace.nextIteration()) {
                return;
            }
            iterate(rival, temperature);
            rival.price = Math.max(lowestPrice, Math.min(highestPrice, adapted(rival.price)));
        }
    }

    private void iterate(Rival rival, double temperature) {
        double before = energy(rival.price);
        moves.change(rival.price * (1 + spread * (2 * random.nextDouble() - 1)));
        note(rival);
        double change = energy(rival.price) - before;
        if (change >= 0 || (change > -12 * temperature && random.nextDouble() < Exponential.of(change / temperature))) {
            ring.commit();
        } else {
            ring.undo();
        }
        if (search.observed()) {
            search.publish("Fitness", "Current, feasible or not", problem.value(0, ring.points(), 0, 0));
            search.publish("Fitness", "Best", search.best());
        }
    }

    /** The further the route is from the limit, the faster the price moves. Otherwise a long one could stay infeasible to the end. */
    private double adapted(double price) {
        double urgency = 1 + Math.min(MAX_URGENCY, URGENCY * Math.abs(ring.overtime()) / problem.day());
        double step = 1 + urgency * PRICE_PACE / (problem.venues() + 20);
        return ring.overtime() > 0 ? price * step : price / step;
    }

    private double energy(double price) {
        return ring.points() - price * (ring.overtime() + spread * Math.abs(ring.overtime()));
    }

    /** Keeps the ring if it is the rival's best, ties going to the shorter. */
    private void note(Rival rival) {
        if (ring.overtime() <= 0
                && (ring.points() > rival.points
                        || (ring.points() == rival.points && ring.overtime() < rival.overtime))) {
            ring.write(rival.stops);
            rival.length = ring.size();
            rival.points = ring.points();
            rival.overtime = ring.overtime();
            assert agreesWithEvaluator(rival);
            if (rival.points > bestPoints) {
                bestPoints = rival.points;
                search.report(rival.stops, rival.length);
            }
        }
    }

    private boolean agreesWithEvaluator(Rival rival) {
        Evaluation plain = problem.evaluate(Arrays.copyOf(rival.stops, rival.length));
        return plain.value() == problem.value(0, rival.points, 0, 0)
                && Math.abs(plain.visit() + plain.commute() - problem.minutes(problem.day() + rival.overtime)) < 1e-6;
    }
}
