package org.itinerarybench.benchmarks.worker;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.itinerarybench.solvers.Algorithm;
import org.itinerarybench.solvers.Budget;
import org.itinerarybench.solvers.Problem;
import org.openjdk.jmh.infra.Blackhole;

/** What JMH times: runs of the experiment's seeds. Runs are counted from 0, and wrap round at the last seed. */
final class SeedLoop {
    private final Algorithm solver;
    private final Problem problem;
    private final Budget budget;
    private final long[] seeds;
    private final long[] shortest;

    SeedLoop(Algorithm solver, Problem problem, Budget budget, long experimentSeed, int pool) {
        this.solver = solver;
        this.problem = problem;
        this.budget = budget;
        this.seeds = IntStream.rangeClosed(1, pool)
                .mapToLong(run -> Seeds.of(experimentSeed, run))
                .toArray();
        this.shortest = new long[pool];
        Arrays.fill(shortest, Long.MAX_VALUE);
    }

    /** Where the solver's libraries look for their parts. */
    ClassLoader loader() {
        return solver.solver().getClass().getClassLoader();
    }

    void solve(int first, int count, Blackhole results) {
        long before = System.nanoTime();
        for (int i = 0; i < count; i++) {
            int run = (first + i) % seeds.length;
            results.consume(solver.run(problem, budget, seeds[run]));
            long after = System.nanoTime();
            shortest[run] = Math.min(shortest[run], after - before);
            before = after;
        }
    }

    /** The shortest nanoseconds of each of these runs since the last call, as words. */
    String takeShortest(int first, int count) {
        StringBuilder words = new StringBuilder();
        for (int i = 0; i < count; i++) {
            int run = (first + i) % seeds.length;
            words.append(i == 0 ? "" : " ").append(shortest[run]);
            shortest[run] = Long.MAX_VALUE;
        }
        return words.toString();
    }
}
