package org.itinerarybench.reports.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.itinerarybench.reports.internal.charts.Plot;
import org.itinerarybench.reports.internal.tables.DataTable;

/** A part of a report. */
public final class Section {
    public static final int WHOLE = Integer.MAX_VALUE;

    public final String title;
    public final List<String> paragraphs = new ArrayList<>();
    public final List<DataTable> tables = new ArrayList<>();
    /** Tables that are folded away until the reader opens them. */
    public final List<DataTable> details = new ArrayList<>();

    public final List<Figure> figures = new ArrayList<>();
    public final List<String> omissions = new ArrayList<>();

    /** One of many: closed until the reader opens it, with its figures and details in their own files and not in the page. */
    public boolean folded;

    /** Its title names a dataset or a benchmark, by which a reader can filter the page. */
    public boolean filtered;

    /** The same holds for each figure's title. */
    public boolean figuresFiltered;

    /** So many of the figures come before the tables. */
    public int leading;

    /** So many of its {@link #parts} are in the paper, and the rest in the appendix. With {@link #WHOLE}, its text is too. */
    public int inPaper;

    public Section(String title) {
        this.title = title;
    }

    public void add(String figureTitle, DataTable data, Plot... plots) {
        figures.add(
                new Figure(figureTitle, data.name(), data.caption(), () -> new Figure.Content(data, List.of(plots))));
    }

    /** Every figure and table, in the order of reading. */
    List<Object> parts() {
        return Stream.of(figures.subList(0, leading), tables, figures.subList(leading, figures.size()), details)
                .<Object>flatMap(List::stream)
                .toList();
    }

    /** Says why a figure is left out. */
    public void omit(String figureTitle, String reason) {
        omissions.add(figureTitle + ": " + reason + ".");
    }
}
