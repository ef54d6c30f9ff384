package org.itinerarybench.reports.internal.analysis;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.DatasetFacts;
import org.itinerarybench.formats.internal.results.ImportRules;
import org.itinerarybench.formats.internal.results.Reference;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.BestKnown;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;

/** Joins several inputs. What two of them both measured is shown side by side under their names, never pooled. */
public final class EvidenceLoader {
    public static Evidence load(List<Path> given, ImportRules rules) {
        List<Path> inputs = Lists.flatMap(given, input -> InputReader.parts(input).stream());
        if (Lists.keys(inputs, input -> input.toAbsolutePath().normalize()).size() < inputs.size()) {
            throw new BadInputException("An input is named twice. Name each once.");
        }
        List<Evidence> parts = Lists.map(inputs, input -> InputReader.read(input, rules, true));
        Set<String> clashingDatasets = clashingDatasets(parts);
        Set<String> clashingAlgorithms = clashingAlgorithms(parts, part -> part.samples.keySet(), clashingDatasets);
        clashingAlgorithms.addAll(clashingAlgorithms(parts, part -> part.timings.keySet(), clashingDatasets));
        boolean rowsClash = rowsClash(parts);
        Evidence all = new Evidence();
        List<String> names = Lists.map(inputs, input -> nameAmong(input, inputs));
        // Files in one folder share its name, which is enough as long as they measure different things.
        Map<String, List<Evidence>> byName = Lists.groups(parts, part -> names.get(parts.indexOf(part)));
        boolean alike = byName.values().stream().anyMatch(EvidenceLoader::overlap);
        for (int i = 0; i < parts.size(); i++) {
            String name = names.get(i) + (alike ? " " + (i + 1) : "");
            UnaryOperator<String> dataset = own -> clashingDatasets.contains(own) ? own + " [" + name + "]" : own;
            UnaryOperator<String> algorithm = own -> clashingAlgorithms.contains(own) ? own + " [" + name + "]" : own;
            append(parts.get(i), name, dataset, algorithm, all);
            parts.get(i).otherBenchmarks.forEach(row -> all.otherBenchmarks.add(rowsClash ? row.from(name) : row));
        }
        clashingDatasets.forEach(dataset -> all.warnings.add(
                "The inputs hold different datasets called " + dataset + ". They are reported apart."));
        warnOfLookalikes(all.samples.keySet().stream().map(Cell::dataset), all);
        warnOfLookalikes(all.samples.keySet().stream().map(Cell::algorithm), all);
        applyBestKnown(rules.bestKnown(), all);
        return all;
    }

    /** What a report calls an input. */
    public static String nameOf(Path input) {
        return String.valueOf(input.toAbsolutePath().normalize().getFileName()).replaceFirst("\\.(csv|json|txt)$", "");
    }

    /** Inputs of one name go by the folders in which their paths differ. */
    private static String nameAmong(Path input, List<Path> inputs) {
        List<String> own = steps(input);
        List<String> common = steps(input);
        inputs.stream()
                .filter(other -> nameOf(other).equals(nameOf(input)))
                .forEach(other -> common.retainAll(steps(other)));
        own.removeAll(common);
        return own.isEmpty() ? nameOf(input) : String.join("/", own);
    }

    private static List<String> steps(Path input) {
        List<String> steps = new ArrayList<>();
        input.toAbsolutePath().normalize().forEach(step -> steps.add(Suggestions.oneLine(step.toString())));
        return steps;
    }

    private static boolean overlap(List<Evidence> parts) {
        boolean hasCells = parts.stream().anyMatch(part -> !part.cells().isEmpty());
        return rowsClash(parts) || (parts.size() > 1 && hasCells);
    }

    private static boolean rowsClash(List<Evidence> parts) {
        return !repeated(Lists.flatMap(parts, part -> Lists.keys(part.otherBenchmarks, JmhRow::identity).stream()))
                .isEmpty();
    }

    private static Set<String> clashingDatasets(List<Evidence> parts) {
        Set<String> names = new LinkedHashSet<>();
        for (Evidence part : parts) {
            part.datasets.forEach((name, facts) -> {
                Stream<DatasetFacts> namesakes =
                        parts.stream().flatMap(other -> Stream.ofNullable(other.datasets.get(name)));
                if (namesakes.anyMatch(facts::contradicts)) {
                    names.add(name);
                }
            });
        }
        return names;
    }

    /** Those with a cell that several inputs hold. One without a budget is shown beside those of any budget, so it clashes with them too. */
    private static Set<String> clashingAlgorithms(
            List<Evidence> parts, Function<Evidence, Set<Cell>> measured, Set<String> apart) {
        List<Cell> cells = parts.stream().map(measured).flatMap(Set::stream).toList();
        Function<Cell, List<String>> apartFromBudget = cell -> List.of(cell.dataset(), cell.treatment());
        Set<List<String>> shared =
                repeated(Lists.flatMap(parts, part -> Lists.keys(measured.apply(part), apartFromBudget).stream()));
        Set<Cell> clashing = repeated(cells);
        clashing.addAll(
                Lists.filter(cells, cell -> !cell.budget().known() && shared.contains(apartFromBudget.apply(cell))));
        clashing.removeIf(cell -> apart.contains(cell.dataset()));
        return new HashSet<>(Lists.keys(clashing, Cell::algorithm));
    }

    private static void warnOfLookalikes(Stream<String> names, Evidence all) {
        Map<String, String> seen = new HashMap<>();
        names.distinct().forEach(name -> {
            String earlier = seen.putIfAbsent(
                    Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT), name);
            if (earlier != null) {
                all.warnings.add(Suggestions.quote(earlier) + " and " + Suggestions.quote(name)
                        + " are reported apart. If they are the same, spell them alike.");
            }
        });
    }

    private static <T> Set<T> repeated(List<T> values) {
        Set<T> seen = new HashSet<>();
        return new HashSet<>(Lists.filter(values, value -> !seen.add(value)));
    }

    private static void append(
            Evidence part, String input, UnaryOperator<String> dataset, UnaryOperator<String> algorithm, Evidence all) {
        UnaryOperator<Cell> cell = own -> own.renamed(dataset.apply(own.dataset()), algorithm.apply(own.algorithm()));
        all.manifests.addAll(part.manifests);
        all.choices = part.choices.with(all.choices);
        part.ranHere.forEach(own -> all.ranHere.add(cell.apply(own)));
        part.cells().forEach(own -> all.origins.putIfAbsent(cell.apply(own), Origin.of(input, own, part.manifests)));
        all.machines.putAll(part.machines);
        all.missing.addAll(part.missing);
        all.failedForks.addAll(part.failedForks);
        all.warnings.addAll(part.warnings);
        part.samples.forEach((key, runs) ->
                all.samples.put(cell.apply(key), Lists.map(runs, run -> run.in(cell.apply(key)))));
        part.timings.forEach((key, rows) -> all.timings.put(cell.apply(key), rows));
        part.forks.forEach((key, forks) -> all.forks.put(cell.apply(key), forks));
        part.traces.forEach((key, traces) -> all.traces.put(cell.apply(key), traces));
        part.series.forEach((key, points) -> all.series.put(cell.apply(key), points));
        part.places.forEach((key, points) -> all.places.put(dataset.apply(key), points));
        part.datasets.forEach((key, facts) -> all.datasets.merge(dataset.apply(key), facts, EvidenceLoader::combine));
        part.minimised.forEach((key, minimised) -> {
            Boolean earlier = all.minimised.put(dataset.apply(key), minimised);
            if (earlier != null && !earlier.equals(minimised)) {
                String advice = " Drop --minimise, or report them apart.";
                throw new BadInputException(key + " is maximised in one input and minimised in another." + advice);
            }
        });
    }

    private static DatasetFacts combine(DatasetFacts a, DatasetFacts b) {
        Stream<Reference> known = Stream.of(a.reference(), b.reference()).filter(Objects::nonNull);
        Reference surest = known.min(Comparator.comparing(Reference::kind)).orElse(null);
        return (a.venues() >= b.venues() ? a : b).with(surest);
    }

    private static void applyBestKnown(Map<String, Double> values, Evidence all) {
        all.datasets.replaceAll((name, facts) -> {
            Double value = BestKnown.find(values, name, facts.days()).orElse(null);
            Reference own = facts.reference();
            if (own != null && own.kind() == Reference.Kind.PROVEN) {
                return facts;
            }
            if (value == null && !values.isEmpty()) {
                all.warnings.add("The best-known file has no value for " + name + ".");
            }
            return value == null ? facts : facts.with(new Reference(value, Reference.Kind.BEST_KNOWN));
        });
    }
}
