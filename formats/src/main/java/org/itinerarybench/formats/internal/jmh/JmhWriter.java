package org.itinerarybench.formats.internal.jmh;

import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.ForkRecord;
import org.itinerarybench.formats.internal.results.Manifest;

/** Joins forks that ran one at a time into the {@code jmh.json} that JMH would have written for them. */
public final class JmhWriter {
    /** JMH's own confidence level. */
    private static final double CONFIDENCE = 0.999;
    /** The profiler's metrics that JMH adds up. It averages the rest. */
    private static final Set<String> SUMMED = Set.of("gc.count", "gc.time");

    private JmhWriter() {}

    /** Writes a row for each cell and machine. If there are several machines, rows get a {@code machine} param. */
    public static void write(Path file, List<ForkRecord> all, Manifest manifest) throws IOException {
        Map<Cell, List<ForkRecord>> forks = all.stream()
                .filter(fork -> fork.failure().isEmpty())
                .sorted(Comparator.comparingInt(ForkRecord::fork))
                .collect(groupingBy(ForkRecord::cell));
        boolean severalMachines = forks.values().stream()
                        .flatMap(List::stream)
                        .map(ForkRecord::machine)
                        .distinct()
                        .count()
                > 1;
        ArrayNode rows = Json.MAPPER.createArrayNode();
        for (Cell cell : manifest.design().cells()) {
            forks.getOrDefault(cell, List.of()).stream()
                    .collect(groupingBy(
                            ForkRecord::machine,
                            TreeMap::new,
                            Collectors.mapping(ForkRecord::result, Collectors.toList())))
                    .forEach((machine, results) -> {
                        ObjectNode row = row(results);
                        if (severalMachines) {
                            row.withObjectProperty("params").put("machine", machine);
                        }
                        rows.add(row);
                    });
        }
        if (!rows.isEmpty()) {
            Json.write(file, rows);
        }
    }

    private static ObjectNode row(List<JsonNode> results) {
        ObjectNode row = results.get(0).deepCopy();
        row.put("forks", results.size());
        row.set(
                "primaryMetric",
                metric(
                        results.stream()
                                .map(result -> result.path("primaryMetric"))
                                .toList(),
                        false));
        ObjectNode secondary = row.putObject("secondaryMetrics");
        results.stream()
                .flatMap(result -> result.path("secondaryMetrics").propertyStream())
                .collect(groupingBy(
                        Map.Entry::getKey, TreeMap::new, Collectors.mapping(Map.Entry::getValue, Collectors.toList())))
                .forEach((name, metrics) -> secondary.set(name, metric(metrics, SUMMED.contains(name))));
        return row;
    }

    private static ObjectNode metric(List<JsonNode> forks, boolean summed) {
        ObjectNode metric = forks.get(0).deepCopy();
        ArrayNode raw = metric.putArray("rawData");
        forks.forEach(fork -> raw.add(fork.path("rawData").path(0)));
        DescriptiveStatistics values = new DescriptiveStatistics(raw.valueStream()
                .flatMap(JsonNode::valueStream)
                .mapToDouble(JsonNode::asDouble)
                .toArray());
        double score = summed ? values.getSum() : values.getMean();
        double error = summed || values.getN() <= 2
                ? Double.NaN
                : new TDistribution(null, values.getN() - 1.0).inverseCumulativeProbability((1 + CONFIDENCE) / 2)
                        * values.getStandardDeviation()
                        / Math.sqrt((double) values.getN());
        // Jackson writes NaN in quotes, as JMH does.
        metric.put("score", score).put("scoreError", error);
        metric.putArray("scoreConfidence").add(summed ? score : score - error).add(summed ? score : score + error);
        ObjectNode percentiles = metric.putObject("scorePercentiles");
        forks.get(0)
                .path("scorePercentiles")
                .fieldNames()
                .forEachRemaining(rank -> percentiles.put(
                        rank,
                        Double.parseDouble(rank) == 0
                                ? values.getMin()
                                : values.getPercentile(Double.parseDouble(rank))));
        return metric;
    }
}
