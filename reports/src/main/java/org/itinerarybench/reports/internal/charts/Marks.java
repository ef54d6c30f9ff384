package org.itinerarybench.reports.internal.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.util.Arrays;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Has XChart paint a plot's grid and series, on axes that run from 0 to 1. */
final class Marks {
    private final XYChart chart = new XYChart(1, 1);

    private Marks() {
        XYStyler style = chart.getStyler();
        style.setChartTitleVisible(false).setLegendVisible(false).setChartPadding(0);
        style.setPlotContentSize(1).setPlotBorderVisible(false);
        style.setChartBackgroundColor(Color.WHITE).setPlotBackgroundColor(Color.WHITE);
        style.setAxisTicksVisible(false).setAxisTitlesVisible(false).setPlotMargin(0);
        style.setPlotGridLinesVisible(false).setPlotTicksMarksVisible(false);
        style.setXAxisMin(0.0).setXAxisMax(1.0).setYAxisMin(0.0).setYAxisMax(1.0);
    }

    static void paint(Plot plot, Graphics2D g, int width, int height) {
        Marks marks = new Marks();
        double[] whole = {0, 1};
        for (Axis.Tick tick : plot.x.ticks()) {
            double at = plot.x.share(tick.position());
            marks.line(new Polyline(new double[] {at, at}, whole), Look.GRID, Look.stroke(0.4));
        }
        for (Axis.Tick tick : plot.y.ticks()) {
            double at = plot.y.share(tick.position());
            marks.line(new Polyline(whole, new double[] {at, at}), Look.GRID, Look.stroke(0.4));
        }
        plot.series.forEach(series -> marks.add(plot, series));
        if (!marks.chart.getSeriesCollection().isEmpty()) {
            marks.chart.paint(g, width, height);
        }
    }

    private void add(Plot plot, Plot.Series series) {
        Polyline points = new Polyline(
                Arrays.stream(series.xs()).map(plot::across).toArray(),
                Arrays.stream(series.ys()).map(plot::up).toArray());
        Color colour = series.look().colour();
        switch (series.kind()) {
            case LINE -> line(points, colour, series.line());
            case MARKERS -> markers(points, series.look());
            case CURVE -> {
                line(points.simplified(), colour, series.line());
                markers(points.sampled(4, series.phase()), series.look());
            }
            case AREA ->
                series(points.simplified(), XYSeriesRenderStyle.PolygonArea)
                        .setLineStyle(SeriesLines.NONE)
                        .setFillColor(colour);
        }
    }

    private void line(Polyline points, Color colour, BasicStroke line) {
        XYSeries series = series(points, XYSeriesRenderStyle.Line);
        series.setLineStyle(line).setLineWidth(line.getLineWidth()).setLineColor(colour);
    }

    private void markers(Polyline points, Look look) {
        series(points, XYSeriesRenderStyle.Scatter).setMarker(look.symbol()).setMarkerColor(look.colour());
    }

    private XYSeries series(Polyline points, XYSeriesRenderStyle style) {
        // XChart skips a point whose y is NaN, and refuses an empty series.
        double[] xs = new double[Math.max(1, points.xs().length)];
        double[] ys = new double[xs.length];
        for (int i = 0; i < xs.length; i++) {
            boolean drawn = i < points.xs().length && !Double.isNaN(points.xs()[i]);
            xs[i] = drawn ? points.xs()[i] : 0;
            ys[i] = drawn ? points.ys()[i] : Double.NaN;
        }
        XYSeries series =
                chart.addSeries("series " + chart.getSeriesCollection().size(), xs, ys);
        series.setXYSeriesRenderStyle(style).setMarker(SeriesMarkers.NONE);
        return series;
    }
}
