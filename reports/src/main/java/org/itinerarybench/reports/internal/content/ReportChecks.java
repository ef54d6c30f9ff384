package org.itinerarybench.reports.internal.content;

import java.nio.file.Path;
import java.util.List;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.ImportRules;
import org.itinerarybench.formats.internal.results.ReportChoices;
import org.itinerarybench.inputs.TableOptions;
import org.itinerarybench.reports.internal.analysis.Evidence;
import org.itinerarybench.reports.internal.analysis.InputReader;
import org.itinerarybench.reports.internal.analysis.Selection;
import org.itinerarybench.reports.internal.charts.Layout;

/** What a command asks before it draws a report, or instead. */
public final class ReportChecks {
    /** Fails clearly on a machine that cannot draw charts, before any time is spent on measuring. */
    public static void requireFonts(ReportChoices choices) {
        Layout unused = new Layout(choices, choices.style());
    }

    /** Whether a result folder holds all that its experiment planned, with no failure. */
    public static boolean complete(Path folder) {
        return InputReader.read(folder, ImportRules.OWN, false).complete();
    }

    /** Refuses choices that a report of these cells could not follow, before they are run. */
    public static void requireValid(ReportChoices choices, List<Cell> cells, TableOptions tables) {
        if (!choices.values().isEmpty()) {
            Evidence planned = new Evidence();
            cells.forEach(cell -> planned.samples.put(cell, List.of()));
            Selection.apply(planned, choices, tables);
        }
    }
}
