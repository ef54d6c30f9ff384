package org.itinerarybench.datasets.internal;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Columns;
import org.itinerarybench.inputs.Numbers;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.TableOptions;
import org.itinerarybench.solvers.Objective;
import org.itinerarybench.solvers.Problem;

/** Dataset options as typed values. */
public record ParsedOptions(List<Map.Entry<String, String>> entries) {
    private static final List<String> FIELDS =
            Columns.words("id name rating duration latitude longitude from to commute open close hours days closed");

    public Optional<String> text(String key) {
        return all(key).findFirst();
    }

    public boolean has(String key) {
        return text(key).isPresent();
    }

    public boolean is(String key, String value) {
        return text(key).equals(Optional.of(value));
    }

    public Optional<Double> day() {
        return text("day").map(ParsedOptions::minutes);
    }

    /** Replaces what a reader found with the options that apply to every dataset. */
    public void applyTo(Draft draft) {
        draft.day = day().orElse(draft.day);
        draft.days = text("days").map(ParsedOptions::dayCount).orElse(draft.days);
        draft.date = text("date").map(ParsedOptions::calendarDate).orElse(draft.date);
        draft.returns = has("end") || text("return").map(ParsedOptions::truth).orElse(draft.returns);
        text("objective").ifPresent(name -> draft.objective = Objective.valueOf(name.toUpperCase(Locale.ROOT)));
        if (ignoresHours()) {
            draft.sites.replaceAll(site -> site.withHours(null));
        }
    }

    /** In minutes after midnight. */
    public int departure() {
        return clock(text("depart").orElse("09:00"));
    }

    public boolean ignoresHours() {
        return text("ignore-hours").map(ParsedOptions::truth).orElse(false);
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
        all("column").map(ParsedOptions::column).forEach(column -> headers.put(column.getKey(), column.getValue()));
        return headers;
    }

    public List<Condition> filters() {
        return all("where").map(Condition::parse).toList();
    }

    /** Warns of options that were given but mean nothing for this source. */
    public void warnUnused(Draft draft, String source, String... keys) {
        Arrays.stream(keys)
                .filter(this::has)
                .forEach(key -> draft.warnings.add("--" + key + " has no effect on " + source + "."));
    }

    public Stream<String> all(String key) {
        return entries.stream().filter(entry -> entry.getKey().equals(key)).map(Map.Entry::getValue);
    }

    static double minutes(String text) {
        return new Durations(Numbers.TYPED, 1).parse(text);
    }

    /** In any of YAML's spellings. */
    static boolean truth(String text) {
        if (!text.matches("(?i)true|yes|on|y|false|no|off|n")) {
            throw new BadInputException("that is not a choice. Give true or false.");
        }
        return text.matches("(?i)true|yes|on|y");
    }

    static int dayCount(String text) {
        if (!text.matches("0*[1-9]\\d{0,2}") || Integer.parseInt(text) > Problem.MAX_DAYS) {
            throw new BadInputException("give a whole number from 1 to the limit of " + Problem.MAX_DAYS + " days.");
        }
        return Integer.parseInt(text);
    }

    static int clock(String text) {
        Matcher time = Pattern.compile("([01]?\\d|2[0-3])[:.]([0-5]\\d)").matcher(text);
        if (!time.matches()) {
            throw new BadInputException("that is not a time of day. Times look like 09:00 or 14:30.");
        }
        return 60 * Integer.parseInt(time.group(1)) + Integer.parseInt(time.group(2));
    }

    static LocalDate calendarDate(String text) {
        try {
            return LocalDate.parse(text.matches("[12]\\d{3}-.*") ? text : "");
        } catch (DateTimeParseException e) {
            throw new BadInputException("that is not a date. Dates look like 2027-05-31.", e);
        }
    }

    /** A field and its header. */
    static Map.Entry<String, String> column(String text) {
        int equals = text.indexOf('=');
        if (equals < 1) {
            throw new BadInputException("write it as NAME=VALUE.");
        }
        String typed = text.substring(0, equals).strip();
        String lower = typed.toLowerCase(Locale.ROOT);
        String field = lower.replaceFirst("^lat$", "latitude").replaceFirst("^(lon|lng)$", "longitude");
        if (!FIELDS.contains(field)) {
            throw new BadInputException(
                    Suggestions.quote(typed) + " is not a field. " + Suggestions.choose(typed, FIELDS));
        }
        return Map.entry(field, text.substring(equals + 1).strip());
    }
}
