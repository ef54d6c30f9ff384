package org.itinerarybench.benchmarks.worker;

import java.io.File;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.itinerarybench.solvers.Algorithm;
import org.itinerarybench.solvers.Parameter;
import org.itinerarybench.timing.internal.jmh.BenchmarkFailure;
import org.itinerarybench.timing.internal.jmh.Turnstile;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The time of one run. Under the {@code jmh} command, it goes by these settings and params, and each invocation solves the
 * same seeds, as many as its operations. In a round, an invocation is one turn.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@OperationsPerInvocation(30)
@Warmup(iterations = 4, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
        value = 3,
        jvmArgs = {"-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch", "-XX:+UseSerialGC"})
public class ItineraryBenchmark {
    /** The system property that names plug-in jars for the {@code jmh} command, separated as in a class path. */
    public static final String PLUGINS = "itinerarybench.plugins";

    /** The system property of a fork that the harness starts: its runs and its {@link Job}. */
    public static final String WORK = "itinerarybench.work";

    /** Turns are planned for milliseconds, so one that lasts this long would otherwise go on for minutes. */
    private static final long LONGEST_TURN_NANOS = 1_000_000_000;

    @Param({"ts", "sa", "ga", "pso", "aco"})
    public String algorithm;

    /** Empty for the algorithm's default. */
    @Param("")
    public String population;

    @Param({"study-9", "toronto-75"})
    public String dataset;

    @Param("native")
    public String budget;

    private final @Nullable Turnstile turnstile = Turnstile.held();
    private SeedLoop loop;
    private int seeds;

    @Setup
    public void load(BenchmarkParams settings) {
        seeds = settings.getOpsPerInvocation();
        if (System.getProperty(WORK) != null) {
            try {
                String[] work = System.getProperty(WORK).split(",", 2);
                Job job = Job.decode(work[1]);
                loop = new SeedLoop(solverOf(job), job, Seeds.runsIn(work[0]));
            } catch (RuntimeException | Error e) {
                throw new BenchmarkFailure(Failures.describe(e));
            }
            return;
        }
        if (settings.getForks() > 0) {
            // A fork whose JMH was killed would otherwise run on.
            Runnable halt = () -> Runtime.getRuntime().halt(1);
            ProcessHandle.current()
                    .parent()
                    .ifPresent(parent -> parent.onExit().thenRun(halt).isDone());
        }
        Job job = fromParams();
        Algorithm solver = solverOf(job);
        if (!population.isEmpty() && solver.values().containsKey(Parameter.POPULATION)) {
            solver = solver.with(Parameter.POPULATION, population);
        }
        loop = new SeedLoop(solver, job, IntStream.rangeClosed(1, seeds));
    }

    @Benchmark
    public void solve(Blackhole results) {
        if (turnstile == null) {
            loop.solve(0, seeds, results);
            return;
        }
        int[] order = turnstile.begin();
        int repeats = 0;
        try {
            long start = System.nanoTime();
            for (long now = start; repeats < order[2] && now - start < LONGEST_TURN_NANOS; repeats++) {
                now = loop.solve(order[0], order[1], results);
            }
        } catch (RuntimeException | Error e) {
            throw new BenchmarkFailure(Failures.describe(e));
        }
        turnstile.end(repeats);
    }

    @TearDown(Level.Iteration)
    public void noteSeeds() {
        if (turnstile != null) {
            turnstile.note(loop.takeShortest());
        }
    }

    private static Algorithm solverOf(Job job) {
        return job.algorithm()
                .orElseThrow(() -> new IllegalArgumentException(
                        "There is no solver " + job.solver() + ". The list command shows them."));
    }

    private Job fromParams() {
        SolverSpec spec = SolverSpec.parse(algorithm);
        List<String> plugins = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty(PLUGINS, ""))
                .filter(jar -> !jar.isEmpty())
                .toList();
        return new Job(dataset, List.of(), spec.name(), spec.parameters(), plugins, budget, 1, "");
    }
}
