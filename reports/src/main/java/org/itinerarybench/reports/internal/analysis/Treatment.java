package org.itinerarybench.reports.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.Reference;
import org.itinerarybench.formats.internal.results.RunTrace;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.statistics.BoundedMean;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.statistics.Estimates;

/** One cell's measurements and their summaries. Means rest on the valid runs; ranks and tests go by {@link Loss}. */
public final class Treatment {
    /** Values this close to the reference, in percent, reach it. Best-known values are often rounded. */
    public static final double TOLERANCE = 1e-4;

    public final Cell cell;
    public final Origin origin;
    public final List<Sample> runs;
    public final double[] values;
    /** The gaps of the valid runs, in percent. */
    public final double[] gaps;

    public final Estimate mean;
    public final Estimate deviation;
    public final Estimate gap;
    public final List<Timing> timings = new ArrayList<>();

    /** By run, with the times of {@link #millis}. One that never improved on the empty itinerary has none. */
    public final Map<Integer, RunTrace> traces;

    /** By machine. */
    private final Map<String, JmhScale> scales = new HashMap<>();

    Treatment(Cell cell, Evidence evidence, Reference reference, boolean minimised) {
        Map<String, JmhRow> rows = evidence.timings.getOrDefault(cell, Map.of());
        this.traces = new HashMap<>(evidence.traces.getOrDefault(cell, Map.of()));
        this.cell = cell;
        this.origin = evidence.origins.getOrDefault(cell, Origin.of("", cell, List.of()));
        this.runs = evidence.samples.getOrDefault(cell, List.of());
        this.values = valid(Sample::fitness);
        this.gaps = valid(run -> reference.gap(run.fitness(), minimised));
        boolean proven = reference.kind() == Reference.Kind.PROVEN;
        double least = Arrays.stream(values).allMatch(value -> value >= 0) ? 0 : Double.NEGATIVE_INFINITY;
        double most = proven && !minimised ? reference.value() : Double.POSITIVE_INFINITY;
        this.mean = BoundedMean.of(values, proven && minimised ? reference.value() : least, most);
        this.deviation = Estimates.deviation(values);
        this.gap = mean.map(value -> reference.gap(value, minimised));
        Map<String, List<Double>> runtimes = new TreeMap<>();
        List<Sample> timed = Lists.filter(runs, run -> run.ok() && run.runtimeMs() >= 0);
        Lists.groups(timed, Sample::machine)
                .forEach((machine, own) -> runtimes.put(machine, Lists.map(own, Sample::runtimeMs)));
        rows.forEach((machine, row) -> {
            // A bare jmh.json names no machine, and belongs with its samples if those have just one.
            String key = machine.isEmpty() && runtimes.size() == 1
                    ? runtimes.keySet().iterator().next()
                    : machine;
            timings.add(new Timing(key, row, Objects.requireNonNullElse(runtimes.remove(key), List.of())));
        });
        runtimes.forEach((machine, times) -> timings.add(new Timing(machine, null, times)));
        for (Timing timing : timings) {
            JmhScale.of(timing, runs, evidence.forks.getOrDefault(cell, List.of()))
                    .ifPresent(scale -> scales.put(timing.machine(), scale));
        }
        if (scaled()) {
            runs.forEach(run -> traces.computeIfPresent(run.run(), (unused, trace) -> trace.stretched(factor(run))));
        }
    }

    /** Whether the times within its runs are scaled to JMH's. Under a time budget, their own clock decided the result. */
    public boolean scaled() {
        return !scales.isEmpty() && !cell.budget().isTime();
    }

    /** How long the run takes by the clock of the runtime chart. */
    public double millis(Sample run) {
        return factor(run) * run.runtimeMs();
    }

    private double factor(Sample run) {
        JmhScale scale = scales.get(run.machine());
        return scale == null || !scaled() ? 1 : scale.byRun().getOrDefault(run.run(), scale.usual());
    }

    /** How many times as long as in its forks a quality run usually took, if the two are far apart. */
    public OptionalDouble farFromForks() {
        Stream<JmhScale> apart = scales.values().stream().filter(JmhScale::farApart);
        return apart.mapToDouble(scale -> 1 / scale.usual()).findFirst();
    }

    /** Whether the seeds that were timed are much quicker or slower than all of them, by the quality runs. */
    public boolean timedOddSeeds() {
        return scales.values().stream().anyMatch(scale -> Math.max(scale.unseen(), 1 / scale.unseen()) > 1.5);
    }

    /** Something of each valid run. */
    public double[] valid(ToDoubleFunction<Sample> measure) {
        return runs.stream().filter(Sample::ok).mapToDouble(measure).toArray();
    }

    public String label() {
        return cell.treatment();
    }

    /** The label, with the number of failed runs if there are any. */
    public String flaggedLabel() {
        return label() + (failures() == 0 ? "" : ", " + failures() + " failed");
    }

    public int failures() {
        return runs.size() - values.length;
    }

    /** Whether it has times from a JVM that was not warmed up. */
    public boolean cold() {
        return origin.cold() && !program() && timings.stream().anyMatch(timing -> timing.row() == null);
    }

    /** Whether it is the other on another JVM or machine, with the same result for every seed. */
    boolean repeats(Treatment other) {
        boolean same = values.length > 0 && Arrays.equals(values, other.values) && failures() == other.failures();
        boolean alike = origin.entry().equals(other.origin.entry())
                && Objects.equals(cell.population(), other.cell.population());
        Function<Treatment, List<String>> where =
                own -> List.of(own.cell.jvm(), own.runs.get(0).machine());
        return same && alike && !cell.clocked() && !where.apply(this).equals(where.apply(other));
    }

    public boolean program() {
        return runs.stream().anyMatch(Sample::ofProgram);
    }

    /** Whether it is known when each valid run improved, in time or in evaluations. */
    public boolean traced(boolean byTime) {
        List<Sample> valid = Lists.filter(runs, Sample::ok);
        Predicate<Sample> empty = run -> run.fitness() == 0 && !run.machine().isEmpty();
        boolean counted = !program() && valid.stream().allMatch(run -> run.evaluations() > 0);
        return (!traces.isEmpty() || valid.stream().allMatch(empty)) && (byTime || counted);
    }

    /** How many runs came within a gap, in percent. */
    public int within(double target) {
        return (int)
                Arrays.stream(gaps).filter(value -> value <= target + TOLERANCE).count();
    }

    public Estimate success() {
        return Estimates.percentage(within(0), runs.size());
    }
}
