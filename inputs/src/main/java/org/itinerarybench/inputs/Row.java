package org.itinerarybench.inputs;

import java.util.List;

/**
 * One row of a table, its cells trimmed.
 *
 * @param line where it starts in the file, from 1
 */
public record Row(long line, List<String> cells) {
    /** The cell in a column, or "" if the column is absent (negative) or the row ends before it. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** The number of cells up to the last that holds anything. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    Row trimmed() {
        return new Row(line, cells.stream().map(Row::trimmed).toList());
    }

    private static String trimmed(String cell) {
        String plain = cell.replace('\u00a0', ' ').replace('\u202f', ' ');
        return plain.replace("\u200b", "").strip();
    }
}
