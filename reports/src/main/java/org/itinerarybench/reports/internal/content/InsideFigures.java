package org.itinerarybench.reports.internal.content;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.SeriesPoint;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.analysis.Block;
import org.itinerarybench.reports.internal.analysis.Treatment;
import org.itinerarybench.reports.internal.charts.Axis;
import org.itinerarybench.reports.internal.charts.Look;
import org.itinerarybench.reports.internal.charts.Looks;
import org.itinerarybench.reports.internal.charts.Plot;
import org.itinerarybench.reports.internal.page.Section;
import org.itinerarybench.reports.internal.tables.DataTable;

/** The study's Figures 1 to 6: the series that a solver published in one run, a plot for each quantity. */
final class InsideFigures {
    private static final int MAX_PLOTS = 5;
    private static final int MAX_KEYS = 12;
    private static final Map<String, String> IN_THE_STUDY =
            Map.of("ts", "Figure 1", "sa", "Figure 2", "ga", "Figure 3", "pso", "Figure 4", "aco", "Figures 5 and 6");

    static void add(Block block, Map<Cell, List<SeriesPoint>> series, Looks looks, Section section) {
        Set<String> drawn = new HashSet<>();
        for (Treatment treatment : block.treatments) {
            List<SeriesPoint> points = series.get(treatment.cell);
            if (points != null && drawn.add(treatment.cell.algorithm())) {
                add(block, treatment, points, looks.of(treatment.cell), section);
            }
        }
        if (drawn.isEmpty()) {
            String reason = "no series were published; they are recorded for an experiment's first three datasets";
            section.omit("Inside one run", reason);
        }
    }

    private static void add(Block block, Treatment treatment, List<SeriesPoint> points, Look look, Section section) {
        Map<String, List<SeriesPoint>> quantities = Lists.groups(points, SeriesPoint::quantity);
        String some = " The first " + MAX_PLOTS + " of " + quantities.size() + " quantities are drawn.";
        String caption = "Inside one untimed run of " + treatment.label() + " on " + block.subject
                + ", with the seed of run 1. Long series are thinned evenly."
                + Phrases.when(quantities.size() > MAX_PLOTS, some)
                + Phrases.study(block, IN_THE_STUDY.getOrDefault(treatment.origin.entry(), ""));
        String name = "inside-" + treatment.cell.algorithm() + "-" + block.title;
        DataTable data = DataTable.of(name, caption, "quantity", "line", "iteration", "value");
        points.forEach(point -> data.add(point.quantity(), point.line(), point.iteration(), point.value()));
        Axis iterations = Axis.linear("Iteration", points.stream().mapToDouble(SeriesPoint::iteration));
        List<List<SeriesPoint>> drawn =
                quantities.values().stream().limit(MAX_PLOTS).toList();
        List<Plot> plots = Lists.map(drawn, own -> plot(iterations, Phrases.objective(block), own, look));
        plots.forEach(plot -> plot.height(quantities.size() == 1 ? 110 : 70));
        section.add("Inside " + treatment.label(), data, plots.toArray(Plot[]::new));
    }

    private static Plot plot(Axis iterations, String objective, List<SeriesPoint> points, Look own) {
        Map<String, List<SeriesPoint>> lines = Lists.groups(points, SeriesPoint::line);
        String quantity = points.get(0).quantity().replaceFirst("^Fitness", Matcher.quoteReplacement(objective));
        String only = points.get(0).line();
        String title = quantity
                + Phrases.when(lines.size() == 1 && !quantity.startsWith(only), ", " + only.toLowerCase(Locale.ROOT));
        Plot plot = new Plot(iterations, Axis.linear(title, points.stream().mapToDouble(SeriesPoint::value)));
        int index = 0;
        for (Map.Entry<String, List<SeriesPoint>> line : lines.entrySet()) {
            // The last line, usually the best so far, has the algorithm's own look. The others keep its colour, paler.
            Look look = index == lines.size() - 1
                    ? own
                    : new Look(own.faded(0.55), Look.of(index + 6, 1).symbol().sized(1.8));
            double[] xs = Lists.doubles(line.getValue(), SeriesPoint::iteration);
            double[] ys = Lists.doubles(line.getValue(), SeriesPoint::value);
            if (lines.size() == 1 && xs.length > 1) {
                plot.line(look.colour(), 0.9, xs, ys);
            } else {
                plot.curve(look, xs, ys, index / (double) lines.size());
            }
            if (lines.size() > 1 && lines.size() <= MAX_KEYS) {
                plot.key(line.getKey(), look);
            }
            index++;
        }
        return plot;
    }
}
