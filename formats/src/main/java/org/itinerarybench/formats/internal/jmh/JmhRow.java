package org.itinerarybench.formats.internal.jmh;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.formats.internal.results.JmhFactors;
import org.itinerarybench.formats.internal.results.Measure;
import org.itinerarybench.formats.internal.results.TimingBasis;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;

/**
 * One result of a JMH file.
 *
 * @param part the method of a group that the row is about, or empty
 * @param settings the JVM, its flags and the iteration settings, by JMH's names, where the file has them
 */
public record JmhRow(
        String benchmark,
        String part,
        String mode,
        int threads,
        Map<String, String> params,
        Metric primary,
        Map<String, Metric> secondary,
        Map<String, String> settings,
        TimingMethod measured) {
    /** The name of the product's own benchmark ends with this. */
    public static final String OWN_BENCHMARK = ".ItineraryBenchmark.solve";

    public static final String ALLOCATION = "gc.alloc.rate.norm";

    public Factors factors() {
        return cell().<Factors>map(cell -> cell)
                .orElseGet(() -> new JmhFactors(benchmark, part, mode, threads, params));
    }

    /** The params of the product's own benchmark that its cell does not hold. They set rows of one cell apart. */
    public Map<String, String> otherParams() {
        Map<String, String> others = new TreeMap<>(cell().isPresent() ? params : Map.of());
        others.remove("machine");
        cell().ifPresent(cell -> others.keySet().removeAll(cell.values().keySet()));
        return others;
    }

    /** What its own score measures. */
    public Measure measure() {
        return higherIsBetter() ? Measure.THROUGHPUT : Measure.TIME;
    }

    /** All that it holds of what is judged. */
    public Map<Measure, Metric> measures() {
        Map<Measure, Metric> measures = new EnumMap<>(Map.of(measure(), primary));
        Optional.ofNullable(secondary.get(ALLOCATION))
                .filter(bytes -> Double.isFinite(bytes.score()))
                .ifPresent(bytes -> measures.put(Measure.ALLOCATION, bytes));
        return measures;
    }

    /** The unit decides, since some exporters write one mode whatever they measured. */
    public boolean higherIsBetter() {
        return primary.isRate() || (!primary.isTime() && mode.equals("thrpt"));
    }

    public TimingBasis basis() {
        String version = settings.getOrDefault(TimingBasis.KEY, "");
        return new TimingBasis(measured, version.matches("\\d{1,9}") ? Integer.parseInt(version) : 1);
    }

    /** The share by which corrections lowered the score. NaN if the row does not tell. */
    public double correction() {
        return 1 - primary.score() / score(OwnMetric.UNCORRECTED);
    }

    /** How many calls one operation is. */
    public int batchSize() {
        String size = settings.getOrDefault("measurementBatchSize", "");
        return size.matches("[1-9]\\d{0,8}") ? Integer.parseInt(size) : 1;
    }

    /** The warm-up that JMH was asked for, if the file tells. A row of turns has only how many it happened to take. */
    public Optional<String> warmUp() {
        String iterations = settings.get("warmupIterations");
        if (iterations == null || measured != TimingMethod.PLAIN_JMH) {
            return Optional.empty();
        }
        String batch = settings.getOrDefault("warmupBatchSize", "1");
        String each =
                length(settings.getOrDefault("warmupTime", "?")) + (batch.equals("1") ? "" : " in batches of " + batch);
        return Optional.of(iterations.equals("0") ? "none" : iterations + " x " + each);
    }

    /** One spelling for 1 s and 1000 ms. */
    private static String length(String time) {
        String[] words = time.split(" ", 2);
        if (words.length != 2 || !words[0].matches("\\d{1,15}")) {
            return time;
        }
        Metric given = new Metric(words[1] + "/op", Double.parseDouble(words[0]), List.of(), List.of());
        Optional<BigDecimal> seconds = given.in("s/op").map(own -> new BigDecimal(own.score(), MathContext.DECIMAL32));
        return seconds.map(own -> own.stripTrailingZeros().toPlainString() + " s")
                .orElse(time);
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
                        benchmark, part.getKey(), mode, threads, params, part.getValue(), Map.of(), settings, measured))
                .toList();
    }

    /** The other secondary metrics, of which it is not known which way is better. The collector's follow from the allocation. */
    public Map<String, Metric> counters() {
        Map<String, Metric> counters = new LinkedHashMap<>(cell().isEmpty() ? secondary : Map.of());
        counters.keySet().removeIf(name -> name.startsWith("gc."));
        parts().forEach(member -> counters.remove(member.part));
        return counters;
    }

    /** What makes rows of two files the same measurement. Which machine took it does not. */
    public List<Object> identity() {
        Map<String, String> telling = new TreeMap<>(params);
        if (cell().isPresent()) {
            telling.remove("machine");
        }
        return List.of(benchmark, part, mode, threads, telling);
    }

    public String className() {
        return benchmark.substring(0, Math.max(0, benchmark.lastIndexOf('.')));
    }

    public String method() {
        return benchmark.substring(benchmark.lastIndexOf('.') + 1);
    }

    /** The JVM's name and version, as far as the file has them. */
    public String jvm() {
        return (settings.getOrDefault("vmName", "") + " " + settings.getOrDefault("jdkVersion", "")).strip();
    }

    /** With the class, the method and each param's value as {@code rename} gives them. */
    public JmhRow renamed(UnaryOperator<String> rename) {
        int start = className().lastIndexOf('.') + 1;
        String name = benchmark.substring(0, start) + rename.apply(className().substring(start)) + "."
                + rename.apply(method());
        Map<String, String> values = new LinkedHashMap<>(params);
        values.replaceAll((unused, value) -> rename.apply(value));
        return new JmhRow(name, part, mode, threads, values, primary, secondary, settings, measured);
    }

    /** The method and its params. */
    public String shortName() {
        return (method() + " " + paramText()).strip();
    }

    public String paramText() {
        return Lists.join(
                params.entrySet(), param -> param.getKey() + "=" + Suggestions.oneLine(param.getValue()), " ");
    }

    /** The experiment's cell, if this is the product's own benchmark measuring time per run. */
    public Optional<Cell> cell() {
        String population = params.getOrDefault("population", "");
        boolean own = benchmark.endsWith(OWN_BENCHMARK) && mode.equals("avgt") && threads == 1;
        if (!own || primary.in("ms/op").isEmpty() || !population.matches("\\d{0,9}")) {
            return Optional.empty();
        }
        Integer size = population.isEmpty() ? null : Integer.valueOf(population);
        return Optional.of(new Cell(param("dataset"), param("algorithm"), size, param("budget"), param("jvm")));
    }

    private String param(String name) {
        return Suggestions.oneLine(params.getOrDefault(name, ""));
    }

    /** With the input that it came from as a param. One of its own that has that name gives way. */
    public JmhRow from(String input) {
        Map<String, String> more = new LinkedHashMap<>(params);
        Optional.ofNullable(more.put("input", input)).ifPresent(own -> more.put(JmhFactors.PARAM + "input", own));
        Map<String, String> marked = new LinkedHashMap<>(settings);
        marked.put("input", input);
        return new JmhRow(benchmark, part, mode, threads, more, primary, secondary, marked, measured);
    }

    /** As it was so many forks ago. Its metrics then have no scores. */
    public JmhRow withoutLastForks(int count) {
        Map<String, Metric> earlier = new LinkedHashMap<>(secondary);
        earlier.replaceAll((unused, metric) -> metric.withoutLastForks(count));
        return new JmhRow(
                benchmark, part, mode, threads, params, primary.withoutLastForks(count), earlier, settings, measured);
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
        return Lists.map(byFork(OwnMetric.ROUND), Double::intValue);
    }
}
