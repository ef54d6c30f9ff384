package org.itinerarybench.reports.internal.content;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.analysis.Block;
import org.itinerarybench.reports.internal.analysis.Treatment;
import org.itinerarybench.reports.internal.charts.Axis;
import org.itinerarybench.reports.internal.charts.Look;
import org.itinerarybench.reports.internal.charts.Looks;
import org.itinerarybench.reports.internal.charts.Plot;
import org.itinerarybench.reports.internal.charts.Symbol;
import org.itinerarybench.reports.internal.page.Section;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.statistics.Estimates;
import org.itinerarybench.reports.internal.tables.Column;
import org.itinerarybench.reports.internal.tables.DataTable;
import org.itinerarybench.reports.internal.tables.Entry;

/** The study's Figures 7 and 8, and box plots of the runs. */
record QualityFigures(Block block, Looks looks, Section section) {
    private static final int MAX_DOTS = 40;

    void accuracyAndStability() {
        if (!block.hasValues()) {
            section.omit("Accuracy and stability", "there is no valid run");
            return;
        }
        String mean = "Mean " + block.facts.objective();
        String caption = mean + " on " + block.subject + ". Bars are 95% bootstrap intervals over "
                + Phrases.runs(block) + ". The dashed line is the " + Phrases.reference(block) + "."
                + Phrases.populations(block) + Phrases.study(block, "Figure 7");
        Column gap = Column.withIntervals("gap (%)");
        Object[] columns = {"algorithm", "runs", Phrases.means("mean"), gap, "reference", "reference kind"};
        DataTable data = DataTable.of("accuracy-" + block.title, caption, columns);
        Plot plot = againstReference(mean, span(treatment -> treatment.mean));
        for (int row = 0; row < block.treatments.size(); row++) {
            Treatment treatment = block.treatments.get(row);
            plot.estimate(looks.of(treatment.cell), treatment.mean, row);
            Entry valid = Phrases.valid(treatment.mean, treatment);
            String kind = block.reference.kind().code;
            data.add(treatment.label(), treatment.values.length, valid, treatment.gap, block.reference.value(), kind);
        }
        section.add("Accuracy", data, plot);
        stability();
    }

    private void stability() {
        if (block.treatments.stream().noneMatch(treatment -> treatment.deviation.known())) {
            section.omit("Stability", "a standard deviation needs two runs");
            return;
        }
        String spread = "Standard deviation of " + block.facts.objective();
        String caption = spread + " on " + block.subject + ", over " + Phrases.runs(block)
                + ". Bars are 95% Bonett intervals, where there are five runs and any spread."
                + Phrases.study(block, "Figure 8");
        DataTable data = DataTable.of(
                "stability-" + block.title, caption, "algorithm", "runs", Phrases.means("standard deviation"));
        Plot plot = rows("spread", spread + " (lower is steadier)", 0, span(treatment -> treatment.deviation));
        for (int row = 0; row < block.treatments.size(); row++) {
            Treatment treatment = block.treatments.get(row);
            plot.estimate(looks.of(treatment.cell), treatment.deviation, row);
            data.add(treatment.label(), treatment.values.length, Phrases.valid(treatment.deviation, treatment));
        }
        section.add("Stability", data, plot);
    }

    void boxes() {
        if (!block.hasValues()) {
            return;
        }
        boolean thinned = block.treatments.stream().anyMatch(treatment -> treatment.values.length > MAX_DOTS);
        String caption = "The runs on " + block.subject + ", " + Phrases.runs(block)
                + ". Boxes span the quartiles, with a line at the median; whiskers reach the best and worst run. Dots are "
                + (thinned ? MAX_DOTS + " runs, evenly spaced by rank." : "the runs.");
        Column runs = Column.of("runs", Column.Extra.FAILURES);
        Object[] columns = {"algorithm", runs, "min", "lower quartile", "median", "upper quartile", "max"};
        DataTable data = DataTable.of("stability-runs-" + block.title, caption, columns);
        Plot plot = againstReference(Phrases.objective(block), block.values());
        for (int row = 0; row < block.treatments.size(); row++) {
            Treatment treatment = block.treatments.get(row);
            if (treatment.values.length > 0) {
                box(treatment, row, plot, data);
            }
        }
        section.add("Spread of the runs", data, plot);
    }

    private void box(Treatment treatment, int row, Plot plot, DataTable data) {
        Look look = looks.of(treatment.cell);
        double[] sorted = Arrays.stream(treatment.values).sorted().toArray();
        double[] quartiles = Lists.doubles(List.of(25, 50, 75), percent -> Estimates.quantile(sorted, percent));

        plot.segment(look.colour(), 0.5, sorted[0], -row, sorted[sorted.length - 1], -row);
        plot.box(look.faded(0.25), quartiles[0], quartiles[2], row, 0.34);
        int dots = Math.min(MAX_DOTS, sorted.length);
        // Multiples of the golden ratio spread the dots evenly without a random generator.
        double[] ys = new double[dots];
        Arrays.setAll(ys, i -> 0.56 * ((0.5 + i * 0.618034) % 1 - 0.5) - row);
        double[] xs = new double[dots];
        Arrays.setAll(xs, i -> sorted[(int) ((long) i * (sorted.length - 1) / Math.max(1, dots - 1))]);
        plot.points(Look.plain(look.colour(), Symbol.Form.DIAMOND, 0.7), xs, ys);
        plot.segment(Look.INK, 1, quartiles[1], -0.34 - row, quartiles[1], 0.34 - row);
        Entry runs = Entry.of(sorted.length, 0).despite(treatment.failures());
        double most = sorted[sorted.length - 1];
        data.add(treatment.label(), runs, sorted[0], quartiles[0], quartiles[1], quartiles[2], most);
    }

    private Plot rows(String measure, String title, double anchor, DoubleStream values) {
        Axis axis = Axis.linear(looks.label(measure, title), DoubleStream.concat(DoubleStream.of(anchor), values));
        return Plot.ofRows(axis, Lists.map(block.treatments, Treatment::flaggedLabel));
    }

    private DoubleStream span(Function<Treatment, Estimate> estimate) {
        return Phrases.span(block.treatments.stream().map(estimate));
    }

    private Plot againstReference(String title, DoubleStream values) {
        String direction = block.minimised ? " (lower is better)" : " (higher is better)";
        Plot plot = rows("fitness", title + direction, block.reference.value(), values);
        plot.vertical(block.reference.value());
        plot.dashedKey(Phrases.reference(block));
        return plot;
    }
}
