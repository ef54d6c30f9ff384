package org.itinerarybench.inputs;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers with a decimal point or comma, and refuses those that could be read both ways. */
public final class Numbers {
    /** For numbers typed as options. */
    public static final Numbers TYPED = new Numbers(null);

    private static final Set<String> BLANKS = Set.of("", "-", "–", "—", "na", "n/a", "#n/a", "nan", "null", "none");
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d++([.,]\\d*+)?|[.,]\\d++)([eE][+-]?\\d{1,3})?");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,' ])\\d{3}((?:\\1\\d{3}){0,5})([.,]\\d++)?");
    private static final Pattern CLEAR_DECIMAL =
            Pattern.compile("-?(?:\\d++([.,])(?:\\d{1,2}|\\d{4,}+)|0([.,])\\d{3})");

    private final @Nullable Character decimalMark;

    private Numbers(@Nullable Character decimalMark) {
        this.decimalMark = decimalMark;
    }

    static Numbers inferred(@Nullable Character given, List<Row> sample) {
        Set<Character> marks = new HashSet<>();
        for (Row row : sample) {
            for (String cell : row.cells()) {
                if (CLEAR_DECIMAL.matcher(cell).matches()) {
                    marks.add(cell.contains(",") ? ',' : '.');
                }
            }
        }
        return new Numbers(given == null && marks.size() == 1 ? marks.iterator().next() : given);
    }

    /** The point or comma that the table's other numbers have shown, or that the user gave. */
    public Optional<Character> decimalMark() {
        return Optional.ofNullable(decimalMark);
    }

    /** Whether a cell is a usual way of leaving a value out. */
    public static boolean blank(String text) {
        return text.length() <= 4 && BLANKS.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Reads a number that may be in the thousands. */
    public double parse(String text) {
        Matcher grouped = GROUPED.matcher(text);
        if (text.length() < 5 || !grouped.matches()) {
            return parseSmall(text);
        }
        char mark = grouped.group(1).charAt(0);
        String fraction = grouped.group(3);
        boolean mayBeDecimal = fraction == null && grouped.group(2).isEmpty() && (mark == ',' || mark == '.');
        if (mayBeDecimal && decimalMark == null && mark == ',') {
            throw new BadInputException(Suggestions.quote(text)
                    + " could hold a decimal comma or a thousands separator. Give --decimal comma or --decimal point.");
        }
        boolean decimal = mayBeDecimal && (decimalMark == null || decimalMark == mark);
        boolean mixed = fraction != null && fraction.charAt(0) == mark;
        return parseSmall(decimal || mixed ? text : text.replace(String.valueOf(mark), ""));
    }

    /** Reads a number below 1000, such as a rating or a latitude, in which a comma can only be the decimal mark. */
    public static double parseSmall(String text) {
        String number = text.replace('\u2212', '-');
        double value = PLAIN.matcher(number).matches() ? Double.parseDouble(number.replace(',', '.')) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw new BadInputException(
                    Suggestions.quote(text) + " is not a number. Numbers look like 12, 4.5 or 4,5.");
        }
        return value;
    }
}
