package org.itinerarybench.benchmarks.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.itinerarybench.benchmarks.execution.CellBenchmarks;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.jmh.JmhWriter;
import org.itinerarybench.formats.internal.jmh.OwnMetric;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.SeedSample;
import org.itinerarybench.formats.internal.results.SeedTimes;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.timing.internal.rounds.ForkResult;

/** A fork's measurement as its row of {@code jmh.json}. */
final class JmhRows {
    private static final double MILLI = 1e6;

    /** {@code pace} is NaN if the fork's group could not be matched to its round. */
    static ObjectNode of(Cell cell, ForkResult.Measurement measured, int round, double pace) {
        ForkResult.Setting setting = measured.setting();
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
                .put("budget", cell.budget().text())
                .put("dataset", cell.dataset())
                .put("population", cell.populationText());
        if (!cell.jvm().isEmpty()) {
            params.put("jvm", cell.jvm());
        }
        List<Double> scores = Lists.map(measured.values(), value -> value.nanos() / MILLI);
        JmhWriter.putScores(row, setting.method(), scores, metrics(measured, round, pace));
        return row;
    }

    static SeedTimes seeds(ForkResult.Measurement measured, int pool) {
        List<Double> millis = Lists.map(measured.seeds().nanos(), nanos -> nanos / MILLI);
        return new SeedTimes(new SeedSample(measured.seeds().first(), millis.size(), pool), millis);
    }

    private static Map<OwnMetric, List<Double>> metrics(ForkResult.Measurement measured, int round, double pace) {
        Map<OwnMetric, List<Double>> metrics = new EnumMap<>(OwnMetric.class);
        BiConsumer<OwnMetric, Number> put = (metric, value) -> metrics.put(metric, List.of(value.doubleValue()));
        if (measured.setting().method() != TimingMethod.FORKS) {
            put.accept(OwnMetric.ROUND, Double.isNaN(pace) ? 0 : round);
            put.accept(OwnMetric.PACE, Double.isNaN(pace) ? 1 : pace);
        }
        measured.setting().core().ifPresent(core -> put.accept(OwnMetric.CORE, core));
        ForkResult.Retaken retaken = measured.turns().retaken();
        put.accept(OwnMetric.TURNS, measured.turns().counted() + retaken.contended() + retaken.compiled());
        put.accept(OwnMetric.CONTENDED, retaken.contended());
        put.accept(OwnMetric.COMPILING, retaken.compiled());
        put.accept(OwnMetric.RESTARTS, retaken.restarts());
        put.accept(OwnMetric.WAIT_SHARE, measured.turns().waitShare());
        put.accept(OwnMetric.CORRECTED_FOR_JIT, measured.turns().compiled());
        metrics.put(OwnMetric.CORRECTED, Lists.map(measured.values(), value -> (double) value.corrected()));
        metrics.put(OwnMetric.UNCORRECTED, Lists.map(measured.values(), value -> value.scored() / MILLI));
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
