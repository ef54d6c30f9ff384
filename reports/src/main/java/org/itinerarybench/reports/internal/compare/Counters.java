package org.itinerarybench.reports.internal.compare;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.itinerarybench.formats.internal.results.Aspect;
import org.itinerarybench.formats.internal.results.JmhFactors;
import org.itinerarybench.formats.internal.results.Measure;
import org.itinerarybench.reports.internal.statistics.Estimate;

/** A benchmark's auxiliary counters, each for one operation. A build that has moved one may be doing other work, not the same sooner. */
final class Counters {
    private static final double LARGE = 1.5;

    private final Map<String, SummaryStatistics> old = new TreeMap<>();
    private final Map<String, SummaryStatistics> now = new TreeMap<>();

    void add(Map<String, Double> before, Map<String, Double> after) {
        before.forEach((name, value) ->
                old.computeIfAbsent(name, unused -> new SummaryStatistics()).addValue(value));
        after.forEach((name, value) ->
                now.computeIfAbsent(name, unused -> new SummaryStatistics()).addValue(value));
    }

    /** One that has moved, or is gone, is inconclusive. */
    List<Comparison> comparisons(JmhFactors benchmark) {
        Stream<String> names = Stream.concat(old.keySet().stream(), now.keySet().stream());
        return names.distinct().map(name -> compare(benchmark, name)).toList();
    }

    private Comparison compare(JmhFactors benchmark, String name) {
        double before = old.getOrDefault(name, new SummaryStatistics()).getMean();
        double after = now.getOrDefault(name, new SummaryStatistics()).getMean();
        double ratio = before == after ? 1 : after / before;
        boolean stays = ratio <= LARGE && ratio >= 1 / LARGE;
        Verdict verdict = !old.containsKey(name) ? Verdict.NEW : stays ? Verdict.UNCHANGED : Verdict.INCONCLUSIVE;
        String note = "Its count in plain forks, over their operations."
                + (stays ? "" : " Only you know whether this is better.");
        Aspect aspect = new Aspect(benchmark.withPart(name), Measure.COUNTER);
        Estimate shown = Estimate.bare(Double.isFinite(ratio) ? ratio : Double.NaN);
        return new Comparison(aspect, verdict, shown, before, after, "/op", LARGE - 1, note);
    }
}
