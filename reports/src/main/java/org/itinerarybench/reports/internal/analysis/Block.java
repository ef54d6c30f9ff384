package org.itinerarybench.reports.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.CellBudget;
import org.itinerarybench.formats.internal.results.DatasetFacts;
import org.itinerarybench.formats.internal.results.Reference;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.statistics.Contrast;
import org.itinerarybench.reports.internal.statistics.Estimates;
import org.itinerarybench.reports.internal.statistics.Loss;
import org.itinerarybench.reports.internal.statistics.PairwiseTests;

/** The treatments that can be compared with each other: those on one dataset under one budget. */
public final class Block {
    public final String dataset;
    public final CellBudget budget;
    public final String title;

    /** The dataset as the author calls it. */
    public final String name;

    /** The title as a sentence has it. */
    public final String subject;

    public final DatasetFacts facts;
    public final boolean minimised;
    public final Reference reference;
    public final List<Treatment> treatments;
    /** The machines that have timings: ours before an unrecorded one, and the one with the most first. Only that one's are compared. */
    public final List<String> machines;

    /** What people call them. */
    public final Map<String, String> machineLabels = new HashMap<>();

    /** The labels of those that only repeat another's results elsewhere, with that one's. For quality they are one. */
    public final Map<String, String> copies = new LinkedHashMap<>();

    /** By label: ours, then the quoted. */
    public final Map<String, Summary> summaries = new LinkedHashMap<>();

    /** The label that all others are tested against, if the author chose one. */
    public final Optional<String> control;

    public final PairwiseTests accuracy;
    public final PairwiseTests steadiness;
    public final PairwiseTests speed;

    private Block(Evidence evidence, List<Cell> cells, boolean severalBudgets, Reference reference) {
        this.dataset = cells.get(0).dataset();
        this.budget = cells.get(0).budget();
        this.title = severalBudgets && budget.known() ? dataset + ", " + budget : dataset;
        this.name = evidence.style.label(dataset, dataset);
        this.subject = severalBudgets ? name + budget.clause() : name;
        this.facts = evidence.datasets.getOrDefault(dataset, new DatasetFacts("", 0, "fitness", null));
        this.minimised = evidence.minimised.getOrDefault(dataset, false);
        this.reference = reference;

        this.treatments = Lists.map(cells, cell -> new Treatment(cell, evidence, reference, minimised));
        Map<String, Double> weights = new LinkedHashMap<>();
        for (Timing timing : timings()) {
            double runs = timing.machine().isEmpty() ? 0 : timing.runs().size();
            weights.merge(timing.machine(), timing.forkMeans().size() + 1e-9 * runs, Double::sum);
        }
        this.machines =
                Lists.sorted(weights.keySet(), Comparator.comparingDouble(id -> -weights.getOrDefault(id, 0.0)));
        machines.forEach(id -> machineLabels.put(id, evidence.machineLabel(id)));
        ran().forEach(own -> summaries.put(own.label(), Summary.of(this, own)));
        Lists.filter(evidence.published, row -> row.dataset().equals(dataset))
                .forEach(row -> summaries.put(row.label(), Summary.of(this, row)));
        this.control = evidence.choices.get("control");
        List<Treatment> originals =
                new ArrayList<>(control.flatMap(this::find).stream().toList());
        for (Treatment own : treatments) {
            Lists.first(originals, own::repeats)
                    .ifPresentOrElse(first -> copies.put(own.label(), first.label()), () -> originals.add(own));
        }
        this.accuracy = accuracy();
        // Equal spreads around different means differ in their last digits, which a float drops.
        this.steadiness = tests(
                own -> own.failures() > 0 || isCopy(own) ? Double.NaN : -(float) own.deviation.value(),
                (a, b) -> Contrast.ofSpreads(b.values, a.values));
        this.speed = tests(
                own -> own.failures() > 0 || besideJmh(own)
                        ? Double.NaN
                        : -timing(own).mean().value(),
                (a, b) -> Contrast.of(timing(b).over(timing(a))));
    }

    private PairwiseTests tests(ToDoubleFunction<Treatment> merit, BiFunction<Treatment, Treatment, Contrast> test) {
        double[] merits = Lists.doubles(treatments, merit);
        Optional<Integer> against = control.map(labels()::indexOf);
        return new PairwiseTests(merits, against, (a, b) -> test.apply(treatments.get(a), treatments.get(b)));
    }

    public static List<Block> of(Evidence evidence) {
        boolean severalBudgets = Lists.keys(evidence.cells(), Cell::budget).size() > 1;
        List<Block> blocks = new ArrayList<>();
        Lists.groups(evidence.cells(), Cell::dataset).forEach((dataset, own) -> {
            Reference reference = referenceOf(evidence, dataset, own);
            long budgets = Lists.count(Lists.keys(own, Cell::budget), CellBudget::known);
            // Imported runs that state no budget are compared with the rest, if those have just one.
            own.sort(Comparator.comparing(cell -> !cell.budget().known()));
            for (List<Cell> group : budgets == 1
                    ? List.of(own)
                    : Lists.groups(own, Cell::budget).values()) {
                blocks.add(new Block(evidence, group, severalBudgets && budgets > 1, reference));
            }
        });
        return blocks;
    }

    /** A proven optimum, else a best known value, else the best value found under any budget. */
    static Reference referenceOf(Evidence evidence, String dataset, List<Cell> cells) {
        List<Sample> runs = Lists.flatMap(cells, cell -> evidence.samples.getOrDefault(cell, List.of()).stream());
        List<Sample> valid = Lists.filter(runs, Sample::ok);
        DoubleStream found = valid.stream().mapToDouble(Sample::fitness);
        double best = (evidence.minimised.getOrDefault(dataset, false) ? found.min() : found.max()).orElse(Double.NaN);
        return Lists.first(valid, Sample::optimal)
                .map(run -> new Reference(run.fitness(), Reference.Kind.PROVEN))
                .or(() -> Optional.ofNullable(evidence.datasets.get(dataset)).map(DatasetFacts::reference))
                .orElse(new Reference(best, Reference.Kind.BEST_FOUND));
    }

    /** The treatment's timing on the block's first machine; empty if it has none. */
    public Timing timing(Treatment treatment) {
        return Lists.first(treatment.timings, own -> own.machine().equals(machines.get(0)))
                .orElse(Timing.NONE);
    }

    /** The same, or else its timing on another machine. That is for showing, and not for comparing. */
    public Timing anyTiming(Treatment own) {
        return timing(own).mean().known() || own.timings.isEmpty() ? timing(own) : own.timings.get(0);
    }

    public boolean isCopy(Treatment treatment) {
        return copies.containsKey(treatment.label());
    }

    /** The number under which the tests of quality know this label. */
    public int tested(String label) {
        return labels().indexOf(copies.getOrDefault(label, label));
    }

    /** Those of all treatments, on all machines. */
    public List<Timing> timings() {
        return Lists.flatMap(treatments, own -> own.timings.stream());
    }

    /** Whether JMH timed others here, but not this one. */
    public boolean besideJmh(Treatment treatment) {
        return timing(treatment).row() == null
                && treatments.stream().anyMatch(other -> timing(other).row() != null);
    }

    /** The same, where it has a time all the same. */
    public boolean wallClockBesideJmh(Treatment own) {
        return besideJmh(own) && timing(own).mean().known();
    }

    /** The rows of the treatments that JMH timed on the block's first machine. */
    public List<JmhRow> rows() {
        return Lists.flatMap(treatments, own -> Stream.ofNullable(timing(own).row()));
    }

    /** Whether some of its timings cannot be compared with each other. */
    public boolean timedUnlike() {
        List<Timing> timings = Lists.map(treatments, this::timing);
        return timings.stream().anyMatch(one -> timings.stream().anyMatch(one::unlike));
    }

    /** Who has the steadiest runtime from run to run. */
    public PairwiseTests runtimeSteadiness() {
        Function<Treatment, double[]> times = own -> Timing.array(timing(own).runs());
        ToDoubleFunction<Treatment> merit = own -> -Estimates.variance(times.apply(own));
        return tests(merit, (a, b) -> Contrast.ofSpreads(times.apply(b), times.apply(a)));
    }

    /** How far the machine's speed differed between rounds, as a share. */
    public double wander() {
        return Timing.wander(Lists.map(treatments, this::timing));
    }

    /** Those of all valid runs. */
    public DoubleStream values() {
        return treatments.stream().flatMapToDouble(treatment -> Arrays.stream(treatment.values));
    }

    public boolean hasFailures() {
        return treatments.stream().anyMatch(treatment -> treatment.failures() > 0);
    }

    public boolean hasValues() {
        return treatments.stream().anyMatch(treatment -> treatment.values.length > 0);
    }

    /** Whether gaps are defined. From a reference of 0 they are not. */
    public boolean hasGaps() {
        return hasValues() && values().allMatch(value -> Double.isFinite(reference.gap(value, minimised)));
    }

    /** The treatment with this label, if it has runs here. */
    public Optional<Treatment> find(String label) {
        return Lists.first(ran(), own -> own.label().equals(label));
    }

    /** The treatments that have runs. */
    public List<Treatment> ran() {
        return Lists.filter(treatments, own -> !own.runs.isEmpty());
    }

    /** The better of two values. NaN is the worse. */
    public double better(double a, double b) {
        return Double.isNaN(a) ? b : Double.isNaN(b) ? a : minimised ? Math.min(a, b) : Math.max(a, b);
    }

    public List<String> labels() {
        return Lists.map(treatments, Treatment::label);
    }

    private PairwiseTests accuracy() {
        List<Treatment> ran = ran();
        double[] means = Loss.places(
                Lists.map(ran, own -> Loss.of(own.runs.size(), own.failures(), own.mean.value(), minimised)));
        List<Sample> runs = Lists.flatMap(ran, own -> own.runs.stream());
        double[] places = Loss.places(Lists.map(runs, run -> Loss.of(1, run.ok() ? 0 : 1, run.fitness(), minimised)));
        double[][] merits = new double[treatments.size()][];
        for (int i = 0, next = 0; i < merits.length; next += merits[i++].length) {
            int end = next + treatments.get(i).runs.size();
            merits[i] = Arrays.stream(places, next, end).map(place -> 0 - place).toArray();
        }
        return tests(
                own -> own.runs.isEmpty() || isCopy(own) ? Double.NaN : 0 - means[ran.indexOf(own)],
                (a, b) -> Contrast.ofRanks(merits[treatments.indexOf(a)], merits[treatments.indexOf(b)]));
    }
}
