package org.itinerarybench.benchmarks.run;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.itinerarybench.benchmarks.execution.CellBenchmarks;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.jmh.JmhWriter;
import org.itinerarybench.formats.internal.jmh.Measured;
import org.itinerarybench.formats.internal.jmh.OwnMetric;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.SeedSample;
import org.itinerarybench.formats.internal.results.SeedTimes;
import org.itinerarybench.timing.internal.rounds.Method;
import org.itinerarybench.timing.internal.rounds.Outcome;

/** A fork's measurement as its row of {@code jmh.json}. */
final class JmhRows {
    static final Map<Method, Measured> WAYS = Map.of(
            Method.ONE_CORE, Measured.ONE_CORE, Method.ANY_CORE, Measured.ANY_CORE, Method.FORKS, Measured.ONE_BY_ONE);

    private static final double MILLI = 1e6;

    private JmhRows() {}

    /** {@code pace} is NaN if the fork's group could not be matched to its round. */
    static ObjectNode of(Cell cell, Outcome.Measurement measured, int round, double pace) {
        Outcome.Setting setting = measured.setting();
        ObjectNode row = Json.MAPPER
                .createObjectNode()
                .put("jmhVersion", setting.versions().jmh())
                .put("benchmark", CellBenchmarks.NAME)
                // The values are times for a run, which is what JMH calls average time.
                .put("mode", "avgt")
                .put("threads", 1)
                .put("forks", 1)
                .put("jvm", setting.jvm().java());
        CellBenchmarks.flagsOf(setting.jvm()).forEach(row.putArray("jvmArgs")::add);
        row.put("jdkVersion", setting.versions().jdk())
                .put("vmName", setting.versions().vmName())
                .put("vmVersion", setting.versions().vm())
                .put("warmupIterations", setting.warmTurns())
                .put("warmupTime", "single-shot")
                .put("warmupBatchSize", 1)
                .put("measurementIterations", measured.values().size())
                .put("measurementTime", "single-shot")
                .put("measurementBatchSize", 1);
        ObjectNode params = row.putObject("params")
                .put("algorithm", cell.algorithm())
                .put("budget", cell.budget())
                .put("dataset", cell.dataset())
                .put("population", cell.populationText());
        if (!cell.jvm().isEmpty()) {
            params.put("jvm", cell.jvm());
        }
        JmhWriter.putScores(
                row,
                requireNonNull(WAYS.get(setting.method())),
                measured.values().stream().map(value -> value.nanos() / MILLI).toList(),
                metrics(measured, round, pace));
        return row;
    }

    static SeedTimes seeds(Outcome.Measurement measured, int pool) {
        return new SeedTimes(
                new SeedSample(
                        measured.seeds().first(), measured.seeds().nanos().size(), pool),
                measured.seeds().nanos().stream().map(nanos -> nanos / MILLI).toList());
    }

    private static Map<OwnMetric, List<Double>> metrics(Outcome.Measurement measured, int round, double pace) {
        Map<OwnMetric, List<Double>> metrics = new EnumMap<>(OwnMetric.class);
        BiConsumer<OwnMetric, Number> put = (metric, value) -> metrics.put(metric, List.of(value.doubleValue()));
        if (measured.setting().method() != Method.FORKS) {
            put.accept(OwnMetric.ROUND, Double.isNaN(pace) ? 0 : round);
            put.accept(OwnMetric.PACE, Double.isNaN(pace) ? 1 : pace);
        }
        measured.setting().core().ifPresent(core -> put.accept(OwnMetric.CORE, core));
        put.accept(
                OwnMetric.TURNS, measured.turns().counted() + measured.turns().leftOut());
        put.accept(OwnMetric.CONTENDED, measured.turns().leftOut());
        put.accept(OwnMetric.CORRECTED_FOR_JIT, measured.turns().compiled());
        metrics.put(
                OwnMetric.CORRECTED,
                measured.values().stream()
                        .map(value -> (double) value.corrected())
                        .toList());
        metrics.put(
                OwnMetric.UNCORRECTED,
                measured.values().stream().map(value -> value.scored() / MILLI).toList());
        put.accept(OwnMetric.UNSETTLED, measured.settled() ? 0 : 1);
        put.accept(OwnMetric.WARM_CALLS, measured.setting().warmCalls());
        put.accept(OwnMetric.WARM_TIME, measured.setting().warmNanos() / MILLI);
        put.accept(OwnMetric.ALLOCATION, measured.memory().bytes());
        put.accept(OwnMetric.ALLOCATION_RATE, measured.memory().bytes() / (1 << 20) / (measured.nanos() / 1e9));
        put.accept(OwnMetric.COLLECTIONS, measured.memory().collections());
        put.accept(OwnMetric.COLLECTION_TIME, measured.memory().collectionMillis());
        return metrics;
    }
}
