package org.itinerarybench.reports.internal.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.itinerarybench.reports.internal.statistics.Estimate;

/**
 * A table with a caption. Its name, made safe, is the name of its files.
 *
 * @param closing rows that sum the others up. They are for people, and stay out of the CSV file
 */
public record DataTable(
        String name, String caption, List<Column> columns, List<List<Entry>> rows, List<List<Entry>> closing) {
    /** A table without rows yet. A column is a {@link Column}, or just its name. */
    public static DataTable of(String name, String caption, Object... columns) {
        return new DataTable(
                name,
                caption,
                Arrays.stream(columns)
                        .map(column -> column instanceof Column declared ? declared : Column.of(column.toString()))
                        .toList(),
                new ArrayList<>(),
                new ArrayList<>());
    }

    public List<String> headers() {
        return columns.stream().map(Column::title).toList();
    }

    public void close(Object... cells) {
        closing.add(Arrays.stream(cells).map(DataTable::entry).toList());
    }

    public List<List<Entry>> allRows() {
        return Stream.concat(rows.stream(), closing.stream()).toList();
    }

    /** The numbers of the columns, with neighbours of one group together. */
    public List<List<Integer>> groups() {
        List<List<Integer>> groups = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            if (i == 0
                    || columns.get(i).group().isEmpty()
                    || !columns.get(i).group().equals(columns.get(i - 1).group())) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(i);
        }
        return groups;
    }

    public boolean grouped() {
        return columns.stream().anyMatch(column -> !column.group().isEmpty());
    }

    /** Adds a row of entries, texts, estimates and numbers. */
    public void add(Object... cells) {
        rows.add(Arrays.stream(cells).map(DataTable::entry).toList());
    }

    public boolean numeric(int column) {
        return rows.stream().anyMatch(row -> row.get(column).numeric());
    }

    private static Entry entry(Object cell) {
        if (cell instanceof Entry entry) {
            return entry;
        }
        if (cell instanceof Estimate estimate) {
            return Entry.significant(estimate);
        }
        if (cell instanceof Double number) {
            return number == Math.rint(number) && Math.abs(number) < 1e15
                    ? Entry.of(number, 0)
                    : Entry.significant(Estimate.bare(number));
        }
        return cell instanceof Number number ? Entry.of(number.doubleValue(), 0) : Entry.of(cell.toString());
    }
}
