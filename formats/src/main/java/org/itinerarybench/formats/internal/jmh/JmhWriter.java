package org.itinerarybench.formats.internal.jmh;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.ForkRecord;
import org.itinerarybench.formats.internal.results.Manifest;
import org.itinerarybench.formats.internal.results.SeedTimes;

/** Joins forks that were stored one by one into the {@code jmh.json} that JMH would have written for them. */
public final class JmhWriter {
    /** JMH's own confidence level. */
    private static final double CONFIDENCE = 0.999;

    private static final List<String> PERCENTILES =
            List.of("0.0", "50.0", "90.0", "95.0", "99.0", "99.9", "99.99", "99.999", "99.9999", "100.0");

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
                    .collect(groupingBy(ForkRecord::machine, TreeMap::new, Collectors.toList()))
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

    /** Gives the row of one fork its scores, as JMH would have. */
    public static void putScores(ObjectNode row, List<Double> iterations, Map<OwnMetric, Double> secondary) {
        row.set("primaryMetric", metric("ms/op", Json.MAPPER.valueToTree(List.of(iterations)), false));
        ObjectNode metrics = row.putObject("secondaryMetrics");
        secondary.forEach((metric, value) -> put(metrics, metric, List.of(value)));
    }

    private static ObjectNode row(List<ForkRecord> forks) {
        List<JsonNode> results = forks.stream().map(ForkRecord::result).toList();
        ObjectNode row = results.get(0).deepCopy();
        row.put("forks", results.size());
        row.set(
                "primaryMetric",
                joined(
                        results.stream()
                                .map(result -> result.path("primaryMetric"))
                                .toList(),
                        false));
        ObjectNode secondary = row.putObject("secondaryMetrics");
        results.stream()
                .flatMap(result -> result.path("secondaryMetrics").propertyStream())
                .collect(groupingBy(
                        Map.Entry::getKey, TreeMap::new, Collectors.mapping(Map.Entry::getValue, Collectors.toList())))
                .forEach((name, metrics) -> secondary.set(
                        name,
                        joined(
                                metrics,
                                Stream.of(OwnMetric.values()).anyMatch(own -> own.summed && own.key.equals(name)))));
        if (forks.stream().allMatch(fork -> fork.seeds() != null)) {
            putSeeds(
                    secondary,
                    forks.stream().map(fork -> requireNonNull(fork.seeds())).toList());
        }
        return row;
    }

    /** The fastest and the slowest seed, each by its mean over the forks that timed it. */
    private static void putSeeds(ObjectNode secondary, List<SeedTimes> forks) {
        Map<Integer, List<Double>> bySeed = new TreeMap<>();
        for (SeedTimes fork : forks) {
            for (int i = 0; i < fork.millis().size(); i++) {
                bySeed.computeIfAbsent(fork.sample().run(i), unused -> new ArrayList<>())
                        .add(fork.millis().get(i));
            }
        }
        Comparator<List<Double>> byMean = Comparator.comparingDouble(times ->
                times.stream().mapToDouble(Double::doubleValue).average().orElseThrow());
        put(
                secondary,
                OwnMetric.SEEDS,
                forks.stream().map(fork -> (double) fork.millis().size()).toList());
        put(secondary, OwnMetric.FASTEST, Collections.min(bySeed.values(), byMean));
        put(secondary, OwnMetric.SLOWEST, Collections.max(bySeed.values(), byMean));
    }

    private static void put(ObjectNode secondary, OwnMetric metric, List<Double> forks) {
        secondary.set(
                metric.key,
                metric(
                        metric.unit,
                        Json.MAPPER.valueToTree(forks.stream().map(List::of).toList()),
                        metric.summed));
    }

    private static ObjectNode joined(List<JsonNode> forks, boolean summed) {
        ArrayNode raw = Json.MAPPER.createArrayNode();
        forks.forEach(fork -> raw.add(fork.path("rawData").path(0)));
        return metric(forks.get(0).path("scoreUnit").asText(), raw, summed);
    }

    private static ObjectNode metric(String unit, ArrayNode raw, boolean summed) {
        ObjectNode metric = Json.MAPPER.createObjectNode();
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
        PERCENTILES.forEach(rank -> percentiles.put(
                rank,
                Double.parseDouble(rank) == 0 ? values.getMin() : values.getPercentile(Double.parseDouble(rank))));
        metric.put("scoreUnit", unit).set("rawData", raw);
        return metric;
    }
}
