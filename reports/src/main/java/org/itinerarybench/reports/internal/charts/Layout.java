package org.itinerarybench.reports.internal.charts;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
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

    private final Set<Style.Scale> used = ConcurrentHashMap.newKeySet();

    public Layout(ReportChoices choices) {
        this.width = choices.figureWidth();
        this.style = choices.style();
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
            used.add(scale);
            plots.forEach(plot -> plot.rescale(scale));
        }
    }

    /** Warnings, once all figures are drawn. */
    public List<String> unused() {
        String advice = ", which is no figure here. Give a name in figures/, or a glob such as runtime-*.";
        Stream<String> names =
                style.scales.stream().filter(own -> !used.contains(own)).map(Style.Scale::figures);
        return names.distinct()
                .map(name -> "The style names " + Suggestions.quote(name) + advice)
                .toList();
    }
}
