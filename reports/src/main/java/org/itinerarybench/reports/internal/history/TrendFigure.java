package org.itinerarybench.reports.internal.history;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.itinerarybench.reports.internal.charts.Axis;
import org.itinerarybench.reports.internal.charts.Look;
import org.itinerarybench.reports.internal.charts.Plot;
import org.itinerarybench.reports.internal.charts.Symbol;
import org.itinerarybench.reports.internal.charts.Tip;
import org.itinerarybench.reports.internal.page.Figure;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.tables.Column;
import org.itinerarybench.reports.internal.tables.DataTable;
import org.itinerarybench.reports.internal.tables.Digits;
import org.itinerarybench.reports.internal.tables.Entry;

/** The chart of one series. */
final class TrendFigure {
    static Figure of(Trend trend, List<Finding> findings, HistoryPage page) {
        String metric = trend.metric();
        List<String> commits = trend.commits;
        int[] counts =
                trend.points.stream().mapToInt(point -> point.values().length).toArray();
        String caption = "The " + metric + " of " + trend.label + " from " + Lineage.brief(commits.get(0)) + " to "
                + Lineage.brief(commits.get(commits.size() - 1)) + "."
                + (IntStream.of(counts).anyMatch(count -> count > 1)
                        ? " Bars are 95% t intervals over " + Digits.counts(IntStream.of(counts), "value")
                                + ", cut off at the axis."
                        : "")
                + (trend.key.ofRatios() ? " A commit with one ratio has the gate's interval, if any." : "")
                + (trend.skipped.isEmpty() ? "" : " Commits passed over or too vague: " + trend.skipped.size() + ".")
                + (trend.aspect.judged() ? "" : " Under a time budget it is not judged.");
        String name = "trend-" + metric + "-" + trend.label;
        return new Figure(trend.label + ": " + metric, name, caption, () -> content(trend, findings, page));
    }

    private static Figure.Content content(Trend trend, List<Finding> findings, HistoryPage page) {
        DataTable data = DataTable.of("", "", "number", "commit", Column.withIntervals("mean (" + trend.unit + ")"));
        List<Estimate> means = trend.points.stream().map(Points.Point::mean).toList();
        double[] xs = IntStream.rangeClosed(1, means.size()).asDoubleStream().toArray();
        double[] ys = means.stream().mapToDouble(Estimate::value).toArray();
        String title = trend.key.line() == Lineage.Line.MAIN
                ? "Measured commits, evenly spaced"
                : "Measured commits, as they were added";
        Axis order = Axis.linear(title, Arrays.stream(xs));
        DoubleStream values = trend.points.stream().flatMapToDouble(point -> Arrays.stream(point.values()));
        Axis level = Axis.linear(trend.aspect.measure().word() + " (" + trend.unit + ")", values);
        Plot plot = new Plot(dated(order, trend), level).height(95);
        Look look = Look.of(0, 0).sized(xs.length > 40 ? 0.9 : 1.6);
        // One broken line draws all the bars, since a series for each takes XChart far longer.
        double[] thrice =
                Arrays.stream(xs).flatMap(x -> DoubleStream.of(x, x, x)).toArray();
        DoubleStream ends =
                means.stream().flatMapToDouble(mean -> DoubleStream.of(mean.low(), mean.high(), Double.NaN));
        plot.line(look.faded(0.45), 0.5, thrice, ends.toArray());
        plot.line(look.colour(), 0.7, xs, ys);
        List<Tip> tips = new ArrayList<>();
        for (int i = 0; i < xs.length; i++) {
            String commit = trend.commits.get(i);
            data.add(i + 1, Lineage.brief(commit), means.get(i));
            String value = ": " + Entry.of(means.get(i), Digits::brief).withInterval() + " " + trend.unit;
            tips.add(new Tip(
                    xs[i], ys[i], (trend.date(i) + " " + page.name(commit)).strip() + value, page.link(commit)));
        }
        plot.points(look, tips);
        findings.forEach(finding -> mark(finding, xs, ys, plot));
        return new Figure.Content(data, List.of(plot));
    }

    /** A few commits get a tick with their day, or their time if they share the day, or else their name. */
    private static Axis dated(Axis order, Trend trend) {
        int last = trend.commits.size() - 1;
        UnaryOperator<String> day = date -> date.replaceFirst(" .*", "");
        boolean oneDay = last > 0 && day.apply(trend.date(0)).equals(day.apply(trend.date(last)));
        int gaps = oneDay ? 2 : 3;
        List<Axis.Tick> ticks = new ArrayList<>();
        IntStream places = IntStream.rangeClosed(0, gaps).map(tick -> tick * last / gaps);
        for (int i : places.distinct().toArray()) {
            String date = oneDay ? trend.date(i) : day.apply(trend.date(i));
            ticks.add(new Axis.Tick(i + 1, date.isEmpty() ? Lineage.brief(trend.commits.get(i)) : date));
        }
        return new Axis(order.title(), false, order.low(), order.high(), ticks);
    }

    private static void mark(Finding finding, double[] xs, double[] ys, Plot plot) {
        Changes.Change change = finding.change();
        if (change.kind() == Changes.Kind.DRIFT) {
            double middle = StatUtils.mean(ys, change.from(), change.to() + 1 - change.from());
            double half = Math.sqrt(change.ratio().value());
            Color colour = Look.of(3, 0).colour();
            plot.segment(colour, 1.2, xs[change.from()], middle / half, xs[change.to()], middle * half);
            plot.key("drift in " + finding.range(), Look.plain(colour, Symbol.Form.BAR, 3));
        } else if (change.kind() == Changes.Kind.JUMP) {
            plot.vertical(xs[change.to()]);
            plot.dashedKey("jump in " + finding.range());
        } else {
            DoubleStream.of(xs[change.from()] + 0.5, xs[change.to()] - 0.5)
                    .distinct()
                    .forEach(plot::vertical);
            plot.dashedKey("step in " + finding.range());
        }
    }
}
