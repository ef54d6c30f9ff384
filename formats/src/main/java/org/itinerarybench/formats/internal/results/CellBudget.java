package org.itinerarybench.formats.internal.results;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell's budget, read once from the text that result files have for it.
 *
 * @param amount of its {@code unit}, or null if it names none that is understood
 */
public record CellBudget(Kind kind, String text, @Nullable BigDecimal amount, String unit) {
    public static final CellBudget UNKNOWN = new CellBudget(Kind.UNKNOWN, "", null, "");

    /** Stands for the budgets of datasets that each have their own. */
    public static final CellBudget BY_DATASET = new CellBudget(Kind.BY_DATASET, "by dataset", null, "");

    private static final Pattern LIMIT = Pattern.compile("(evaluations|iterations|time)=(\\d{1,18}(?:\\.\\d+)?)(\\w*)");

    /** What ends a run. */
    public enum Kind {
        UNKNOWN,
        /** The algorithm's own rule. */
        NATIVE,
        /** A number of evaluations or iterations. */
        COUNT,
        /** Wall time, so that a faster solver gets further. */
        TIME,
        BY_DATASET,
        /** Whatever an imported table calls it. */
        OTHER
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static CellBudget of(String text) {
        Matcher limit = LIMIT.matcher(text);
        boolean time = text.startsWith("time=");
        if (limit.matches()) {
            return new CellBudget(
                    time ? Kind.TIME : Kind.COUNT, text, new BigDecimal(limit.group(2)), limit.group(time ? 3 : 1));
        }
        return switch (text) {
            case "" -> UNKNOWN;
            case "native" -> new CellBudget(Kind.NATIVE, text, null, "");
            default -> new CellBudget(time ? Kind.TIME : Kind.OTHER, text, null, "");
        };
    }

    public boolean known() {
        return kind != Kind.UNKNOWN;
    }

    public boolean isTime() {
        return kind == Kind.TIME;
    }

    /** NaN unless it is a time in a unit that we write. */
    public double millis() {
        return amount == null
                ? Double.NaN
                : amount.doubleValue() * Map.of("ms", 1.0, "s", 1000.0).getOrDefault(unit, Double.NaN);
    }

    /** Such as "a budget of 5,000 evaluations". */
    public String phrase() {
        String size = amount == null ? text : String.format(Locale.ROOT, "%,." + amount.scale() + "f %s", amount, unit);
        return switch (kind) {
            case UNKNOWN -> "no stated budget";
            case NATIVE -> "each algorithm's own stopping rule";
            case BY_DATASET -> "a budget of their own";
            case COUNT, TIME, OTHER -> "a budget of " + size;
        };
    }

    /** Such as " with a budget of 5,000 evaluations", or nothing if it is not known. */
    public String clause() {
        return known() ? " with " + phrase() : "";
    }

    @JsonValue
    @Override
    public String toString() {
        return text;
    }
}
