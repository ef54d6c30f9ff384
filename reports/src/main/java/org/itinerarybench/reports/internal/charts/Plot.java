package org.itinerarybench.reports.internal.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.itinerarybench.formats.internal.results.Style;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.tables.Digits;
import org.itinerarybench.reports.internal.tables.Entry;
import org.jspecify.annotations.Nullable;

/** One pair of axes and the marks on them, in the axes' own units. Later marks lie on top. Sizes are in points. */
public final class Plot {
    private static final double DEFAULT_HEIGHT = 125;

    /** More markers than this are a backdrop, and a longer line has tips at only so many of its points. */
    private static final int MAX_TIPS = 40;

    Axis x;
    Axis y;
    /** The labels of a plot with a row for each item, from the top. */
    final List<String> rows;

    final List<Series> series = new ArrayList<>();
    final List<Key> legend = new ArrayList<>();
    final List<Note> notes = new ArrayList<>();
    final List<Label> labels = new ArrayList<>();
    final List<Tip> tips = new ArrayList<>();
    double height = DEFAULT_HEIGHT;
    String title = "";
    boolean equalScales;
    boolean dashedSeries;

    /** Whether it shows another quantity than its figure's, so that the author's limits are not meant for it. */
    private boolean aside;

    /** How far a value may lie beyond the axes. Our own hold it at their ends, and an author's cut it off. */
    private double beyond;

    /** A curve is a line with a few markers. */
    enum Kind {
        LINE,
        MARKERS,
        CURVE,
        AREA
    }

    @SuppressWarnings("ArrayRecordComponent") // Nothing compares these.
    record Series(Kind kind, Look look, BasicStroke line, double[] xs, double[] ys, double phase) {}

    /** An entry of the legend. A null look means a dashed line. */
    record Key(String label, @Nullable Look look) {}

    /** A short text beside a point, left out if there is no room. */
    record Note(String text, double x, double y) {}

    /** Lines of text at a place. They start there if the anchor is 0, and end there if it is 1. */
    record Label(List<String> lines, double x, double y, double anchor) {}

    public Plot(Axis x, Axis y) {
        this(x, y, List.of());
    }

    private Plot(Axis x, Axis y, List<String> rows) {
        this.x = x;
        this.y = y;
        this.rows = rows;
    }

    /** A plot with one labelled row for each item. Row {@code i} lies at {@code y = -i}. */
    public static Plot ofRows(Axis x, List<String> labels) {
        return new Plot(x, new Axis("", false, 0.4 - labels.size(), 0.6, List.of()), labels);
    }

    /** Whether the point lies within the axes. */
    public boolean shows(double atX, double atY) {
        return atX > x.low() && atX < x.high() && atY > y.low() && atY < y.high();
    }

    /** Whether it is a diagram, without axes. */
    boolean bare() {
        return x.ticks().isEmpty() && x.title().isEmpty();
    }

    public Plot height(double points) {
        height = points;
        return this;
    }

    double heightAt(double stretch) {
        return bare() || equalScales ? height : Math.max(40, stretch * height);
    }

    /** Gives a panel its heading. */
    public Plot title(String text) {
        title = text;
        return this;
    }

    /** Makes the height follow from the axes, so that a unit is as long on both. */
    public Plot equalScales() {
        equalScales = true;
        return this;
    }

    public Plot aside() {
        aside = true;
        return this;
    }

    void rescale(Style.Scale chosen) {
        if (aside || bare() || equalScales) {
            return;
        }
        beyond = 50;
        if (chosen.along() || !rows.isEmpty()) {
            x = x.rescaled(chosen, series.stream().flatMapToDouble(own -> Arrays.stream(own.xs)));
        } else {
            y = y.rescaled(chosen, series.stream().flatMapToDouble(own -> Arrays.stream(own.ys)));
        }
    }

    /** Whether the author's axes leave out a marker or part of a curve. */
    boolean cutsOff() {
        DoublePredicate outside = share -> Math.abs(share - 0.5) > 0.5 + 1e-9;
        Predicate<Series> high = own -> Arrays.stream(own.ys).map(this::up).anyMatch(outside);
        Predicate<Series> far =
                own -> Arrays.stream(own.xs).anyMatch(at -> Double.isFinite(at) && outside.test(across(at)));
        return series.stream()
                .filter(own -> own.kind == Kind.MARKERS || own.kind == Kind.CURVE)
                .anyMatch(high.or(far));
    }

    /** A line through the points. NaN in {@code ys} breaks it. */
    public void line(Color colour, double width, double[] xs, double[] ys) {
        add(Kind.LINE, colour, Look.stroke(width), xs, ys);
    }

    /** The line of a series, whose key then shows it. */
    public void line(Look look, double[] xs, double[] ys) {
        add(Kind.LINE, look, xs, ys, 0);
    }

    public void dashed(double[] xs, double[] ys) {
        add(Kind.LINE, Look.INK, Look.stroke(0.7, 2.5f, 2.5f), xs, ys);
    }

    public void vertical(double at) {
        dashed(new double[] {at, at}, new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY});
    }

    public void horizontal(double at) {
        dashed(new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY}, new double[] {at, at});
    }

    public void segment(Color colour, double width, double x1, double y1, double x2, double y2) {
        if (!Double.isNaN(x1 + y1 + x2 + y2)) {
            line(colour, width, new double[] {x1, x2}, new double[] {y1, y2});
        }
    }

    public void points(Look look, double[] xs, double[] ys) {
        add(Kind.MARKERS, look, xs, ys, 0);
        if (xs.length <= MAX_TIPS) {
            tips(look, xs, ys);
        }
    }

    /** Markers with tips of the caller's own. */
    public void points(Look look, List<Tip> own) {
        add(Kind.MARKERS, look, Lists.doubles(own, Tip::x), Lists.doubles(own, Tip::y), 0);
        tips.addAll(own);
    }

    private void tips(Look look, double[] xs, double[] ys) {
        int stride = 1 + xs.length / MAX_TIPS;
        for (int i = (xs.length - 1) % stride; i < xs.length; i += stride) {
            tips.add(tip(look, xs[i], ys[i], Estimate.bare(rows.isEmpty() ? ys[i] : xs[i])));
        }
    }

    private Tip tip(Look look, double atX, double atY, Estimate value) {
        String name = rows.isEmpty() ? look.label() : rows.get((int) Math.round(-atY));
        String text = Entry.of(value, Digits::brief).withInterval()
                + (rows.isEmpty() && Double.isFinite(atX) ? " at " + Digits.brief(atX) : "");
        return new Tip(atX, atY, (name.isEmpty() ? "" : name + ": ") + text, "");
    }

    public void point(Look look, double atX, double atY) {
        points(look, new double[] {atX}, new double[] {atY});
    }

    /** A marker on a thick bar for the interval, in a row. */
    public void estimate(Look look, Estimate estimate, int row) {
        segment(look.colour(), 1.5, estimate.low(), -row, estimate.high(), -row);
        points(look, List.of(tip(look, estimate.value(), -row, estimate)));
    }

    /** A marker with an upright bar for its interval. Without an x, it holds along the whole axis. */
    public void estimateAt(Look look, double atX, Estimate estimate) {
        if (Double.isNaN(atX)) {
            double[] whole = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
            curve(look, whole, new double[] {estimate.value(), estimate.value()}, 0.5);
            DoubleStream.of(estimate.low(), estimate.high())
                    .forEach(end -> line(look.colour(), 0.25, whole, new double[] {end, end}));
        }
        segment(look.colour(), 0.6, atX, estimate.low(), atX, estimate.high());
        points(look, List.of(tip(look, atX, estimate.value(), estimate)));
    }

    /** A line with a few markers, which {@code phase} (0 to 1) shifts so that those of equal lines do not hide each other. */
    public void curve(Look look, double[] xs, double[] ys, double phase) {
        tips(look, xs, ys);
        add(Kind.CURVE, look, xs, ys, phase);
    }

    /** As {@link #curve}, for a value that stays until the next point. */
    public void steps(Look look, Set<Double> places, ToDoubleFunction<Double> value, double phase) {
        double[] xs = Lists.doubles(places, Double::doubleValue);
        double[] ys = Lists.doubles(places, value);
        tips(look, xs, ys);
        add(Kind.CURVE, look, stairs(xs, 0), stairs(ys, 1), phase);
    }

    public void dashedSteps(double[] xs, double[] ys) {
        dashed(stairs(xs, 0), stairs(ys, 1));
    }

    private static double[] stairs(double[] values, int lag) {
        return IntStream.range(1, 2 * values.length)
                .mapToDouble(k -> values[(k - lag) / 2])
                .toArray();
    }

    /** Fills the area between two lines. */
    public void band(Color colour, double[] xs, double[] lows, double[] highs) {
        int n = xs.length;
        double[] across = new double[2 * n];
        double[] up = new double[2 * n];
        Arrays.setAll(across, i -> xs[i < n ? i : 2 * n - 1 - i]);
        Arrays.setAll(up, i -> i < n ? lows[i] : highs[2 * n - 1 - i]);
        add(Kind.AREA, colour, Look.stroke(0), across, up);
    }

    /** Fills a row between two values, so far up and down from its middle. */
    public void box(Color colour, double from, double to, int row, double reach) {
        double[] lows = {-reach - row, -reach - row};
        band(colour, new double[] {from, to}, lows, new double[] {reach - row, reach - row});
    }

    public void key(String label, Look look) {
        legend.add(new Key(label, look));
    }

    public void dashedKey(String label) {
        legend.add(new Key(label, null));
    }

    public void note(String text, double atX, double atY) {
        notes.add(new Note(text, atX, atY));
    }

    /** How far across the plot a value lies, from 0 to 1. */
    double across(double value) {
        return x.share(x.position(value, beyond));
    }

    double up(double value) {
        return y.share(y.position(value, beyond));
    }

    private void add(Kind kind, Look look, double[] xs, double[] ys, double phase) {
        dashedSeries |= kind != Kind.MARKERS && look.variant() > 0;
        series.add(new Series(kind, look, look.line(), xs, ys, phase));
    }

    private void add(Kind kind, Color colour, BasicStroke line, double[] xs, double[] ys) {
        series.add(new Series(kind, Look.plain(colour, Symbol.Form.BAR, 0), line, xs, ys, 0));
    }
}
