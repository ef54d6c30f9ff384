package org.itinerarybench.timing.internal.jmh;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.IterationType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * A fork as JMH's user would start it: on JMH's own schedule, with no class and no flag of ours.
 *
 * @param operations in one call, or 0 for as many as it declares
 */
public record PlainFork(String java, List<String> flags, Declared declared, Map<String, String> params, int operations)
        implements Serializable {
    /** JMH waits half a minute for a fork's stray threads. Its result is known by then. */
    private static final long GRACE_MILLIS = 1500;

    /** One that a {@link JmhHost} is to run, and where its {@link PlainResult} goes. */
    public record Order(int id, PlainFork fork, String file) implements Serializable {}

    private Options forJmh() {
        ChainedOptionsBuilder options = ForkOptions.oneFork(declared.name(), params, java, flags)
                .mode(Mode.deepValueOf(declared.mode()))
                .threads(declared.threads())
                .warmupIterations(declared.warmUp().iterations())
                .warmupBatchSize(declared.warmUp().batch())
                .measurementIterations(declared.measurement().iterations())
                .measurementBatchSize(declared.measurement().batch());
        if (!declared.singleShot()) {
            options.warmupTime(TimeValue.nanoseconds(declared.warmUp().nanos()));
            options.measurementTime(TimeValue.nanoseconds(declared.measurement().nanos()));
        }
        return (operations == 0 ? options : options.operationsPerInvocation(operations)).build();
    }

    /** In a {@link JmhHost} that has no other fork. */
    PlainResult run() {
        List<IterationResult> measured = Collections.synchronizedList(new ArrayList<>());
        CompletableFuture<Boolean> grace = new CompletableFuture<>();
        var unused = grace.thenRun(JmhHost::killForks);
        JmhOutput output = new JmhOutput(iteration -> {
            if (iteration.getParams().getType() == IterationType.MEASUREMENT) {
                measured.add(iteration);
            }
            if (measured.size() == declared.measurement().iterations()) {
                grace.completeOnTimeout(true, GRACE_MILLIS, TimeUnit.MILLISECONDS);
            }
        });
        try {
            new Runner(forJmh(), output.format()).run();
        } catch (RunnerException | RuntimeException | Error e) {
            if (measured.size() < declared.measurement().iterations()) {
                List<String> methods = new ArrayList<>(declared.members());
                methods.add(declared.name().substring(declared.name().lastIndexOf('.') + 1));
                String message = Ending.of(0, e, output.lastLine()).message();
                return new PlainResult.Failure(Fault.of(e, methods), message);
            }
        } finally {
            grace.cancel(false);
        }
        return measured.size() < declared.measurement().iterations() || measured.isEmpty()
                ? new PlainResult.Failure(Fault.UNKNOWN, "Its JVM exited in the middle of the benchmark.")
                : score(measured);
    }

    private PlainResult score(List<IterationResult> measured) {
        BenchmarkResult whole = new BenchmarkResult(measured.get(0).getBenchmarkParams(), measured);
        Map<String, Double> members = new TreeMap<>();
        Map<String, Double> counters = new TreeMap<>();
        whole.getSecondaryResults().forEach((name, result) -> {
            if (declared.members().contains(name)) {
                members.put(name, nanos(result.getScore()));
            } else if (measured.get(0).getRawSecondaryResults().keys().contains(name)) {
                counters.put(name, perOperation(name, !result.getScoreUnit().equals(whole.getScoreUnit()), measured));
            }
        });
        double nanos = nanos(whole.getPrimaryResult().getScore());
        return Stream.concat(Stream.of(nanos), members.values().stream())
                        .allMatch(time -> time > 0 && Double.isFinite(time))
                ? new PlainResult.Score(nanos, members, counters)
                : new PlainResult.Failure(Fault.UNKNOWN, "JMH gave it no score above 0.");
    }

    private double nanos(double score) {
        return declared.mode().equals("thrpt") ? 1 / score : score;
    }

    /** JMH gives a counter of events as a count, and one of operations as each thread's time or rate. */
    private double perOperation(String counter, boolean events, List<IterationResult> measured) {
        ToDoubleFunction<Result<?>> amount = result -> events ? result.getScore() : 1 / nanos(result.getScore());
        double counted = 0;
        double all = 0;
        for (IterationResult iteration : measured) {
            DoubleStream counts =
                    iteration.getRawSecondaryResults().get(counter).stream().mapToDouble(amount::applyAsDouble);
            DoubleStream rates = iteration.getRawPrimaryResults().stream().mapToDouble(amount::applyAsDouble);
            counted += counts.filter(Double::isFinite).sum();
            all += events ? (double) iteration.getMetadata().getMeasuredOps() : rates.sum();
        }
        return counted / all;
    }
}
