package org.itinerarybench.inputs;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers with a decimal point or comma, and refuses those that could be read both ways. */
public final class Numbers {
    /** For numbers typed as options. */
    public static final Numbers TYPED = new Numbers(null, Set::of);

    private static final Set<String> BLANKS = Set.of("", "-", "–", "—", "na", "n/a", "#n/a", "nan", "null", "none");
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d++([.,]\\d*+)?|[.,]\\d++)([eE][+-]?\\d{1,3})?");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,' ])\\d{3}((?:\\1\\d{3}){0,5})([.,]\\d++)?");
    private static final Pattern CLEAR_DECIMAL =
            Pattern.compile("-?(?:\\d++([.,])(?:\\d{1,2}|\\d{4,}+)|0([.,])\\d{3})");

    private final @Nullable Character decimalMark;

    /** The marks that these numbers' own columns show. Asked only about one that reads two ways, as it may go through a whole table. */
    private final Supplier<Set<Character>> ownMarks;

    Numbers(@Nullable Character decimalMark, Supplier<Set<Character>> ownMarks) {
        this.decimalMark = decimalMark;
        this.ownMarks = ownMarks;
    }

    static Numbers inferred(@Nullable Character given, List<Row> sample) {
        Set<Character> marks = new HashSet<>();
        sample.forEach(row -> row.cells().forEach(cell -> clearMark(cell).ifPresent(marks::add)));
        return new Numbers(given == null && marks.size() == 1 ? marks.iterator().next() : given, Set::of);
    }

    /** The decimal mark of a number such as 4,5. */
    static Optional<Character> clearMark(String cell) {
        return CLEAR_DECIMAL.matcher(cell).matches() ? Optional.of(cell.contains(",") ? ',' : '.') : Optional.empty();
    }

    /** The decimal mark that goes with a number such as 1,250,400 or 1.250,5, whose separator can only be one of thousands. */
    static Optional<Character> markBesideThousands(String cell) {
        Matcher grouped = GROUPED.matcher(cell);
        boolean clear = grouped.matches()
                && grouped.end(1) + 3 < cell.length()
                && grouped.group(1).matches("[.,]");
        return clear ? Optional.of(grouped.group(1).equals(",") ? '.' : ',') : Optional.empty();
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
        Set<Character> own = mayBeDecimal ? ownMarks.get() : Set.of();
        Character known = own.isEmpty() ? decimalMark : own.iterator().next();
        if (own.size() > 1 || (mayBeDecimal && known == null && mark == ',')) {
            throw new BadInputException(
                    Suggestions.quote(text) + " could hold a decimal " + (mark == ',' ? "comma" : "point")
                            + " or a thousands separator. Give --decimal comma or --decimal point.");
        }
        boolean decimal = mayBeDecimal && (known == null || known == mark);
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
