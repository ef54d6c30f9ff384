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
    private int solved;

    SeedLoop(Algorithm solver, Job job, IntStream runs) {
        this.solver = solver;
        this.problem = job.problem();
        this.budget = Budget.parse(job.budget());
        this.seeds = runs.mapToLong(run -> Seeds.of(job.seed(), run)).toArray();
        this.shortest = new long[seeds.length];
        Arrays.fill(shortest, Long.MAX_VALUE);
    }

    /** Returns the {@link System#nanoTime()} of its end. */
    long solve(int first, int count, Blackhole results) {
        solved = count;
        long before = System.nanoTime();
        for (int i = 0; i < count; i++) {
            int run = (first + i) % seeds.length;
            results.consume(solver.run(problem, budget, seeds[run]));
            long after = System.nanoTime();
            shortest[i] = Math.min(shortest[i], after - before);
            before = after;
        }
        return before;
    }

    /** The shortest nanoseconds of each of the runs last solved, since this was last asked. */
    long[] takeShortest() {
        long[] taken = Arrays.copyOf(shortest, solved);
        Arrays.fill(shortest, 0, solved, Long.MAX_VALUE);
        return taken;
    }
}
