package org.itinerarybench.reports.internal.analysis;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * One measure of one cell or JMH row, known by its factors.
 *
 * @param units the runs or forks behind the estimate
 * @param own null for a JMH row of another project
 * @param timing what a time or a JMH metric comes from
 */
public record Result(
        Map<String, String> factors,
        Quantity quantity,
        Estimate estimate,
        Basis basis,
        List<Double> units,
        @Nullable Treatment own,
        Timing timing) {
    public static final List<String> TREATMENT = List.of("algorithm", "population");

    private static final Pattern NUMBER =
            Pattern.compile("(?:evaluations=)?(-?\\d*\\.?\\d+(?:[eE]-?\\d+)?)([kKMG]?)(?:i?B)?");
    private static final Map<String, Double> SUFFIXES = Map.of("k", 1e3, "K", 1e3, "M", 1e6, "G", 1e9);

    /** {@code better} is 1 for higher, -1 for lower and 0 if unknown. A geometric one compares by ratios, as times do. */
    public record Quantity(String name, String title, String unit, int better, boolean geometric) {}

    /** What a value rests on. A stated one is JMH's own, with its error. */
    public enum Basis {
        RUNS,
        FORKS,
        DATASETS,
        WALL_CLOCK,
        STATED
    }

    /** Empty if it lacks the factor. */
    public String get(String factor) {
        return factors.getOrDefault(factor, "");
    }

    /** The factor's value on an axis, or NaN. A size may be written as 10K or 1M. */
    public double number(String factor) {
        Matcher text = NUMBER.matcher(isVersion(factor) ? "" : get(factor).replace("_", ""));
        return text.matches()
                ? Double.parseDouble(text.group(1)) * SUFFIXES.getOrDefault(text.group(2), 1.0)
                : Double.NaN;
    }

    /** 1.10 comes after 1.9, so a version is no number. */
    public static boolean isVersion(String factor) {
        return factor.matches("(?i).*(version|release).*");
    }

    /** Its algorithm with its population, as every other figure has it. */
    String treatment() {
        if (own != null && own.cell.population() == null && !get("population").isEmpty()) {
            return own.label();
        }
        return get("algorithm") + (get("population").isEmpty() ? "" : " (" + get("population") + ")");
    }

    Result arithmetic() {
        Quantity plain = new Quantity(quantity.name, quantity.title, quantity.unit, quantity.better, false);
        return new Result(factors, plain, estimate, basis, units, own, timing);
    }

    public JmhRow row() {
        return Objects.requireNonNull(timing.row());
    }

    public String describe() {
        return own == null ? row().shortName() : own.cell.describe();
    }
}
