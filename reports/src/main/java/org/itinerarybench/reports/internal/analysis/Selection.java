package org.itinerarybench.reports.internal.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.DatasetFacts;
import org.itinerarybench.formats.internal.results.Groups;
import org.itinerarybench.formats.internal.results.Manifest;
import org.itinerarybench.formats.internal.results.Published;
import org.itinerarybench.formats.internal.results.ReportChoices;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.BestKnown;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.TableOptions;
import org.itinerarybench.inputs.internal.Lists;

/** Applies an author's choices to the evidence: which datasets and algorithms are shown, in which order and under which names. */
public final class Selection {
    private final Evidence evidence;
    private final Map<Cell, Cell> shown;
    private final List<String> datasets;
    private final Map<String, String> renamed = new HashMap<>();

    private Selection(Evidence evidence) {
        this.evidence = evidence;
        this.shown = evidence.shownAs;
        this.datasets = Lists.keys(evidence.cells(), Cell::dataset);
    }

    public static void apply(Evidence evidence, ReportChoices given, TableOptions tables) {
        evidence.choices = evidence.choices.with(given);
        evidence.style = evidence.choices.style();
        Selection selection = new Selection(evidence);
        selection.chooseDatasets(evidence.choices.all("only-datasets"));
        evidence.choices.get("published").ifPresent(file -> selection.readPublished(file, tables.withSheet(null)));
        evidence.choices.get("groups").ifPresent(file -> selection.readGroups(file, tables.withSheet(null)));
        selection.fixReferences();
        Map<String, String> grid = new HashMap<>();
        evidence.manifests.forEach(manifest -> addGridLabels(manifest.algorithms(), grid));
        List<Cell> cells = evidence.cells();
        // One label over all datasets, so that those of one day and of several are ranked together.
        Set<String> dayByDay = Set.copyOf(Lists.map(Lists.filter(cells, Cell::dayByDay), Cell::entry));
        for (Cell cell : cells) {
            String ending = dayByDay.contains(cell.entry()) ? Cell.DAY_BY_DAY : "";
            selection.shown.put(
                    cell, cell.renamed(cell.dataset(), grid.getOrDefault(cell.entry(), cell.entry()) + ending));
        }
        int results = Lists.keys(evidence.otherBenchmarks, JmhRow::identity).size();
        evidence.choices.all("rename").forEach(selection::rename);

        // A number stays one, since an axis may need it.
        evidence.style.labels.forEach((name, label) -> {
            if (selection.knows(name) && !selection.renamed.containsKey(name) && !name.matches("-?[\\d.]+\\w*")) {
                selection.rename(name, evidence.style.label(name, label));
            }
        });
        if (Lists.keys(evidence.otherBenchmarks, JmhRow::identity).size() < results) {
            throw new BadInputException("--rename gives two benchmarks one name. Give each its own.");
        }
        selection.keep(evidence.choices.all("only"));
    }

    private void readPublished(String file, TableOptions tables) {
        List<Published> rows = Published.read(Path.of(file), tables);
        Set<Published> unused = new LinkedHashSet<>(rows);
        for (List<Published> own : Lists.groups(rows, Published::algorithm).values()) {
            Map<String, Published> byName = own.stream().collect(toMap(Published::dataset, row -> row));
            datasets.forEach(dataset -> rowFor(byName, dataset).ifPresent(row -> {
                unused.remove(row);
                evidence.published.add(new Published(dataset, row.algorithm(), row.best(), row.mean(), row.seconds()));
            }));
        }
        if (!unused.isEmpty()) {
            String example = Suggestions.quote(unused.iterator().next().dataset());
            evidence.warnings.add(
                    file + " has datasets that were not run, such as " + example + ". They are left out.");
        }
    }

    private void readGroups(String file, TableOptions tables) {
        Map<String, String> groups = Groups.read(Path.of(file), tables);
        // A group without days holds for every number of them.
        Map<String, List<String>> members =
                Lists.groups(datasets, name -> rowFor(groups, name).orElse(groups.getOrDefault(withoutDays(name), "")));
        for (String group : new LinkedHashSet<>(groups.values())) {
            members.getOrDefault(group, List.of())
                    .forEach(dataset -> evidence.groups.put(dataset, evidence.style.label(group, group)));
        }
        Lists.first(members.getOrDefault("", List.of()), name -> !evidence.unselected.contains(name))
                .ifPresent(name -> evidence.warnings.add(file + " has no group for some datasets, such as "
                        + Suggestions.quote(name) + ". They are shown as ungrouped."));
    }

    private <T> Optional<T> rowFor(Map<String, T> byName, String dataset) {
        DatasetFacts facts = evidence.datasets.get(dataset);
        // Imported runs that were split by a column of days are named so.
        String spelt = dataset.replaceFirst(" \\(1\\)$", " (1 day)").replaceFirst(" \\((\\d+)\\)$", " ($1 days)");
        return BestKnown.rowFor(byName, dataset, facts == null ? 0 : facts.days())
                .or(() -> Optional.ofNullable(byName.get(spelt)));
    }

    private static String withoutDays(String dataset) {
        return dataset.replaceFirst(" \\(\\d+ days?\\)$", "");
    }

    /** Takes names, or globs with * and ?. */
    private void chooseDatasets(List<String> wanted) {
        evidence.unselected.addAll(wanted.isEmpty() ? List.of() : datasets);
        for (String text : wanted) {
            String glob = Pattern.quote(text).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
            List<String> found = Lists.filter(
                    datasets, name -> name.matches(glob) || withoutDays(name).matches(glob));
            if (found.isEmpty()) {
                throw new BadInputException("--only-datasets: " + Suggestions.quote(text) + " matches no dataset here. "
                        + Suggestions.choose(text, datasets));
            }
            (datasets.contains(text) ? List.of(text) : found).forEach(evidence.unselected::remove);
        }
    }

    /** Before anything is left out, so that a choice of algorithms changes no gap. */
    private void fixReferences() {
        Lists.groups(evidence.cells(), Cell::dataset)
                .forEach((name, cells) -> evidence.datasets.computeIfPresent(
                        name, (unused, facts) -> facts.with(Block.referenceOf(evidence, name, cells))));
    }

    /** The points of a grid are named by the parameters in which they differ, and by no others. */
    private static void addGridLabels(Map<String, Manifest.AlgorithmFacts> algorithms, Map<String, String> labels) {
        Function<String, Manifest.AlgorithmFacts> facts = label -> requireNonNull(algorithms.get(label));
        Function<String, List<String>> grid = label ->
                List.of(facts.apply(label).family(label), facts.apply(label).solver());
        Lists.groups(algorithms.keySet(), grid).forEach((family, points) -> {
            Map<String, String> own = points.stream().collect(toMap(label -> label, unused -> family.get(0)));
            for (String name : facts.apply(points.get(0)).parameters().keySet()) {
                Function<String, String> value =
                        label -> String.valueOf(facts.apply(label).parameters().get(name));
                if (Lists.keys(points, value).size() > 1) {
                    own.replaceAll((label, text) ->
                            text + ":" + name + "=" + value.apply(label).replaceFirst("\\.0$", ""));
                }
            }
            // The solver's bare name stands for its defaults, which needs no more words.
            own.replaceAll((label, longer) -> label.equals(family.get(1)) ? label : longer);
            if (points.size() > 1 && Set.copyOf(own.values()).size() == points.size()) {
                labels.putAll(own);
            }
        });
    }

    /** A label may hold equals signs, so the longest one that starts the text is the old name. */
    private void rename(String text) {
        int end = text.lastIndexOf('=');
        while (end > 0 && !knows(text.substring(0, end))) {
            end = text.lastIndexOf('=', end - 1);
        }
        String name = Suggestions.label(text.substring(end + 1));
        if (!text.contains("=") || name.isEmpty()) {
            throw new BadInputException("--rename " + Suggestions.quote(text) + ": write it as OLD=NEW.");
        }
        String old = end > 0 ? text.substring(0, end) : text.substring(0, text.indexOf('='));
        requireKnown("--rename", old);
        rename(old, name);
    }

    private void rename(String old, String name) {
        // Naming an algorithm with its population drops the population from the label.
        shown.replaceAll(
                (cell, now) -> cell.entry().equals(old) || now.algorithm().equals(old)
                        ? now.renamed(now.dataset(), name)
                        : names(old, cell) ? new Cell(now.dataset(), name, null, now.budget(), "") : now);
        // A dot in a JMH name would be taken for the end of a package, so a look-alike stands for it.
        String plain = name.replace('.', '․');
        evidence.otherBenchmarks.replaceAll(row -> row.renamed(word -> word.equals(old)
                        || (names(old, row)
                                && old.endsWith("." + word)
                                && row.benchmark().endsWith(old) == word.equals(row.method()))
                ? row.params().containsValue(old) ? name : plain
                : word));
        renamed.put(old, name);
        evidence.published.replaceAll(row -> row.algorithm().equals(old)
                ? new Published(row.dataset(), name, row.best(), row.mean(), row.seconds())
                : row);
    }

    private void keep(List<String> only) {
        only.forEach(name -> requireKnown("--only", name));
        ToIntFunction<Cell> place =
                cell -> evidence.unselected.contains(cell.dataset()) ? -1 : place(only, name -> names(name, cell));
        Comparator<Cell> byDataset = Comparator.comparingInt(cell -> datasets.indexOf(cell.dataset()));
        List<Cell> placed = Lists.filter(shown.keySet(), cell -> place.applyAsInt(cell) >= 0);
        List<Cell> kept = Lists.sorted(placed, byDataset.thenComparingInt(place));
        ToIntFunction<JmhRow> rowPlace = row -> place(only, name -> names(name, row));
        evidence.otherBenchmarks.removeIf(row -> rowPlace.applyAsInt(row) < 0);
        evidence.otherBenchmarks.sort(Comparator.comparingInt(rowPlace));
        if (kept.isEmpty() && !evidence.unselected.isEmpty()) {
            throw new BadInputException(
                    "--only and --only-datasets together leave nothing. Choose algorithms that ran on those datasets.");
        }
        evidence.published.removeIf(row -> evidence.unselected.contains(row.dataset()));
        if (kept.stream().map(shown::get).distinct().count() < kept.size()) {
            throw new BadInputException(
                    "--rename or a style's labels give two algorithms one name. Give each its own.");
        }
        if (only.stream().anyMatch(name -> evidence.published.stream().anyMatch(row -> quotes(name, row)))) {
            evidence.published.removeIf(row -> only.stream().noneMatch(name -> quotes(name, row)));
        }
        evidence.choices
                .get("control")
                .ifPresent(name -> evidence.choices = evidence.choices.with("control", List.of(control(name, kept))));
        Stream.of(evidence.samples, evidence.timings, evidence.forks, evidence.traces, evidence.series)
                .forEach(byCell -> move(byCell, kept));
        move(evidence.origins, kept);
        evidence.samples.replaceAll((cell, runs) -> Lists.map(runs, run -> run.in(cell)));
        Set<Cell> ranHere = Set.copyOf(evidence.ranHere);
        evidence.ranHere.clear();
        kept.stream().filter(ranHere::contains).forEach(cell -> evidence.ranHere.add(shownAs(cell)));
        evidence.failedForks.removeIf(fork -> shown.containsKey(fork.cell()) && place.applyAsInt(fork.cell()) < 0);
    }

    /** The place of the first name that fits, or -1 if there are names and none does. */
    private static int place(List<String> only, Predicate<String> fits) {
        return Lists.first(only, fits).map(only::indexOf).orElse(only.isEmpty() ? 0 : -1);
    }

    /** The label that the control is shown under. */
    private String control(String name, List<Cell> kept) {
        requireKnown("--control", name);
        List<Cell> named = Lists.map(Lists.filter(kept, cell -> names(name, cell)), this::shownAs);
        Set<String> labels = new LinkedHashSet<>(Lists.map(named, Cell::treatment));
        evidence.published.stream().filter(row -> quotes(name, row)).forEach(row -> labels.add(row.label()));
        if (labels.size() != 1 && !labels.contains(name)) {
            String choices = Lists.join(labels, Suggestions::quote, " or ");
            String fault = labels.isEmpty()
                    ? " is left out by --only or --only-datasets. Add it there."
                    : " could be " + choices + ". Give one of those.";
            throw new BadInputException("--control " + Suggestions.quote(name) + fault);
        }
        return labels.contains(name) ? name : labels.iterator().next();
    }

    private <T> void move(Map<Cell, T> byCell, List<Cell> kept) {
        Map<Cell, T> before = new HashMap<>(byCell);
        byCell.clear();
        Lists.filter(kept, before::containsKey).forEach(cell -> byCell.put(shownAs(cell), before.get(cell)));
    }

    private void requireKnown(String option, String name) {
        if (!knows(name)) {
            Set<String> known = new LinkedHashSet<>(Lists.keys(shown.values(), Cell::algorithm));
            evidence.published.forEach(row -> known.add(row.algorithm()));
            evidence.otherBenchmarks.forEach(row -> known.add(row.method()));
            throw new BadInputException(option + ": " + Suggestions.quote(name) + " is not an algorithm here. "
                    + Suggestions.choose(name, known));
        }
    }

    private boolean knows(String name) {
        return shown.keySet().stream().anyMatch(cell -> names(name, cell))
                || evidence.otherBenchmarks.stream().anyMatch(row -> names(name, row))
                || evidence.published.stream().anyMatch(row -> quotes(name, row));
    }

    /** By its stored label or the one shown, with or without its population. */
    private boolean names(String name, Cell cell) {
        Function<Cell, Stream<String>> labels = form -> Stream.of(form.algorithm(), form.entry(), form.treatment());
        List<String> names = List.of(name, evidence.style.labels.getOrDefault(name, name));
        return Stream.of(cell, shownAs(cell)).flatMap(labels).anyMatch(names::contains);
    }

    /** By its method, its class, both, or the value of a param, before or after a renaming. */
    private boolean names(String given, JmhRow row) {
        String name = renamed.getOrDefault(given, given);
        String word = "." + name.replace('.', '․');
        Stream<String> dotted = Stream.of("." + row.benchmark(), "." + row.className());
        return row.params().containsValue(name)
                || dotted.anyMatch(own -> own.endsWith("." + name) || own.endsWith(word));
    }

    private static boolean quotes(String name, Published row) {
        return row.algorithm().equals(name) || row.label().equals(name);
    }

    private Cell shownAs(Cell cell) {
        return shown.getOrDefault(cell, cell);
    }
}
