package org.itinerarybench.reports.internal.tables;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.itinerarybench.formats.internal.results.Csv;
import org.itinerarybench.reports.internal.statistics.Estimate;

/** A table's exact numbers. An interval takes two more columns, and significance marks one. */
public final class CsvTable {
    private CsvTable() {}

    public static String of(DataTable table) {
        List<Object> headers = new ArrayList<>();
        List<Function<List<Entry>, Object>> readers = new ArrayList<>();
        for (int i = 0; i < table.headers().size(); i++) {
            int column = i;
            Column declared = table.columns().get(column);
            String header = declared.title();
            assert table.rows().stream()
                            .map(row -> row.get(column))
                            .allMatch(entry ->
                                    (declared.intervals() || !number(entry).hasInterval())
                                            && (declared.marks() || !entry.marked()))
                    : table.name() + ": " + header;
            headers.add(header);
            readers.add(row -> row.get(column).numeric()
                    ? number(row.get(column)).value()
                    : row.get(column).text());
            if (declared.intervals()) {
                headers.addAll(List.of(header + " low", header + " high"));
                readers.add(row -> number(row.get(column)).low());
                readers.add(row -> number(row.get(column)).high());
            }
            if (declared.marks()) {
                headers.add(header + " significant");
                readers.add(row -> row.get(column).marked());
            }
        }
        return Csv.line(headers)
                + table.rows().stream()
                        .map(row -> Csv.line(readers.stream()
                                .map(reader -> reader.apply(row))
                                .toList()))
                        .collect(joining());
    }

    private static Estimate number(Entry entry) {
        return Objects.requireNonNullElse(entry.number(), Estimate.NONE);
    }
}
