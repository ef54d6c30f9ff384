package org.itinerarybench.formats.internal.jmh;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;

/** Reads a JMH result file. JMH's own error is left unread, because it pools iterations across forks. */
public final class JmhFile {
    private static final List<String> SETTINGS = List.of(
            "jmhVersion",
            "jdkVersion",
            "vmName",
            "jvmArgs",
            "warmupIterations",
            "warmupTime",
            "measurementIterations",
            "measurementTime",
            "measurementBatchSize");

    private JmhFile() {}

    public static List<JmhRow> read(Path file) {
        JsonNode tree = JmhCsv.holds(file) ? JmhCsv.asJson(file) : Json.read(file);
        if (!tree.isArray()) {
            throw new BadInputException(file
                    + " is not a JMH result file, which is a JSON list of benchmarks. JMH writes one with -rf json.");
        }
        if (tree.isEmpty()) {
            throw new BadInputException(
                    file + " holds no results. JMH drops failed benchmarks; run it with -foe true to see why.");
        }
        List<JmhRow> rows = new ArrayList<>();
        for (JsonNode row : tree) {
            JsonNode primary = row.path("primaryMetric");
            if (!row.path("benchmark").isTextual()
                    || !row.path("mode").isTextual()
                    || !primary.path("scoreUnit").isTextual()
                    || !plausible(number(primary.path("score")))) {
                throw new BadInputException(
                        file + ": entry " + (rows.size() + 1)
                                + " is not a JMH result. It needs a benchmark, a mode, and a primaryMetric with a score and a scoreUnit.");
            }
            rows.add(row(row));
        }
        return rows;
    }

    static JmhRow row(JsonNode row) {
        Map<String, String> params = new LinkedHashMap<>();
        row.path("params")
                .properties()
                .forEach(param -> params.put(Suggestions.oneLine(param.getKey()), text(param.getValue())));
        Map<String, Metric> secondary = new LinkedHashMap<>();
        // Before JMH 1.37 these names start with a middle dot, sometimes after the method's name.
        row.path("secondaryMetrics")
                .properties()
                .forEach(metric -> secondary.put(
                        Suggestions.oneLine(metric.getKey().replaceFirst("^Â?[·\uFFFD]", "")),
                        metric(metric.getValue())));
        Map<String, String> settings = new LinkedHashMap<>();
        SETTINGS.stream().filter(row::has).forEach(name -> settings.put(name, text(row.path(name))));
        return new JmhRow(
                text(row.path("benchmark")),
                text(row.path("mode")),
                row.path("threads").asInt(1),
                params,
                metric(row.path("primaryMetric")),
                secondary,
                settings,
                Measured.of(row));
    }

    private static Metric metric(JsonNode metric) {
        List<List<Double>> forks = new ArrayList<>();
        List<Double> means = new ArrayList<>();
        boolean sampled = metric.has("rawDataHistogram");
        for (JsonNode fork : metric.path(sampled ? "rawDataHistogram" : "rawData")) {
            List<Double> iterations = new ArrayList<>();
            double sum = 0;
            double count = 0;
            for (JsonNode iteration : fork) {
                double weight = sampled
                        ? iteration
                                .valueStream()
                                .mapToDouble(bin -> number(bin.path(1)))
                                .sum()
                        : 1;
                double total = sampled
                        ? iteration
                                .valueStream()
                                .mapToDouble(bin -> number(bin.path(0)) * number(bin.path(1)))
                                .sum()
                        : number(iteration);
                if (weight > 0 && plausible(total / weight)) {
                    iterations.add(total / weight);
                    sum += total;
                    count += weight;
                }
            }
            if (count > 0) {
                forks.add(iterations);
                means.add(sum / count);
            }
        }
        return new Metric(text(metric.path("scoreUnit")), number(metric.path("score")), forks, means);
    }

    /** Finite, with room to be squared. */
    private static boolean plausible(double value) {
        return Math.abs(value) < 1e100;
    }

    private static double number(JsonNode node) {
        return node.asDouble(Double.NaN);
    }

    private static String text(JsonNode node) {
        return Suggestions.oneLine(
                node.isArray() ? node.valueStream().map(JsonNode::asText).collect(joining(" ")) : node.asText());
    }
}
