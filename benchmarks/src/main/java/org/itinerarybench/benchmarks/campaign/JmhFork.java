package org.itinerarybench.benchmarks.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.itinerarybench.benchmarks.experiment.Experiment;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.process.Children;
import org.itinerarybench.benchmarks.worker.Failures;
import org.itinerarybench.benchmarks.worker.ItineraryBenchmark;
import org.itinerarybench.benchmarks.worker.Job;
import org.itinerarybench.benchmarks.worker.UnsafeWarning;
import org.itinerarybench.benchmarks.worker.Wire;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.inputs.Suggestions;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One JMH fork of one cell. */
record JmhFork(ExperimentPlan plan, Cell cell, Job job) {
    /** The benchmark did not give a result. */
    static final class Failure extends Exception {
        private static final long serialVersionUID = 1L;

        Failure(String message) {
            super(Suggestions.oneLine(message));
        }
    }

    /** Returns JMH's JSON row. It waits while another JMH is measuring on this machine, since they would disturb each other. */
    JsonNode measure(Duration patience, Consumer<String> say) throws Failure, IOException {
        UnsafeWarning.skip();
        boolean waiting = false;
        boolean retried = false;
        while (true) {
            Set<ProcessHandle> others = ProcessHandle.current().children().collect(toSet());
            AtomicBoolean hung = new AtomicBoolean();
            ScheduledFuture<?> watchdog = Children.every(patience, () -> {
                hung.set(true);
                ProcessHandle.current()
                        .children()
                        .filter(child -> !others.contains(child))
                        .forEach(Children::kill);
            });
            ByteArrayOutputStream log = new ByteArrayOutputStream();
            try {
                return row(new Runner(
                                options(),
                                OutputFormatFactory.createFormatInstance(
                                        new PrintStream(log, true, UTF_8), VerboseMode.NORMAL))
                        .run());
            } catch (RunnerException e) {
                Children.unlessStopping();
                if (String.valueOf(e.getMessage()).contains("Another JMH instance")) {
                    if (!waiting) {
                        say.accept("Another JMH is measuring on this machine. Taking turns with it.");
                    }
                    waiting = true;
                } else if (hung.get()) {
                    throw new Failure("The fork was stopped after " + patience.toSeconds()
                            + " s. If it needs longer, raise --timeout and add --retry-failed.");
                } else if (e.getCause() == null || log.toString(UTF_8).contains("No space left")) {
                    throw new IOException("JMH cannot work here: " + e.getMessage(), e);
                } else if (retried) {
                    throw new Failure(reason(e.getCause()));
                } else {
                    // Something else may have killed the JVM.
                    retried = true;
                }
            } finally {
                watchdog.cancel(false);
            }
        }
    }

    private static String reason(Throwable failure) {
        Throwable inner = failure.getSuppressed().length > 0 ? failure.getSuppressed()[0] : failure.getCause();
        return inner == null ? Failures.describe(failure) : reason(inner);
    }

    private Options options() {
        Experiment settings = plan.experiment;
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(ItineraryBenchmark.class.getName() + ".solve"))
                .forks(1)
                .shouldFailOnError(true)
                .warmupIterations(settings.count(Setting.WARMUP_ITERATIONS))
                .warmupTime(TimeValue.milliseconds(settings.get(Setting.WARMUP_TIME) / 1_000_000))
                .measurementIterations(settings.count(Setting.ITERATIONS))
                .measurementTime(TimeValue.milliseconds(settings.get(Setting.TIME) / 1_000_000))
                .operationsPerInvocation(plan.timedSeeds(plan.budget(cell)))
                .timeout(TimeValue.days(7))
                .addProfiler(GCProfiler.class)
                .jvm(plan.jvm(cell).launcher())
                .jvmArgs(plan.flags(cell).toArray(String[]::new))
                .jvmArgsAppend("-D" + Job.PROPERTY + "=" + job.encode());
        params().forEach((name, value) -> options.param(name, Wire.word(value)));
        return options.build();
    }

    private Map<String, String> params() {
        return new TreeMap<>(Map.of(
                "algorithm",
                cell.algorithm(),
                "population",
                cell.populationText(),
                "dataset",
                cell.dataset(),
                "budget",
                cell.budget()));
    }

    private JsonNode row(Collection<RunResult> results) throws Failure, IOException {
        if (results.size() != 1) {
            throw new Failure("JMH gave no result.");
        }
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        ResultFormatFactory.getInstance(ResultFormatType.JSON, new PrintStream(json, true, UTF_8))
                .writeOut(results);
        ObjectNode row = (ObjectNode) Json.MAPPER.readTree(json.toByteArray()).get(0);
        // JMH's writer garbles some characters, so it gets them encoded and the true values are put back here.
        ObjectNode params = row.putObject("params");
        params().forEach(params::put);
        if (!cell.jvm().isEmpty()) {
            params.put("jvm", cell.jvm());
        }
        plan.flags(cell).forEach(row.putArray("jvmArgs")::add);
        return row;
    }
}
