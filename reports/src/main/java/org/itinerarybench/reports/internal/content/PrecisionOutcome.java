package org.itinerarybench.reports.internal.content;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.ForkRecord;
import org.itinerarybench.formats.internal.results.Manifest;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.analysis.Block;
import org.itinerarybench.reports.internal.analysis.Evidence;
import org.itinerarybench.reports.internal.analysis.Precision;
import org.itinerarybench.reports.internal.tables.Digits;

/** Whether an experiment that asked for a precision got it. */
record PrecisionOutcome(boolean reached, String sentence) {
    /** One for each such experiment that has ratios. */
    static List<PrecisionOutcome> of(Evidence evidence, List<Block> blocks) {
        List<PrecisionOutcome> outcomes = new ArrayList<>();
        List<Block> timed = Lists.filter(blocks, block -> rows(block, evidence).size() > 1);
        for (Manifest manifest : evidence.manifests) {
            List<Block> own = Lists.filter(timed, block -> manifest.datasets().containsKey(block.dataset));
            boolean finished = !manifest.state().finished().isEmpty();
            if (!own.isEmpty()) {
                manifest.design().askedPrecision().ifPresent(asked -> outcomes.add(of(asked, own, evidence, finished)));
            }
        }
        return outcomes;
    }

    /** A cell whose timing failed gets no more rounds. */
    private static List<JmhRow> rows(Block block, Evidence evidence) {
        List<Cell> failed = Lists.map(evidence.failedForks, ForkRecord::cell);
        return Lists.filter(
                block.rows(), row -> row.cell().filter(failed::contains).isEmpty());
    }

    private static PrecisionOutcome of(double target, List<Block> blocks, Evidence evidence, boolean finished) {
        List<Block> open = Lists.filter(blocks, block -> !Precision.reached(rows(block, evidence), target));
        List<Double> widths = Lists.map(blocks, block -> Precision.widest(rows(block, evidence)));
        double widest = widths.stream().reduce(0.0, Math::max);
        BigDecimal percent = BigDecimal.valueOf(100 * target).round(MathContext.DECIMAL32);
        String asked = "±" + percent.stripTrailingZeros().toPlainString() + "%";
        String found = Double.isFinite(widest)
                ? " The widest is ±" + Digits.fixed(100 * widest, 1) + "%."
                : " Some ratios have no interval.";
        String sentence = open.isEmpty()
                ? "Rounds were added until every runtime ratio's interval was within " + asked
                        + ", and had stayed so for four more rounds."
                : (finished ? "The time was up" : "The experiment was interrupted")
                        + " before every runtime ratio's interval had come within " + asked
                        + " and stayed so for four more rounds, on " + Phrases.list(Lists.map(open, own -> own.title))
                        + ".";
        return new PrecisionOutcome(open.isEmpty(), sentence + found);
    }
}
