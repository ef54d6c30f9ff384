package org.itinerarybench.formats.internal.jmh;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.itinerarybench.inputs.internal.Lists;
import org.jspecify.annotations.Nullable;

/**
 * One measured quantity of a JMH row.
 *
 * @param forks for each fork, its iterations' scores; empty forks are left out
 * @param forkMeans the unit of all statistics, since iterations of one fork are not independent
 * @param error half of JMH's own 99.9% interval, or NaN
 */
public record Metric(String unit, double score, List<List<Double>> forks, List<Double> forkMeans, double error) {
    private static final Pattern OPERATION = Pattern.compile("^(op|operation)s?/|/(op|operation)s?$");

    public Metric(String unit, double score, List<List<Double>> forks, List<Double> forkMeans) {
        this(unit, score, forks, forkMeans, Double.NaN);
    }

    /** The same values in another unit of time per operation or of operations per time, if it is of the same kind. */
    public Optional<Metric> in(String other) {
        if (other.equals(unit)) {
            return Optional.of(this);
        }
        Double from = secondsIn(unit);
        Double to = secondsIn(other);
        if (from == null || to == null || isRate(unit) != isRate(other)) {
            return Optional.empty();
        }
        return Optional.of(new Metric(other, score, forks, forkMeans, error).times(isRate() ? to / from : from / to));
    }

    public Metric times(double factor) {
        List<List<Double>> iterations = Lists.map(forks, fork -> scaled(fork, factor));
        return new Metric(unit, score * factor, iterations, scaled(forkMeans, factor), error * factor);
    }

    Metric withoutLastForks(int count) {
        int kept = Math.max(0, forkMeans.size() - count);
        List<List<Double>> iterations = forks.subList(0, Math.max(0, forks.size() - count));
        return new Metric(unit, Double.NaN, iterations, forkMeans.subList(0, kept));
    }

    /** Whether the unit is a time for each operation. */
    public boolean isTime() {
        return !isRate(unit) && secondsIn(unit) != null;
    }

    /** Whether the unit is anything for each unit of time, such as ops/s or MB/sec. */
    public boolean isRate() {
        return isRate(unit);
    }

    private static boolean isRate(String unit) {
        return unit.contains("/") && secondsIn(plain(unit).replaceFirst(".*/", "")) != null;
    }

    private static @Nullable Double secondsIn(String unit) {
        String time = OPERATION.matcher(plain(unit)).replaceFirst("");
        Double known = secondsOf(time);
        return known != null ? known : secondsOf(time.replaceFirst("s$", ""));
    }

    private static @Nullable Double secondsOf(String time) {
        return switch (time) {
            case "ns", "nsec", "nanos", "nanosecond" -> 1e-9;
            case "us", "µs", "μs", "usec", "micros", "microsecond" -> 1e-6;
            case "ms", "msec", "millis", "millisecond" -> 1e-3;
            case "s", "sec", "second" -> 1.0;
            case "m", "min", "minute" -> 60.0;
            case "h", "hr", "hour" -> 3600.0;
            case "d", "day" -> 86_400.0;
            default -> null;
        };
    }

    private static String plain(String unit) {
        return unit.toLowerCase(Locale.ROOT).replace(" per ", "/").replace(" ", "");
    }

    /** The fork means, or just the score where a file has no raw data. */
    public double[] observations() {
        return forkMeans.isEmpty() ? new double[] {score} : Lists.doubles(forkMeans, mean -> mean);
    }

    private static List<Double> scaled(List<Double> values, double factor) {
        return Lists.map(values, value -> value * factor);
    }
}
