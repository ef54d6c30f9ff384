package org.itinerarybench.reports.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.formats.internal.jmh.Metric;
import org.itinerarybench.formats.internal.jmh.OwnMetric;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.CellBudget;
import org.itinerarybench.formats.internal.results.JmhFactors;
import org.itinerarybench.formats.internal.results.PlotRequest;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.analysis.Result.Basis;
import org.itinerarybench.reports.internal.analysis.Result.Quantity;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.statistics.Estimates;

/** Turns an experiment's cells and any project's JMH rows into results. */
public final class ResultSources {
    private static final Quantity GAP = new Quantity("gap", "Gap", "%", -1, false);
    private static final Quantity SPREAD = new Quantity("spread", "Standard deviation", "", -1, false);
    private static final Quantity GAP_SPREAD =
            new Quantity("gap-spread", "Standard deviation", "% of the reference", -1, false);
    private static final Quantity EVALUATIONS = new Quantity("evaluations", "Evaluations", "", 0, true);
    private static final Quantity RUNTIME = new Quantity("runtime", "Runtime", "ms", -1, true);
    private static final Quantity BYTES = new Quantity("allocation", "Allocation", "B", -1, true);
    private static final Map<String, String> MODES =
            Map.of("thrpt", "Throughput", "avgt", "Average time", "sample", "Sampled time", "ss", "Single-shot time");

    public static Results of(Block block, CellBudget budget) {
        Quantity fitness =
                new Quantity("fitness", "Mean " + block.facts.objective(), "", block.minimised ? -1 : 1, false);
        List<Result> all = new ArrayList<>();
        for (Treatment own : block.treatments) {
            Map<String, String> factors = factors(block, own, budget);
            if (!own.runs.isEmpty() && !block.isCopy(own)) {
                all.add(ofRuns(factors, own, fitness, own.mean, own.values));
                all.add(ofRuns(factors, own, GAP, own.gap, own.gaps));
                all.add(ofRuns(factors, own, SPREAD, own.deviation, own.values));
                double unit = Math.abs(block.reference.value()) / 100;
                all.add(ofRuns(factors, own, GAP_SPREAD, own.deviation.map(value -> value / unit), own.gaps));
                double[] spent = own.valid(Sample::evaluations);
                all.add(ofRuns(factors, own, EVALUATIONS, Estimates.positiveMean(spent), spent));
            }
            for (Timing timing : own.timings) {
                Map<String, String> timed = new LinkedHashMap<>(factors);
                timed.put("machine", block.machineLabels.getOrDefault(timing.machine(), ""));
                JmhRow row = timing.row();
                Basis basis = row == null ? Basis.WALL_CLOCK : Basis.FORKS;
                List<Double> times = row == null ? timing.runs() : timing.forkMeans();
                all.add(new Result(timed, RUNTIME, timing.mean(), basis, times, own, timing));
                List<Double> bytes = row == null ? List.of() : row.byFork(OwnMetric.ALLOCATION);
                all.add(new Result(
                        timed, BYTES, Estimates.positiveMean(Timing.array(bytes)), basis, bytes, own, timing));
            }
        }
        return new Results(all);
    }

    /** The label comes last, since a figure needs it only where no other factor tells two results apart. */
    private static Map<String, String> factors(Block block, Treatment own, CellBudget budget) {
        Map<String, String> factors = new LinkedHashMap<>(Map.of("solver", own.origin.entry()));
        factors.put("input", own.origin.input());
        own.origin.facts().ifPresent(facts -> {
            factors.put("solver", own.program() ? facts.family(own.origin.entry()) : facts.solver());
            facts.parameters()
                    .forEach((name, value) ->
                            factors.put((PlotRequest.FACTORS.contains(name) ? JmhFactors.PARAM : "") + name, value));
        });
        // A new name may stand for a population and a JVM too, which stay its factors.
        Cell stored = own.origin.stored();
        factors.put("population", stored.populationText());
        factors.put("dataset", block.dataset);
        factors.put("venues", block.facts.venues() > 0 ? Integer.toString(block.facts.venues()) : "");
        factors.put("days", block.facts.days() > 0 ? Integer.toString(block.facts.days()) : "");
        factors.put("budget", budget.text());
        factors.put("jvm", stored.jvm());
        // Only under a time budget does quality depend on it.
        String machine = block.budget.isTime() ? block.anyTiming(own).machine() : null;
        factors.put("machine", block.machineLabels.getOrDefault(machine, ""));
        boolean whole = own.cell.populationText().equals(stored.populationText())
                && own.cell.jvm().equals(stored.jvm());
        factors.put("algorithm", (whole ? own.cell : stored).algorithm().replace(" [" + own.origin.input() + "]", ""));
        return factors;
    }

    private static Result ofRuns(
            Map<String, String> factors, Treatment own, Quantity kind, Estimate value, double[] runs) {
        return new Result(
                factors, kind, value, Basis.RUNS, Arrays.stream(runs).boxed().toList(), own, Timing.NONE);
    }

    /** Within a class, mode and thread count, a metric is in the first unit that it occurs in. */
    public static Results of(List<JmhRow> rows) {
        Map<String, String> classes = shortNames(Lists.keys(rows, JmhRow::className));
        Map<Map<String, String>, Integer> seen = new HashMap<>();
        Map<String, Set<Quantity>> known = new HashMap<>();
        List<Result> all = new ArrayList<>();
        for (JmhRow row : rows) {
            Map<String, String> factors = new LinkedHashMap<>(Map.of("method", row.method()));
            factors.put("class", classes.getOrDefault(row.className(), ""));
            factors.putAll(new TreeMap<>(Map.of("mode", row.mode(), "threads", "" + row.threads(), "jvm", row.jvm())));
            row.params()
                    .forEach((name, value) -> factors.put(
                            (factors.containsKey(name) ? JmhFactors.PARAM : "") + name, Suggestions.oneLine(value)));
            int repeat = seen.merge(Map.copyOf(factors), 1, Integer::sum);
            factors.putAll(repeat > 1 ? Map.of("repeat", "#" + repeat) : Map.of());
            String table = " " + row.className() + " " + row.mode() + " " + row.threads();
            BiConsumer<String, Metric> add = (name, metric) -> {
                Set<Quantity> kinds = known.computeIfAbsent(name + table, unused -> new LinkedHashSet<>());
                Quantity kind = Lists.first(kinds, own -> metric.in(own.unit()).isPresent())
                        .orElseGet(() -> quantity(row, name, metric));
                kinds.add(kind);
                all.add(ofMetric(factors, row, kind, metric.in(kind.unit()).orElseThrow()));
            };
            add.accept("score", row.primary());
            row.secondary().forEach((name, metric) -> add.accept(name.replaceFirst(".*[:·](?=p[01]\\.)", ""), metric));
        }
        return new Results(all);
    }

    /** Each class with as much of its package as tells it from the others. */
    private static Map<String, String> shortNames(List<String> classes) {
        Map<String, String> names = new HashMap<>();
        for (int packages = 0; names.size() < classes.size(); packages++) {
            String ending = ".*?((?:[^.]*\\.){0," + packages + "}[^.]*)$";
            Map<String, List<String>> byEnd = Lists.groups(classes, name -> name.replaceFirst(ending, "$1"));
            byEnd.values().removeIf(alike -> alike.size() > 1);
            byEnd.forEach((end, alike) -> names.putIfAbsent(alike.get(0), end));
        }
        return names;
    }

    private static Result ofMetric(Map<String, String> factors, JmhRow row, Quantity kind, Metric metric) {
        Timing timing = new Timing("", row, List.of());
        Estimate mean = Estimates.positiveMean(metric.observations());
        // Some secondary metrics are sums or percentiles, for which a mean of forks would be another quantity.
        boolean averaged = List.of("score", JmhRow.ALLOCATION).contains(kind.name())
                || Math.abs(mean.value() / metric.score() - 1) < 1e-6;
        if (averaged && !metric.forkMeans().isEmpty()) {
            return new Result(factors, kind, mean, Basis.FORKS, metric.forkMeans(), null, timing);
        }
        Estimate stated =
                new Estimate(metric.score(), metric.score() - metric.error(), metric.score() + metric.error());
        return new Result(factors, kind, stated, Basis.STATED, List.of(), null, timing);
    }

    private static Quantity quantity(JmhRow row, String name, Metric metric) {
        if (name.equals("score")) {
            String mode = row.higherIsBetter() ? "thrpt" : row.mode().equals("thrpt") ? "avgt" : row.mode();
            return new Quantity(
                    name, MODES.getOrDefault(mode, mode), metric.unit(), row.higherIsBetter() ? 1 : -1, true);
        }
        boolean bytes = name.equals(JmhRow.ALLOCATION);
        boolean cost = bytes || (metric.isTime() && metric.unit().contains("/"));
        return new Quantity(name, bytes ? "Allocation" : name, metric.unit(), cost ? -1 : 0, true);
    }
}
