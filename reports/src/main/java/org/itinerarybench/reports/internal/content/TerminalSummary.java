package org.itinerarybench.reports.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.analysis.Block;
import org.itinerarybench.reports.internal.analysis.Evidence;
import org.itinerarybench.reports.internal.analysis.Ranking;
import org.itinerarybench.reports.internal.analysis.StudyVerdict;
import org.itinerarybench.reports.internal.analysis.Treatment;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.tables.DataTable;
import org.itinerarybench.reports.internal.tables.Entry;
import org.itinerarybench.reports.internal.tables.TextTable;

/** The short table that a command ends with. */
public final class TerminalSummary {
    private static final int MAX_BLOCKS = 4;

    public static String of(List<Block> blocks, List<Ranking> rankings, Evidence evidence) {
        List<String> parts = new ArrayList<>();
        List<Ranking> ranked = Lists.filter(rankings, own -> own.ranks() && blocks.size() > MAX_BLOCKS);
        List<Block> summed = Lists.flatMap(ranked, ranking -> ranking.blocks.stream());
        Lists.filter(blocks, own -> !summed.contains(own)).forEach(own -> parts.add(of(own, evidence.hasStudy())));
        ranked.forEach(ranking -> parts.add(of(ranking)));
        Predicate<JmhRow> timedApart =
                row -> row.params().containsKey("timed") && row.cell().isPresent();
        List<JmhRow> others = Lists.filter(evidence.otherBenchmarks, timedApart.negate());
        new BenchmarkSections(others).findings().forEach(finding -> parts.add(finding + "\n"));
        return String.join("\n", parts);
    }

    private static String of(Block block, boolean study) {
        DataTable table =
                DataTable.of("", "", "algorithm", "runs", "mean", "std. dev.", "gap %", "success %", "runtime ms");
        for (Treatment treatment : block.treatments) {
            Entry mean = Phrases.entry(block, Estimate.bare(treatment.mean.value()));
            Entry spread = Phrases.entry(block, Estimate.bare(treatment.deviation.value()));
            Entry gap = Entry.of(treatment.gap.value(), 2);
            Entry success = Entry.of(treatment.success().value(), 0);
            double millis = block.anyTiming(treatment).mean().value();
            table.add(treatment.flaggedLabel(), treatment.runs.size(), mean, spread, gap, success, millis);
        }
        List<StudyVerdict> found = study ? StudyVerdict.of(block) : List.of();
        String verdicts = Lists.join(found, own -> own.claim() + ": " + own.verdict() + "\n", "");
        return block.title + Phrases.when(block.hasValues(), " (" + Phrases.reference(block) + ")") + "\n"
                + TextTable.of(table.aligned()) + verdicts;
    }

    private static String of(Ranking ranking) {
        DataTable table = DataTable.of("", "", "algorithm", "mean rank", "mean gap %");
        RankingParts parts = new RankingParts(ranking);
        for (int own : ranking.tests.order()) {
            String failed = Phrases.when(parts.failures(own) > 0, ", " + parts.failures(own) + " failed");
            Entry gap = Entry.of(parts.gap(own), Math.max(3, ranking.gapDecimals()));
            table.add(ranking.labels.get(own) + failed, Entry.of(parts.rank(own), 2), gap);
        }
        return parts.finding() + "\n" + TextTable.of(table);
    }
}
