package org.itinerarybench.reports.internal.content;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.itinerarybench.formats.internal.results.MapPoint;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.analysis.Block;
import org.itinerarybench.reports.internal.charts.Axis;
import org.itinerarybench.reports.internal.charts.Look;
import org.itinerarybench.reports.internal.charts.Looks;
import org.itinerarybench.reports.internal.charts.Plot;
import org.itinerarybench.reports.internal.charts.Symbol;
import org.itinerarybench.reports.internal.page.Section;
import org.itinerarybench.reports.internal.tables.DataTable;
import org.itinerarybench.reports.internal.tables.Digits;

/** The best itinerary among its dataset's places. */
final class MapFigure {
    private static final String TITLE = "Best itinerary";
    private static final double KM_PER_DEGREE = 111.195;
    private static final int MAX_NAMED_STOPS = 12;
    private static final int MAX_DOTS = 600;

    static void add(Block block, List<MapPoint> places, Looks looks, Section section) {
        Map<String, MapPoint> byId = new HashMap<>();
        places.forEach(place -> byId.put(place.id(), place));
        Optional<Sample> best = block.treatments.stream()
                .flatMap(treatment -> treatment.runs.stream())
                .filter(run -> run.ok() && !run.stops().isEmpty())
                .max(Comparator.comparingDouble(Sample::fitness))
                .filter(run -> Sample.splitDays(run.stops()).stream().allMatch(byId.keySet()::containsAll));
        if (places.isEmpty() || best.isEmpty()) {
            section.omit(TITLE, places.isEmpty() ? "a map needs the places' coordinates" : "no run has stops to draw");
            return;
        }
        MapPoint start = places.get(0);
        MapPoint end = places.stream().filter(MapPoint::end).findFirst().orElse(start);
        List<List<String>> ids = Sample.splitDays(best.get().stops());
        List<List<MapPoint>> days = Lists.map(ids, day -> Lists.map(day, id -> requireNonNull(byId.get(id))));
        List<MapPoint> stops = days.stream().flatMap(List::stream).toList();
        List<MapPoint> last = start.returns() ? List.of(end) : List.of();
        List<List<MapPoint>> routes =
                Lists.map(days, day -> day.isEmpty() ? List.of(start) : Lists.concat(List.of(start), day, last));
        List<MapPoint> route = routes.stream().flatMap(List::stream).toList();
        ToDoubleFunction<MapPoint> x = place -> start.geographic()
                ? Math.IEEEremainder(place.x() - start.x(), 360) * KM_PER_DEGREE * Math.cos(Math.toRadians(start.y()))
                : place.x();
        ToDoubleFunction<MapPoint> y =
                place -> start.geographic() ? (place.y() - start.y()) * KM_PER_DEGREE : place.y();
        boolean named = stops.size() <= MAX_NAMED_STOPS && days.size() == 1;
        Plot plot = frame(stops.size() <= MAX_NAMED_STOPS * days.size() ? route : places, x, y, start.geographic());
        List<MapPoint> inView =
                Lists.filter(places, place -> plot.shows(x.applyAsDouble(place), y.applyAsDouble(place)));
        List<MapPoint> dots = new ArrayList<>();
        for (int i = 0; i < inView.size(); i += 1 + inView.size() / MAX_DOTS) {
            dots.add(inView.get(i));
        }
        Look look = looks.of(best.get().cell());
        Look other = Look.plain(new Color(0xAAAAAA), Symbol.Form.DIAMOND, 0.9);
        Look home = new Look(Look.INK, new Symbol(Symbol.Form.STAR, Symbol.Fill.HOLLOW, 3));
        plot.points(other, Lists.doubles(dots, x), Lists.doubles(dots, y));
        for (int day = 0; day < routes.size(); day++) {
            double[] xs = Lists.doubles(routes.get(day), x);
            double[] ys = Lists.doubles(routes.get(day), y);
            plot.line(look.colour(), days.size() == 1 ? 0.9 : 0.5, xs, ys);
            if (days.size() > 1) {
                Look own = new Look(look.colour(), Look.of(day, day).symbol().sized(1.6));
                plot.points(own, xs, ys);
                plot.key("day " + (day + 1), own);
            }
        }
        if (end.end()) {
            Look finish = new Look(Look.INK, new Symbol(Symbol.Form.SQUARE, Symbol.Fill.HOLLOW, 2.4));
            plot.point(finish, x.applyAsDouble(end), y.applyAsDouble(end));
            plot.key("end", finish);
        }
        plot.point(home, x.applyAsDouble(start), y.applyAsDouble(start));
        plot.key("start", home);
        plot.key("venues", other);
        if (named) {
            plot.points(look.sized(1.8), Lists.doubles(stops, x), Lists.doubles(stops, y));
            for (int i = 0; i < stops.size(); i++) {
                plot.note(Integer.toString(i + 1), x.applyAsDouble(stops.get(i)), y.applyAsDouble(stops.get(i)));
                plot.key((i + 1) + ". " + stops.get(i).name(), look.sized(1.8));
            }
        }
        String some = " " + dots.size() + " of the " + places.size() + " places are shown.";
        String caption = "The best itinerary found on " + block.subject + ": " + Digits.count(stops.size(), "stop")
                + " worth " + Phrases.value(block, best.get().fitness()) + ", from run "
                + best.get().run() + " of " + best.get().cell().treatment() + ". Legs are drawn straight."
                + Phrases.when(dots.size() < places.size(), some);
        DataTable data = DataTable.of("map-" + block.title, caption, "order", "id", "name", "x", "y");
        route.forEach(place -> data.add(data.rows().size(), place.id(), place.name(), place.x(), place.y()));
        section.add(TITLE, data, plot);
    }

    /** Axes round the places, four units wide to three high. */
    private static Plot frame(
            List<MapPoint> places, ToDoubleFunction<MapPoint> x, ToDoubleFunction<MapPoint> y, boolean geographic) {
        DoubleSummaryStatistics xs = places.stream().mapToDouble(x).summaryStatistics();
        DoubleSummaryStatistics ys = places.stream().mapToDouble(y).summaryStatistics();
        double reach = 0.53 * Math.max(0.1, Math.max(xs.getMax() - xs.getMin(), (ys.getMax() - ys.getMin()) / 0.75));
        double middleX = (xs.getMin() + xs.getMax()) / 2;
        double middleY = (ys.getMin() + ys.getMax()) / 2;
        String east = geographic ? "East of the start (km)" : "x (dataset units)";
        String north = geographic ? "North of the start (km)" : "y (dataset units)";
        Axis across = Axis.linear(east, DoubleStream.of(middleX - reach, middleX + reach));
        Axis up = Axis.linear(north, DoubleStream.of(middleY - 0.75 * reach, middleY + 0.75 * reach));
        return new Plot(across, up).equalScales();
    }
}
