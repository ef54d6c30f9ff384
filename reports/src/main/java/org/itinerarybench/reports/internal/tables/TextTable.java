package org.itinerarybench.reports.internal.tables;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.itinerarybench.inputs.Suggestions;

/** A table in aligned columns, for a terminal. */
public final class TextTable {

    public static String of(DataTable table) {
        String[] lines = new String[table.rows().size() + 1];
        Arrays.fill(lines, "");
        for (int column = 0; column < table.columns().size(); column++) {
            List<String> cells = new ArrayList<>(List.of(table.headers().get(column)));
            table.entries(column).forEach(entry -> cells.add(cell(entry)));
            int width = cells.stream().mapToInt(String::length).max().orElseThrow();
            boolean right = table.numeric(column);
            for (int row = 0; row < lines.length; row++) {
                String padding = " ".repeat(width - cells.get(row).length());
                lines[row] += (right ? padding + cells.get(row) : cells.get(row) + padding) + "  ";
            }
        }
        return Stream.of(lines).map(line -> line.stripTrailing() + "\n").collect(joining());
    }

    private static String cell(Entry entry) {
        return Suggestions.oneLine(entry.text() + entry.signs() + " " + entry.interval())
                .strip();
    }
}
