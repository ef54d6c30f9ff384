package org.itinerarybench.inputs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** Repeats each merged cell's value in the cells that it covers, as the rows of a sheet go by. */
final class MergedCells {
    private final Deque<CellRangeAddress> waiting;
    private final Map<CellRangeAddress, String> values = new HashMap<>();
    private boolean pastHeader;

    MergedCells(List<CellRangeAddress> ranges) {
        this.waiting = new ArrayDeque<>(ranges.stream()
                .sorted(Comparator.comparingInt(CellRangeAddress::getFirstRow))
                .toList());
    }

    /** A title, a heading between rows and a header stay in their first cell, since they say nothing of the others' columns. */
    Row fill(Row row) {
        long index = row.line() - 1;
        boolean several = row.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1;
        values.keySet().removeIf(range -> range.getLastRow() < index);
        while (!waiting.isEmpty() && waiting.element().getFirstRow() <= index) {
            CellRangeAddress range = waiting.remove();
            boolean vertical = range.getFirstColumn() == range.getLastColumn();
            if (pastHeader && range.getFirstRow() == index && (several || vertical)) {
                values.put(range, row.cell(range.getFirstColumn()));
            }
        }
        pastHeader |= several;
        if (values.isEmpty()) {
            return row;
        }
        List<String> cells = new ArrayList<>(row.cells());
        values.forEach((range, value) -> {
            cells.addAll(Collections.nCopies(Math.max(0, range.getLastColumn() + 1 - cells.size()), ""));
            Collections.fill(cells.subList(range.getFirstColumn(), range.getLastColumn() + 1), value);
        });
        return new Row(row.line(), cells);
    }
}
