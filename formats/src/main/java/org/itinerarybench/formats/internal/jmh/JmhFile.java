package org.itinerarybench.formats.internal.jmh;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.results.TimingBasis;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;

/** Reads a JMH result file. JMH's own error pools iterations across forks, so it serves only where there are none. */
public final class JmhFile {
    private static final List<String> SETTINGS = Lists.concat(
            List.of(TimingBasis.KEY, "jmhVersion", "jdkVersion", "vmName", "jvmArgs"),
            List.of("warmupIterations", "warmupTime", "warmupBatchSize"),
            List.of("measurementIterations", "measurementTime", "measurementBatchSize"));

    public static List<JmhRow> read(Path file) {
        JsonNode tree =
                JmhCsv.holds(file) ? JmhCsv.asJson(file) : JmhText.holds(file) ? JmhText.asJson(file) : Json.read(file);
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
            List<JsonNode> names = List.of(row.path("benchmark"), row.path("mode"), primary.path("scoreUnit"));
            if (!names.stream().allMatch(JsonNode::isTextual) || !plausible(number(primary.path("score")))) {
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
        row.path("params").forEachEntry((name, value) -> params.put(Suggestions.oneLine(name), value.asText()));
        Map<String, Metric> secondary = new LinkedHashMap<>();
        // Before JMH 1.37 these names start with a middle dot, sometimes after the method's name.
        UnaryOperator<String> plain = name -> Suggestions.oneLine(name.replaceFirst("^Â?[·\uFFFD]", ""));
        row.path("secondaryMetrics").forEachEntry((name, metric) -> secondary.put(plain.apply(name), metric(metric)));
        Map<String, String> settings = new LinkedHashMap<>();
        SETTINGS.stream().filter(row::has).forEach(name -> settings.put(name, text(row.path(name))));
        String benchmark = text(row.path("benchmark"));
        String mode = text(row.path("mode"));
        int threads = row.path("threads").asInt(1);
        Metric primary = metric(row.path("primaryMetric"));
        return new JmhRow(benchmark, "", mode, threads, params, primary, secondary, settings, TimingMethod.of(row));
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
                double weight = sampled ? 0 : 1;
                double total = sampled ? 0 : number(iteration);
                for (JsonNode bin : iteration) {
                    weight += number(bin.path(1));
                    total += number(bin.path(0)) * number(bin.path(1));
                }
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
        double error = number(metric.path("scoreError"));
        return new Metric(text(metric.path("scoreUnit")), number(metric.path("score")), forks, means, error);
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
