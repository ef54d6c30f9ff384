package org.itinerarybench.reports.internal.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.analysis.Point;
import org.itinerarybench.reports.internal.analysis.Projection;
import org.itinerarybench.reports.internal.analysis.Ranking;
import org.itinerarybench.reports.internal.analysis.Result;
import org.itinerarybench.reports.internal.analysis.Result.Basis;
import org.itinerarybench.reports.internal.analysis.Result.Quantity;
import org.itinerarybench.reports.internal.analysis.Results;
import org.itinerarybench.reports.internal.analysis.Treatment;
import org.itinerarybench.reports.internal.charts.Axis;
import org.itinerarybench.reports.internal.charts.Look;
import org.itinerarybench.reports.internal.charts.Looks;
import org.itinerarybench.reports.internal.charts.Plot;
import org.itinerarybench.reports.internal.charts.Symbol;
import org.itinerarybench.reports.internal.charts.Tip;
import org.itinerarybench.reports.internal.page.Figure;
import org.itinerarybench.reports.internal.page.Section;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.tables.DataTable;
import org.itinerarybench.reports.internal.tables.Digits;

/** Draws a projection: as curves along a number, and otherwise as sorted rows. */
final class FactorFigure {
    private static final int MAX_ROWS = 24;
    private static final int MAX_LINES = 12;
    private static final int ROWS_OF_A_PLOT = 8;

    private final Projection view;
    private final Looks known;
    private final Map<String, Look> looks = new HashMap<>();
    private String divisor = "";
    private List<Object> released = List.of();
    private Function<Result, List<Object>> cells = unused -> List.of();

    FactorFigure(Projection view, Looks known) {
        this.view = view.with(Lists.map(view.points(), point -> view.named(point, known::label)));
        this.known = known;
        boolean algorithms =
                Result.TREATMENT.containsAll(view.series()) && view.series().contains("algorithm");
        for (Point point : view.points()) {
            Treatment own = point.first().own();
            String line = view.named(point, known::label).line();
            if (!looks.containsKey(line)) {
                String name = view.series().isEmpty() ? "" : point.line();
                looks.put(line, algorithms && own != null ? known.of(own.cell) : known.of(name, looks.values()));
            }
        }
    }

    /** The series over one of them, or over the best if none is named. */
    static FactorFigure over(Projection view, String base, Looks known) {
        FactorFigure figure = new FactorFigure(view.against(base, Point::over), known);
        figure.divisor = base.isEmpty() ? "the best" : known.label(base);
        return figure;
    }

    /** Starts the CSV file with the columns that it has always had, and gives it a row for each result. */
    FactorFigure keeping(List<Object> columns, Function<Result, List<Object>> values) {
        released = columns;
        cells = values;
        return this;
    }

    /** Adds as many figures as the panels need. */
    void add(Section section, String name, String title, String more) {
        List<List<Point>> figures = new ArrayList<>();
        int used = MAX_ROWS;
        List<Point> valued =
                Lists.filter(view.points(), point -> point.estimate().known());
        for (List<Point> panel : Lists.groups(valued, Point::panel).values()) {
            panel.sort(view.curves() ? Comparator.comparingDouble(Point::x) : Point.BEST_FIRST);
            List<List<Point>> lines =
                    List.copyOf(Lists.groups(panel, Point::line).values());
            int parts = 1 + (lines.size() - 1) / (view.curves() ? MAX_LINES : MAX_ROWS);
            int rows = view.curves() ? ROWS_OF_A_PLOT : lines.size() + 2;
            for (int part = 0; part < parts; part++) {
                if (used + rows > MAX_ROWS || part > 0) {
                    figures.add(new ArrayList<>());
                    used = 0;
                }
                used += rows;
                lines.subList(part * lines.size() / parts, (part + 1) * lines.size() / parts)
                        .forEach(figures.get(figures.size() - 1)::addAll);
            }
        }
        String lead = title + Phrases.when(!divisor.isEmpty(), ", over " + divisor);
        for (int i = 0; i < figures.size(); i++) {
            List<Point> points = figures.get(i);
            Stream<String> ticks = points.stream()
                    .filter(this::ticked)
                    .map(point -> point.basis() == Basis.FORKS ? "forks" : "datasets");
            String caption = lead + "." + more + notes(view, points) + Phrases.about("Grey ticks are %s.", ticks);
            String heading = lead + Phrases.when(figures.size() > 1, ", part " + (i + 1) + " of " + figures.size());
            section.figures.add(
                    new Figure(heading, name, caption, () -> new Figure.Content(table(name, points), plots(points))));
        }
        if (figures.isEmpty()) {
            section.omit(lead, ("there is nothing to draw." + notes(view, List.of())).replaceFirst("\\.$", ""));
        }
    }

    private DataTable table(String name, List<Point> points) {
        List<String> factors = Lists.filter(view.placed(), factor -> !released.contains(factor));
        List<Object> columns = Lists.concat(released, List.copyOf(factors), List.of("value", "low", "high"));
        DataTable table = DataTable.of(name, "", columns.toArray());
        for (Point point : points) {
            List<Object> numbers = List.of(
                    point.value(), point.estimate().low(), point.estimate().high());
            List<Result> members = point.members().all();
            for (Result result : released.isEmpty() ? List.of(point.first()) : members) {
                // A series that lacks x takes that of its divisor.
                boolean placed = result.get(view.x()).isEmpty() && Double.isFinite(point.x());
                List<Object> own = Lists.map(
                        factors, factor -> placed && factor.equals(view.x()) ? point.x() : result.get(factor));
                table.add(Lists.concat(cells.apply(result), own, numbers).toArray());
            }
        }
        return table;
    }

    /** What the values and their bars are, and what is missing. */
    static String notes(Projection view, List<Point> points) {
        StringBuilder text = new StringBuilder();
        Lists.groups(points, Point::basis).forEach((basis, own) -> text.append(basis(basis, own)));
        Results results = Point.resultsOf(points);
        Results times = results.measure("runtime");
        text.append(Phrases.startUp(times.all().stream().flatMap(one -> Stream.ofNullable(one.own()))));
        if (times.by(one -> one.basis() == Basis.FORKS ? one.row().basis() : "").size() > 1) {
            text.append(" The times were taken in different ways, and are not like for like.");
        }
        List<Point> averaged = Lists.filter(points, point -> point.basis() == Basis.DATASETS);
        if (averaged.stream().anyMatch(point -> point.first().basis() == Basis.WALL_CLOCK)) {
            text.append(" The times are those of the runs themselves, not from JMH.");
        }
        BiConsumer<String, List<Result>> name = (sentence, some) ->
                text.append(Phrases.about(sentence, some.stream().map(Result::describe)));
        Predicate<Result> cold = one ->
                one.timing().row() != null && one.row().warmUp().orElse("").equals("none");
        name.accept("JMH ran no warm-up for %s.", results.where(cold).all());
        Predicate<Result> failed = one -> one.own() != null && one.own().failures() > 0;
        name.accept("Means leave out the failed runs of %s.", Lists.filter(results.all(), failed));
        view.leftOut().forEach((lack, missing) -> name.accept("Left out, for lack of " + lack + ": %s.", missing));
        Results unknown = Point.resultsOf(
                Lists.filter(view.points(), point -> !point.estimate().known()));
        name.accept("Left out, for lack of one divisor other than 0: %s.", unknown.all());
        return text.toString();
    }

    private static String basis(Basis basis, List<Point> points) {
        UnaryOperator<String> count = noun ->
                Digits.counts(points.stream().mapToInt(point -> point.units().size()), noun);
        boolean bars = points.stream().anyMatch(point -> point.estimate().hasInterval());
        UnaryOperator<String> over = noun -> count.apply(noun)
                + (bars ? ", with 95% intervals whose unit is the " + noun + "." : ", with no interval.");
        String pooled =
                " Bars are its own 99.9% errors, which pool iterations and so understate how much forks differ.";
        return switch (basis) {
            case RUNS -> " Values rest on " + over.apply("run");
            case FORKS -> " Values rest on " + over.apply("fork");
            case DATASETS ->
                " Values are " + (points.get(0).geometric() ? "geometric " : "") + "means over "
                        + over.apply("dataset");
            case WALL_CLOCK ->
                " Times are means of " + count.apply("run") + ", with no interval since JMH did not time them.";
            case STATED -> " Scores are as JMH gives them." + Phrases.when(bars, pooled);
        };
    }

    private List<Plot> plots(List<Point> all) {
        List<List<Point>> panels = List.copyOf(Lists.groups(all, Point::panel).values());
        // Panels share their scale, unless that would flatten them.
        boolean shared = StatUtils.max(Lists.doubles(all, Point::value))
                <= 100 * StatUtils.min(Lists.doubles(all, Point::value));
        List<Plot> plots = new ArrayList<>();
        for (List<Point> panel : panels) {
            boolean last = plots.size() == panels.size() - 1;
            Axis values = values(shared ? all : panel, last || !shared || view.curves());
            Plot plot = view.curves() ? curves(panel, new Plot(across(all, last), values)) : rows(panel, values);
            plots.add(plot.title(panel.get(0).panel()).height(panels.size() > 1 ? 100 : 125));
            Lists.keys(all, Point::line).stream()
                    .filter(line -> last && view.curves() && !line.isEmpty())
                    .forEach(line -> plot.key(line, look(line)));
        }
        return plots;
    }

    private Axis values(List<Point> points, boolean titled) {
        Quantity kind = points.get(0).first().quantity();
        List<Estimate> values = points.stream().map(Point::estimate).toList();
        if (!divisor.isEmpty()) {
            return Axis.ofRatios(Phrases.when(titled, kind.title() + " over " + divisor), values);
        }
        String better = List.of("; lower is better", "", "; higher is better").get(kind.better() + 1);
        String aside = (kind.unit() + better).replaceFirst("^; ", "");
        String title = Phrases.when(
                titled, known.label(kind.name(), kind.title() + (aside.isEmpty() ? "" : " (" + aside + ")")));
        double[] means = Lists.doubles(points, Point::value);
        // A very wide interval is cut off, so that it does not flatten the rest.
        double most = 3 * StatUtils.max(means);
        List<Point> spread = Lists.filter(points, point -> ticked(point) && point.basis() == Basis.DATASETS);
        double[] ticks = Lists.doubles(Lists.flatMap(spread, point -> point.units().stream()), unit -> unit);
        DoubleStream span = Phrases.span(values.stream());
        return kind.geometric()
                ? Axis.magnitude(title, MathArrays.concatenate(means, ticks), span.filter(end -> end <= most))
                : Axis.linear(title, DoubleStream.concat(span, Arrays.stream(ticks)));
    }

    private Axis across(List<Point> points, boolean titled) {
        double[] xs = Lists.doubles(points, Point::x);
        String title = Phrases.when(titled, known.label(view.x()));
        boolean wide = StatUtils.min(xs) > 0 && StatUtils.max(xs) >= 10 * StatUtils.min(xs);
        Axis axis = wide ? Axis.log(title, Arrays.stream(xs)) : Axis.linear(title, Arrays.stream(xs));
        List<Double> ticks = Lists.filter(Lists.keys(points, Point::x), Double::isFinite);
        return ticks.size() <= 8 ? axis.withTicksAt(ticks) : axis;
    }

    private Plot curves(List<Point> panel, Plot plot) {
        Lists.groups(panel, Point::line).forEach((label, line) -> {
            Look look = line.size() > 8 ? look(label).sized(1.6) : look(label);
            plot.line(look, Lists.doubles(line, Point::x), Lists.doubles(line, Point::value));
            line.forEach(point -> plot.estimateAt(look, point.x(), point.estimate()));
        });
        return plot;
    }

    private Plot rows(List<Point> panel, Axis across) {
        Function<Point, String> label =
                own -> own.line().isEmpty() ? own.first().describe() : own.line();
        Plot plot = Plot.ofRows(across, Lists.keys(panel, label));
        for (int row = 0; row < panel.size(); row++) {
            Point point = panel.get(row);
            plot.segment(Look.GRID, 0.4, Double.NEGATIVE_INFINITY, -row, point.value(), -row);
            List<Tip> ticks = new ArrayList<>();
            List<String> datasets =
                    point.members().values("dataset").stream().sorted().toList();
            for (double unit : ticked(point) ? point.units() : List.<Double>of()) {
                String name =
                        point.basis() == Basis.FORKS ? ", one fork" : " on " + known.label(datasets.get(ticks.size()));
                ticks.add(new Tip(unit, -row, label.apply(point) + name + ": " + Digits.brief(unit), ""));
            }
            plot.points(Look.plain(Look.GREY, Symbol.Form.BAR, 3.5), ticks);
            plot.estimate(look(point.line()), point.estimate(), row);
        }
        return plot;
    }

    /** Whether a row shows each of the values that its mean rests on. */
    private boolean ticked(Point point) {
        boolean few = point.basis() == Basis.DATASETS && point.units().size() < Ranking.FEWEST_FOR_PAIRS;
        boolean several = (point.basis() == Basis.FORKS || few) && point.units().size() > 1;
        return several && !view.curves() && divisor.isEmpty();
    }

    private Look look(String line) {
        return looks.getOrDefault(line, Look.of(0, 0));
    }
}
