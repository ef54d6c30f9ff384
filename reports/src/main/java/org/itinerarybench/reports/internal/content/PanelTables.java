package org.itinerarybench.reports.internal.content;

import java.util.List;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.reports.internal.analysis.Contender;
import org.itinerarybench.reports.internal.analysis.Panel;
import org.itinerarybench.reports.internal.analysis.Timing;
import org.itinerarybench.reports.internal.page.Section;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.statistics.Estimates;
import org.itinerarybench.reports.internal.statistics.Standing;
import org.itinerarybench.reports.internal.tables.Column;
import org.itinerarybench.reports.internal.tables.DataTable;
import org.itinerarybench.reports.internal.tables.Digits;
import org.itinerarybench.reports.internal.tables.Entry;

/** A panel's tables of quality, runtime and pairwise tests. */
final class PanelTables {
    private PanelTables() {}

    static void add(Panel panel, Section section) {
        if (panel.contenders.stream().anyMatch(contender -> !contender.runs.isEmpty())) {
            section.tables.add(quality(panel));
        }
        if (!panel.machines.isEmpty()) {
            section.tables.add(runtime(panel));
            if (!panel.speed.pairs().isEmpty()) {
                section.details.add(ratios(panel));
            }
        }
        if (!panel.accuracy.pairs().isEmpty()) {
            section.details.add(pairs(panel));
        }
    }

    private static DataTable quality(Panel panel) {
        DataTable table = DataTable.of(
                "quality-" + panel.title,
                Phrases.objective(panel) + " on " + panel.title + ", with 95% intervals over " + Phrases.runs(panel)
                        + ". Gap and success are against the " + Phrases.reference(panel)
                        + ". Bold is the best value; † is significantly worse than it (Holm-corrected, 5%)."
                        + Phrases.populations(panel),
                "Algorithm",
                "Runs",
                Column.withIntervals("Mean").marked(),
                Column.withIntervals("Median"),
                Column.withIntervals("Std. dev.").marked(),
                Column.withIntervals("Gap (%)"),
                Column.withIntervals("Success (%)"));

        for (int i = 0; i < panel.contenders.size(); i++) {
            Contender contender = panel.contenders.get(i);
            Entry mean = flagged(Phrases.entry(panel, contender.mean), panel.accuracy, i);
            table.add(
                    contender.flaggedLabel(),
                    contender.runs.size(),
                    mean.flagged(mean.best() && contender.failures() == 0, mean.marked()),
                    Phrases.entry(panel, Estimates.median(contender.values)),
                    flagged(Phrases.entry(panel, contender.deviation), panel.steadiness, i),
                    Entry.of(contender.gap, 2),
                    Entry.of(contender.success(), 0));
        }
        return table;
    }

    private static DataTable runtime(Panel panel) {
        DataTable table = DataTable.of(
                "runtime-" + panel.title,
                "Runtime on " + panel.title
                        + " in milliseconds. The mean has a 95% interval over JMH forks, which includes the machine's changes of speed; without forks it is the mean of the quality runs. "
                        + RuntimeFigures.extremes(panel)
                        + " Bold is the lowest mean; † is significantly slower than it (Holm-corrected, 5%).",
                "Algorithm",
                "Forks",
                Column.withIntervals("Mean (ms)").marked(),
                "Fastest (ms)",
                "Slowest (ms)",
                "Evaluations",
                "Allocated (B)",
                "Program CPU (ms)");
        for (int i = 0; i < panel.contenders.size(); i++) {
            Contender contender = panel.contenders.get(i);
            double evaluations = contender.runs.stream()
                    .filter(Sample::ok)
                    .mapToDouble(Sample::evaluations)
                    .average()
                    .orElse(Double.NaN);
            for (Timing timing : contender.timings) {
                Entry mean = Entry.significant(timing.mean());
                table.add(
                        RuntimeFigures.label(panel, contender, timing),
                        timing.forkMeans().size(),
                        timing.machine().equals(panel.machines.get(0)) && !panel.timeBudget()
                                ? flagged(mean, panel.speed, i)
                                : mean,
                        timing.fastest(),
                        timing.slowest(),
                        Entry.of(evaluations, 0),
                        Entry.of(timing.bytesPerRun(), 0),
                        contender.runs.stream()
                                .filter(Sample::ok)
                                .mapToDouble(Sample::cpuMs)
                                .average()
                                .orElse(Double.NaN));
            }
        }
        return table;
    }

    private static DataTable ratios(Panel panel) {
        DataTable table = DataTable.of(
                "runtime-ratios-" + panel.title,
                "Runtime ratios on " + panel.title
                        + ". The first's mean over the second's, with a 95% interval for that pair"
                        + (Double.isNaN(panel.wander()) ? "" : ", taken within rounds")
                        + ". The faster is named where the difference stands after Holm's correction for all pairs.",
                "First",
                "Second",
                Column.withIntervals("Ratio"),
                "Faster");
        for (Standing.Pair pair : panel.speed.pairs()) {
            Contender first = panel.contenders.get(pair.first());
            Contender second = panel.contenders.get(pair.second());
            table.add(
                    first.label(),
                    second.label(),
                    panel.timing(first).ratioTo(panel.timing(second)),
                    panel.speed.beats(pair.first(), pair.second())
                            ? first.label()
                            : panel.speed.beats(pair.second(), pair.first()) ? second.label() : "");
        }
        return table;
    }

    private static DataTable pairs(Panel panel) {
        DataTable table = DataTable.of(
                "pairwise-" + panel.title,
                "Pairwise tests on " + panel.title + ". Two-sided Mann-Whitney tests over " + Phrases.runs(panel)
                        + "; † is significant after Holm's correction. A is the Vargha-Delaney chance that a run of the first beats a run of the second. Failed runs rank last.",
                "First",
                "Second",
                "A",
                "p",
                Column.of("Holm p").marked(),
                "Better");
        for (Standing.Pair pair : panel.accuracy.pairs()) {
            String first = panel.contenders.get(pair.first()).label();
            String second = panel.contenders.get(pair.second()).label();
            boolean significant = pair.adjustedP() < Estimates.ALPHA;
            table.add(
                    first,
                    second,
                    Entry.of(pair.contrast().effect(), 2),
                    Entry.of(Estimate.bare(pair.contrast().p()), Digits::p),
                    Entry.of(Estimate.bare(pair.adjustedP()), Digits::p).flagged(false, significant),
                    !significant ? "not separated" : pair.contrast().effect() > 0.5 ? first : second);
        }
        return table;
    }

    static Entry flagged(Entry entry, Standing standing, int entrant) {
        List<Integer> order = standing.order();
        return order.size() < 2 ? entry : entry.flagged(standing.top(entrant), standing.beats(order.get(0), entrant));
    }
}
