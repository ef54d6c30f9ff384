package org.itinerarybench.benchmarks.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.itinerarybench.benchmarks.experiment.Experiment;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.worker.Failures;
import org.itinerarybench.benchmarks.worker.ItineraryBenchmark;
import org.itinerarybench.benchmarks.worker.Job;
import org.itinerarybench.benchmarks.worker.UnsafeWarning;
import org.itinerarybench.benchmarks.worker.Wire;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.ForkRecord;
import org.itinerarybench.formats.internal.results.SeedSample;
import org.itinerarybench.formats.internal.results.SeedTimes;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.timing.internal.system.Children;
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
record JmhFork(ExperimentPlan plan, Cell cell, Job job, SeedSample seeds) {
    /** The benchmark did not give a result. */
    static final class Failure extends Exception {
        private static final long serialVersionUID = 1L;

        Failure(String message) {
            super(Suggestions.oneLine(message));
        }
    }

    ForkRecord measure(int fork, String machine, Duration patience) throws Failure, IOException {
        Path times = Files.createTempFile("itinerary-seeds", ".txt");
        try {
            JsonNode row = run(times, patience);
            List<Double> shortest = Wire.words(Files.readString(times)).stream()
                    .map(Double::valueOf)
                    .toList();
            double total = seeds.count() * row.at("/primaryMetric/score").asDouble();
            return new ForkRecord(cell, fork, machine, row, "", new SeedTimes(seeds, SeedTimes.share(total, shortest)));
        } finally {
            Files.deleteIfExists(times);
        }
    }

    private JsonNode run(Path times, Duration patience) throws Failure, IOException {
        UnsafeWarning.skip();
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
                                options(times),
                                OutputFormatFactory.createFormatInstance(
                                        new PrintStream(log, true, UTF_8), VerboseMode.NORMAL))
                        .run());
            } catch (RunnerException e) {
                Children.unlessStopping();
                if (hung.get()) {
                    throw new Failure("The fork was stopped after " + patience.toSeconds()
                            + " s. If it needs longer, raise --timeout and add --retry-failed.");
                } else if (e.getCause() == null || log.toString(UTF_8).contains("No space left")) {
                    throw new IOException("JMH cannot work here: " + e.getMessage(), e);
                } else if (retried) {
                    throw new Failure(Failures.describe(Failures.innermost(e)));
                } else {
                    // Something else may have killed the JVM.
                    retried = true;
                }
            } finally {
                watchdog.cancel(false);
            }
        }
    }

    private Options options(Path times) {
        Experiment settings = plan.experiment;
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(ItineraryBenchmark.class.getName() + ".solve"))
                .forks(1)
                .shouldFailOnError(true)
                .warmupIterations(settings.count(Setting.WARMUP_ITERATIONS))
                .warmupTime(TimeValue.milliseconds(settings.get(Setting.WARMUP_TIME) / 1_000_000))
                .measurementIterations(settings.count(Setting.ITERATIONS))
                .measurementTime(TimeValue.milliseconds(settings.get(Setting.TIME) / 1_000_000))
                .operationsPerInvocation(seeds.count())
                .timeout(TimeValue.days(7))
                .addProfiler(GCProfiler.class)
                .jvm(plan.jvm(cell).launcher())
                .jvmArgs(plan.flags(cell).toArray(String[]::new))
                .jvmArgsAppend(
                        "-D" + Job.PROPERTY + "=" + job.encode(),
                        "-D" + ItineraryBenchmark.SEEDS + "=" + seeds.first() + "," + seeds.pool() + ","
                                + Wire.word(times.toString()));
        JmhRows.params(cell).forEach((name, value) -> options.param(name, Wire.word(value)));
        return options.build();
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
        return JmhRows.label(row, cell, plan.flags(cell));
    }
}
