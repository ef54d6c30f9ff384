package org.itinerarybench.reports.internal.charts;

import org.itinerarybench.formats.internal.results.ReportChoices;

/** What all figures of a report share: their width and their lettering. */
public final class Layout {
    /** In points. */
    public final int width;

    final Lettering lettering;

    public Layout(ReportChoices choices) {
        this.width = choices.figureWidth();
        this.lettering = new Lettering("");
    }
}
