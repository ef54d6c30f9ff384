package org.itinerarybench.reports.internal.content;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.itinerarybench.formats.internal.jmh.OwnMetric;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.reports.internal.analysis.Block;
import org.itinerarybench.reports.internal.analysis.Timing;
import org.itinerarybench.reports.internal.analysis.Treatment;
import org.itinerarybench.reports.internal.page.Section;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.statistics.Estimates;
import org.itinerarybench.reports.internal.statistics.PairwiseTest;
import org.itinerarybench.reports.internal.statistics.PairwiseTests;
import org.itinerarybench.reports.internal.tables.Column;
import org.itinerarybench.reports.internal.tables.DataTable;
import org.itinerarybench.reports.internal.tables.Digits;
import org.itinerarybench.reports.internal.tables.Entry;

/** A block's tables of quality, runtime and pairwise tests. */
final class BlockTables {
    static void add(Block block, Section section) {
        if (!block.ran().isEmpty()) {
            section.tables.add(quality(block));
        }
        runtime(block).addTo(section.tables);
        ratios(block).addTo(section.details);
        pairs(block).addTo(section.details);
    }

    private static DataTable quality(Block block) {
        String caption =
                Phrases.objective(block) + " on " + block.subject + ", with 95% intervals over " + Phrases.runs(block)
                        + ". Gap and success are against the " + Phrases.reference(block)
                        + ". Bold is the best value."
                        + Verdicts.legend(block.control, "it", Stream.of(block.accuracy, block.steadiness))
                        + (block.hasFailures() ? InstanceTables.FAILED : "")
                        + Phrases.populations(block);
        Column means = Column.withIntervals("Mean", Column.Extra.DIRECTION, Column.Extra.FAILURES);
        Column medians = Column.withIntervals("Median");
        Column spreads = Column.withIntervals("Std. dev.", Column.Extra.DIRECTION);
        Column gaps = Column.withIntervals("Gap (%)");
        Object[] columns = {"Algorithm", "Runs", means, medians, spreads, gaps, Column.withIntervals("Success (%)")};
        DataTable table = DataTable.of("quality-" + block.title, caption, columns);
        for (Treatment treatment : block.treatments) {
            int tested = block.tested(treatment.label());
            Entry mean = flagged(Phrases.entry(block, treatment.mean), block.accuracy, tested);
            mean = mean.bold(mean.best() && treatment.mean.known()).despite(treatment.failures());
            Entry median = Phrases.entry(block, Estimates.median(treatment.values));
            Entry spread = flagged(Phrases.entry(block, treatment.deviation), block.steadiness, tested);
            Entry gap = Entry.of(treatment.gap, 2);
            Entry success = Entry.of(treatment.success(), 0);
            table.add(treatment.flaggedLabel(), treatment.runs.size(), mean, median, spread, gap, success);
        }
        return table;
    }

    private static DataTable runtime(Block block) {
        String legend = " Bold is the lowest mean." + Verdicts.legend(block.control, "it", Stream.of(block.speed));
        String caption = "Runtime on " + block.subject
                + " in milliseconds. The mean has a 95% interval over JMH forks, which includes the machine's changes of speed; without forks it is the mean of the quality runs. "
                + RuntimeFigures.extremes(block) + Phrases.startUp(block.treatments.stream())
                + Phrases.when(!block.budget.isTime(), legend);
        Column means = Column.withIntervals("Mean (ms)", Column.Extra.DIRECTION);
        String cpu = "Program CPU (ms)";
        Object[] columns = {
            "Algorithm", "Forks", means, "Fastest (ms)", "Slowest (ms)", "Evaluations", "Allocated (B)", cpu
        };
        DataTable table = DataTable.of("runtime-" + block.title, caption, columns);
        for (int i = 0; i < block.treatments.size(); i++) {
            Treatment treatment = block.treatments.get(i);
            for (Timing timing : treatment.timings) {
                Entry mean = Entry.significant(timing.mean());
                boolean ranked = timing.machine().equals(block.machines.get(0)) && !block.budget.isTime();
                Entry shown = ranked ? flagged(mean, block.speed, i) : mean;
                String label = RuntimeFigures.label(block, treatment, timing);
                int forks = timing.forkMeans().size();
                Entry spent = Entry.of(StatUtils.mean(treatment.valid(Sample::evaluations)), 0);
                Entry bytes = Entry.of(timing.score(OwnMetric.ALLOCATION), 0);
                double cpuMs = StatUtils.mean(treatment.valid(Sample::cpuMs));
                table.add(label, forks, shown, timing.fastest(), timing.slowest(), spent, bytes, cpuMs);
            }
        }
        return table;
    }

    private static DataTable ratios(Block block) {
        String caption = "Runtime ratios on " + block.subject
                + ". The first's mean over the second's, with a 95% interval for that pair"
                + (Double.isNaN(block.wander()) ? "" : ", taken within rounds")
                + ". The faster is named where the difference stands after " + Verdicts.correction(block.control) + ".";
        DataTable table = DataTable.of(
                "runtime-ratios-" + block.title, caption, "First", "Second", Column.withIntervals("Ratio"), "Faster");
        for (PairwiseTest pair : block.speed.all()) {
            Treatment first = block.treatments.get(pair.first());
            Treatment second = block.treatments.get(pair.second());
            String faster = pair.better().map(block.labels()::get).orElse("");
            table.add(first.label(), second.label(), block.timing(first).ratioTo(block.timing(second)), faster);
        }
        return table;
    }

    private static DataTable pairs(Block block) {
        String caption = "Pairwise tests on " + block.subject + ". Two-sided Mann-Whitney tests over "
                + Phrases.runs(block) + "; † is significant after " + Verdicts.correction(block.control)
                + ". A is the Vargha-Delaney chance that a run of the first beats a run of the second. Failed runs rank last.";
        Column adjusted = Column.of("Holm p", Column.Extra.SIGNIFICANCE);
        DataTable table = DataTable.of(
                "pairwise-" + block.title, caption, "First", "Second", "A", "p", adjusted, "Better", "Note");
        List<String> labels = block.labels();
        Verdicts verdicts = new Verdicts(block.accuracy, labels, "runs");
        for (PairwiseTest pair : block.accuracy.all()) {
            Entry effect = Entry.of(pair.contrast().effect(), 2);
            Entry p = Entry.of(Estimate.bare(pair.contrast().p()), Digits::p);
            Entry.Mark mark = pair.better().isPresent() ? Entry.Mark.SIGNIFICANT : Entry.Mark.NONE;
            Entry holm = Entry.of(Estimate.bare(pair.adjustedP()), Digits::p).marked(mark);
            String note = verdicts.note(pair, "mean");
            table.add(
                    labels.get(pair.first()), labels.get(pair.second()), effect, p, holm, verdicts.better(pair), note);
        }
        return table;
    }

    private static Entry flagged(Entry entry, PairwiseTests tests, int treatment) {
        return entry.bold(tests.order().size() > 1 && tests.tops().contains(treatment))
                .marked(Entry.Mark.of(tests, treatment));
    }
}
