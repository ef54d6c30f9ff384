package org.itinerarybench.reports.internal.content;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.RunTrace;
import org.itinerarybench.reports.internal.analysis.Contender;
import org.itinerarybench.reports.internal.analysis.Panel;
import org.itinerarybench.reports.internal.charts.Axis;
import org.itinerarybench.reports.internal.charts.Look;
import org.itinerarybench.reports.internal.charts.Looks;
import org.itinerarybench.reports.internal.charts.Plot;
import org.itinerarybench.reports.internal.page.Section;
import org.itinerarybench.reports.internal.tables.DataTable;
import org.itinerarybench.reports.internal.tables.Digits;
import org.jspecify.annotations.Nullable;

/** Figures over all datasets of one budget. Each is, for every algorithm, the share of some costs that lie within a limit. */
record AcrossFigures(String budget, List<Panel> panels, Looks looks, Section section) {
    private static final List<Double> TARGETS = List.of(10.0, 5.0, 2.0, 1.0, 0.5, 0.1, 0.0);
    private static final double MAIN_TARGET = 1;
    private static final int MAX_STEPS = 150;

    void add(Map<Cell, Map<Integer, RunTrace>> traces) {
        String over = Digits.count(panels.size(), "dataset") + Phrases.budget(budget);
        figure(
                "Performance profile",
                "performance-profile-",
                "Performance profile over " + over
                        + ": the share of datasets on which an algorithm's mean is within a factor of the best mean. Failed runs, or a mean on the other side of 0, are within none.",
                "Factor from the best mean",
                "Datasets (%)",
                costs(panels, AcrossFigures::factor));
        List<Panel> traced = panels.stream()
                .filter(panel -> panel.hasGaps()
                        && panel.contenders.stream().anyMatch(contender -> traces.containsKey(contender.cell)))
                .toList();
        if (traced.isEmpty()) {
            section.omit("Targets over all datasets", "they need the improvements in traces.csv");
            return;
        }
        String machine = traced.stream()
                .flatMap(panel -> panel.machines.stream().limit(1))
                .findFirst()
                .orElse("");
        String pairs = "The share of pairs of a run and a target that are reached, over "
                + Digits.count(traced.size(), "dataset") + Phrases.budget(budget)
                + ". The targets are gaps of 10, 5, 2, 1, 0.5, 0.1 and 0% from each reference.";
        String oneMachine = traced.stream()
                                .flatMap(panel -> panel.machines.stream())
                                .distinct()
                                .count()
                        > 1
                ? " Only the runs of one machine count."
                : "";
        figure(
                "Targets against evaluations",
                "ecdf-all-evaluations-",
                pairs,
                "Evaluations",
                "Pairs reached (%)",
                costs(traced, (panel, contender) -> spent(panel, contender, traces, TARGETS, null)));
        figure(
                "Targets against time",
                "ecdf-all-time-",
                pairs + oneMachine,
                "Time (ms)",
                "Pairs reached (%)",
                costs(traced, (panel, contender) -> spent(panel, contender, traces, TARGETS, machine)));
        figure(
                "Time to target",
                "time-to-target-",
                "The share of runs that come within 1% of their reference in a given time, over "
                        + Digits.count(traced.size(), "dataset") + Phrases.budget(budget) + "." + oneMachine,
                "Time (ms)",
                "Runs within 1% (%)",
                costs(traced, (panel, contender) -> spent(panel, contender, traces, List.of(MAIN_TARGET), machine)));
    }

    /** Sorted, for each algorithm that ran on all of these panels. */
    private static Map<Contender, double[]> costs(List<Panel> panels, BiFunction<Panel, Contender, DoubleStream> cost) {
        Map<Contender, double[]> costs = new LinkedHashMap<>();
        panels.get(0).contenders.stream()
                .filter(first -> panels.stream()
                        .allMatch(panel -> panel.find(first.label()).isPresent()))
                .forEach(first -> costs.put(
                        first,
                        panels.stream()
                                .flatMapToDouble(panel -> cost.apply(
                                        panel, panel.find(first.label()).orElseThrow()))
                                .sorted()
                                .toArray()));
        costs.values().removeIf(own -> own.length == 0);
        return costs;
    }

    private static DoubleStream factor(Panel panel, Contender contender) {
        double best = panel.contenders.stream()
                .filter(other -> other.failures() == 0)
                .mapToDouble(other -> other.mean.value())
                .reduce(Double.NaN, panel::better);
        double ratio = contender.mean.value() == best ? 1 : contender.mean.value() / best;
        return DoubleStream.of(
                contender.failures() == 0 && ratio > 0 ? Math.max(ratio, 1 / ratio) : Double.POSITIVE_INFINITY);
    }

    /** Milliseconds on the machine, or evaluations if that is null. */
    private static DoubleStream spent(
            Panel panel,
            Contender contender,
            Map<Cell, Map<Integer, RunTrace>> traces,
            List<Double> targets,
            @Nullable String machine) {
        Map<Integer, RunTrace> own = traces.getOrDefault(contender.cell, Map.of());
        return contender.runs.stream()
                .filter(run -> !own.isEmpty()
                        && (machine == null
                                ? !run.ok() || run.evaluations() > 0
                                : run.machine().equals(machine)))
                .flatMapToDouble(run -> targets.stream()
                        .mapToDouble(target -> Optional.ofNullable(own.get(run.run()))
                                .filter(unused -> run.ok())
                                .map(trace -> Math.max(
                                        machine == null ? 1 : 1e-3,
                                        trace.spentFor(
                                                panel.reference.value() * (1 - (target + Contender.TOLERANCE) / 100),
                                                machine != null)))
                                .orElse(Double.POSITIVE_INFINITY)));
    }

    private void figure(
            String title, String name, String caption, String across, String up, Map<Contender, double[]> costs) {
        DoubleSummaryStatistics range = costs.values().stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (range.getCount() == 0) {
            section.omit(title, "no algorithm that ran on every dataset reached a target");
            return;
        }
        DataTable data = DataTable.of(
                name + budget, caption, "algorithm", across.toLowerCase(Locale.ROOT), up.toLowerCase(Locale.ROOT));
        DoubleStream ends = DoubleStream.of(range.getMin(), range.getMax());
        Plot plot = new Plot(
                range.getMax() > 5 * range.getMin() ? Axis.log(across, ends) : Axis.linear(across, ends),
                Axis.linear(up, DoubleStream.of(0, 100)));
        int drawn = 0;
        for (Map.Entry<Contender, double[]> curve : costs.entrySet()) {
            double[] sorted = curve.getValue();
            double[] limits = DoubleStream.concat(
                            DoubleStream.of(range.getMin(), range.getMax()),
                            IntStream.range(0, sorted.length)
                                    .filter(i -> i % (1 + sorted.length / MAX_STEPS) == 0
                                            || i == sorted.length - 1
                                            || Double.isInfinite(sorted[i + 1]))
                                    .mapToDouble(i -> sorted[i]))
                    .filter(Double::isFinite)
                    .sorted()
                    .distinct()
                    .toArray();
            double[] shares = Arrays.stream(limits)
                    .map(limit -> 100.0
                            * Arrays.stream(sorted)
                                    .filter(cost -> cost <= limit)
                                    .count()
                            / sorted.length)
                    .toArray();
            Look look = looks.of(curve.getKey().cell);
            plot.steps(look, limits, shares, drawn++ / (double) costs.size());
            plot.key(curve.getKey().label(), look);
            IntStream.range(0, limits.length)
                    .forEach(i -> data.add(curve.getKey().label(), limits[i], shares[i]));
        }
        section.add(title, data, plot);
    }
}
