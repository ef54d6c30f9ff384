package org.itinerarybench.solvers;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * A named setting of a solver. Help, validation and the manifest all come from it. Immutable.
 *
 * <pre>{@code
 * static final Parameter<Integer> TRIES = Parameter.integer("tries", 100, 1, 1_000_000, "Itineraries to try");
 * }</pre>
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {
    /** An integer parameter with this name is the one that an experiment's population sizes set. */
    public static final String POPULATION = "population";

    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");

    private final String name;
    private final Class<T> type;
    private final T defaultValue;
    private final String range;
    private final String help;
    private final Function<String, Optional<T>> reader;
    private final String searchRange;

    private Parameter(
            String name,
            Class<T> type,
            T defaultValue,
            String range,
            String help,
            Function<String, Optional<T>> reader,
            String searchRange) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    "The parameter name \"" + name + "\" must be lower-case letters, digits and hyphens.");
        }
        this.name = name;
        this.type = type;
        this.range = range;
        this.help = help;
        this.reader = reader;
        this.searchRange = searchRange;
        this.defaultValue = parse(defaultValue.toString());
    }

    /** A whole number from {@code min} to {@code max}, both included. */
    public static Parameter<Integer> integer(String name, int defaultValue, int min, int max, String help) {
        String range = "a whole number from " + min + " to " + max;
        Function<String, Optional<Integer>> reader =
                text -> Optional.of(Integer.parseInt(text)).filter(value -> value >= min && value <= max);
        return new Parameter<>(name, Integer.class, defaultValue, range, help, reader, "");
    }

    /** A number from {@code min} to {@code max}, both included. */
    public static Parameter<Double> decimal(String name, double defaultValue, double min, double max, String help) {
        String range = "a number from " + plain(min) + " to " + plain(max);
        Function<String, Optional<Double>> reader =
                text -> Optional.of(new BigDecimal(text).doubleValue()).filter(value -> value >= min && value <= max);
        return new Parameter<>(name, Double.class, defaultValue, range, help, reader, "");
    }

    public static Parameter<Boolean> flag(String name, boolean defaultValue, String help) {
        Function<String, Optional<Boolean>> reader = text -> Optional.of(text)
                .filter(word -> word.matches("(?i)true|yes|on|false|no|off"))
                .map(word -> word.matches("(?i)true|yes|on"));
        return new Parameter<>(name, Boolean.class, defaultValue, "true or false", help, reader, "true,false");
    }

    /** One of some names, which hold no comma or colon. */
    public static Parameter<String> choice(String name, String defaultValue, List<String> choices, String help) {
        List<String> names = List.copyOf(choices);
        String range = "one of " + String.join(", ", names);
        Function<String, Optional<String>> reader = text -> Optional.of(text).filter(names::contains);
        return new Parameter<>(name, String.class, defaultValue, range, help, reader, String.join(",", names));
    }

    /** A copy of a number that tuning searches evenly between two valid values. Flags and choices are searched anyway. */
    public Parameter<T> tunedOver(T low, T high) {
        return searching(parse(low.toString()) + ".." + parse(high.toString()));
    }

    /** As {@link #tunedOver}, on a log scale. */
    public Parameter<T> tunedOverLog(T low, T high) {
        return searching(tunedOver(low, high).searchRange + ":log");
    }

    /** What tuning searches, as {@code --space} writes it; empty if it leaves the parameter alone. */
    public String searchRange() {
        return searchRange;
    }

    public String name() {
        return name;
    }

    public Class<T> type() {
        return type;
    }

    public T defaultValue() {
        return defaultValue;
    }

    /** The valid values, in words. */
    public String range() {
        return range;
    }

    public String help() {
        return help;
    }

    T parse(String text) {
        try {
            return reader.apply(text).orElseThrow(NumberFormatException::new);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(name + "=" + text + " is impossible. Give " + range + ".", e);
        }
    }

    private Parameter<T> searching(String values) {
        return new Parameter<>(name, type, defaultValue, range, help, reader, values);
    }

    private static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }
}
