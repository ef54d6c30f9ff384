package org.itinerarybench.reports.internal.history;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.util.MathArrays;
import org.itinerarybench.formats.internal.history.Measurement;
import org.itinerarybench.formats.internal.jmh.Metric;
import org.itinerarybench.formats.internal.results.Aspect;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.formats.internal.results.JmhFactors;
import org.itinerarybench.formats.internal.results.Renames;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.history.Points.Heading;
import org.itinerarybench.reports.internal.history.Points.Point;
import org.itinerarybench.reports.internal.statistics.Estimate;

/** Sorts a store's points into series. */
final class Trends {
    private final Lineage lineage;
    private final Map<Factors, Set<String>> passedOver = new HashMap<>();
    private final Map<Trend.Key, Map<String, Point>> series = new LinkedHashMap<>();
    private final Map<List<Object>, String> units = new HashMap<>();

    private Trends(Lineage lineage) {
        this.lineage = lineage;
    }

    static List<Trend> of(Points points, Lineage lineage, Renames renames, Consumer<String> warn) {
        UnaryOperator<Factors> present = presentNames(points, renames, warn);
        Function<Heading, Trend.Key> keyOf = heading -> {
            Measurement measured = heading.measured();
            Aspect aspect = new Aspect(present.apply(points.factorsOf(heading)), measured.metric());
            String basis = requireNonNullElse(measured.basis(), "");
            return new Trend.Key(aspect, Lineage.Line.MAIN, heading.machine(), basis, measured.environment());
        };
        // An entry that records no settings goes on in the first of its like that does.
        Map<Trend.Key, Map<String, String>> firstSettings = new HashMap<>();
        for (Heading heading : points.byHeading.keySet()) {
            firstSettings.putIfAbsent(keyOf.apply(heading), heading.measured().settings());
        }
        Trends trends = new Trends(lineage);
        points.byHeading.forEach((heading, own) -> {
            Trend.Key key = keyOf.apply(heading);
            Map<String, String> first = requireNonNullElse(firstSettings.get(key), Map.of());
            Map<String, String> environment = new TreeMap<>(key.environment());
            environment.putAll(requireNonNullElse(heading.measured().settings(), first));
            own.forEach(point -> trends.add(point, key, environment));
        });
        return trends.ordered();
    }

    /** The last name of each benchmark. Two that were ever measured together are two benchmarks. */
    private static UnaryOperator<Factors> presentNames(Points points, Renames renames, Consumer<String> warn) {
        Map<Factors, BitSet> entries = new LinkedHashMap<>();
        points.byHeading.forEach((heading, own) -> own.stream()
                .mapToInt(Point::entry)
                .forEach(entries.computeIfAbsent(points.factorsOf(heading), unused -> new BitSet())::set));
        UnaryOperator<Factors> renamed = renames.onto(entries.keySet());
        Map<Factors, Factors> next = new HashMap<>();
        entries.forEach((factors, own) -> {
            Factors later = renamed.apply(factors);
            if (entries.containsKey(later) && !own.intersects(entries.get(later))) {
                next.put(factors, later);
            } else if (entries.containsKey(later) && !later.equals(factors)) {
                warn.accept("--rename does not join " + factors.describe() + " to " + later.describe()
                        + ", since one result has both. If the first is meant to go, give --accept.");
            }
        });
        // Rules may go round in a circle.
        return first -> Stream.iterate(first, Objects::nonNull, next::get)
                .limit(next.size() + 1L)
                .reduce(first, (unused, later) -> later);
    }

    private void add(Point point, Trend.Key unplaced, Map<String, String> environment) {
        String id = lineage.idOf(point.commit().name());
        Lineage.Line line = lineage.line(id);
        boolean counts = !point.commit().uncommitted() && line != Lineage.Line.OTHER_BRANCH;
        if (counts && point.values().length == 0 && unplaced.ofRatios()) {
            Set<String> ids = passedOver.computeIfAbsent(whole(unplaced), unused -> new HashSet<>());
            ids.add(id);
        }
        if (!counts || point.values().length == 0) {
            return;
        }
        Trend.Key key = new Trend.Key(unplaced.aspect(), line, unplaced.machine(), unplaced.basis(), environment);
        String unit = point.heading().measured().unit();
        new Metric(unit, 1, List.of(), List.of())
                .in(units.computeIfAbsent(key.subject(), unused -> unit))
                .map(one -> one.score() == 1 ? point : point.with(MathArrays.scale(one.score(), point.values())))
                .ifPresent(scaled ->
                        series.computeIfAbsent(key, unused -> new HashMap<>()).merge(id, scaled, Point::pooled));
    }

    private List<Trend> ordered() {
        Map<List<Object>, List<Trend.Key>> namesakes = Lists.groups(series.keySet(), Trend.Key::subject);
        List<Trend> trends = new ArrayList<>();
        series.forEach((key, byCommit) -> {
            List<String> commits = new ArrayList<>(lineage.order(Set.copyOf(byCommit.keySet())));
            Set<String> skipped = new HashSet<>();
            if (key.ofRatios()) {
                skipped.addAll(key.aspect().exact() ? List.of() : vague(commits, byCommit));
                commits.removeAll(skipped);
                skipped.addAll(passedOver.getOrDefault(whole(key), Set.of()));
            }
            List<Point> points = commits.stream().map(byCommit::get).toList();
            String label = label(key, requireNonNull(namesakes.get(key.subject())));
            trends.add(new Trend(key, label, requireNonNull(units.get(key.subject())), commits, points, skipped));
        });
        return trends;
    }

    /** A gate passes over a benchmark with all of its parts and measures. */
    private static Factors whole(Trend.Key key) {
        Factors factors = key.aspect().factors();
        return factors instanceof JmhFactors benchmark ? benchmark.withPart("") : factors;
    }

    /**
     * Those of bad nights: their interval is three times as wide as the median of the last seven, and holds the last
     * sharp ratio. The gate's verdict cannot pick them, since every ratio near its threshold is inconclusive.
     */
    private static List<String> vague(List<String> commits, Map<String, Point> byCommit) {
        List<String> vague = new ArrayList<>();
        DescriptiveStatistics widths = new DescriptiveStatistics(7);
        double last = Double.NaN;
        for (String commit : commits) {
            Estimate ratio = requireNonNull(byCommit.get(commit)).mean();
            double width = Math.log(ratio.high() / ratio.low());
            boolean wide = width > 3 * widths.getPercentile(50);
            if (wide && ratio.low() < last && last < ratio.high()) {
                vague.add(commit);
            }
            last = wide ? last : ratio.value();
            widths.addValue(width);
        }
        return vague;
    }

    private static String label(Trend.Key key, List<Trend.Key> namesakes) {
        List<String> marks = new ArrayList<>(List.of(key.line().mark));
        key.setting().forEach((part, value) -> {
            if (namesakes.stream()
                    .anyMatch(other -> other.machine().equals(key.machine())
                            && !value.equals(other.setting().get(part)))) {
                marks.add(value);
            }
        });
        marks.removeIf(String::isEmpty);
        return key.aspect().factors().describe() + (marks.isEmpty() ? "" : " [" + String.join("; ", marks) + "]");
    }
}
