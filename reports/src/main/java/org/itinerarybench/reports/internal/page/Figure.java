package org.itinerarybench.reports.internal.page;

import java.util.List;
import java.util.function.Supplier;
import org.itinerarybench.reports.internal.charts.Plot;
import org.itinerarybench.reports.internal.tables.DataTable;

/** A picture with its numbers. They are made when they are written, so that many large ones need not fit in memory together. */
public record Figure(String title, String name, String caption, Supplier<Content> content) {
    /** What its files hold. */
    public record Content(DataTable data, List<Plot> plots) {}
}
