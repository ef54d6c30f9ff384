package org.itinerarybench.reports.internal.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.statistics.Estimate;

/**
 * Results of one quantity, laid out along a factor in series and panels.
 *
 * @param curves whether x is a number. A series that lacks it then holds at every x. Otherwise each x has a panel
 * @param leftOut the results that are in no point, by what they lack
 */
public record Projection(
        String x,
        boolean curves,
        List<String> series,
        List<String> panels,
        List<Point> points,
        Map<String, List<Result>> leftOut) {
    /** A dataset, and what comes with it. */
    public static final List<String> DATASET = List.of("dataset", "venues", "days");

    /** Where these vary, a figure always shows it. */
    private static final List<String> CONDITIONS = List.of("machine", "jvm", "budget", "mode", "threads");

    private static final List<String> NAMES =
            List.of("method", "class", "algorithm", "solver", "dataset", "budget", "machine", "jvm", "input");

    /** Every factor that varies, and is neither placed nor {@code averaged}, joins the series or the panels. */
    public static Projection of(
            Results results, String x, List<String> series, List<String> panels, List<String> averaged) {
        boolean curves = results.numeric(x);
        Projection view = new Projection(
                x, curves, new ArrayList<>(series), new ArrayList<>(panels), new ArrayList<>(), new TreeMap<>());
        // Names come last, since they are needed only where no other factor tells two results apart.
        Predicate<String> isName = List.of("algorithm", "input")::contains;
        for (String factor : Lists.sorted(results.varying(), Comparator.comparing(isName::test))) {
            // A curve must not join results that differ in more than its x and the names that follow from it.
            boolean name = isName.test(factor);
            List<String> given =
                    name ? join(view.placed(), averaged) : view.curves ? join(view.series, view.panels) : view.placed();
            boolean open = !view.placed().contains(factor) && !averaged.contains(factor);
            Predicate<Results> varies = own -> own.varies(factor);
            if (open
                    && (CONDITIONS.contains(factor)
                            || results.by(given).stream().anyMatch(varies))) {
                boolean partial = results.values(factor).contains("");
                boolean rival = name || factor.equals("population") || partial;
                boolean crossed = results.by(view.series).stream().anyMatch(varies);
                (view.series.isEmpty() || rival || !crossed ? view.series : view.panels).add(factor);
            }
        }
        Results known = view.keep(results, own -> own.estimate().known(), "a value");
        // One value of 0 leaves no geometric mean, and then no series may have one.
        boolean zero = averaged.stream().anyMatch(known::varies)
                && known.all().stream().anyMatch(own -> own.estimate().value() <= 0);
        view.fill(zero ? new Results(Lists.map(known.all(), Result::arithmetic)) : known, averaged);
        return view;
    }

    /** A mean takes only what all the points that it is compared with have. */
    private void fill(Results known, List<String> averaged) {
        List<String> scope = join(panels, Lists.filter(placed(), DATASET::contains));
        List<String> pooled = Lists.filter(averaged, factor -> !placed().contains(factor));
        Results located = keep(known, own -> !DATASET.contains(x) || !own.get(x).isEmpty(), "its " + x);
        for (Results peers : located.by(scope)) {
            int compared = peers.by(placed()).size();
            String lack = "a counterpart in every series and at every x";
            Stream<Results> shared = peers.by(pooled).stream()
                    .map(alike -> keep(alike, unused -> alike.all().size() == compared, lack));
            for (Results members : Results.of(shared).by(placed())) {
                points.add(named(Point.of(curves ? members.first().number(x) : Double.NaN, members), name -> name));
            }
        }
    }

    /** The point with its panel and its line, in the words that {@code names} has for factors and their values. */
    public Point named(Point point, UnaryOperator<String> names) {
        String panel = label(point.first(), curves || series.isEmpty() ? panels : join(panels, List.of(x)), names);
        String line = label(point.first(), curves || !series.isEmpty() ? series : List.of(x), names);
        return new Point(panel, line, point.x(), point.members(), point.units(), point.estimate());
    }

    public Projection with(List<Point> others) {
        return new Projection(x, curves, series, panels, others, leftOut);
    }

    private Results keep(Results results, Predicate<Result> test, String lack) {
        leftOut.computeIfAbsent(lack, unused -> new ArrayList<>())
                .addAll(results.where(test.negate()).all());
        return results.where(test);
    }

    /** Each point against one series at the same place, or against the best there. It has no value where that is missing. */
    public Projection against(String base, BiFunction<Point, Point, Estimate> compare) {
        List<Point> compared = new ArrayList<>();
        for (List<Point> place : Lists.groups(atEveryX(), point -> List.of(point.panel(), point.x()))
                .values()) {
            List<Point> bases =
                    Lists.filter(place, point -> base.isEmpty() || names(point).contains(base));
            for (Point point : place) {
                // Of several, a series is divided by the one that it shares its other factors with.
                List<Point> own =
                        Lists.filter(bases, other -> base.isEmpty() || bases.size() == 1 || alike(point, other));
                boolean clear = base.isEmpty() || own.size() == 1;
                compared.add(point.with(
                        clear ? compare.apply(point, Collections.min(own, Point.BEST_FIRST)) : Estimate.NONE));
            }
        }
        return with(compared);
    }

    private boolean alike(Point one, Point other) {
        return series.stream()
                .skip(1)
                .allMatch(factor -> one.first().get(factor).equals(other.first().get(factor)));
    }

    /** The points, with a series that lacks x at each x of its panel. */
    public List<Point> atEveryX() {
        List<Point> all = new ArrayList<>();
        for (List<Point> panel : Lists.groups(points, Point::panel).values()) {
            List<Double> xs = Lists.filter(Lists.keys(panel, Point::x), Double::isFinite);
            for (Point own : panel) {
                (Double.isNaN(own.x()) && !xs.isEmpty() ? xs : List.of(own.x())).forEach(at -> all.add(own.at(at)));
            }
        }
        return all;
    }

    /** What {@link #against} may call the point's series. */
    public List<String> names(Point point) {
        return List.of(point.line(), point.first().get(series.isEmpty() ? x : series.get(0)));
    }

    public List<String> placed() {
        return join(join(panels, series), List.of(x));
    }

    /** A value that says little by itself has its factor's name. */
    private static String label(Result result, List<String> factors, UnaryOperator<String> names) {
        List<String> words = new ArrayList<>();
        boolean sized = factors.containsAll(Result.TREATMENT);
        for (String factor : factors) {
            String value = !sized || !Result.TREATMENT.contains(factor)
                    ? result.get(factor)
                    : factor.equals("algorithm") ? result.treatment() : "";
            boolean speaks =
                    NAMES.contains(factor) || (factors.size() == 1 && !value.matches("[-\\d.]+\\w?|true|false"));
            words.add(value.isEmpty() || speaks ? names.apply(value) : names.apply(factor) + "=" + names.apply(value));
        }
        words.removeIf(String::isEmpty);
        return String.join(", ", words);
    }

    public static List<String> join(List<String> first, List<String> second) {
        return Lists.filter(Lists.concat(first, second), factor -> !factor.isEmpty());
    }
}
