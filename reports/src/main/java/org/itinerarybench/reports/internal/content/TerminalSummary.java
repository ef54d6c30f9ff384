package org.itinerarybench.reports.internal.content;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.itinerarybench.reports.internal.analysis.Contender;
import org.itinerarybench.reports.internal.analysis.Evidence;
import org.itinerarybench.reports.internal.analysis.Panel;
import org.itinerarybench.reports.internal.analysis.Ranking;
import org.itinerarybench.reports.internal.analysis.StudyVerdict;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.tables.DataTable;
import org.itinerarybench.reports.internal.tables.Entry;
import org.itinerarybench.reports.internal.tables.TextTable;

/** The short table that a command ends with. */
public final class TerminalSummary {
    private static final int MAX_PANELS = 4;

    private TerminalSummary() {}

    public static String of(List<Panel> panels, List<Ranking> rankings, Evidence evidence) {
        List<String> blocks = new ArrayList<>();

        if (panels.size() > MAX_PANELS && !rankings.isEmpty()) {
            rankings.forEach(ranking -> blocks.add(of(ranking)));
        } else {
            panels.forEach(panel -> blocks.add(of(
                    panel,
                    evidence.manifests.stream()
                            .anyMatch(manifest -> manifest.design().name().equals("study")))));
        }
        new BenchmarkSections(evidence.otherBenchmarks.stream()
                        .filter(row ->
                                !row.params().containsKey("timed") || row.cell().isEmpty())
                        .toList())
                .findings()
                .forEach(finding -> blocks.add(finding + "\n"));
        return String.join("\n", blocks);
    }

    private static String of(Panel panel, boolean study) {
        DataTable table =
                DataTable.of("", "", "algorithm", "runs", "mean", "std. dev.", "gap %", "success %", "runtime ms");
        for (Contender contender : panel.contenders) {
            table.add(
                    contender.flaggedLabel(),
                    contender.runs.size(),
                    Phrases.entry(panel, Estimate.bare(contender.mean.value())),
                    Phrases.entry(panel, Estimate.bare(contender.deviation.value())),
                    Entry.of(contender.gap.value(), 2),
                    Entry.of(contender.success().value(), 0),
                    panel.timing(contender).mean().value());
        }
        return panel.title + (panel.hasValues() ? " (" + Phrases.reference(panel) + ")" : "") + "\n"
                + TextTable.of(table)
                + (study
                        ? StudyVerdict.of(panel).stream()
                                .map(verdict -> verdict.claim() + ": " + verdict.verdict() + "\n")
                                .collect(joining())
                        : "");
    }

    private static String of(Ranking ranking) {
        DataTable table = DataTable.of("", "", "algorithm", "mean rank", "mean gap %");
        ranking.order()
                .forEach(entrant -> table.add(
                        entrant.label(), Entry.of(ranking.rank(entrant), 2), Entry.of(ranking.meanGap(entrant), 3)));
        return RankingParts.finding(ranking) + "\n" + TextTable.of(table);
    }
}
