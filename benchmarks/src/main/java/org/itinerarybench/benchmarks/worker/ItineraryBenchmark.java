package org.itinerarybench.benchmarks.worker;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.itinerarybench.solvers.Algorithm;
import org.itinerarybench.solvers.Budget;
import org.itinerarybench.solvers.Parameter;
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
 * The time of one run. In a fork, each invocation solves the same seeds, as many as its operations. In a round, it is
 * one turn. Experiments override these settings and pass a {@link Job}; the {@code jmh} command goes by the params.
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

    /** The system property of a timed JVM: its first run from 0, the number of seeds, and an encoded file for their times. */
    public static final String SEEDS = "itinerarybench.seeds";

    @Param({"ts", "sa", "ga", "pso", "aco"})
    public String algorithm;

    /** Empty for the algorithm's default. */
    @Param("")
    public String population;

    @Param({"study-9", "toronto-75"})
    public String dataset;

    @Param("native")
    public String budget;

    private final @Nullable JmhTurns turns = JmhTurns.current;
    private SeedLoop loop;
    private int first;
    private int count;
    private String timesFile = "";

    @Setup
    public void load(BenchmarkParams settings) {
        if (turns != null) {
            loop = turns.loop;
            // JMH solves on a thread of its own.
            Thread.currentThread().setContextClassLoader(loop.loader());
            return;
        }
        if (settings.getForks() > 0) {
            // A fork whose harness was killed would otherwise run on.
            ProcessHandle.current()
                    .parent()
                    .ifPresent(parent -> parent.onExit()
                            .thenRun(() -> Runtime.getRuntime().halt(1))
                            .isDone());
        }
        String encoded = System.getProperty(Job.PROPERTY);
        Job job = encoded == null ? fromParams() : Job.decode(encoded);
        Algorithm solver = job.algorithm()
                .orElseThrow(() -> new IllegalArgumentException(
                        "There is no solver " + job.solver() + ". The list command shows them."));
        if (encoded == null && !population.isEmpty() && solver.values().containsKey(Parameter.POPULATION)) {
            solver = solver.with(Parameter.POPULATION, population);
        }
        count = settings.getOpsPerInvocation();
        String[] seeds = System.getProperty(SEEDS, "0," + count + ",").split(",", -1);
        first = Integer.parseInt(seeds[0]);
        timesFile = Wire.text(seeds[2]);
        loop = new SeedLoop(
                solver, job.dataset().problem(), Budget.parse(job.budget()), job.seed(), Integer.parseInt(seeds[1]));
    }

    @Setup(Level.Iteration)
    public void beforeIteration() {
        if (turns != null) {
            turns.beforeTurn();
        }
    }

    @Benchmark
    public void solve(Blackhole results) {
        if (turns == null) {
            loop.solve(first, count, results);
        } else {
            turns.take(results);
        }
    }

    @TearDown(Level.Iteration)
    public void afterIteration() {
        if (turns != null) {
            turns.afterTurn();
        }
    }

    @TearDown
    public void saveTimes() throws IOException {
        if (!timesFile.isEmpty()) {
            Files.writeString(Path.of(timesFile), loop.takeShortest(first, count));
        }
    }

    private Job fromParams() {
        SolverSpec spec = SolverSpec.parse(algorithm);
        List<String> plugins = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty(PLUGINS, ""))
                .filter(jar -> !jar.isEmpty())
                .toList();
        return new Job(dataset, List.of(), spec.name(), spec.parameters(), plugins, budget, 1);
    }
}
