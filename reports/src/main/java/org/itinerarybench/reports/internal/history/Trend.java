package org.itinerarybench.reports.internal.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.itinerarybench.formats.internal.history.HistoryEntry;
import org.itinerarybench.formats.internal.jmh.Metric;
import org.itinerarybench.reports.internal.compare.Comparison;
import org.itinerarybench.reports.internal.compare.Judge;
import org.itinerarybench.reports.internal.compare.Thresholds;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.statistics.Estimates;

/** One metric of one benchmark on one machine, commit by commit. */
record Trend(String machine, String name, String metric, String unit, Map<String, List<Double>> byCommit) {
    private static final double QUALITY_THRESHOLD = 0.001;

    /** The trends in a store's entries, which come oldest first. Machines are never mixed. */
    static List<Trend> of(List<HistoryEntry> entries) {
        Map<List<String>, Trend> trends = new LinkedHashMap<>();
        Map<List<String>, String> firstBases = new HashMap<>();
        for (HistoryEntry entry : entries) {
            for (HistoryEntry.Measurement measured : entry.measurements()) {
                String basis = Objects.requireNonNullElse(measured.basis(), "");
                boolean original = basis.equals(firstBases.computeIfAbsent(
                        List.of(entry.machine(), measured.name(), measured.metric()), unused -> basis));
                Trend trend = trends.computeIfAbsent(
                        List.of(entry.machine(), measured.name(), measured.metric(), basis),
                        unused -> new Trend(
                                entry.machine(),
                                measured.name() + (original ? "" : " [" + basis + "]"),
                                measured.metric(),
                                measured.unit(),
                                new LinkedHashMap<>()));
                new Metric(measured.unit(), 0, List.of(), measured.values())
                        .in(trend.unit)
                        .filter(metric -> !metric.forkMeans().isEmpty())
                        .ifPresent(metric -> trend.byCommit
                                .computeIfAbsent(entry.commit(), unused -> new ArrayList<>())
                                .addAll(metric.forkMeans()));
            }
        }
        return trends.values().stream()
                .filter(trend -> !trend.byCommit.isEmpty())
                .toList();
    }

    List<String> commits() {
        return byCommit.keySet().stream()
                .map(commit -> commit.matches("\\p{XDigit}{40,}") ? commit.substring(0, 12) : commit)
                .toList();
    }

    List<Estimate> means() {
        return byCommit.values().stream()
                .map(values -> Estimates.positiveMean(
                        values.stream().mapToDouble(Double::doubleValue).toArray()))
                .toList();
    }

    List<Changes.Change> changes(Thresholds thresholds, int trends) {
        // A few bytes more or less are the JIT's doing, and would be a huge ratio near zero.
        double floor = metric.equals(Comparison.ALLOCATION) ? Judge.NO_BYTES : Double.MIN_NORMAL;
        List<double[]> logs = byCommit.values().stream()
                .map(values -> values.stream()
                        .mapToDouble(value -> Math.log(Math.max(floor, value)))
                        .toArray())
                .toList();
        if (metric.equals(Comparison.QUALITY) && !name.contains(", time=")) {
            return Changes.exact(
                    logs.stream()
                            .mapToDouble(values -> Estimates.mean(values).value())
                            .toArray(),
                    QUALITY_THRESHOLD);
        }
        double[] errors = logs.stream()
                .filter(values -> values.length > 1)
                .mapToDouble(values -> Math.sqrt(Estimates.variance(values) / values.length))
                .toArray();
        return Changes.of(
                logs.stream()
                        .mapToDouble(values -> Estimates.mean(values).value())
                        .toArray(),
                Estimates.quantile(errors, 50),
                metric.equals(Comparison.QUALITY) ? QUALITY_THRESHOLD : thresholds.of(name),
                trends);
    }

    boolean higherIsBetter() {
        return metric.equals(Comparison.THROUGHPUT) || metric.equals(Comparison.QUALITY);
    }
}
