package org.itinerarybench.benchmarks.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.turns.Seat;
import org.itinerarybench.benchmarks.worker.ItineraryBenchmark;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.TimingSettings;
import org.itinerarybench.timing.internal.system.JavaOptions;

/** The parts of a row of {@code jmh.json} that say what was measured, and how. */
final class JmhRows {
    private JmhRows() {}

    static Map<String, String> params(Cell cell) {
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

    /** Gives a row its cell's params, and all the flags that its JVM had. */
    static ObjectNode label(ObjectNode row, Cell cell, List<String> flags) {
        ObjectNode params = row.putObject("params");
        params(cell).forEach(params::put);
        if (!cell.jvm().isEmpty()) {
            params.put("jvm", cell.jvm());
        }
        JavaOptions.around(flags).forEach(row.putArray("jvmArgs")::add);
        return row;
    }

    /** The row of a JVM that took turns, without scores yet. Its time for a run is what JMH calls average time. */
    static ObjectNode ofTurns(Cell cell, Seat seat, List<String> versions, TimingSettings settings) {
        return label(
                Json.MAPPER
                        .createObjectNode()
                        .put("jmhVersion", versions.get(0))
                        .put("benchmark", ItineraryBenchmark.class.getName() + ".solve")
                        .put("mode", "avgt")
                        .put("threads", 1)
                        .put("forks", 1)
                        .put("jvm", seat.java())
                        .put("jdkVersion", versions.get(1))
                        .put("vmName", versions.get(2))
                        .put("vmVersion", versions.get(3))
                        .put("warmupIterations", settings.warmupIterations())
                        .put("warmupTime", settings.warmupTime() / 1_000_000 + " ms")
                        .put("warmupBatchSize", 1)
                        .put("measurementIterations", settings.iterations())
                        .put("measurementTime", settings.time() / 1_000_000 + " ms")
                        .put("measurementBatchSize", 1),
                cell,
                Stream.concat(Seat.FLAGS.stream(), seat.flags().stream()).toList());
    }
}
