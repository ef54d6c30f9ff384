package org.itinerarybench.reports.internal.page;

import java.util.List;
import org.itinerarybench.formats.internal.results.ReportChoices;

/** A whole report, before it is drawn. The figures' width is in points. */
public record Document(
        String title, List<String> findings, List<String> warnings, List<Section> sections, int figureWidth) {
    public Document(String title, List<String> findings, List<String> warnings, List<Section> sections) {
        this(title, findings, warnings, sections, ReportChoices.DEFAULT_WIDTH);
    }
}
