package org.itinerarybench.datasets.internal.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.itinerarybench.datasets.internal.hours.Span;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Numbers;
import org.itinerarybench.inputs.Row;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.Table;

/** An opening and a closing column. A bare number is hours, minutes after midnight or a time such as 1730, as the headers or the other rows show. */
final class TimePair {
    static final Pattern BARE = Pattern.compile("\\d{1,4}([.,]\\d{1,2})?");

    private final List<Integer> columns;

    /** What an hour is in bare numbers: 1, 60 or 100, or 0 if that is not clear. */
    private final int hour;

    /** Whether the headers say that it opens before noon and closes after. */
    private final boolean halves;

    TimePair(Table table, List<Integer> columns, Stream<String> samples) {
        this.columns = columns;
        List<String> opening = table.words(columns.get(0));
        List<String> closing = table.words(columns.get(1));
        this.halves = opening.contains("am") && closing.contains("pm");
        List<Double> numbers =
                samples.filter(BARE.asMatchPredicate()).map(Numbers::parseSmall).toList();
        boolean inMinutes = numbers.stream()
                .anyMatch(number -> number % 100 >= 60 || (number > 24 && number % 15 == 0 && number % 100 % 15 != 0));
        inMinutes |= Stream.concat(opening.stream(), closing.stream()).anyMatch(word -> word.matches(".*min(s|utes)?"));
        double most = numbers.stream().reduce(0.0, Math::max);
        this.hour = inMinutes ? 60 : most <= 24 ? 1 : most > Span.DAY ? 100 : 0;
    }

    /** Whether two columns of numbers could be when places open and close, in any of the units. */
    static boolean plausible(List<String> opens, List<String> closes) {
        return Stream.of(1, 60, 100).anyMatch(hour -> around(opens, hour, 5, 12.5) && around(closes, hour, 14, 24));
    }

    /** Whether nearly all are round times of day, and the middle one is in a range of hours. */
    private static boolean around(List<String> cells, int hour, double earliest, double latest) {
        double[] hours = cells.stream()
                .filter(BARE.asMatchPredicate())
                .mapToDouble(Numbers::parseSmall)
                .filter(number -> number <= 30 * hour
                        && (hour == 1 ? Math.round(100 * number) % 5 == 0 : number % 5 == 0 || number % hour == 59))
                .map(number -> number / hour)
                .sorted()
                .toArray();
        return hours.length > 0.8 * cells.size()
                && hours[hours.length / 2] >= earliest
                && hours[hours.length / 2] <= latest;
    }

    /** The two cells as one range of times, or what they say in words. */
    String text(Row row) {
        String first = row.cell(columns.get(0));
        String second = row.cell(columns.get(1));
        if (!first.matches("\\d.*|(?i)noon|midnight") || first.matches("(?i)24 ?(/7|h[a-z]*)")) {
            return Numbers.blank(second) || second.equalsIgnoreCase(first) ? first : first + " " + second;
        }
        boolean marked =
                halves && Stream.of(first, second).allMatch(cell -> cell.matches("(0?[1-9]|1[01])([:.]\\d\\d)?"));
        return clock(first) + (marked ? " AM - " : " - ") + clock(second) + (marked ? " PM" : "");
    }

    private String clock(String cell) {
        if (!BARE.matcher(cell).matches()) {
            return cell;
        }
        double value = Numbers.parseSmall(cell);
        return switch (hour) {
            case 1 ->
                cell.matches(".*[.,](15|30|45)")
                        ? cell.replaceAll("[.,]", ":")
                        : value * 4 == Math.rint(value * 4) ? Span.clock(60 * value) : "\"" + cell + "\"?";
            case 60 -> Span.clock(value);
            case 100 -> Span.clock(60 * Math.floor(value / 100) + value % 100);
            default ->
                throw new BadInputException(
                        Suggestions.quote(cell)
                                + " could be minutes after midnight or a time such as 0930. Add \"min\" to the headers, or write times as 09:30.");
        };
    }
}
