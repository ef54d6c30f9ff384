package org.itinerarybench.formats.internal.jmh;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One measured quantity of a JMH row.
 *
 * @param forks for each fork, its iterations' scores; empty forks are left out
 * @param forkMeans the unit of all statistics, since iterations of one fork are not independent
 */
public record Metric(String unit, double score, List<List<Double>> forks, List<Double> forkMeans) {
    private static final Map<String, Double> SECONDS = Map.of(
            "ns", 1e-9, "us", 1e-6, "µs", 1e-6, "ms", 1e-3, "s", 1.0, "min", 60.0, "m", 60.0, "hr", 3600.0, "h", 3600.0,
            "day", 86_400.0);

    /** The same values in another unit of time per operation or of operations per time, if it is of the same kind. */
    public Optional<Metric> in(String other) {
        if (other.equals(unit)) {
            return Optional.of(this);
        }
        boolean rate = unit.startsWith("ops/");
        Double from = SECONDS.get(unit.replaceFirst("^ops/|/op$", ""));
        Double to = SECONDS.get(other.replaceFirst("^ops/|/op$", ""));
        if (from == null || to == null || rate != other.startsWith("ops/")) {
            return Optional.empty();
        }
        double factor = rate ? to / from : from / to;
        return Optional.of(new Metric(
                other,
                score * factor,
                forks.stream().map(fork -> scaled(fork, factor)).toList(),
                scaled(forkMeans, factor)));
    }

    /** The fork means, or just the score where a file has no raw data. */
    public double[] observations() {
        return forkMeans.isEmpty()
                ? new double[] {score}
                : forkMeans.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static List<Double> scaled(List<Double> values, double factor) {
        return values.stream().map(value -> value * factor).toList();
    }
}
