package org.itinerarybench.reports.internal.compare;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.jmh.JmhCsv;
import org.itinerarybench.formats.internal.jmh.JmhFile;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.formats.internal.jmh.Metric;
import org.itinerarybench.formats.internal.results.Aspect;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.DatasetFacts;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.formats.internal.results.ForkRecord;
import org.itinerarybench.formats.internal.results.ImportRules;
import org.itinerarybench.formats.internal.results.Machine;
import org.itinerarybench.formats.internal.results.Manifest;
import org.itinerarybench.formats.internal.results.Measure;
import org.itinerarybench.formats.internal.results.Renames;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.analysis.Evidence;
import org.itinerarybench.reports.internal.analysis.InputReader;
import org.itinerarybench.reports.internal.tables.Digits;

/** Compares two result folders or JMH files. */
public final class StoredComparison {
    private static final String UNRECORDED = "unrecorded";
    private static final String GONE = "It is not in the new results.";

    private final Evidence before;
    private final Evidence after;
    private final Thresholds thresholds;
    private final Renames renames;
    private final List<Comparison> comparisons = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    private final Map<String, List<Factors>> oneSided = new LinkedHashMap<>();

    private StoredComparison(Path old, Path now, Thresholds thresholds, Renames renames) {
        this.renames = renames;
        this.before = readStored(old);
        this.after = readStored(now);
        this.thresholds = thresholds;
    }

    public static Outcome of(Path old, Path now, Thresholds thresholds, Renames renames) {
        StoredComparison stored = new StoredComparison(old, now, thresholds, renames);
        stored.compareSetUps();
        stored.compareRows();
        stored.compareRuns();
        stored.oneSided.forEach((what, benchmarks) -> stored.warnings.add(
                what + ", so it was not compared, for " + benchmarks.get(0).describe()
                        + (benchmarks.size() > 1 ? " and " + (benchmarks.size() - 1) + " more." : ".")));
        stored.warnings.addAll(thresholds.unused(Lists.map(stored.comparisons, Comparison::factors)));
        if (stored.comparisons.isEmpty()) {
            stored.warnings.add(
                    "Under a time budget only quality is judged. Compare the result folders, which have the runs.");
        } else if (stored.comparisons.stream()
                .allMatch(found -> found.measure() != Measure.FAILURES && Outcome.failed(found))) {
            stored.warnings.add("The two have no benchmark in common.");
        }
        boolean incomplete = !stored.before.missing.isEmpty() || !stored.after.missing.isEmpty();
        return new Outcome(
                old.toString(), now.toString(), stored.comparisons, List.copyOf(stored.warnings), incomplete);
    }

    /** A result folder or a JMH file, and nothing else. */
    public static Evidence readStored(Path input) {
        if (!Files.isDirectory(input)) {
            if (input.toString().endsWith(".csv") && !JmhCsv.holds(input)) {
                throw new BadInputException(input
                        + " is a table. Name a result folder or a JMH JSON file; report takes tables of samples.");
            }
            JmhFile.read(input);
        }
        Evidence stored = InputReader.read(input, ImportRules.OWN, false);
        if (!stored.damagedSeeds.isEmpty()) {
            throw new BadInputException(stored.damagedSeeds.get(0));
        }
        return stored;
    }

    private void compareSetUps() {
        warnings.addAll(before.missing);
        warnings.addAll(after.missing);
        Lists.groups(after.failedForks, ForkRecord::cell).forEach((cell, forks) -> {
            String why = "A timing fork failed. " + forks.get(0).failure();
            comparisons.add(Comparison.bare(cell, Measure.FAILURES, Verdict.MISSING, why));
        });
        if (!before.machines.isEmpty() && !after.machines.isEmpty()) {
            Function<Evidence, Stream<String>> names =
                    side -> side.machines.values().stream().map(Machine::describe);
            differs("machine", before, after, side -> names.apply(side).sorted().collect(joining("; ")));
        }
        before.datasets.forEach((name, facts) -> {
            DatasetFacts other = after.datasets.get(name);
            if (other != null && !other.checksum().equals(facts.checksum())) {
                warnings.add(
                        "The checksum of the dataset " + name + " differs, so the two did not solve the same problem.");
            }
        });
        if (!before.manifests.isEmpty() && !after.manifests.isEmpty()) {
            Manifest old = before.manifests.get(0);
            Manifest now = after.manifests.get(0);
            differs("seed", old.design(), now.design(), Manifest.Design::seed);
            differs("number of timed seeds", old.design().timing(), now.design().timing(), timing -> timing.seeds());
            if (!before.timings.isEmpty() && !after.timings.isEmpty()) {
                differs("warm-up", old, now, side -> side.design().timing().warmUp());
            }
            if (!old.state().conditions().isEmpty() && !now.state().conditions().isEmpty()) {
                differs("environment", old, now, side -> side.state().conditionsText());
            }
        }
    }

    private void compareRows() {
        Map<Map<String, String>, Map<Factors, JmhRow>> now = rows(after, before);
        Map<JmhRow, Optional<JmhRow>> pairs = new LinkedHashMap<>();
        rows(before, after).forEach((otherParams, old) -> {
            Map<Factors, JmhRow> alike = now.getOrDefault(otherParams, new HashMap<>());
            Map<Factors, JmhRow> renamed = renames.follow(old, alike.keySet());
            renamed.forEach((factors, row) -> pairs.put(row, Optional.ofNullable(alike.remove(factors))));
        });
        long shared = pairs.values().stream().filter(Optional::isPresent).count();
        double alpha = Judge.STORED_ALPHA / Math.max(1, shared);
        pairs.forEach((old, later) ->
                later.ifPresentOrElse(row -> compare(old, row, alpha), () -> add(old, Verdict.MISSING, GONE)));
        now.values().forEach(rest -> rest.values().forEach(row -> add(row, Verdict.NEW, "")));
    }

    private void add(JmhRow row, Verdict verdict, String note) {
        comparisons.add(Comparison.bare(row.factors(), row.measure(), verdict, note));
    }

    private void compare(JmhRow old, JmhRow now, double alpha) {
        Factors factors = now.factors();
        differs("JVM version", old, now, row -> row.settings().getOrDefault("jdkVersion", UNRECORDED));
        differs("set of JVM flags", old, now, row -> row.settings().getOrDefault("jvmArgs", UNRECORDED));
        differs("JVM", old, now, row -> row.settings().getOrDefault("vmName", UNRECORDED));
        old.cell().ifPresent(cell -> {
            if (before.manifests.isEmpty() || after.manifests.isEmpty()) {
                differs("way of timing", old, now, row -> row.basis().phrase());
            } else {
                Cell later = now.cell().orElse(cell);
                differs("way of timing", before.timingBasis(cell, old), after.timingBasis(later, now), words -> words);
            }
        });
        if (old.warmUp().isPresent() && now.warmUp().isPresent()) {
            differs("warm-up", old, now, row -> row.warmUp().orElseThrow());
        }
        onOneSide(factors, metricsOf(old), metricsOf(now));
        double batches = old.batchSize() / (double) now.batchSize();
        if (batches != 1) {
            warnings.add("The batch size of " + factors.describe() + " went from " + old.batchSize() + " to "
                    + now.batchSize() + ". Its new scores are scaled to the old size.");
        }
        old.measures().forEach((measure, metric) -> {
            Aspect aspect = new Aspect(factors, measure);
            // A score whose unit has changed its kind is still the score.
            Metric other =
                    measure == old.measure() ? now.primary() : now.measures().get(measure);
            if (other != null && aspect.judged()) {
                comparisons.add(compare(aspect, metric, other.times(measure.cost(batches)), alpha));
            }
        });
        noteOtherMetrics(old, now, alpha);
    }

    private Comparison compare(Aspect aspect, Metric old, Metric now, double alpha) {
        if (aspect.measure() == Measure.ALLOCATION) {
            return Judge.allocation(aspect.factors(), old.observations(), now.observations(), thresholds.of(aspect));
        }
        String why = "Its unit was " + old.unit() + ", and " + now.unit() + " cannot be converted.";
        return now.in(old.unit())
                .map(converted -> Judge.forks(aspect, old, converted, thresholds.of(aspect), alpha))
                .orElse(Comparison.bare(aspect.factors(), aspect.measure(), Verdict.MISSING, why));
    }

    /** Counters and profilers' metrics get no verdict, as it is not known which way is better. */
    private void noteOtherMetrics(JmhRow old, JmhRow now, double alpha) {
        old.counters()
                .forEach((name, metric) -> Optional.ofNullable(now.secondary().get(name))
                        .flatMap(other -> other.in(metric.unit()))
                        .map(other -> compare(new Aspect(now.factors(), Measure.COUNTER), metric, other, alpha))
                        .filter(found -> found.verdict() == Verdict.REGRESSED || found.verdict() == Verdict.IMPROVED)
                        .ifPresent(found -> warnings.add("The metric " + name + " of " + found.name() + " went from "
                                + Digits.significant(found.oldValue(), 3) + " to "
                                + Digits.significant(found.newValue(), 3) + " " + found.unit() + ".")));
    }

    private void compareRuns() {
        // A bare JMH file has no runs, and nothing of them has vanished.
        if (before.manifests.isEmpty() != after.manifests.isEmpty()
                && (before.samples.isEmpty() || after.samples.isEmpty())) {
            warnings.add("Only one side has samples, so quality was not compared.");
            after.samples.forEach(
                    (cell, runs) -> RunChecks.failures(cell, List.of(), runs).ifPresent(comparisons::add));
            return;
        }
        Map<Factors, List<Sample>> old = renames.follow(before.samples, after.samples.keySet());
        old.forEach((factors, runs) -> {
            if (factors instanceof Cell cell && after.samples.containsKey(cell)) {
                List<Sample> later = after.samples.get(cell);
                comparisons.addAll(RunChecks.of(cell, runs, later, thresholds.of(cell), old.size()));
                RunChecks.failures(cell, runs, later).ifPresent(comparisons::add);
                onOneSide(cell, judged(cell, Measure.in(runs)), judged(cell, Measure.in(later)));
            } else {
                comparisons.add(Comparison.bare(runs.get(0).cell(), Measure.QUALITY, Verdict.MISSING, GONE));
            }
        });
        after.samples.forEach((cell, runs) -> {
            if (!old.containsKey(cell)) {
                comparisons.add(Comparison.bare(cell, Measure.QUALITY, Verdict.NEW, ""));
                RunChecks.failures(cell, List.of(), runs).ifPresent(comparisons::add);
            }
        });
    }

    /** The rows by their other params, and then by their factors. Of several machines, one that the other side also has is preferred. */
    private Map<Map<String, String>, Map<Factors, JmhRow>> rows(Evidence side, Evidence otherSide) {
        List<JmhRow> all = new ArrayList<>();
        side.timings.forEach((cell, machines) -> {
            if (machines.size() > 1) {
                warnings.add("Some timings come from several machines. Only one machine's are compared.");
            }
            Set<String> others = otherSide.timings.getOrDefault(cell, Map.of()).keySet();
            List<String> shared = Lists.filter(machines.keySet(), others::contains);
            all.add(machines.get(Collections.min(shared.isEmpty() ? machines.keySet() : shared)));
        });
        side.otherBenchmarks.forEach(whole -> all.addAll(Lists.concat(List.of(whole), whole.parts())));
        Map<Map<String, String>, Map<Factors, JmhRow>> rows = new LinkedHashMap<>();
        for (JmhRow row : all) {
            Map<Factors, JmhRow> alike = rows.computeIfAbsent(row.otherParams(), unused -> new LinkedHashMap<>());
            if (alike.putIfAbsent(row.factors(), row) != null) {
                throw new BadInputException(row.factors().describe()
                        + " is in one file twice, so it is not clear which to compare. Keep one.");
            }
        }
        return rows;
    }

    private <T> void differs(String what, T old, T now, Function<T, Object> setting) {
        Object was = setting.apply(old);
        Object is = setting.apply(now);
        if (!was.equals(is)) {
            warnings.add("The " + what + " differs: it was \"" + was + "\" and is now \"" + is + "\".");
        }
    }

    /** Notes the metrics that only one side has of a benchmark. */
    private void onOneSide(Factors factors, Set<String> old, Set<String> now) {
        for (String metric : Lists.concat(old, now)) {
            if (old.contains(metric) != now.contains(metric)) {
                String what = "Only the " + (old.contains(metric) ? "old" : "new") + " results have " + metric;
                oneSided.computeIfAbsent(what, unused -> new ArrayList<>()).add(factors);
            }
        }
    }

    private static Set<String> judged(Factors factors, Collection<Measure> measures) {
        return new TreeSet<>(Lists.map(Lists.filter(measures, measure -> measure.appliesTo(factors)), Measure::word));
    }

    /** Beside its score: what is judged, and the counters that are watched. */
    private static Set<String> metricsOf(JmhRow row) {
        Set<String> metrics = judged(row.factors(), row.measures().keySet());
        metrics.remove(row.measure().word());
        metrics.addAll(row.counters().keySet());
        return metrics;
    }
}
