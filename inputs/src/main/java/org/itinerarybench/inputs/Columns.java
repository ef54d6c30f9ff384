package org.itinerarybench.inputs;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Matches a table's headers to fields, whatever their case, spacing, accents and units. */
public final class Columns {
    /** The index of a column that the table lacks. */
    public static final int ABSENT = -1;

    private static final int MAX_LISTED = 500;
    private static final Set<String> UNIT_WORDS = Set.of("in", "en", "em", "ms", "km", "deg", "degrees");

    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[].*");

    private final Table table;
    private final Map<String, String> chosen;
    private final Faults faults;

    private final Set<Integer> excluded = new HashSet<>();

    /** The map holds the headers that the user named, by field. */
    public Columns(Table table, Map<String, String> chosen, Faults faults) {
        this.table = table;
        this.chosen = chosen;
        this.faults = faults;
    }

    /** How many of the fields have a header in this row. */
    public static int recognised(Row row, List<Field> fields, Map<String, String> chosen) {
        // Most cells are numbers, which are no known header.
        Set<String> keys = row.cells().stream()
                .filter(cell -> cell.length() < 100)
                .filter(cell -> !chosen.isEmpty() || cell.chars().anyMatch(Character::isLetter))
                .flatMap(cell -> Stream.of(key(cell), squashed(cell)))
                .collect(toSet());
        Predicate<Field> found = field -> chosen.containsKey(field.name())
                ? keys.contains(squashed(chosen.get(field.name())))
                : field.synonyms().stream().anyMatch(keys::contains);
        return (int) fields.stream().filter(found).count();
    }

    /** Whether a header is one of the field's synonyms. */
    public static boolean means(String header, Field field) {
        return field.synonyms().contains(key(header));
    }

    /** Whether a header is one of the field's synonyms, or has one of its hints. */
    public static boolean suggests(String header, Field field) {
        return means(header, field) || !Collections.disjoint(words(header), field.hints());
    }

    /** From now on, these columns are found only if the user names them. */
    public void exclude(Collection<Integer> columns) {
        excluded.addAll(columns);
    }

    /** The field's column, or {@link #ABSENT}. Several candidates are a fault. */
    public int find(Field field) {
        String named = chosen.get(field.name());
        if (named != null) {
            return named(named);
        }
        List<Integer> found = candidates(field);
        if (found.size() > 1 && !field.label()) {
            List<String> headers = found.stream().map(table::header).toList();
            String rivals = headers.stream().map(Suggestions::quote).collect(joining(" and "));
            String choice = "Choose one with --column " + field.name() + "=HEADER.";
            String fix = Set.copyOf(headers).size() == 1 ? "Rename one." : choice;
            faults.add(
                    table.atHeader() + ": the columns " + rivals + " could each be the " + field.name() + ". " + fix);
            return ABSENT;
        }
        ToIntFunction<Integer> rank = column -> field.synonyms().indexOf(key(table.header(column)));
        return found.stream().min(Comparator.comparingInt(rank)).orElse(ABSENT);
    }

    /** As {@link #find}, and a fault if there is no such column. {@code otherFix} ends the sentence that offers --column. */
    public int require(Field field, String otherFix) {
        if (!chosen.containsKey(field.name()) && candidates(field).isEmpty()) {
            faults.add(table.atHeader() + ": there is no " + field.name() + " column. Name one with --column "
                    + field.name() + "=HEADER" + otherFix + ".");
            // Said once for all that are missing.
            faults.add("Its headers are " + headers() + "." + table.otherHeaders());
        }
        return find(field);
    }

    /** The column with the header that the user typed, or with its number, as in #7. If there is not exactly one, that is a fault. */
    public int named(String header) {
        int column = lookUp(header);
        if (column == ABSENT) {
            String nearest = Suggestions.choose(header, table.header().cells());
            String none = ": there is no column " + Suggestions.quote(header) + ". " + nearest;
            String several = ": several columns are called " + Suggestions.quote(header) + ". Rename one.";
            faults.add(table.atHeader() + (called(header).isEmpty() ? none : several));
        }
        return column;
    }

    /** As {@link #named}, without the fault. */
    public int lookUp(String header) {
        List<Integer> found = called(header);
        int numbered = header.matches("#[1-9]\\d{0,3}") ? Integer.parseInt(header.substring(1)) - 1 : ABSENT;
        return found.size() == 1 ? found.get(0) : numbered;
    }

    /** A header's words, in lower case and without accents. */
    public static List<String> words(String header) {
        String decomposed = Normalizer.normalize(header, Normalizer.Form.NFKD);
        return Stream.of(BETWEEN_WORDS.split(ACCENT.matcher(decomposed).replaceAll(""), -1))
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    private static String squashed(String header) {
        return String.join("", words(header));
    }

    /** A header without what is in brackets, and without the units that end it. */
    private static String key(String header) {
        List<String> words = new ArrayList<>(words(BRACKETED.matcher(header).replaceAll("")));
        while (words.size() > 1 && isUnit(words.get(words.size() - 1))) {
            words.remove(words.size() - 1);
        }
        return String.join("", words);
    }

    private static boolean isUnit(String word) {
        return UNIT_WORDS.contains(word)
                || (!word.equals("m") && Units.minutesIn(word).isPresent());
    }

    private List<Integer> called(String typed) {
        List<Integer> exact = table.columns(column -> table.header(column).equals(typed));
        IntPredicate alike = column -> squashed(table.header(column)).equals(squashed(typed));
        return exact.isEmpty() ? table.columns(alike) : exact;
    }

    private List<Integer> candidates(Field field) {
        IntPredicate offered = column -> !excluded.contains(column);
        List<Integer> meant = table.columns(offered.and(column -> means(table.header(column), field)));
        return meant.isEmpty() ? table.columns(offered.and(column -> suggests(table.header(column), field))) : meant;
    }

    private String headers() {
        List<String> all =
                table.header().cells().stream().filter(cell -> !cell.isEmpty()).toList();
        String more = all.size() > MAX_LISTED ? " and " + (all.size() - MAX_LISTED) + " more" : "";
        return all.stream().limit(MAX_LISTED).map(Suggestions::quote).collect(joining(", ")) + more;
    }
}
