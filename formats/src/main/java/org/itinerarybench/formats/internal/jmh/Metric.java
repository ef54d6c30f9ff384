package org.itinerarybench.formats.internal.jmh;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One measured quantity of a JMH row.
 *
 * @param forks for each fork, its iterations' scores; empty forks are left out
 * @param forkMeans the unit of all statistics, since iterations of one fork are not independent
 * @param error half of JMH's own 99.9% interval, or NaN
 */
public record Metric(String unit, double score, List<List<Double>> forks, List<Double> forkMeans, double error) {

    private static final Map<String, Double> SECONDS = Stream.of(
                    Map.entry("ns nsec nanos nanosecond", 1e-9),
                    Map.entry("us µs μs usec micros microsecond", 1e-6),
                    Map.entry("ms msec millis millisecond", 1e-3),
                    Map.entry("s sec second", 1.0),
                    Map.entry("m min minute", 60.0),
                    Map.entry("h hr hour", 3600.0),
                    Map.entry("d day", 86_400.0))
            .flatMap(unit ->
                    Pattern.compile(" ").splitAsStream(unit.getKey()).map(name -> Map.entry(name, unit.getValue())))
            .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));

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
        Metric scaled = times(isRate(unit) ? to / from : from / to);
        return Optional.of(new Metric(other, scaled.score, scaled.forks, scaled.forkMeans, scaled.error));
    }

    public Metric times(double factor) {
        List<List<Double>> iterations =
                forks.stream().map(fork -> scaled(fork, factor)).toList();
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
        return SECONDS.getOrDefault(time, SECONDS.get(time.replaceFirst("s$", "")));
    }

    private static String plain(String unit) {
        return unit.toLowerCase(Locale.ROOT).replace(" per ", "/").replace(" ", "");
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
