package org.itinerarybench.solvers.internal.lns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.itinerarybench.solvers.Budget;
import org.itinerarybench.solvers.Objective;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.internal.route.RunPart;
import org.itinerarybench.solvers.internal.route.Venues;

/**
 * Simulated annealing of several starts. Which regions to visit is settled early and is hard to change later, so each round
 * anneals the starts further and keeps the better half.
 */
final class Race extends RunPart {
    static final int MOST_STARTS = 64;

    /** The temperature is worked out once in so many iterations. */
    private static final int STRIDE = 16;

    private final Annealed itinerary;
    private final int[] plan = new int[problem.venues() + problem.days()];
    private final double ceiling = problem.objective() == Objective.SCORE
            ? problem.value(0, Venues.points(problem), 0, 0)
            : Double.POSITIVE_INFINITY;
    private final boolean ownBudget = search.budget().kind() == Budget.Kind.NATIVE;
    private final long ownIterations = search.get(RuinAndRecreate.ITERATIONS);
    private long iterations;

    /**
     * How a kind of itinerary is best annealed.
     *
     * @param starts how many the budget affords
     * @param finalShare of the budget, for the winner alone
     * @param reheat the share of the cooling that each round goes through anew. The rest follows the whole run's progress
     */
    record Terms(double starts, double finalShare, double hot, double cold, double reheat) {
        /** It avoids {@link StrictMath#pow}, which allocates in Java 17. */
        double temperature(double share) {
            return hot <= 0 ? 0 : hot * StrictMath.exp(share * StrictMath.log(cold / hot));
        }
    }

    /** A start, with the best itinerary that it has led to. */
    private static final class Rival {
        int[] plan = {};
        int length;
        double merit = Double.NEGATIVE_INFINITY;
    }

    Race(Problem problem, Search search, Annealed itinerary) {
        super(problem, search);
        this.itinerary = itinerary;
    }

    /** From the rough costs of one. */
    double expectedIterations(double nanos, double evaluations) {
        long amount = search.budget().amount();
        return switch (search.budget().kind()) {
            case NATIVE -> ownIterations;
            case ITERATIONS -> amount;
            case EVALUATIONS -> amount / evaluations;
            case TIME -> amount / nanos;
        };
    }

    void run() {
        List<Rival> rivals = new ArrayList<>(List.of(new Rival()));
        itinerary.build(0);
        note(rivals.get(0));
        Terms terms = itinerary.terms(this);
        int starts = Integer.highestOneBit((int) Math.max(1, Math.min(MOST_STARTS, terms.starts)));
        int rounds = Integer.numberOfTrailingZeros(starts);
        Stream.generate(Rival::new).limit(starts - 1L).forEach(rivals::add);
        for (int round = 0; round <= rounds; round++) {
            double from = progress();
            double until = round == rounds ? 1 : (1 - terms.finalShare) * (round + 1) / rounds;
            for (int i = 0; i < rivals.size() && !search.exhausted(); i++) {
                enter(rivals.get(i), i);
                double end = from + (until - from) * (i + 1) / rivals.size();
                anneal(rivals.get(i), terms, from, until, round == rounds ? Double.POSITIVE_INFINITY : end);
            }
            rivals.sort(Comparator.comparingDouble(rival -> -rival.merit));
            rivals.subList(rivals.size() / 2, rivals.size()).clear();
        }
    }

    private void enter(Rival rival, int number) {
        if (rival.plan.length > 0) {
            itinerary.load(rival.plan, rival.length);
        } else {
            itinerary.build(number);
            note(rival);
        }
    }

    /** Cools over the round's stretch of the schedule, while the budget's progress goes up to {@code end}. */
    private void anneal(Rival rival, Terms terms, double from, double until, double end) {
        double start = progress();
        double temperature = terms.hot;
        for (int turn = 0; (!ownBudget || iterations++ < ownIterations) && search.nextIteration(); turn++) {
            if (turn % STRIDE == 0) {
                double now = progress();
                if (now >= end && turn > 0) {
                    return;
                }
                double share = Math.min(1, (now - start) / Math.max(Double.MIN_NORMAL, Math.min(1, end) - start));
                temperature =
                        terms.temperature(terms.reheat * share + (1 - terms.reheat) * (from + (until - from) * share));
            }
            search.count();
            double needed = itinerary.energy() + temperature * StrictMath.log(1 - random.nextDouble());
            itinerary.change(needed);
            note(rival);
            itinerary.settle(itinerary.energy() >= needed);
            if (search.observed()) {
                search.publish("Fitness", "Current", itinerary.value());
                search.publish("Fitness", "Best", search.best());
            }
        }
    }

    private void note(Rival rival) {
        double merit = itinerary.merit();
        if (merit > rival.merit) {
            rival.plan = rival.plan.length > 0 ? rival.plan : new int[plan.length];
            rival.length = itinerary.write(rival.plan);
            rival.merit = merit;
        }
        if (merit > Double.NEGATIVE_INFINITY && itinerary.value() > search.best()) {
            search.report(plan, itinerary.write(plan));
            assert search.best() == itinerary.value();
            if (search.best() >= ceiling) {
                search.finishOptimal();
            }
        }
    }

    private double progress() {
        return ownBudget ? Math.min(1, iterations / (double) ownIterations) : search.progress();
    }
}
