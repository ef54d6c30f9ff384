package org.itinerarybench.solvers;

import java.time.Duration;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Lets a one-day solver plan a trip. Each day gets an even share of what is left of the budget. */
final class DayByDay {

    static void plan(Algorithm algorithm, Problem trip, Search search, long timeLimitNanos) {
        long start = System.nanoTime();
        Budget whole = search.budget();
        int[] plan = new int[trip.venues() + trip.days()];
        int length = 0;
        BitSet taken = new BitSet();
        long spent = 0;
        for (int day = 0; day < trip.days(); day++) {
            int[] places = IntStream.rangeClosed(0, trip.venues())
                    .filter(place -> !taken.get(place))
                    .toArray();
            Problem problem = new Problem(trip, day, places);
            long elapsed = System.nanoTime() - start;
            long share = -Math.floorDiv(
                    (whole.kind() == Budget.Kind.TIME ? elapsed : spent) - whole.amount(), trip.days() - day);
            if (elapsed >= timeLimitNanos || (whole.kind() != Budget.Kind.NATIVE && share <= 0)) {
                return;
            }
            Budget budget = whole.kind() == Budget.Kind.NATIVE ? whole : new Budget(whole.kind(), share);
            Algorithm limited = algorithm.withTimeLimit(Duration.ofNanos(timeLimitNanos - elapsed));
            Result result = limited.run(problem, budget, search.random().nextLong());
            spent += whole.kind() == Budget.Kind.ITERATIONS ? result.iterations() : result.evaluations();
            search.include(result);
            for (int stop : result.stops()) {
                plan[length++] = places[stop];
                taken.set(places[stop]);
            }
            search.report(plan, length);
            plan[length++] = Problem.NEXT_DAY;
        }
    }
}
