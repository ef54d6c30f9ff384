package org.itinerarybench.formats.internal.jmh;

import static java.util.Objects.requireNonNull;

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
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.ForkRecord;
import org.itinerarybench.formats.internal.results.Manifest;
import org.itinerarybench.formats.internal.results.SeedTimes;
import org.itinerarybench.formats.internal.results.TimingBasis;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.inputs.internal.Lists;

/** Joins forks that were stored one by one into the {@code jmh.json} that JMH would have written for them. */
public final class JmhWriter {
    /** JMH's own confidence level. */
    private static final double CONFIDENCE = 0.999;

    private static final List<Double> PERCENTILES =
            List.of(0.0, 50.0, 90.0, 95.0, 99.0, 99.9, 99.99, 99.999, 99.9999, 100.0);

    /** The metrics that are worked out from others. */
    private static final List<OwnMetric> DERIVED = List.of(
            OwnMetric.PACE, OwnMetric.FASTEST, OwnMetric.SLOWEST, OwnMetric.ALLOCATION_RATE, OwnMetric.WAIT_SHARE);

    /**
     * Writes a row for each cell, machine and way of timing. If there are several machines, rows get a {@code machine}
     * param. Shards may have timed a cell in several ways, and its rows after the first then get a {@code timed} param.
     */
    public static void write(Path file, List<ForkRecord> all, Manifest manifest) throws IOException {
        List<ForkRecord> timed = Lists.filter(all, ForkRecord::ok);
        Map<List<?>, List<ForkRecord>> stored = Lists.groups(timed, fork -> List.of(fork.cell(), fork.machine()));
        Set<String> machines = new TreeSet<>(Lists.map(timed, ForkRecord::machine));
        ArrayNode rows = Json.MAPPER.createArrayNode();
        for (Cell cell : manifest.design().cells()) {
            for (String machine : machines) {
                SortedMap<TimingBasis, List<ForkRecord>> ways = new TreeMap<>(TimingBasis.BEST_FIRST);
                ways.putAll(Lists.groups(
                        stored.getOrDefault(List.of(cell, machine), List.of()), fork -> TimingBasis.of(fork.result())));
                ways.forEach((basis, forks) -> {
                    ObjectNode row = row(forks);
                    if (!basis.equals(ways.firstKey())) {
                        row.withObjectProperty("params")
                                .put("timed", TimingBasis.of(row).phrase());
                    }
                    if (machines.size() > 1) {
                        row.withObjectProperty("params").put("machine", machine);
                    }
                    rows.add(row);
                });
            }
        }
        if (!rows.isEmpty()) {
            Json.write(file, rows);
        }
    }

    /** The row that these forks of one cell have in the file. */
    public static JmhRow rowOf(List<ForkRecord> forks) {
        return JmhFile.row(row(forks));
    }

    /** Gives the row of one fork its milliseconds for a run, and says how they were taken. */
    public static void putScores(
            ObjectNode row, TimingMethod way, List<Double> values, Map<OwnMetric, List<Double>> secondary) {
        row.put(TimingMethod.KEY, way.word()).put(TimingBasis.KEY, TimingBasis.VERSION);
        ArrayNode derived = row.putArray("derivedMetrics");
        DERIVED.forEach(metric -> derived.add(metric.key));
        row.set("primaryMetric", metric("ms/op", Json.MAPPER.valueToTree(List.of(values)), false));
        ObjectNode metrics = row.putObject("secondaryMetrics");
        secondary.forEach((metric, own) ->
                metrics.set(metric.key, metric(metric.unit, Json.MAPPER.valueToTree(List.of(own)), metric.summed)));
    }

    private static ObjectNode row(List<ForkRecord> unsorted) {
        List<ForkRecord> forks = Lists.sorted(unsorted, Comparator.comparingInt(ForkRecord::fork));
        List<JsonNode> results = Lists.map(forks, ForkRecord::result);
        ObjectNode row = results.get(0).deepCopy();
        row.put("forks", results.size());
        // Forks differ in these, and the row has the least.
        Stream.of("warmupIterations", "measurementIterations").filter(row::has).forEach(key -> {
            for (JsonNode result : results) {
                row.put(key, Math.min(row.path(key).asInt(), result.path(key).asInt()));
            }
        });
        row.set("primaryMetric", joined(Lists.map(results, result -> result.path("primaryMetric")), false));
        ObjectNode secondary = row.putObject("secondaryMetrics");
        Map<String, List<JsonNode>> byName = new TreeMap<>();
        for (JsonNode result : results) {
            result.path("secondaryMetrics")
                    .forEachEntry((name, metric) -> byName.computeIfAbsent(name, unused -> new ArrayList<>())
                            .add(metric));
        }
        Predicate<String> summed =
                name -> Stream.of(OwnMetric.values()).anyMatch(own -> own.summed && own.key.equals(name));
        byName.forEach((name, metrics) -> secondary.set(name, joined(metrics, summed.test(name))));
        if (forks.stream().allMatch(fork -> fork.seeds() != null)) {
            putSeeds(secondary, Lists.map(forks, fork -> requireNonNull(fork.seeds())));
        }
        return row;
    }

    /** The fastest and the slowest seed, each by its mean over the forks that timed it. */
    private static void putSeeds(ObjectNode secondary, List<SeedTimes> forks) {
        Map<Integer, List<Double>> bySeed = new TreeMap<>();
        for (SeedTimes fork : forks) {
            fork.byRun()
                    .forEach((run, millis) -> bySeed.computeIfAbsent(run, unused -> new ArrayList<>())
                            .add(millis));
        }
        Comparator<List<Double>> byMean = Comparator.comparingDouble(times ->
                times.stream().mapToDouble(Double::doubleValue).average().orElseThrow());
        put(secondary, OwnMetric.SEEDS, Lists.map(forks, fork ->
                (double) fork.millis().size()));
        put(secondary, OwnMetric.FASTEST, Collections.min(bySeed.values(), byMean));
        put(secondary, OwnMetric.SLOWEST, Collections.max(bySeed.values(), byMean));
    }

    private static void put(ObjectNode secondary, OwnMetric metric, List<Double> forks) {
        ArrayNode raw = Json.MAPPER.valueToTree(Lists.map(forks, List::of));
        secondary.set(metric.key, metric(metric.unit, raw, metric.summed));
    }

    private static ObjectNode joined(List<JsonNode> forks, boolean summed) {
        ArrayNode raw = Json.MAPPER.createArrayNode();
        forks.forEach(fork -> raw.add(fork.path("rawData").path(0)));
        return metric(forks.get(0).path("scoreUnit").asText(), raw, summed);
    }

    private static ObjectNode metric(String unit, ArrayNode raw, boolean summed) {
        ObjectNode metric = Json.MAPPER.createObjectNode();
        Function<JsonNode, DoubleStream> numbers = fork -> fork.valueStream().mapToDouble(JsonNode::asDouble);
        DoubleStream all = raw.valueStream().flatMapToDouble(numbers);
        DescriptiveStatistics values = new DescriptiveStatistics(all.toArray());
        // Forks differ in their number of values, and each must weigh the same, as in the report.
        DoubleStream means = raw.valueStream().flatMapToDouble(fork -> numbers.apply(fork).average().stream());
        double score = summed ? values.getSum() : means.average().orElse(Double.NaN);
        double error = summed || values.getN() <= 2
                ? Double.NaN
                : new TDistribution(null, values.getN() - 1.0).inverseCumulativeProbability((1 + CONFIDENCE) / 2)
                        * values.getStandardDeviation()
                        / Math.sqrt((double) values.getN());
        // Jackson writes NaN in quotes, as JMH does.
        metric.put("score", score).put("scoreError", error);
        metric.putArray("scoreConfidence").add(summed ? score : score - error).add(summed ? score : score + error);
        ObjectNode percentiles = metric.putObject("scorePercentiles");
        PERCENTILES.forEach(
                rank -> percentiles.put(rank.toString(), rank == 0 ? values.getMin() : values.getPercentile(rank)));
        metric.put("scoreUnit", unit).set("rawData", raw);
        return metric;
    }
}
