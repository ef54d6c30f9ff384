package org.itinerarybench.formats.internal.jmh;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.itinerarybench.formats.internal.results.Cell;

/**
 * One result of a JMH file.
 *
 * @param settings the JVM, its flags and the iteration settings, by JMH's names, where the file has them
 */
public record JmhRow(
        String benchmark,
        String mode,
        int threads,
        Map<String, String> params,
        Metric primary,
        Map<String, Metric> secondary,
        Map<String, String> settings,
        Measured measured) {
    /** The name of the product's own benchmark ends with this. */
    public static final String OWN_BENCHMARK = ".ItineraryBenchmark.solve";

    public static final String ALLOCATION = "gc.alloc.rate.norm";

    /** The unit decides, since some exporters write one mode whatever they measured. */
    public boolean higherIsBetter() {
        return primary.isRate() || (!primary.isTime() && mode.equals("thrpt"));
    }

    /** How many calls one operation is. */
    public int batchSize() {
        String size = settings.getOrDefault("measurementBatchSize", "");
        return size.matches("[1-9]\\d{0,8}") ? Integer.parseInt(size) : 1;
    }

    /** The methods of a group, which JMH lists as secondary metrics. One may get slower while the group's score stays. */
    public List<JmhRow> parts() {
        // A rate on one thread is a counter, of which more may be better or worse. Percentiles are too noisy to judge.
        return secondary.entrySet().stream()
                .filter(part -> cell().isEmpty()
                        && (primary.isTime() || threads > 1)
                        && part.getValue().in(primary.unit()).isPresent()
                        && !part.getKey().matches("(.*[:·])?p[01]\\.\\d+|gc\\..*"))
                .map(part -> new JmhRow(
                        benchmark + ":" + part.getKey(),
                        mode,
                        threads,
                        params,
                        part.getValue(),
                        Map.of(),
                        settings,
                        measured))
                .toList();
    }

    /** What makes rows of two files the same measurement. Which machine took it does not. */
    public List<Object> identity() {
        Map<String, String> telling = new TreeMap<>(params);
        if (cell().isPresent()) {
            telling.remove("machine");
        }
        return List.of(benchmark, mode, threads, telling);
    }

    public String className() {
        return benchmark.substring(0, Math.max(0, benchmark.lastIndexOf('.')));
    }

    /** The method and its params. */
    public String shortName() {
        return (benchmark.substring(benchmark.lastIndexOf('.') + 1) + " " + paramText()).strip();
    }

    public String paramText() {
        return params.entrySet().stream()
                .map(param -> param.getKey() + "=" + param.getValue())
                .collect(joining(" "));
    }

    /** The experiment's cell, if this is the product's own benchmark measuring time per run. */
    public Optional<Cell> cell() {
        String population = params.getOrDefault("population", "");
        if (!benchmark.endsWith(OWN_BENCHMARK)
                || !mode.equals("avgt")
                || threads != 1
                || primary.in("ms/op").isEmpty()
                || !population.matches("\\d{0,9}")) {
            return Optional.empty();
        }
        return Optional.of(new Cell(
                params.getOrDefault("dataset", ""),
                params.getOrDefault("algorithm", ""),
                population.isEmpty() ? null : Integer.valueOf(population),
                params.getOrDefault("budget", ""),
                params.getOrDefault("jvm", "")));
    }

    public JmhRow withParam(String name, String value) {
        Map<String, String> more = new LinkedHashMap<>(params);
        more.put(name, value);
        return new JmhRow(benchmark, mode, threads, more, primary, secondary, settings, measured);
    }

    /** As it was so many forks ago. Its metrics then have no scores. */
    public JmhRow withoutLastForks(int count) {
        Map<String, Metric> earlier = new LinkedHashMap<>(secondary);
        earlier.replaceAll((unused, metric) -> metric.withoutLastForks(count));
        return new JmhRow(
                benchmark, mode, threads, params, primary.withoutLastForks(count), earlier, settings, measured);
    }

    /** The score of one of the product's own metrics, or NaN. */
    public double score(OwnMetric metric) {
        Metric found = secondary.get(metric.key);
        return found == null ? Double.NaN : found.score();
    }

    /** One of the product's own metrics for each fork, or nothing unless all of them have it. */
    public List<Double> byFork(OwnMetric metric) {
        Metric found = secondary.get(metric.key);
        return found == null || found.forkMeans().size() != primary.forkMeans().size() ? List.of() : found.forkMeans();
    }

    /** The round of each fork, or nothing unless all of them took turns. */
    public List<Integer> rounds() {
        return byFork(OwnMetric.ROUND).stream().map(Double::intValue).toList();
    }
}
