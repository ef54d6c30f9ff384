package org.itinerarybench.solvers.internal.lns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;

/**
 * A score over several days or with opening hours. Every plan is feasible, and commuting has a small price, so that of two
 * equal scores the one with more room wins. Several starts cool together, and the worse half drops out after each round.
 */
final class TripScoreSearch {
    private static final double FINAL_SHARE = 0.2;
    private static final double POLISH = 0.3;

    /** The share of the cooling that each round goes through anew. The rest follows the whole run's progress. */
    private static final double REHEAT = 0.6;

    /** A start is worth having for this many iterations times the square of its stops. Hours make a search slower to settle. */
    private static final double EFFORT = 0.2;

    private static final double EFFORT_WITH_HOURS = 0.8;
    private static final int MAX_STARTS = 64;

    /** Rough costs of an iteration, which only decide how many starts the budget can afford. */
    private static final double NANOS_PER_ITERATION = 10_000;

    private static final double EVALUATIONS_PER_ITERATION = 20;

    private final Problem problem;
    private final Search search;
    private final Trip trip;
    private final TripMoves moves;
    private final Pace pace;
    private final int[] best;
    private final long allPoints;
    private final double meanPoints;
    private final Cooling cooling;
    private double price;
    private long bestPoints;

    /** A start, with the best plan that it led to in its last round. */
    private static final class Rival {
        final int[] plan;
        int length = -1;
        double merit;

        Rival(int room) {
            plan = new int[room];
        }
    }

    TripScoreSearch(Problem problem, Search search) {
        this.problem = problem;
        this.search = search;
        this.trip = new Trip(problem);
        this.moves = new TripMoves(problem, search, trip);
        this.pace = new Pace(search);
        this.best = new int[problem.venues() + problem.days()];
        this.allPoints = IntStream.rangeClosed(1, problem.venues())
                .mapToLong(problem::points)
                .sum();
        this.meanPoints = Math.max(1, allPoints / (double) problem.venues());
        this.cooling = new Cooling(
                meanPoints * search.get(RuinAndRecreate.TRIP_HOT), meanPoints * search.get(RuinAndRecreate.TRIP_COLD));
    }

    void run() {
        moves.build();
        note();
        price = search.get(RuinAndRecreate.TRIP_PRICE) * trip.points() / problem.days() / problem.day();
        int stops = Math.max(10, trip.write(best));
        double affordable = pace.expectedIterations(NANOS_PER_ITERATION, EVALUATIONS_PER_ITERATION)
                / ((problem.hasHours() ? EFFORT_WITH_HOURS : EFFORT) * stops * stops);
        int starts = Integer.highestOneBit((int) Math.max(1, Math.min(MAX_STARTS, affordable)));
        int rounds = Integer.numberOfTrailingZeros(starts);
        List<Rival> rivals = new ArrayList<>(
                Stream.generate(() -> new Rival(best.length)).limit(starts).toList());
        for (int round = 0; round <= rounds; round++) {
            double from = pace.progress();
            double until = round == rounds ? 1 : (1 - FINAL_SHARE) * (round + 1) / rounds;
            for (int i = 0; i < rivals.size(); i++) {
                anneal(
                        rivals.get(i),
                        from,
                        until,
                        round == rounds ? Double.POSITIVE_INFINITY : from + (until - from) * (i + 1) / rivals.size());
            }
            rivals.sort(Comparator.comparingDouble(rival -> -rival.merit));
            rivals.subList(rivals.size() / 2, rivals.size()).clear();
        }
    }

    /** Cools over the round's stretch of the schedule, while the budget's progress goes up to {@code end}. */
    private void anneal(Rival rival, double from, double until, double end) {
        trip.load(rival.plan, rival.length);
        if (rival.length < 0) {
            moves.build();
            trip.commit();
        }
        double start = pace.progress();
        double current = energy();
        double temperature = cooling.hot();
        rival.merit = Double.NEGATIVE_INFINITY;
        for (int turn = 0; pace.nextIteration(); turn++) {
            if (turn % 16 == 0) {
                double now = pace.progress();
                double share = Pace.share(now, start, end);
                temperature = cooling.at(REHEAT * share + (1 - REHEAT) * (from + (until - from) * share));
                if (now >= end && turn > 0) {
                    return;
                }
            }
            current = iterate(current, temperature);
            if (current > rival.merit) {
                rival.merit = current;
                rival.length = trip.write(rival.plan);
            }
        }
    }

    /** Returns the energy of the plan that is kept. */
    private double iterate(double current, double temperature) {
        search.count();
        double needed = current + temperature * StrictMath.log(search.random().nextDouble());
        moves.change();
        if (energy() != current && energy() > needed - POLISH * meanPoints) {
            moves.polish();
        }
        note();
        if (energy() >= needed) {
            trip.commit();
        } else {
            trip.undo();
        }
        if (search.observed()) {
            search.publish("Fitness", "Current", problem.value(0, trip.points(), 0, 0));
            search.publish("Fitness", "Best", search.best());
        }
        return energy();
    }

    private double energy() {
        return trip.points() - price * trip.commute();
    }

    private void note() {
        if (trip.points() > bestPoints) {
            bestPoints = trip.points();
            search.report(best, trip.write(best));
            if (bestPoints == allPoints) {
                search.finishOptimal();
            }
        }
    }
}
