package org.itinerarybench.reports.internal.analysis;

import static java.util.stream.Collectors.groupingBy;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.util.MathArrays;
import org.itinerarybench.reports.internal.analysis.Result.Basis;
import org.itinerarybench.reports.internal.statistics.Difference;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.statistics.Estimates;

/**
 * A plotted value, and the results that it rests on: one, or some that are averaged with the dataset as the unit.
 *
 * @param x NaN unless it lies on a curve
 * @param units the runs, the forks or the datasets' means
 */
public record Point(String panel, String line, double x, Results members, List<Double> units, Estimate estimate) {
    public static final Comparator<Point> BEST_FIRST =
            Comparator.comparingDouble(point -> (point.first().quantity().better() > 0 ? -1 : 1) * point.value());

    private static final List<String> SPREADS = List.of("spread", "gap-spread");

    static Point of(double x, Results members) {
        if (members.all().size() == 1) {
            Result only = members.first();
            return new Point("", "", x, members, only.units(), only.estimate());
        }
        ToDoubleFunction<Result> score = own -> own.estimate().value();
        Map<String, Double> means = members.all().stream()
                .collect(groupingBy(own -> own.get("dataset"), TreeMap::new, Collectors.averagingDouble(score)));
        Point point = new Point("", "", x, members, List.copyOf(means.values()), Estimate.NONE);
        Estimate mean = point.geometric()
                ? Estimates.mean(point.logs()).map(Math::exp)
                : Estimates.mean(Timing.array(point.units));
        if (point.units.size() < Ranking.FEWEST) {
            // The interval of two would span more than any axis.
            return point.with(Estimate.bare(mean.value()));
        }
        return point.with(Collections.min(point.units) >= 0 ? mean.map(value -> Math.max(0, value)) : mean);
    }

    public static Results resultsOf(List<Point> points) {
        return Results.of(points.stream().map(Point::members));
    }

    Point at(double other) {
        return new Point(panel, line, other, members, units, estimate);
    }

    Point with(Estimate other) {
        return new Point(panel, line, x, members, units, other);
    }

    public Result first() {
        return members.first();
    }

    public double value() {
        return estimate.value();
    }

    public Basis basis() {
        return members.all().size() > 1 ? Basis.DATASETS : first().basis();
    }

    public boolean geometric() {
        return first().quantity().geometric() && units.stream().allMatch(unit -> unit > 0);
    }

    public double[] logs() {
        return units.stream().mapToDouble(Math::log).toArray();
    }

    /** This value over the other's. Where there are no logarithms, the interval is the delta method's. */
    public Estimate over(Point base) {
        double ratio = value() / base.value();
        Timing timing = first().timing();
        boolean times = first().own() != null && first().quantity().name().equals("runtime") && basis() == Basis.FORKS;
        boolean here = timing.machine().equals(base.first().timing().machine());
        if (times && here && !equals(base) && base.basis() == Basis.FORKS) {
            return timing.ratioTo(base.first().timing());
        }
        if (geometric() && base.geometric()) {
            return reach(base, logs(), base.logs()).map(reach -> ratio * Math.exp(reach));
        }
        double[] scaled = MathArrays.scale(ratio, Timing.array(base.units));
        return reach(base, Timing.array(units), scaled).map(reach -> ratio + reach / base.value());
    }

    public Estimate minus(Point base) {
        return reach(base, Timing.array(units), Timing.array(base.units)).map(reach -> value() - base.value() + reach);
    }

    /** The interval of a difference of means, around 0. The same datasets are paired. */
    private Estimate reach(Point base, double[] own, double[] others) {
        boolean means = basis() == Basis.DATASETS
                || (basis() != Basis.WALL_CLOCK
                        && !SPREADS.contains(first().quantity().name()));
        if (!means || equals(base) || basis() != base.basis()) {
            return Estimate.bare(0);
        }
        boolean paired = basis() == Basis.DATASETS
                && Set.copyOf(members.values("dataset")).equals(Set.copyOf(base.members.values("dataset")));
        Difference gap =
                paired ? Difference.paired(MathArrays.ebeSubtract(own, others)) : Difference.unpaired(others, own);
        return new Difference(0, gap.error(), gap.degrees()).interval(Estimates.ALPHA);
    }
}
