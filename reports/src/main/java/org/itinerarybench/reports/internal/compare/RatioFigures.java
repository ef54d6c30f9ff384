package org.itinerarybench.reports.internal.compare;

import static java.util.stream.Collectors.groupingBy;

import java.awt.Color;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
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

    private RatioFigures() {}

    static void add(List<Comparison> comparisons, Section section) {
        comparisons.stream()
                .filter(row -> row.ratio().known())
                .collect(groupingBy(Comparison::metric, LinkedHashMap::new, Collectors.toList()))
                .forEach((metric, rows) -> {
                    for (int from = 0; from < rows.size(); from += ROWS_PER_FIGURE) {
                        add(metric, rows.subList(from, Math.min(rows.size(), from + ROWS_PER_FIGURE)), section);
                    }
                });
    }

    private static void add(String metric, List<Comparison> rows, Section section) {
        boolean higherIsBetter = metric.equals(Comparison.THROUGHPUT) || metric.equals(Comparison.QUALITY);
        DataTable data = DataTable.of(
                "ratios-" + metric,
                "New over old " + metric
                        + ". Bars are intervals that hold for all benchmarks together, cut off at the axis; the table says what each rests on."
                        + " Grey spans the threshold.",
                "benchmark",
                Column.withIntervals("ratio"),
                "verdict");
        DoubleStream shown = rows.stream()
                .flatMapToDouble(row -> DoubleStream.of(
                        1 / (1 + row.threshold()),
                        1 + row.threshold(),
                        row.ratio().value(),
                        Math.max(row.ratio().low(), row.ratio().value() / WIDEST),
                        Math.min(row.ratio().high(), row.ratio().value() * WIDEST)));
        Plot plot = Plot.ofRows(
                Axis.linear("New / old " + metric + (higherIsBetter ? " (higher" : " (lower") + " is better)", shown),
                rows.stream()
                        .map(row -> row.name().replaceFirst("^([a-z_0-9]+\\.)+(?=[A-Z])", ""))
                        .toList());
        for (int i = 0; i < rows.size(); i++) {
            double threshold = rows.get(i).threshold();
            plot.band(
                    new Color(0, 0, 0, 20),
                    new double[] {1 / (1 + threshold), 1 + threshold},
                    new double[] {-i - 0.5, -i - 0.5},
                    new double[] {0.5 - i, 0.5 - i});
        }
        plot.vertical(1);
        for (int i = 0; i < rows.size(); i++) {
            plot.estimate(look(rows.get(i).verdict()), rows.get(i).ratio(), i);
            data.add(
                    rows.get(i).name(),
                    rows.get(i).ratio(),
                    rows.get(i).verdict().word());
        }
        rows.stream()
                .map(Comparison::verdict)
                .distinct()
                .sorted()
                .forEach(verdict -> plot.key(verdict.word(), look(verdict)));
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
