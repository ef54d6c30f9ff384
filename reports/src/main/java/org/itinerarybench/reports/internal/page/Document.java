package org.itinerarybench.reports.internal.page;

import java.util.List;
import org.itinerarybench.formats.internal.results.ReportChoices;
import org.itinerarybench.formats.internal.results.Style;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.charts.Layout;

/** A whole report, before it is drawn. */
public record Document(
        String title, List<String> findings, List<String> warnings, List<Section> sections, Layout layout) {
    public Document(String title, List<String> findings, List<String> warnings, List<Section> sections) {
        this(title, findings, warnings, sections, new Layout(ReportChoices.NONE, new Style()));
    }

    /** With those that show only once it is drawn. */
    public List<String> allWarnings() {
        return Lists.concat(warnings, layout.unused());
    }
}
