package org.itinerarybench.reports.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.itinerarybench.reports.internal.charts.Plot;
import org.itinerarybench.reports.internal.tables.DataTable;

/** A part of a report. */
public final class Section {
    public final String title;
    public final List<String> paragraphs = new ArrayList<>();
    public final List<DataTable> tables = new ArrayList<>();
    /** Tables that are folded away until the reader opens them. */
    public final List<DataTable> details = new ArrayList<>();

    public final List<Figure> figures = new ArrayList<>();
    public final List<String> omissions = new ArrayList<>();

    /** One of many: closed until the reader opens it, with its figures and details in their own files and not in the page. */
    public boolean folded;

    /** So many of the figures come before the tables. */
    public int leading;

    /** It only helps to find one's way on the page, and stays out of the paper. */
    public boolean signpost;

    public Section(String title) {
        this.title = title;
    }

    public void add(String figureTitle, DataTable data, Plot... plots) {
        figures.add(
                new Figure(figureTitle, data.name(), data.caption(), () -> new Figure.Content(data, List.of(plots))));
    }

    /** Every figure and table, in the order of reading. */
    List<Object> parts() {
        return Stream.of(figures.subList(0, leading), tables, details, figures.subList(leading, figures.size()))
                .<Object>flatMap(List::stream)
                .toList();
    }

    /** Says why a figure is left out. */
    public void omit(String figureTitle, String reason) {
        omissions.add(figureTitle + ": " + reason + ".");
    }
}
