package org.itinerarybench.reports.internal.tables;

import static org.itinerarybench.reports.internal.tables.Column.Extra.DIRECTION;
import static org.itinerarybench.reports.internal.tables.Column.Extra.FAILURES;
import static org.itinerarybench.reports.internal.tables.Column.Extra.INTERVALS;
import static org.itinerarybench.reports.internal.tables.Column.Extra.SIGNIFICANCE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.itinerarybench.formats.internal.results.Csv;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.statistics.Estimate;

/** A table's exact numbers. Intervals, marks and failures take columns of their own. */
public final class CsvTable {
    private record Field(String header, int column, Function<Entry, Object> value) {}

    public static String of(DataTable table) {
        List<Field> fields = new ArrayList<>();
        // Scripts may count columns, so these go after those that the table has always had.
        List<Field> last = new ArrayList<>();
        for (int i = 0; i < table.columns().size(); i++) {
            Column column = table.columns().get(i);
            String header = column.title();
            assert table.entries(i).allMatch(entry -> declares(column, entry)) : table.name() + ": " + header;
            fields.add(new Field(
                    header, i, entry -> entry.numeric() ? number(entry).value() : entry.text()));
            if (column.has(INTERVALS)) {
                fields.add(new Field(header + " low", i, entry -> number(entry).low()));
                fields.add(new Field(header + " high", i, entry -> number(entry).high()));
            }
            if (column.has(SIGNIFICANCE) || column.has(DIRECTION)) {
                (column.group().isEmpty() ? fields : last)
                        .add(new Field(header + " significant", i, entry -> entry.mark() == Entry.Mark.SIGNIFICANT));
            }
            if (column.has(DIRECTION)) {
                last.add(new Field(header + " significantly better", i, entry -> entry.mark() == Entry.Mark.BETTER));
            }
            if (column.has(FAILURES)) {
                last.add(new Field((column.group() + " failed runs").strip(), i, Entry::failures));
            }
        }
        fields.addAll(last);
        StringBuilder out = new StringBuilder(Csv.line(Lists.map(fields, Field::header)));
        for (List<Entry> row : table.rows()) {
            out.append(Csv.line(Lists.map(fields, field -> field.value.apply(row.get(field.column)))));
        }
        return out.toString();
    }

    private static boolean declares(Column column, Entry entry) {
        return (column.has(INTERVALS) || !number(entry).hasInterval())
                && (column.has(FAILURES) || entry.failures() == 0)
                && (column.has(SIGNIFICANCE) || column.has(DIRECTION) || entry.mark() == Entry.Mark.NONE);
    }

    private static Estimate number(Entry entry) {
        return Objects.requireNonNullElse(entry.number(), Estimate.NONE);
    }
}
