package org.itinerarybench.reports.internal.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;

/** A table in aligned columns, for a terminal. */
public final class TextTable {
    public static String of(DataTable table) {
        String[] lines = new String[table.rows().size() + 1];
        Arrays.fill(lines, "");
        for (int column : table.numbers()) {
            String header = table.columns().get(column).title();
            List<String> cells = new ArrayList<>(List.of(header));
            table.entries(column).forEach(entry -> cells.add(cell(entry)));
            int width = cells.stream().mapToInt(String::length).max().orElseThrow();
            boolean right = table.numeric(column);
            for (int row = 0; row < lines.length; row++) {
                String padding = " ".repeat(width - cells.get(row).length());
                lines[row] += (right ? padding + cells.get(row) : cells.get(row) + padding) + "  ";
            }
        }
        return Lists.join(List.of(lines), line -> line.stripTrailing() + "\n", "");
    }

    private static String cell(Entry entry) {
        return Suggestions.oneLine(entry.text() + entry.signs() + " " + entry.interval())
                .strip();
    }
}
