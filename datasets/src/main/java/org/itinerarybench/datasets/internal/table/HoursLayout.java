package org.itinerarybench.datasets.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.itinerarybench.datasets.internal.hours.Hours;
import org.itinerarybench.inputs.Row;
import org.itinerarybench.inputs.Table;

/** Where a venue table has its opening hours. */
abstract class HoursLayout {
    final Table table;

    /** The columns that are read. */
    final List<Integer> used = new ArrayList<>();

    /** The columns that hold hours or times of day, and so no durations, whether they are read or not. */
    final Set<Integer> claimed = new HashSet<>();

    /** The columns that are not read, but may deserve a warning. */
    final List<Integer> watched = new ArrayList<>();

    private final Map<List<Integer>, TimePair> pairs = new HashMap<>();

    private final Predicate<String> blank;

    HoursLayout(Table table, Predicate<String> blank) {
        this.table = table;
        this.blank = blank;
    }

    final boolean blank(Row row) {
        return used.stream().map(row::cell).allMatch(blank);
    }

    /** For a {@code visit} of so many minutes. Throws {@link BadInputException} if they cannot be read. */
    abstract Hours of(Row row, int visit);

    /** One column's cell, or an opening and a closing as a range. The {@code samples} show the unit of bare numbers. */
    final String text(Row row, List<Integer> columns, Supplier<Stream<String>> samples) {
        return columns.size() == 1
                ? row.cell(columns.get(0))
                : pairs.computeIfAbsent(columns, pair -> new TimePair(table, pair, samples.get()))
                        .text(row);
    }

    /** Call it once, after the rows have been read. */
    List<String> warnings(List<Row> venues) {
        return List.of();
    }
}
