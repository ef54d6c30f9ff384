package org.itinerarybench.benchmarks.worker;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * Makes JMH take turns. It runs in this JVM, one shot an iteration, and its output listener holds it before each
 * iteration until the turn comes.
 */
final class JmhTurns implements OutputFormat {
    /** JMH makes the benchmark itself, so this is how the benchmark finds its turns. */
    static volatile @Nullable JmhTurns current;

    final SeedLoop loop;

    private final Supplier<List<String>> requests;
    private final Consumer<Reply> replies;
    private @Nullable TurnProbe probe;
    private int first;
    private int count;
    private int passes;
    private String readings = "";

    private JmhTurns(SeedLoop loop, Supplier<List<String>> requests, Consumer<Reply> replies) {
        this.loop = loop;
        this.requests = requests;
        this.replies = replies;
    }

    /** Goes on until the JVM is ended or the benchmark fails. The first reply names JMH and the JVM. */
    static void run(Job job, SeedLoop loop, Supplier<List<String>> requests, Consumer<Reply> replies)
            throws RunnerException {
        JmhTurns turns = new JmhTurns(loop, requests, replies);
        current = turns;

        // Looking for the compiler's blackholes starts another JVM, and only a forked JMH can use them.
        System.setProperty("jmh.blackhole.autoDetect", "false");
        UnsafeWarning.skip();
        System.setProperty(Job.PROPERTY, job.encode());
        // The other JVMs of the round are JMHs too.
        System.setProperty("jmh.ignoreLock", "true");
        new Runner(
                        new OptionsBuilder()
                                .include(Pattern.quote(ItineraryBenchmark.class.getName() + ".solve"))
                                .param("algorithm", "job")
                                .param("dataset", "job")
                                .forks(0)
                                .mode(Mode.SingleShotTime)
                                .timeUnit(TimeUnit.NANOSECONDS)
                                .operationsPerInvocation(1)
                                .warmupIterations(0)
                                .measurementIterations(Integer.MAX_VALUE - 1)
                                .timeout(TimeValue.days(7))
                                .shouldFailOnError(true)
                                .build(),
                        turns)
                .run();
    }

    void beforeTurn() {
        if (probe == null) {
            probe = new TurnProbe();
        }
        probe.start();
    }

    void take(Blackhole results) {
        TurnProbe counters = requireNonNull(probe);
        counters.startAllocating();
        for (int pass = 0; pass < passes; pass++) {
            loop.solve(first, count, results);
        }
        counters.stopAllocating();
    }

    void afterTurn() {
        String counters = requireNonNull(probe).stop();
        readings = counters + " " + loop.takeShortest(first, count);
    }

    @Override
    public void startBenchmark(BenchmarkParams benchmark) {
        replies.accept(Reply.done(Stream.of(
                        benchmark.getJmhVersion(),
                        benchmark.getJdkVersion(),
                        benchmark.getVmName(),
                        benchmark.getVmVersion())
                .map(Wire::word)
                .collect(joining(" "))));
    }

    @Override
    public void iteration(BenchmarkParams benchmark, IterationParams params, int iteration) {
        List<String> request = requests.get();
        first = Integer.parseInt(request.get(1));
        count = Integer.parseInt(request.get(2));
        passes = Integer.parseInt(request.get(3));
    }

    @Override
    public void iterationResult(
            BenchmarkParams benchmark, IterationParams params, int iteration, IterationResult data) {
        replies.accept(Reply.done(data.getPrimaryResult().getScore() + " " + readings));
    }

    // JMH's own log has no reader here.

    @Override
    public void endBenchmark(BenchmarkResult result) {}

    @Override
    public void startRun() {}

    @Override
    public void endRun(Collection<RunResult> results) {}

    @Override
    public void print(String text) {}

    @Override
    public void println(String text) {}

    @Override
    public void verbosePrintln(String text) {}

    @Override
    public void write(int data) {}

    @Override
    public void write(byte[] data) {}

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
