package org.itinerarybench.reports.internal.history;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.itinerarybench.formats.internal.history.HistoryEntry;
import org.itinerarybench.formats.internal.history.Measurement;
import org.itinerarybench.formats.internal.history.Measurement.Gated;
import org.itinerarybench.formats.internal.jmh.Metric;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.formats.internal.results.Measure;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.reports.internal.compare.Comparison;
import org.itinerarybench.reports.internal.compare.Outcome;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.jspecify.annotations.Nullable;

/** Turns a gate's outcome into an entry of a history. */
final class Ratios {
    /** There is none if every benchmark was passed over. */
    static List<HistoryEntry> entriesOf(
            Outcome gate, HistoryEntry.Commit commit, @Nullable String machine, Consumer<String> warn) {
        if (!gate.origin().shard().isEmpty()) {
            throw new BadInputException("This is only a shard of a gate. Join all with merge, and add its --out.");
        }
        List<Factors> broken = gate.broken();
        List<Measurement> rows = gate.comparisons().stream()
                .filter(row -> row.measure() != Measure.COUNTER && !broken.contains(row.factors()))
                .filter(row -> row.passedOver() || Double.isFinite(row.newValue()))
                .map(row -> measurement(row, gate))
                .toList();
        if (rows.isEmpty()) {
            throw new BadInputException("The gate has no ratio to add: " + gate.tally() + ". Its notes say why.");
        }
        if (!broken.isEmpty()) {
            warn.accept("No ratio for " + broken.size() + " that not both builds ran, such as "
                    + broken.get(0).describe() + ".");
        }
        if (gate.comparisons().stream().anyMatch(Comparison::passedOver)) {
            warn.accept(
                    "What the gate passed over gets no point, so its first change will show as no step. Gate without --only-changed.");
        }
        // A ratio leaves the machine's speed out, so runners of any kind share a series.
        String where = machine == null ? "the gate's runners" : machine;
        HistoryEntry entry = new HistoryEntry(commit, where, Instant.now().toString(), rows);
        return rows.stream().allMatch(row -> row.values().isEmpty()) ? List.of() : List.of(entry);
    }

    private static Measurement measurement(Comparison row, Outcome gate) {
        // A baseline may allocate nothing.
        Estimate ratio = row.measure() == Measure.ALLOCATION
                ? Estimate.bare(Math.max(Measure.NO_BYTES, row.newValue()) / Math.max(Measure.NO_BYTES, row.oldValue()))
                : row.ratio();
        List<Double> interval = ratio.hasInterval() ? List.of(ratio.low(), ratio.high()) : List.of();
        Gated gated = ratio.known() ? new Gated(gate.oldName(), interval, row.newValue()) : null;
        // A gate does not record its seeds and data. Where they fix the baseline's value, that stands for them.
        String basis = row.aspect().exact() ? "where the baseline has " + row.oldValue() : "";
        Metric metric = new Metric("ratio to baseline", ratio.value(), List.of(), List.of());
        String baseline = Lineage.brief(gate.origin().oldId());
        return Measurement.of(
                row.aspect(), metric, basis, Map.of(Measurement.BASELINE, baseline), Map.of(), null, gated);
    }
}
