package org.itinerarybench.reports.internal.compare;

import java.awt.Color;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.itinerarybench.formats.internal.results.Measure;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.charts.Axis;
import org.itinerarybench.reports.internal.charts.Look;
import org.itinerarybench.reports.internal.charts.Plot;
import org.itinerarybench.reports.internal.page.Section;
import org.itinerarybench.reports.internal.tables.Column;
import org.itinerarybench.reports.internal.tables.DataTable;

/** The ratios of a comparison, a chart for each metric. */
final class RatioFigures {
    private static final int ROWS_PER_FIGURE = 20;
    /** A wider interval is cut off, so that it does not flatten the others. */
    private static final double WIDEST = 2;

    static void add(List<Comparison> comparisons, Section section) {
        List<Comparison> known = Lists.filter(comparisons, row -> row.ratio().known());
        Lists.groups(known, Comparison::measure).forEach((measure, rows) -> {
            for (int from = 0; from < rows.size(); from += ROWS_PER_FIGURE) {
                add(measure, rows.subList(from, Math.min(rows.size(), from + ROWS_PER_FIGURE)), section);
            }
        });
    }

    private static void add(Measure measure, List<Comparison> rows, Section section) {
        String metric = measure.word();
        String caption = "New over old " + metric
                + ". Bars are intervals that hold for all benchmarks together, cut off at the axis; the table says what each rests on. Grey spans the threshold.";
        DataTable data =
                DataTable.of("ratios-" + metric, caption, "benchmark", Column.withIntervals("ratio"), "verdict");
        DoubleStream shown = rows.stream()
                .flatMapToDouble(row -> DoubleStream.of(
                        1 / (1 + row.threshold()),
                        1 + row.threshold(),
                        row.ratio().value(),
                        Math.max(row.ratio().low(), row.ratio().value() / WIDEST),
                        Math.min(row.ratio().high(), row.ratio().value() * WIDEST)));
        String title = "New / old " + metric + (measure.higherIsBetter ? " (higher" : " (lower") + " is better)";
        Plot plot = Plot.ofRows(
                Axis.linear(title, shown), Lists.map(rows, row -> row.factors().brief()));
        for (int i = 0; i < rows.size(); i++) {
            double threshold = rows.get(i).threshold();
            plot.box(new Color(0, 0, 0, 20), 1 / (1 + threshold), 1 + threshold, i, 0.5);
        }
        plot.vertical(1);
        for (int i = 0; i < rows.size(); i++) {
            Comparison row = rows.get(i);
            plot.estimate(look(row.verdict()), row.ratio(), i);
            data.add(row.name(), row.ratio(), row.verdict().word());
        }
        new TreeSet<>(Lists.map(rows, Comparison::verdict)).forEach(verdict -> plot.key(verdict.word(), look(verdict)));
        section.add("Ratios of " + metric, data, plot);
    }

    private static Look look(Verdict verdict) {
        return switch (verdict) {
            case REGRESSED -> Look.of(3, 0);
            case IMPROVED -> Look.of(2, 0);
            case UNCHANGED -> Look.of(0, 0);
            default -> Look.of(1, 1);
        };
    }
}
