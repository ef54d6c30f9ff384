package org.itinerarybench.reports.internal.content;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.Manifest;
import org.itinerarybench.formats.internal.results.Published;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.analysis.Block;
import org.itinerarybench.reports.internal.analysis.Evidence;
import org.itinerarybench.reports.internal.analysis.Ranking;
import org.itinerarybench.reports.internal.analysis.Treatment;
import org.itinerarybench.reports.internal.page.Section;
import org.itinerarybench.reports.internal.tables.DataTable;
import org.itinerarybench.reports.internal.tables.Digits;

/** The methods paragraph, ready to paste into a paper. It states only what the files record. */
final class Methods {
    static Section of(Evidence evidence, List<Block> blocks, List<Ranking> rankings) {
        Section section = new Section("Methods");
        section.inPaper = Section.WHOLE;
        Set<Cell> kept = Set.copyOf(evidence.cells());
        List<String> sentences = new ArrayList<>();
        evidence.manifests.stream()
                .filter(manifest -> !manifest.design().cells().isEmpty())
                .forEach(manifest -> sentences.add(experiment(manifest)));
        if (!evidence.samples.isEmpty()) {
            sentences.add(runs(evidence, true));
            sentences.add(runs(evidence, false));
            if (!evidence.unselected.isEmpty()) {
                sentences.add("The results are a selection, which leaves out "
                        + Digits.count(evidence.unselected.size(), "dataset") + ".");
            }
            List<Cell> left = Lists.filter(evidence.shownAs.values(), cell -> !kept.contains(cell));
            List<Cell> selected = Lists.filter(left, cell -> !evidence.unselected.contains(cell.dataset()));
            int hidden = Lists.keys(selected, Cell::treatment).size();
            if (hidden > 0) {
                sentences.add("The results leave out " + Digits.count(hidden, "algorithm")
                        + ", whose runs still count towards a best value found.");
            }
            Stream<Treatment> cold =
                    blocks.stream().flatMap(own -> own.treatments.stream()).filter(Treatment::cold);
            sentences.add(Phrases.about(Phrases.COLD, cold.map(Treatment::label)));
            sentences.add(failures(evidence));
            sentences.add(statistics(blocks, evidence.choices.get("control")));
            rankings.forEach(ranking -> sentences.add(across(ranking)));
        }
        String quoted =
                "Results of %s are quoted from the literature. They enter only comparisons of best and mean values, they set no reference, and their times are not compared with ours.";
        sentences.add(Phrases.about(quoted, evidence.published.stream().map(Published::algorithm)));
        sentences.addAll(TimingMethods.of(evidence, blocks));
        sentences.replaceAll(String::strip);
        sentences.removeIf(String::isEmpty);
        section.paragraphs.add(String.join(" ", new LinkedHashSet<>(sentences)));
        Set<List<String>> rows = new LinkedHashSet<>();
        evidence.origins.forEach((cell, origin) -> origin.facts().ifPresent(facts -> {
            Map<String, String> parameters = new LinkedHashMap<>(facts.parameters());
            if (cell.population() == null && origin.stored().population() != null) {
                parameters.put("population", origin.stored().populationText());
            }
            List<String> values = Lists.keys(parameters.entrySet(), value -> value.getKey() + "=" + value.getValue());
            rows.add(List.of(cell.algorithm(), facts.solver(), String.join(", ", values)));
        }));
        String caption = "Algorithms and their parameters. The population sizes of the experiment replace the default.";
        DataTable algorithms = DataTable.of("parameters", caption, "Label", "Solver", "Parameters");
        rows.forEach(row -> algorithms.add(row.toArray()));
        algorithms.addTo(section.details);
        return section;
    }

    private static String experiment(Manifest manifest) {
        List<String> described = Lists.keys(
                manifest.state().machines().values(),
                machine -> Phrases.when(!machine.name().isEmpty(), machine.name() + ", ") + machine.describe());
        String commit = manifest.origin().commit();
        String conditions = manifest.state().conditionsText();
        return "The experiment was run with itinerary-bench "
                + manifest.origin().version() + Phrases.when(!commit.isEmpty(), " (commit " + commit + ")") + " on "
                + String.join("; and on ", described) + Phrases.when(!conditions.isEmpty(), " (" + conditions + ")")
                + ", with the seed " + manifest.design().seed() + ".";
    }

    /** Of runs that no manifest vouches for, only their number and any budget that they state are known. */
    private static String runs(Evidence evidence, boolean ranHere) {
        Map<Cell, List<Sample>> runs = new LinkedHashMap<>(evidence.samples);
        runs.keySet().removeIf(cell -> evidence.ranHere.contains(cell) != ranHere);
        if (runs.isEmpty()) {
            return "";
        }
        List<Sample> all = runs.values().stream().flatMap(List::stream).toList();
        List<String> budgets = Lists.keys(runs.keySet(), cell -> cell.budget().phrase());
        List<String> labels = Lists.keys(runs.keySet(), Cell::algorithm);
        String names =
                labels.size() > Phrases.MAX_LISTED ? "the " + labels.size() + " algorithms" : Phrases.list(labels);
        String count = Digits.counts(runs.values().stream().mapToInt(List::size), "run") + " on each dataset under "
                + Phrases.list(budgets);
        if (!ranHere) {
            return "The results of " + names + " were imported, with " + count
                    + (all.stream().allMatch(run -> run.solver().equals(Sample.RESCORED))
                            ? ". Their itineraries were scored again by an independent evaluator."
                            : ". Their values are taken as stated.");
        }

        int threads = all.stream().mapToInt(Sample::threads).max().orElse(1);
        List<Sample> programs = Lists.filter(all, Sample::ofProgram);
        return "Each configuration of " + names + " had " + count
                + (threads == 1 ? ", one at a time" : ", up to " + threads + " at a time")
                + ". Their seeds were derived from the experiment's and the run's number, the same for each of them, and each of their itineraries was scored again by an independent evaluator."
                + Phrases.about(
                        "Each run of %s was a process of its own, timed by the wall clock from its start; a time budget included that start, and no other budget was enforced on it.",
                        programs.stream().map(run -> run.cell().algorithm()));
    }

    private static String statistics(List<Block> blocks, Optional<String> control) {
        List<String> kinds = new ArrayList<>();
        new TreeMap<>(Lists.groups(Lists.filter(blocks, Block::hasValues), block -> block.reference.kind()))
                .forEach((kind, own) -> {
                    int datasets = Lists.keys(own, block -> block.dataset).size();
                    kinds.add(kind.words + " (" + Digits.count(datasets, "dataset") + ")");
                });
        return "Gaps are relative to the " + Phrases.list(kinds)
                + ". Intervals are 95%: a Bayesian bootstrap's for means and gaps, widened to Student's t below ten runs; order statistics for medians, Bonett's for standard deviations and Wilson's for success rates."
                + (blocks.stream().anyMatch(block -> block.accuracy.anyTested())
                        ? " Within a dataset, algorithms were compared with two-sided Mann-Whitney tests at the 5% level, with a correction for ties and "
                                + Verdicts.correction(control) + ". The effect size is the Vargha-Delaney A."
                        : "")
                + (blocks.stream().anyMatch(block -> block.steadiness.anyTested())
                        ? " Spreads were compared with Welch's t-test on the absolute deviations from each median, corrected likewise."
                        : "");
    }

    private static String across(Ranking ranking) {
        StringBuilder text = new StringBuilder();
        ranking.friedman.ifPresent(test -> text.append(
                "Across datasets, means were ranked and compared with Friedman's test (" + test.method() + "). "));
        if (ranking.tests.anyTested()) {
            text.append(
                    "Mean gaps were compared across datasets with two-sided Wilcoxon signed-rank tests that drop zero differences, with "
                            + Verdicts.correction(ranking.control) + ".");
        }
        if (ranking.control.isEmpty() && ranking.friedman.isPresent()) {
            text.append(" No pair counted as different unless Friedman's test was significant.");
        }
        String shared = "; a test against the control used the datasets that both had";
        String lack = "The ranks leave out %s, for lack of a mean on every dataset"
                + Phrases.when(ranking.control.isPresent(), shared) + ".";
        return text + Phrases.when(ranking.ranks(), Phrases.about(lack, ranking.leftOut().stream()));
    }

    private static String failures(Evidence evidence) {
        long failed = evidence.allSamples().filter(run -> !run.ok()).count();
        return failed == 0
                ? "No run failed."
                : "Of " + Digits.count(evidence.allSamples().count(), "run") + ", " + failed
                        + " failed. Means, gaps and spreads are those of the valid runs. In tests, ranks and success rates a failed run was worse than any valid one,"
                        + " so on a dataset an algorithm ranked below any other with a smaller share of failed runs, and its runtime and spread were not tested. In a signed-rank test, such a dataset was a loss as large as the difference in that share.";
    }
}
