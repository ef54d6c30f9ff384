package org.itinerarybench.reports.internal.history;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.itinerarybench.formats.internal.history.Measurement;
import org.itinerarybench.formats.internal.results.Aspect;
import org.itinerarybench.formats.internal.results.Measure;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.history.Points.Point;
import org.itinerarybench.reports.internal.statistics.Difference;
import org.itinerarybench.reports.internal.statistics.Estimates;

/** One measure of one benchmark, along one line of commits and in one environment. */
final class Trend {
    final Key key;
    final Aspect aspect;

    /** Its name, with what sets it apart from others of that name. */
    final String label;

    final String unit;

    /** Oldest first, with one of the {@code points} for each. */
    final List<String> commits;

    final List<Point> points;

    /** The commits at which a gate passed it over, or told too little. They are neither points nor absences. */
    final Set<String> skipped;

    /** What all points of a series share. */
    record Key(Aspect aspect, Lineage.Line line, String machine, String basis, Map<String, String> environment) {
        /** What series in different environments share. */
        List<Object> subject() {
            return List.of(aspect, line, ofRatios());
        }

        boolean ofRatios() {
            return environment.containsKey(Measurement.BASELINE);
        }

        /** A part of its environment, or empty. */
        String part(String name) {
            return environment.getOrDefault(name, "");
        }

        /** Its machine, basis and environment together. */
        Map<String, String> setting() {
            Map<String, String> all = new TreeMap<>(environment);
            all.put("machine", machine);
            all.put("seeds and data", basis);
            return all;
        }
    }

    Trend(Key key, String label, String unit, List<String> commits, List<Point> points, Set<String> skipped) {
        this.key = key;
        this.aspect = key.aspect;
        this.label = label;
        this.unit = unit;
        this.commits = commits;
        this.points = points;
        this.skipped = skipped;
    }

    /** In the order in which they first occur. */
    static <K> Map<K, List<Trend>> groups(List<Trend> trends, Function<Key, K> shared) {
        return Lists.groups(trends, trend -> shared.apply(trend.key));
    }

    /** Such as "time", or "time ratio to v1.2". */
    String metric() {
        Optional<String> baseline = points.get(0).gated().map(Measurement.Gated::baseline);
        return aspect.measure().word() + baseline.map(" ratio to "::concat).orElse("");
    }

    /** A point's day and time in UTC, as in 2026-03-01 12:00, or empty. */
    String date(int point) {
        String date = points.get(point).commit().date();
        return date == null ? "" : date.substring(0, 16).replace('T', ' ');
    }

    /** Whether it would be judged, given enough commits. */
    boolean watched() {
        return key.line != Lineage.Line.UNPLACED && aspect.judged();
    }

    boolean judged() {
        return watched() && commits.size() >= (aspect.exact() ? 2 : Changes.MIN_POINTS);
    }

    /** Each point's mean on the log scale. */
    double[] logs() {
        return points.stream().mapToDouble(point -> StatUtils.mean(logs(point))).toArray();
    }

    private double[] logs(Point point) {
        // A few bytes more or less are the JIT's doing, and would be a huge ratio near zero.
        double floor = aspect.measure() == Measure.ALLOCATION && !key.ofRatios() ? Measure.NO_BYTES : Double.MIN_NORMAL;
        return Arrays.stream(point.values())
                .map(value -> Math.log(Math.max(floor, value)))
                .toArray();
    }

    /** That of a usual point's logarithm, from its forks. NaN if they have one each. */
    double standardError() {
        List<Point> forked = Lists.filter(points, point -> point.values().length > 1);
        double[] errors =
                Lists.doubles(forked, point -> Difference.paired(logs(point)).error());
        return Estimates.quantile(errors, 50);
    }

    /** So many {@code trends} share the rate of false alarms. */
    List<Changes.Change> changes(double threshold, int trends) {
        if (!judged()) {
            return List.of();
        }
        List<Changes.Change> found = aspect.exact()
                ? Changes.exact(logs(), threshold)
                : Changes.of(logs(), standardError(), threshold, trends);
        return Lists.filter(
                found, change -> matters(points.get(change.from()), points.get(change.to()), change, threshold));
    }

    /** The measure's own rule, for a change between the levels of two points. */
    boolean matters(Point from, Point to, Changes.Change change, double threshold) {
        double ratio = change.ratio().value();
        double smaller = score(ratio > 1 ? from : to);
        double larger = score(ratio > 1 ? to : from);
        // No ratio leads away from a level of 0.
        return aspect.measure().beyond(smaller, Math.max(larger, smaller * Math.max(ratio, 1 / ratio)), threshold);
    }

    private static double score(Point point) {
        return point.gated().map(Measurement.Gated::score).orElse(StatUtils.mean(point.values()));
    }
}
