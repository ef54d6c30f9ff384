package org.itinerarybench.reports.internal.analysis;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.DatasetFacts;
import org.itinerarybench.formats.internal.results.Published;
import org.itinerarybench.formats.internal.results.Reference;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.reports.internal.statistics.Contrast;
import org.itinerarybench.reports.internal.statistics.Estimates;
import org.itinerarybench.reports.internal.statistics.Standing;

/** The contenders that can be compared with each other: those on one dataset under one budget. */
public final class Panel {
    public final String dataset;
    public final String budget;
    public final String title;
    public final DatasetFacts facts;
    public final boolean minimised;
    public final Reference reference;
    public final List<Contender> contenders;
    /** The machines that have timings, the one with the most first. Only that one's are compared. */
    public final List<String> machines;

    public final List<Published> published;
    public final Standing accuracy;
    public final Standing steadiness;
    public final Standing speed;

    private Panel(Evidence evidence, List<Cell> cells, boolean severalBudgets, Reference reference) {
        this.dataset = cells.get(0).dataset();
        this.budget = cells.get(0).budget();
        this.title = severalBudgets && !budget.isEmpty() ? dataset + ", " + budget : dataset;
        this.facts = evidence.datasets.getOrDefault(dataset, new DatasetFacts("", 0, "fitness", null));
        this.minimised = evidence.minimised.getOrDefault(dataset, false);
        this.reference = reference;
        this.published = evidence.published.stream()
                .filter(row -> row.dataset().equals(dataset))
                .toList();
        this.contenders = cells.stream()
                .map(cell -> new Contender(
                        cell,
                        evidence.samples.getOrDefault(cell, List.of()),
                        evidence.timings.getOrDefault(cell, Map.of()),
                        reference,
                        minimised))
                .toList();
        Map<String, Double> weights = new TreeMap<>();
        contenders.forEach(contender -> contender.timings.forEach(timing -> weights.merge(
                timing.machine(),
                timing.forkMeans().size() + 1e-9 * timing.runs().size(),
                Double::sum)));
        this.machines = weights.keySet().stream()
                .sorted(Comparator.comparingDouble(machine -> -weights.getOrDefault(machine, 0.0)))
                .toList();
        double[][] merits = contenders.stream().map(this::merits).toArray(double[][]::new);
        this.accuracy = new Standing(
                each(contender -> contender.runs.isEmpty()
                        ? Double.NaN
                        : contender.failures() > 0
                                ? -Double.MAX_VALUE * (contender.failures() / (double) contender.runs.size())
                                : (minimised ? -1 : 1) * contender.mean.value()),
                (a, b) -> Contrast.ofRanks(merits[a], merits[b]));
        this.steadiness = new Standing(
                each(contender -> contender.failures() > 0 ? Double.NaN : -contender.deviation.value()),
                (a, b) -> Contrast.ofSpreads(contenders.get(b).values, contenders.get(a).values));
        this.speed = new Standing(
                each(contender -> contender.failures() > 0 || besideJmh(contender)
                        ? Double.NaN
                        : -timing(contender).mean().value()),
                (a, b) -> Contrast.of(timing(contenders.get(b)).over(timing(contenders.get(a)))));
    }

    public static List<Panel> of(Evidence evidence) {
        List<Cell> cells = evidence.cells();
        boolean severalBudgets = cells.stream().map(Cell::budget).distinct().count() > 1;
        List<Panel> panels = new ArrayList<>();
        cells.stream()
                .collect(groupingBy(Cell::dataset, LinkedHashMap::new, Collectors.toList()))
                .forEach((dataset, own) -> {
                    Reference reference = referenceOf(evidence, dataset, own);
                    List<String> budgets = own.stream()
                            .map(Cell::budget)
                            .filter(budget -> !budget.isEmpty())
                            .distinct()
                            .toList();
                    // Imported runs that state no budget are compared with the rest, if those have just one.
                    own.stream()
                            .sorted(Comparator.comparing(cell -> cell.budget().isEmpty()))
                            .collect(groupingBy(
                                    cell -> budgets.size() == 1 ? "" : cell.budget(),
                                    LinkedHashMap::new,
                                    Collectors.toList()))
                            .values()
                            .forEach(group -> panels.add(
                                    new Panel(evidence, group, severalBudgets && budgets.size() > 1, reference)));
                });
        return panels;
    }

    /** A proven optimum, else a best known value, else the best value found under any budget. */
    static Reference referenceOf(Evidence evidence, String dataset, List<Cell> cells) {
        List<Sample> valid = cells.stream()
                .flatMap(cell -> evidence.samples.getOrDefault(cell, List.of()).stream())
                .filter(Sample::ok)
                .toList();
        DoubleSummaryStatistics found =
                valid.stream().mapToDouble(Sample::fitness).summaryStatistics();
        double best = valid.isEmpty()
                ? Double.NaN
                : evidence.minimised.getOrDefault(dataset, false) ? found.getMin() : found.getMax();
        return valid.stream()
                .filter(Sample::optimal)
                .findFirst()
                .map(sample -> new Reference(sample.fitness(), Reference.Kind.PROVEN))
                .or(() -> Optional.ofNullable(evidence.datasets.get(dataset)).map(DatasetFacts::reference))
                .orElse(new Reference(best, Reference.Kind.BEST_FOUND));
    }

    /** The contender's timing on the panel's first machine; empty if it has none. */
    public Timing timing(Contender contender) {
        return machines.stream().findFirst().flatMap(contender::timingOn).orElse(Timing.NONE);
    }

    /** Whether JMH timed others here, but not this one. */
    public boolean besideJmh(Contender contender) {
        return timing(contender).row() == null
                && contenders.stream().anyMatch(other -> timing(other).row() != null);
    }

    /** The rows of the contenders that JMH timed on the panel's first machine. */
    public List<JmhRow> rows() {
        return contenders.stream()
                .flatMap(contender -> Stream.ofNullable(timing(contender).row()))
                .toList();
    }

    /** Who has the steadiest runtime from run to run. */
    public Standing runtimeSteadiness() {
        return new Standing(
                each(contender ->
                        -Estimates.variance(Timing.array(timing(contender).runs()))),
                (a, b) -> Contrast.ofSpreads(
                        Timing.array(timing(contenders.get(b)).runs()),
                        Timing.array(timing(contenders.get(a)).runs())));
    }

    /** How far the machine's speed differed between rounds, as a share. */
    public double wander() {
        return Timing.wander(contenders.stream().map(this::timing).toList());
    }

    public boolean hasValues() {
        return contenders.stream().anyMatch(contender -> contender.values.length > 0);
    }

    /** Whether gaps are defined. From a reference of 0 they are not. */
    public boolean hasGaps() {
        return hasValues()
                && contenders.stream()
                        .flatMapToDouble(contender -> Arrays.stream(contender.gaps))
                        .allMatch(Double::isFinite);
    }

    public boolean timeBudget() {
        return Cell.isTime(budget);
    }

    /** The contender with this label, if it has runs here. */
    public Optional<Contender> find(String label) {
        return contenders.stream()
                .filter(contender -> contender.label().equals(label) && !contender.runs.isEmpty())
                .findFirst();
    }

    /** The better of two values. NaN is the worse. */
    public double better(double a, double b) {
        return Double.isNaN(a) ? b : Double.isNaN(b) ? a : minimised ? Math.min(a, b) : Math.max(a, b);
    }

    public double best(Contender contender) {
        return Arrays.stream(contender.values).reduce(Double.NaN, this::better);
    }

    private double[] each(ToDoubleFunction<Contender> measure) {
        return contenders.stream().mapToDouble(measure).toArray();
    }

    private double[] merits(Contender contender) {
        return contender.runs.stream()
                .mapToDouble(run -> !run.ok() ? -Double.MAX_VALUE : minimised ? 0 - run.fitness() : 0 + run.fitness())
                .toArray();
    }
}
