package org.itinerarybench.reports.internal.compare;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.jmh.JmhCsv;
import org.itinerarybench.formats.internal.jmh.JmhFile;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.formats.internal.jmh.Metric;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.DatasetFacts;
import org.itinerarybench.formats.internal.results.ImportRules;
import org.itinerarybench.formats.internal.results.Machine;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.reports.internal.analysis.Evidence;
import org.itinerarybench.reports.internal.analysis.InputReader;
import org.itinerarybench.reports.internal.tables.Digits;

/** Compares two result folders or JMH files. */
public final class StoredComparison {
    private final Evidence before;
    private final Evidence after;
    private final Thresholds thresholds;
    private final UnaryOperator<String> rename;
    private final List<Comparison> comparisons = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    private StoredComparison(Path old, Path now, Thresholds thresholds, UnaryOperator<String> rename) {
        this.rename = rename;
        this.before = readStored(old);
        this.after = readStored(now);
        this.thresholds = thresholds;
    }

    public static Outcome of(Path old, Path now, Thresholds thresholds) {
        return of(old, now, thresholds, UnaryOperator.identity());
    }

    /** {@code rename} gives the new name for an old one. */
    public static Outcome of(Path old, Path now, Thresholds thresholds, UnaryOperator<String> rename) {
        StoredComparison stored = new StoredComparison(old, now, thresholds, rename);
        stored.compareSetUps();
        stored.compareRows();
        stored.compareRuns();
        stored.warnings.addAll(thresholds.unused(
                stored.comparisons.stream().map(Comparison::name).toList()));
        if (stored.comparisons.stream()
                .allMatch(comparison -> List.of(Verdict.MISSING, Verdict.NEW).contains(comparison.verdict()))) {
            stored.warnings.add("The two have no benchmark in common.");
        }
        return new Outcome(
                old.toString(),
                now.toString(),
                stored.comparisons,
                List.copyOf(stored.warnings),
                !stored.before.missing.isEmpty() || !stored.after.complete());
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

    /** A row's name, which says all that identifies it. */
    public static String nameOf(JmhRow row) {
        return row.cell()
                .map(Comparison::nameOf)
                .orElseGet(() -> (row.benchmark() + " "
                                        + new TreeMap<>(row.params())
                                                .entrySet().stream()
                                                        .map(param -> param.getKey() + "=" + param.getValue())
                                                        .collect(joining(" ")))
                                .strip()
                        + " (" + row.mode() + (row.threads() == 1 ? "" : ", " + row.threads() + " threads") + ")");
    }

    private void compareSetUps() {
        warnings.addAll(before.missing);
        warnings.addAll(after.missing);
        if (!after.failedForks.isEmpty()) {
            warnings.add("Timing forks failed in the new results.");
        }
        if (!before.machines.isEmpty() && !after.machines.isEmpty()) {
            differs(
                    "machine",
                    Stream.of(before, after)
                            .map(side -> side.machines.values().stream()
                                    .map(Machine::describe)
                                    .sorted()
                                    .collect(joining("; ")))
                            .toList());
        }
        before.datasets.forEach((name, facts) -> {
            DatasetFacts other = after.datasets.get(name);
            if (other != null && !other.checksum().equals(facts.checksum())) {
                warnings.add(
                        "The checksum of the dataset " + name + " differs, so the two did not solve the same problem.");
            }
        });
        if (!before.manifests.isEmpty() && !after.manifests.isEmpty()) {
            differs(
                    "seed",
                    Stream.of(before, after)
                            .map(side ->
                                    Long.toString(side.manifests.get(0).design().seed()))
                            .toList());
            differs(
                    "number of timed seeds",
                    Stream.of(before, after)
                            .map(side -> Integer.toString(
                                    side.manifests.get(0).design().timing().seeds()))
                            .toList());
            if (Stream.of(before, after)
                    .noneMatch(
                            side -> side.manifests.get(0).state().conditions().isEmpty())) {
                differs(
                        "environment",
                        Stream.of(before, after)
                                .map(side -> side.manifests.get(0).state().conditionsText())
                                .toList());
            }
        }
    }

    private void compareRows() {

        Map<String, JmhRow> old = renamed(rows(before, after).values(), StoredComparison::keyOf);
        Map<String, JmhRow> now = new LinkedHashMap<>();
        rows(after, before).values().forEach(row -> now.put(inAnyOrder(keyOf(row)), row));
        double alpha = Judge.STORED_ALPHA
                / Math.max(1, old.keySet().stream().filter(now::containsKey).count());
        old.forEach((identity, row) -> {
            JmhRow other = now.remove(identity);
            if (other == null) {
                comparisons.add(
                        Comparison.bare(nameOf(row), metricOf(row), Verdict.MISSING, "It is not in the new results."));
            } else {
                compare(row, other, alpha);
            }
        });
        now.values().forEach(row -> comparisons.add(Comparison.bare(nameOf(row), metricOf(row), Verdict.NEW, "")));
    }

    /** Its name, and the params that a cell's name leaves out. */
    private static String keyOf(JmhRow row) {
        Map<String, String> others = new TreeMap<>(row.params());
        others.keySet().removeAll(List.of("algorithm", "population", "dataset", "budget", "jvm", "machine"));
        return nameOf(row) + (row.cell().isEmpty() || others.isEmpty() ? "" : " " + others);
    }

    /** A renamed param may belong elsewhere in a name. */
    private static String inAnyOrder(String name) {
        return Stream.of(name.split(" (?=\\w+=|\\([^()]*\\)$)", -1)).sorted().collect(joining(" "));
    }

    /** The old side's things by their new names. */
    private <T> Map<String, T> renamed(Collection<T> things, Function<T, String> name) {
        Map<String, T> renamed = new LinkedHashMap<>();
        for (T thing : things) {
            if (renamed.put(inAnyOrder(rename.apply(name.apply(thing))), thing) != null) {
                throw new BadInputException("--rename gives two of the old benchmarks one name: "
                        + rename.apply(name.apply(thing)) + ". Rename the other too.");
            }
        }
        return renamed;
    }

    private void compare(JmhRow old, JmhRow now, double alpha) {
        String name = nameOf(now);
        Map.of("jdkVersion", "JVM version", "vmName", "JVM", "jvmArgs", "set of JVM flags").entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(setting -> differs(
                        setting.getValue(),
                        Stream.of(old, now)
                                .map(row -> row.settings().getOrDefault(setting.getKey(), "unrecorded"))
                                .toList()));
        old.cell()
                .ifPresent(cell -> differs(
                        "way of timing",
                        List.of(
                                        before.timingBasis(cell, old),
                                        after.timingBasis(now.cell().orElse(cell), now))
                                .stream()
                                .map(basis -> before.manifests.isEmpty() || after.manifests.isEmpty()
                                        ? basis.replaceFirst(" over .*", "")
                                        : basis)
                                .toList()));
        double batches = old.batchSize() / (double) now.batchSize();
        if (batches != 1) {
            warnings.add("The batch size of " + name + " went from " + old.batchSize() + " to " + now.batchSize()
                    + ". Its new scores are scaled to the old size.");
        }
        comparisons.add(now.primary()
                .times(now.higherIsBetter() ? 1 / batches : batches)
                .in(old.primary().unit())
                .map(converted ->
                        Judge.forks(name, old.primary(), converted, old.higherIsBetter(), thresholds.of(name), alpha))
                .orElse(Comparison.bare(
                        name,
                        metricOf(old),
                        Verdict.MISSING,
                        "Its unit was " + old.primary().unit() + ", and "
                                + now.primary().unit() + " cannot be converted.")));
        Metric oldBytes = old.secondary().get(JmhRow.ALLOCATION);
        Metric newBytes = now.secondary().get(JmhRow.ALLOCATION);
        // Under a time budget, a faster solver gets further and may allocate more.
        boolean fixedWork =
                old.cell().filter(cell -> Cell.isTime(cell.budget())).isEmpty();
        if (fixedWork && oldBytes != null && newBytes != null && Double.isFinite(oldBytes.score() + newBytes.score())) {
            comparisons.add(Judge.allocation(
                    name, oldBytes.observations(), newBytes.times(batches).observations(), thresholds.of(name)));
        }
        if (old.cell().isEmpty()) {
            noteOtherMetrics(old, now, alpha);
        }
    }

    /** Counters and profilers' metrics get no verdict, as it is not known which way is better. */
    private void noteOtherMetrics(JmhRow old, JmhRow now, double alpha) {
        Set<String> judged = old.parts().stream().map(JmhRow::benchmark).collect(toSet());
        old.secondary()
                .forEach((name, metric) -> Optional.ofNullable(now.secondary().get(name))
                        .filter(unused -> !name.startsWith("gc.") && !judged.contains(old.benchmark() + ":" + name))
                        .flatMap(other -> other.in(metric.unit()))
                        .map(other -> Judge.forks(name, metric, other, false, thresholds.of(nameOf(old)), alpha))
                        .filter(found -> found.verdict() == Verdict.REGRESSED || found.verdict() == Verdict.IMPROVED)
                        .ifPresent(found -> warnings.add("The metric " + name + " of " + nameOf(old) + " went from "
                                + Digits.significant(found.oldValue(), 3) + " to "
                                + Digits.significant(found.newValue(), 3) + " " + found.unit() + ".")));
    }

    private void compareRuns() {
        // A bare JMH file has no runs, and nothing of them has vanished.
        if (before.manifests.isEmpty() != after.manifests.isEmpty()
                && (before.samples.isEmpty() || after.samples.isEmpty())) {
            warnings.add("Only one side has samples, so quality was not compared.");
            return;
        }
        Map<String, Cell> now = new LinkedHashMap<>();
        after.samples.keySet().forEach(cell -> now.put(inAnyOrder(Comparison.nameOf(cell)), cell));
        renamed(before.samples.keySet(), Comparison::nameOf).forEach((key, old) -> {
            Cell cell = now.remove(key);
            comparisons.addAll(
                    cell == null
                            ? List.of(Comparison.bare(
                                    Comparison.nameOf(old),
                                    Comparison.QUALITY,
                                    Verdict.MISSING,
                                    "It is not in the new results."))
                            : RunChecks.of(
                                    cell,
                                    requireNonNull(before.samples.get(old)),
                                    requireNonNull(after.samples.get(cell)),
                                    thresholds.of(Comparison.nameOf(cell)),
                                    before.samples.size()));
        });
        now.values()
                .forEach(cell ->
                        comparisons.add(Comparison.bare(Comparison.nameOf(cell), Comparison.QUALITY, Verdict.NEW, "")));
    }

    /** One row for each identity. Of several machines, one that the other side also has is preferred. */
    private Map<List<Object>, JmhRow> rows(Evidence side, Evidence otherSide) {
        Map<List<Object>, JmhRow> rows = new LinkedHashMap<>();
        side.timings.forEach((cell, machines) -> {
            if (machines.size() > 1) {
                warnings.add("Some timings come from several machines. Only one machine's are compared.");
            }
            Set<String> others = otherSide.timings.getOrDefault(cell, Map.of()).keySet();
            JmhRow row = machines.entrySet().stream()
                    .min(Comparator.comparing((Map.Entry<String, JmhRow> machine) -> !others.contains(machine.getKey()))
                            .thenComparing(Map.Entry::getKey))
                    .orElseThrow()
                    .getValue();
            rows.put(row.identity(), row);
        });
        for (JmhRow row : side.otherBenchmarks.stream()
                .flatMap(whole -> Stream.concat(Stream.of(whole), whole.parts().stream()))
                .toList()) {
            if (rows.putIfAbsent(row.identity(), row) != null) {
                throw new BadInputException(
                        nameOf(row) + " is in one file twice, so it is not clear which to compare. Keep one.");
            }
        }
        return rows;
    }

    private void differs(String what, List<String> sides) {
        if (!sides.get(0).equals(sides.get(1))) {
            warnings.add(
                    "The " + what + " differs: it was \"" + sides.get(0) + "\" and is now \"" + sides.get(1) + "\".");
        }
    }

    public static String metricOf(JmhRow row) {
        return row.higherIsBetter() ? Comparison.THROUGHPUT : Comparison.TIME;
    }
}
