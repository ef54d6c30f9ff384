package org.itinerarybench.reports.internal.content;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.itinerarybench.formats.internal.results.Manifest;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.reports.internal.analysis.Evidence;
import org.itinerarybench.reports.internal.analysis.Panel;
import org.itinerarybench.reports.internal.analysis.Ranking;
import org.itinerarybench.reports.internal.page.Section;
import org.itinerarybench.reports.internal.tables.DataTable;
import org.itinerarybench.reports.internal.tables.Digits;

/** The methods paragraph, ready to paste into a paper. It states only what the files record. */
final class Methods {
    private Methods() {}

    static Section of(Evidence evidence, List<Panel> panels) {
        Section section = new Section("Methods");
        List<String> sentences = new ArrayList<>();
        evidence.manifests.forEach(manifest -> sentences.add(experiment(manifest)));
        if (!evidence.samples.isEmpty()) {
            sentences.add(quality(evidence, panels));
        }
        sentences.addAll(TimingMethods.of(evidence, panels));
        section.paragraphs.add(sentences.stream().distinct().collect(joining(" ")));
        DataTable algorithms = DataTable.of(
                "parameters",
                "Algorithms and their parameters. The population sizes of the experiment replace the default.",
                "Label",
                "Solver",
                "Parameters");
        evidence.manifests.stream()
                .flatMap(manifest -> manifest.algorithms().entrySet().stream())
                .distinct()
                .forEach(entry -> algorithms.add(
                        entry.getKey(),
                        entry.getValue().solver(),
                        entry.getValue().parameters().entrySet().stream()
                                .map(value -> value.getKey() + "=" + value.getValue())
                                .collect(joining(", "))));
        if (!algorithms.rows().isEmpty()) {
            section.details.add(algorithms);
        }
        return section;
    }

    private static String experiment(Manifest manifest) {
        String machines = manifest.state().machines().entrySet().stream()
                .map(machine -> machine.getValue().describe()
                        + (manifest.state().machines().size() > 1 ? " (" + machine.getKey() + ")" : ""))
                .collect(joining("; and on "));
        return "The experiment was run with itinerary-bench "
                + manifest.origin().version()
                + (manifest.origin().commit().isEmpty()
                        ? ""
                        : " (commit " + manifest.origin().commit() + ")") + " on " + machines
                + (manifest.state().conditionsText().isEmpty()
                        ? ""
                        : " (" + manifest.state().conditionsText() + ")")
                + ". Run seeds were derived from the experiment seed "
                + manifest.design().seed()
                + " and the run's number, the same for every algorithm."
                + " Quality runs followed a warm-up, and each itinerary was scored again by an independent evaluator.";
    }

    private static String quality(Evidence evidence, List<Panel> panels) {
        List<String> budgets = panels.stream()
                .map(panel -> panel.budget)
                .filter(budget -> !budget.isEmpty())
                .distinct()
                .map(budget -> budget.equals("native")
                        ? "each algorithm's own stopping rules"
                        : "a budget of " + budget.replaceFirst("time=", "").replaceFirst("(\\w+)=(\\d+)", "$2 $1"))
                .toList();
        int threads = evidence.allSamples().mapToInt(Sample::threads).max().orElse(1);
        return "Each configuration had "
                + Digits.counts(evidence.samples.values().stream().mapToInt(List::size), "run")
                + (budgets.isEmpty() ? "" : " under " + Phrases.list(budgets))
                + (evidence.manifests.isEmpty()
                        ? ""
                        : threads == 1 ? ", one at a time" : ", up to " + threads + " at a time")
                + ". Gaps are relative to the "
                + Phrases.list(panels.stream()
                        .filter(Panel::hasValues)
                        .collect(groupingBy(
                                panel -> panel.reference.kind(),
                                TreeMap::new,
                                Collectors.mapping(panel -> panel.dataset, toSet())))
                        .entrySet()
                        .stream()
                        .map(kind -> kind.getKey().words() + " ("
                                + Digits.count(kind.getValue().size(), "dataset") + ")")
                        .toList())
                + ". Intervals are 95%: Student's t for means and gaps, order statistics for medians, Bonett's for standard deviations and Wilson's for success rates."
                + " Within a dataset, all pairs of algorithms were compared with two-sided Mann-Whitney tests, corrected for ties and by Holm's method at the 5% level,"
                + " with the Vargha-Delaney A as the effect size; spreads were compared with Brown-Forsythe tests, corrected likewise."
                + (Ranking.of(panels).isEmpty()
                        ? ""
                        : " Across datasets, mean gaps were ranked and compared with the Friedman and Nemenyi tests.");
    }
}
