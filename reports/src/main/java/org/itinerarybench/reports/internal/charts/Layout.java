package org.itinerarybench.reports.internal.charts;

import java.util.List;
import org.apache.commons.io.FilenameUtils;
import org.itinerarybench.formats.internal.results.ReportChoices;
import org.itinerarybench.formats.internal.results.Style;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.tables.Formulas;

/** What all figures of a report share: their width, their lettering and the author's style. */
public final class Layout {
    /** In points. */
    public final int width;

    public final Style style;
    public final Formulas formulas;
    final Lettering lettering;

    /** Figures are laid out for one size of text, and then scaled as a whole by this. */
    final double zoom;

    public Layout(ReportChoices choices, Style style) {
        this.width = choices.figureWidth();
        this.style = style;
        this.formulas = new Formulas(choices.labels());
        this.lettering = new Lettering(style.font, formulas);
        this.zoom = style.fontSize == 0 ? 1 : style.fontSize / Lettering.SIZE;
        if (room() < 120) {
            throw new BadInputException(
                    "The style's font-size leaves no room in a figure. Lower it, or raise --figure-width.");
        }
    }

    /** The width before the zoom. */
    int room() {
        return (int) (width / zoom);
    }

    /** Gives a figure's plots the scales and limits that the author chose for its name. */
    void rescale(String figure, List<Plot> plots) {
        for (Style.Scale scale :
                Lists.filter(style.scales, own -> FilenameUtils.wildcardMatch(figure, own.figures()))) {
            style.unused.remove(scale.figures());
            plots.forEach(plot -> plot.rescale(scale));
        }
    }

    /** Warnings, once all figures are drawn. */
    public List<String> unused() {
        String names = String.join(", ", Lists.map(style.unused, Suggestions::quote));
        String advice =
                ". Labels and colours go by measures, factors and their values, and figures by their files' names.";
        return names.isEmpty()
                ? List.of()
                : List.of("The style is partly unused: this report has nothing called " + names + advice);
    }
}
