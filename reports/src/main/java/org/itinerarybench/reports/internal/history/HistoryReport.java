package org.itinerarybench.reports.internal.history;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.history.HistoryEntry;
import org.itinerarybench.reports.internal.charts.Axis;
import org.itinerarybench.reports.internal.charts.Lettering;
import org.itinerarybench.reports.internal.charts.Look;
import org.itinerarybench.reports.internal.charts.Plot;
import org.itinerarybench.reports.internal.charts.Symbol;
import org.itinerarybench.reports.internal.compare.Thresholds;
import org.itinerarybench.reports.internal.page.Document;
import org.itinerarybench.reports.internal.page.ReportFolder;
import org.itinerarybench.reports.internal.page.Section;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.tables.Column;
import org.itinerarybench.reports.internal.tables.DataTable;
import org.itinerarybench.reports.internal.tables.Digits;
import org.itinerarybench.reports.internal.tables.Entry;
import org.itinerarybench.reports.internal.tables.TextTable;

/** Trend charts for a history store, and the changes in them. */
record HistoryReport(Path page, String summary) {
    static HistoryReport write(Path store, Path folder, Thresholds thresholds) throws IOException {
        Lettering.requireFonts();
        List<HistoryEntry> entries = HistoryEntry.readAll(store);
        List<Trend> trends = Trend.of(entries);
        DataTable table = DataTable.of(
                "changes",
                "Steps name the first commit that has the new level. Drift is a steady change that no single comparison would show.",
                "Kind",
                "Commit",
                "Benchmark",
                "Metric",
                "Change (%)",
                "Effect",
                "Machine");
        Map<String, Section> sections = new LinkedHashMap<>();
        for (Trend trend : trends) {
            List<Changes.Change> changes = trend.changes(thresholds, trends.size());
            changes.forEach(change -> addRow(trend, change, table));
            addFigure(trend, changes, sections.computeIfAbsent(trend.machine(), Section::new));
        }
        long brief = trends.stream()
                .filter(trend -> trend.byCommit().size() < Changes.MIN_POINTS)
                .count();
        String finding = (table.rows().isEmpty()
                        ? "No step or drift"
                        : Digits.count(table.rows().size(), "change")) + " in " + trends.size() + " series over "
                + Digits.count(
                        entries.stream().map(HistoryEntry::commit).distinct().count(), "commit") + "."
                + (brief == 0
                        ? ""
                        : " " + brief + " series have fewer than " + Changes.MIN_POINTS
                                + " commits, which is too few to judge.");
        Section overview = new Section("Changes");
        overview.tables.add(table);
        Path page = ReportFolder.write(
                new Document(
                        "Performance history",
                        List.of(finding),
                        thresholds.unused(trends.stream().map(Trend::name).toList()),
                        Stream.concat(
                                        table.rows().isEmpty() ? Stream.empty() : Stream.of(overview),
                                        sections.values().stream())
                                .toList()),
                folder);
        return new HistoryReport(page, (table.rows().isEmpty() ? "" : TextTable.of(table) + "\n") + finding + "\n");
    }

    private static void addRow(Trend trend, Changes.Change change, DataTable table) {
        List<String> commits = trend.commits();
        table.add(
                !change.step() ? "drift" : change.to() == commits.size() - 1 ? "step, unconfirmed" : "step",
                (change.step() ? "" : commits.get(change.from()) + " to ") + commits.get(change.to()),
                trend.name(),
                trend.metric(),
                Entry.of(
                        Estimate.bare(100 * (change.ratio() - 1)),
                        percent -> (percent > 0 ? "+" : "") + Digits.significant(percent, 3)),
                change.ratio() > 1 == trend.higherIsBetter() ? "better" : "worse",
                trend.machine());
    }

    private static void addFigure(Trend trend, List<Changes.Change> changes, Section section) {
        List<String> commits = trend.commits();
        List<Estimate> means = trend.means();
        DataTable data = DataTable.of(
                "trend-" + trend.metric() + "-" + trend.name(),
                "The " + trend.metric() + " of " + trend.name() + " from " + commits.get(0) + " to "
                        + commits.get(commits.size() - 1) + "."
                        + (means.stream().anyMatch(Estimate::hasInterval)
                                ? " Bars are 95% t intervals over "
                                        + Digits.counts(
                                                trend.byCommit().values().stream()
                                                        .mapToInt(List::size),
                                                "value")
                                        + ", cut off at the axis."
                                : ""),
                "number",
                "commit",
                Column.withIntervals("mean (" + trend.unit() + ")"));
        double[] xs = IntStream.rangeClosed(1, commits.size()).asDoubleStream().toArray();
        double[] ys = means.stream().mapToDouble(Estimate::value).toArray();
        Axis order = Axis.linear("Commit, oldest first", Arrays.stream(xs));
        Plot plot = new Plot(
                        xs.length > 6
                                ? order
                                : order.withTicksAt(Arrays.stream(xs).boxed().toList()),
                        Axis.linear(
                                trend.metric() + " (" + trend.unit() + ")",
                                trend.byCommit().values().stream()
                                        .flatMap(List::stream)
                                        .mapToDouble(Double::doubleValue)))
                .height(95);
        Look look = Look.of(0, 0).sized(xs.length > 40 ? 0.9 : 1.6);
        for (int i = 0; i < xs.length; i++) {
            plot.segment(
                    look.faded(0.45),
                    0.5,
                    xs[i],
                    means.get(i).low(),
                    xs[i],
                    means.get(i).high());
            data.add(i + 1, commits.get(i), means.get(i));
        }
        plot.line(look.colour(), 0.7, xs, ys);
        plot.points(look, xs, ys);
        for (Changes.Change change : changes) {
            if (change.step()) {
                plot.vertical(change.to() + 0.5);
                plot.dashedKey("step at " + commits.get(change.to()));
            } else {
                double middle = Arrays.stream(ys, change.from(), change.to() + 1)
                        .average()
                        .orElseThrow();
                plot.segment(
                        Look.of(3, 0).colour(),
                        1.2,
                        xs[change.from()],
                        middle / Math.sqrt(change.ratio()),
                        xs[change.to()],
                        middle * Math.sqrt(change.ratio()));
                plot.key(
                        "drift from " + commits.get(change.from()),
                        Look.plain(Look.of(3, 0).colour(), Symbol.Form.BAR, 3));
            }
        }
        section.add(trend.name() + ": " + trend.metric(), data, plot);
    }
}
