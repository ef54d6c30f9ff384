package org.itinerarybench.reports.internal.content;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.itinerarybench.reports.internal.analysis.Contender;
import org.itinerarybench.reports.internal.analysis.Panel;
import org.itinerarybench.reports.internal.charts.Axis;
import org.itinerarybench.reports.internal.charts.Look;
import org.itinerarybench.reports.internal.charts.Looks;
import org.itinerarybench.reports.internal.charts.Plot;
import org.itinerarybench.reports.internal.charts.Symbol;
import org.itinerarybench.reports.internal.page.Section;
import org.itinerarybench.reports.internal.statistics.Estimates;
import org.itinerarybench.reports.internal.tables.Column;
import org.itinerarybench.reports.internal.tables.DataTable;

/** The study's Figures 7 and 8, and box plots of the runs. */
record QualityFigures(Panel panel, Looks looks, Section section) {
    private static final int MAX_DOTS = 40;

    void accuracy() {
        if (!panel.hasValues()) {
            section.omit("Accuracy and stability", "there is no valid run");
            return;
        }
        DataTable data = DataTable.of(
                "accuracy-" + panel.title,
                "Mean " + panel.facts.objective() + " on " + panel.title + ". Bars are 95% bootstrap intervals over "
                        + Phrases.runs(panel) + ". The dashed line is the " + Phrases.reference(panel) + "."
                        + Phrases.populations(panel),
                "algorithm",
                "runs",
                Column.withIntervals("mean"),
                Column.withIntervals("gap (%)"),
                "reference",
                "reference kind");
        Plot plot = rows(Axis.linear(
                "Mean " + panel.facts.objective() + (panel.minimised ? " (lower is better)" : " (higher is better)"),
                DoubleStream.concat(
                        DoubleStream.of(panel.reference.value()),
                        Phrases.span(panel.contenders.stream().map(contender -> contender.mean)))));
        markReference(plot);
        for (int row = 0; row < panel.contenders.size(); row++) {
            Contender contender = panel.contenders.get(row);
            plot.estimate(looks.of(contender.cell), contender.mean, row);
            data.add(
                    contender.label(),
                    contender.values.length,
                    contender.mean,
                    contender.gap,
                    panel.reference.value(),
                    panel.reference.kind().code());
        }
        section.add("Accuracy", data, plot);
    }

    void stability() {
        if (!panel.hasValues()) {
            return;
        }
        if (panel.contenders.stream().noneMatch(contender -> contender.deviation.known())) {
            section.omit("Stability", "a standard deviation needs two runs");
            return;
        }
        DataTable data = DataTable.of(
                "stability-" + panel.title,
                "Standard deviation of " + panel.facts.objective() + " on " + panel.title + ", over "
                        + Phrases.runs(panel)
                        + ". Bars are 95% Bonett intervals, where there are five runs and any spread.",
                "algorithm",
                "runs",
                Column.withIntervals("standard deviation"));
        Plot plot = rows(Axis.linear(
                "Standard deviation of " + panel.facts.objective() + " (lower is steadier)",
                DoubleStream.concat(
                        DoubleStream.of(0),
                        Phrases.span(panel.contenders.stream().map(contender -> contender.deviation)))));
        for (int row = 0; row < panel.contenders.size(); row++) {
            Contender contender = panel.contenders.get(row);
            plot.estimate(looks.of(contender.cell), contender.deviation, row);
            data.add(contender.label(), contender.values.length, contender.deviation);
        }
        section.add("Stability", data, plot);
    }

    void boxes() {
        if (!panel.hasValues()) {
            return;
        }
        boolean thinned = panel.contenders.stream().anyMatch(contender -> contender.values.length > MAX_DOTS);
        DataTable data = DataTable.of(
                "stability-runs-" + panel.title,
                "The runs on " + panel.title + ", " + Phrases.runs(panel)
                        + ". Boxes span the quartiles, with a line at the median; whiskers reach"
                        + " the best and worst run. Dots are "
                        + (thinned ? MAX_DOTS + " runs, evenly spaced by rank." : "the runs."),
                "algorithm",
                "runs",
                "min",
                "lower quartile",
                "median",
                "upper quartile",
                "max");
        Plot plot = rows(Axis.linear(
                Phrases.objectiveAxis(panel),
                DoubleStream.concat(
                        DoubleStream.of(panel.reference.value()),
                        panel.contenders.stream().flatMapToDouble(contender -> Arrays.stream(contender.values)))));
        markReference(plot);
        for (int row = 0; row < panel.contenders.size(); row++) {
            Contender contender = panel.contenders.get(row);
            if (contender.values.length > 0) {
                box(contender, row, plot, data);
            }
        }
        section.add("Spread of the runs", data, plot);
    }

    private void box(Contender contender, int row, Plot plot, DataTable data) {
        Look look = looks.of(contender.cell);
        double[] sorted = Arrays.stream(contender.values).sorted().toArray();
        double[] quartiles = DoubleStream.of(25, 50, 75)
                .map(percent -> Estimates.quantile(sorted, percent))
                .toArray();
        double top = 0.34 - row;
        double bottom = -0.34 - row;
        plot.segment(look.colour(), 0.5, sorted[0], -row, sorted[sorted.length - 1], -row);
        plot.band(
                look.faded(0.25),
                new double[] {quartiles[0], quartiles[2]},
                new double[] {bottom, bottom},
                new double[] {top, top});
        int dots = Math.min(MAX_DOTS, sorted.length);
        // Multiples of the golden ratio spread the dots evenly without a random generator.
        plot.points(
                Look.plain(look.colour(), Symbol.Form.DIAMOND, 0.7),
                IntStream.range(0, dots)
                        .mapToDouble(i -> sorted[(int) ((long) i * (sorted.length - 1) / Math.max(1, dots - 1))])
                        .toArray(),
                IntStream.range(0, dots)
                        .mapToDouble(i -> 0.56 * ((0.5 + i * 0.618034) % 1 - 0.5) - row)
                        .toArray());
        plot.segment(Look.INK, 1, quartiles[1], bottom, quartiles[1], top);
        data.add(
                contender.label(),
                sorted.length,
                sorted[0],
                quartiles[0],
                quartiles[1],
                quartiles[2],
                sorted[sorted.length - 1]);
    }

    private Plot rows(Axis axis) {
        return Plot.ofRows(
                axis, panel.contenders.stream().map(Contender::flaggedLabel).toList());
    }

    private void markReference(Plot plot) {
        plot.vertical(panel.reference.value());
        plot.dashedKey(Phrases.reference(panel));
    }
}
