package org.itinerarybench.reports.internal.tables;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.statistics.Estimate;

/**
 * A table with a caption. Its name, made safe, is the name of its files.
 *
 * @param closing rows that sum the others up. They are for people, and stay out of the CSV file
 * @param views by name, selections of its columns that a page offers in its place. A paper has the first
 */
public record DataTable(
        String name,
        String caption,
        List<Column> columns,
        List<List<Entry>> rows,
        List<List<Entry>> closing,
        Map<String, DataTable> views) {
    private static final int LONG_NUMBER = 6;

    /** A table without rows yet. A column is a {@link Column}, or just its name. */
    public static DataTable of(String name, String caption, Object... columns) {
        List<Column> declared = Lists.map(
                List.of(columns), column -> column instanceof Column own ? own : Column.of(column.toString()));
        return new DataTable(name, caption, declared, new ArrayList<>(), new ArrayList<>(), new LinkedHashMap<>());
    }

    /** Its rows under another name and caption. */
    public DataTable as(String otherName, String otherCaption) {
        return new DataTable(otherName, otherCaption, columns, rows, List.of(), Map.of());
    }

    /** As a page or a paper shows each view: aligned, and without the columns that have no value. */
    public Map<String, DataTable> shown() {
        Map<String, DataTable> shown = new LinkedHashMap<>(views.isEmpty() ? Map.of("", this) : views);
        shown.replaceAll((unused, view) -> view.filled().aligned());
        return shown;
    }

    private DataTable filled() {
        Predicate<Entry> empty = entry -> List.of("", Digits.NONE).contains(entry.text() + entry.signs());
        List<Integer> kept = Lists.filter(
                numbers(), i -> i == 0 || rows.isEmpty() || !entries(i).allMatch(empty));
        UnaryOperator<List<List<Entry>>> cut = some -> Lists.map(some, row -> Lists.map(kept, row::get));
        List<List<Entry>> sums =
                Lists.filter(closing, row -> !row.stream().skip(1).allMatch(empty));
        return new DataTable(name, caption, Lists.map(kept, columns::get), cut.apply(rows), cut.apply(sums), views);
    }

    /** Those of a column, without the closing rows. */
    Stream<Entry> entries(int column) {
        return rows.stream().map(row -> row.get(column));
    }

    /** A number that is already in words, and is aligned as numbers are. */
    public static Object number(String text) {
        return Entry.of(Estimate.NONE, unused -> text);
    }

    public String text() {
        return TextTable.of(this);
    }

    /** Those of its columns. */
    public List<Integer> numbers() {
        return Lists.indices(columns.size());
    }

    public void close(Object... cells) {
        closing.add(Lists.map(List.of(cells), DataTable::entry));
    }

    public List<List<Entry>> allRows() {
        return Stream.concat(rows.stream(), closing.stream()).toList();
    }

    /** The numbers of some columns, with neighbours of one group together. */
    public List<List<Integer>> groups(List<Integer> some) {
        List<List<Integer>> groups = new ArrayList<>();
        for (int i : some) {
            String group = columns.get(i).group();
            String last = groups.isEmpty() ? "" : heading(groups.get(groups.size() - 1));
            if (group.isEmpty() || !group.equals(last)) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(i);
        }
        return groups;
    }

    /** What one of the {@link #groups} has above it. */
    public String heading(List<Integer> group) {
        return columns.get(group.get(0)).group();
    }

    public boolean grouped() {
        return columns.stream().anyMatch(column -> !column.group().isEmpty());
    }

    /** Adds a row of entries, texts, estimates and numbers. */
    public void add(Object... cells) {
        rows.add(Lists.map(List.of(cells), DataTable::entry));
    }

    /** Joins a section's tables, unless it has no rows. */
    public void addTo(List<DataTable> tables) {
        if (!rows.isEmpty()) {
            tables.add(this);
        }
    }

    /** The same with one number of decimals in each column. A closing row's counts stay whole. */
    public DataTable aligned() {
        List<Integer> all = numbers();
        List<Integer> decimals = Lists.map(all, this::decimals);
        BiFunction<List<List<Entry>>, Integer, List<List<Entry>>> align = (some, least) ->
                Lists.map(some, row -> Lists.map(all, i -> row.get(i).aligned(decimals.get(i), least)));
        return new DataTable(name, caption, columns, align.apply(rows, 0), align.apply(closing, 1), views);
    }

    /** The most that any entry has. Where that makes the largest long, the smallest keeps two digits. -1 if they are too far apart. */
    private int decimals(int column) {
        List<Entry> plain =
                entries(column).filter(entry -> entry.decimals() >= 0).toList();
        DoubleStream all = plain.stream().mapToDouble(entry -> Math.abs(Double.parseDouble(entry.text())));
        DoubleSummaryStatistics sizes = all.filter(size -> size > 0).summaryStatistics();
        int most = plain.stream().mapToInt(Entry::decimals).max().orElse(-1);
        int least = plain.stream().mapToInt(Entry::decimals).min().orElse(-1);
        int wanted = Math.max(Digits.decimals(sizes.getMin(), 2), Digits.decimals(sizes.getMax(), LONG_NUMBER));
        int chosen = Math.min(most, Math.max(least, wanted));
        return chosen > least + LONG_NUMBER ? -1 : chosen;
    }

    /** The most that any entry of a column has of something, those of the closing rows included. */
    public double most(int column, ToDoubleFunction<Entry> size) {
        return allRows().stream().map(row -> row.get(column)).mapToDouble(size).reduce(0, Math::max);
    }

    /** The first column, and a reference beside it. Every part of a table that is split repeats them. */
    int keyColumns() {
        Stream<Column> ungrouped =
                columns.stream().takeWhile(column -> column.group().isEmpty());
        return grouped() ? (int) Math.max(1, ungrouped.count()) : 1;
    }

    public boolean numeric(int column) {
        return entries(column).anyMatch(Entry::numeric);
    }

    private static Entry entry(Object cell) {
        if (cell instanceof Entry entry) {
            return entry;
        }
        if (cell instanceof Estimate estimate) {
            return Entry.significant(estimate);
        }
        if (cell instanceof Double number && (number != Math.rint(number) || Math.abs(number) >= 1e15)) {
            return Entry.significant(Estimate.bare(number));
        }
        return cell instanceof Number number ? Entry.of(number.doubleValue(), 0) : Entry.of(cell.toString());
    }
}
