package org.itinerarybench.datasets.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.itinerarybench.datasets.internal.table.Durations;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Numbers;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.TableOptions;
import org.itinerarybench.solvers.Objective;

/** Dataset options as typed values. */
public final class ParsedOptions {
    private static final List<String> FIELDS =
            List.of("id", "name", "rating", "duration", "latitude", "longitude", "from", "to", "commute");
    private static final Map<String, List<String>> CHOICES = Map.of(
            "return", List.of("true", "false", "yes", "no"),
            "objective", List.of("fitness", "score"),
            "commute-unit", List.of("minutes", "seconds", "hours", "km", "miles", "metres"),
            "missing-links", List.of("closed", "reverse"));

    private final List<Map.Entry<String, String>> entries;

    public ParsedOptions(List<Map.Entry<String, String>> entries) {
        this.entries = entries;
    }

    /** Refuses an impossible value. */
    public static void check(String key, String value) {
        try {
            List<String> choices = CHOICES.get(key);
            if (choices != null && !choices.contains(value)) {
                throw new BadInputException("that is not a choice. " + Suggestions.choose(value, choices));
            }
            switch (key) {
                case "day" -> requireRange(minutes(value), 0.001, 2e9);
                case "default-duration" -> requireRange(minutes(value), 0, 1e6);
                case "default-rating" -> requireRange(Numbers.parseSmall(value), 0, 1e8);
                case "speed", "rating-scale" -> requireRange(Numbers.parseSmall(value), 0.1, 2000);
                case "detour" -> requireRange(Numbers.parseSmall(value), 1, 10);
                case "encoding" -> TableOptions.parse(value, null);
                case "decimal" -> TableOptions.parse(null, value);
                case "where" -> Condition.parse(value);
                case "column" -> field(pair(value).getKey());
                default -> {}
            }
        } catch (BadInputException e) {
            throw new BadInputException("--" + key + " " + Suggestions.quote(value) + ": " + e.getMessage(), e);
        }
    }

    public Optional<String> text(String key) {
        return all(key).findFirst();
    }

    public Optional<Double> day() {
        return text("day").map(ParsedOptions::minutes);
    }

    public Optional<Boolean> returns() {
        return text("return").map(List.of("true", "yes")::contains);
    }

    public Optional<Objective> objective() {
        return text("objective").map(name -> Objective.valueOf(name.toUpperCase(Locale.ROOT)));
    }

    public Optional<Double> defaultDuration() {
        return text("default-duration").map(ParsedOptions::minutes);
    }

    public Optional<Double> number(String key) {
        return text(key).map(Numbers::parseSmall);
    }

    public TableOptions tableOptions() {
        return TableOptions.parse(text("encoding").orElse(null), text("decimal").orElse(null));
    }

    /** The headers that the user chose, by field. */
    public Map<String, String> columns() {
        Map<String, String> headers = new HashMap<>();
        all("column").map(ParsedOptions::pair).forEach(pair -> headers.put(field(pair.getKey()), pair.getValue()));
        return headers;
    }

    public List<Condition> filters() {
        return all("where").map(Condition::parse).toList();
    }

    /** Warns of options that were given but mean nothing for this source. */
    public void warnUnused(Draft draft, String source, String... keys) {
        Arrays.stream(keys)
                .filter(key -> text(key).isPresent())
                .forEach(key -> draft.warnings.add("--" + key + " has no effect on " + source + "."));
    }

    private Stream<String> all(String key) {
        return entries.stream().filter(entry -> entry.getKey().equals(key)).map(Map.Entry::getValue);
    }

    private static double minutes(String text) {
        return new Durations(Numbers.TYPED, 1).parse(text);
    }

    private static String field(String typed) {
        String name = typed.toLowerCase(Locale.ROOT);
        String field = Map.of("lat", "latitude", "lon", "longitude", "lng", "longitude")
                .getOrDefault(name, name);
        if (!FIELDS.contains(field)) {
            throw new BadInputException(
                    Suggestions.quote(typed) + " is not a field. " + Suggestions.choose(typed, FIELDS));
        }
        return field;
    }

    private static Map.Entry<String, String> pair(String text) {
        int equals = text.indexOf('=');
        if (equals < 1) {
            throw new BadInputException("write it as NAME=VALUE.");
        }
        return Map.entry(
                text.substring(0, equals).strip(), text.substring(equals + 1).strip());
    }

    private static void requireRange(double value, double min, double max) {
        if (value < min || value > max) {
            throw new BadInputException("give a number from "
                    + BigDecimal.valueOf(min).stripTrailingZeros().toPlainString() + " to " + (long) max + ".");
        }
    }
}
