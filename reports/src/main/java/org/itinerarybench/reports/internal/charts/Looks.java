package org.itinerarybench.reports.internal.charts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.itinerarybench.formats.internal.results.Cell;

/** Gives each algorithm one look for a whole report. The built-in ones have the same in every report. */
public final class Looks {
    private static final List<String> BUILT_IN = List.of("ts", "sa", "ga", "pso", "aco", "lns", "exact", "ils");

    public final Layout layout;
    private final Map<String, Integer> indices = new HashMap<>();
    private final Map<String, List<String>> variants = new HashMap<>();

    private final Map<Cell, Cell> stored = new HashMap<>();

    /** From all stored cells and what they are shown as, so that no choice of names or algorithms changes a look. */
    public Looks(Map<Cell, Cell> shownAs, Layout layout) {
        this.layout = layout;
        Set<Cell> cells = shownAs.keySet();
        shownAs.forEach((cell, shown) -> stored.put(shown, cell));
        for (Cell cell : cells) {
            List<String> own = variants.computeIfAbsent(cell.entry(), unused -> new ArrayList<>());
            if (!own.contains(cell.renamed("", cell.entry()).treatment())) {
                own.add(cell.renamed("", cell.entry()).treatment());
            }
            if (BUILT_IN.contains(cell.entry())) {
                indices.put(cell.entry(), BUILT_IN.indexOf(cell.entry()));
            }
        }
        int next = 0;
        for (Cell cell : cells) {
            while (indices.containsValue(next)) {
                next++;
            }
            indices.putIfAbsent(cell.entry(), next);
        }
    }

    public Look of(Cell shown) {
        Cell cell = stored.getOrDefault(shown, shown);
        List<String> own = variants.getOrDefault(cell.entry(), List.of());
        int variant = own.indexOf(cell.renamed("", cell.entry()).treatment());
        return Look.of(indices.getOrDefault(cell.entry(), 0), Math.max(0, variant));
    }
}
