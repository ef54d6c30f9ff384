package org.itinerarybench.reports.internal.content;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.itinerarybench.formats.internal.results.PlotRequest;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.analysis.Evidence;
import org.itinerarybench.reports.internal.analysis.Projection;
import org.itinerarybench.reports.internal.analysis.Result;
import org.itinerarybench.reports.internal.analysis.Results;
import org.itinerarybench.reports.internal.charts.Looks;
import org.itinerarybench.reports.internal.page.Section;

/** The figures that an author asks for. */
final class ChosenPlots {
    static Section of(Evidence evidence, Results ours, Results benchmarks, Looks looks) {
        Set<String> measures = new LinkedHashSet<>(ours.all().isEmpty() ? List.of() : PlotRequest.MEASURES);
        benchmarks.all().forEach(result -> measures.add(result.quantity().name()));
        Section section = new Section("Plots");
        for (PlotRequest plot : evidence.choices.plots()) {
            Results all = benchmarks.measure(plot.get("y")).all().isEmpty() ? ours : benchmarks;
            Set<String> factors = new LinkedHashSet<>(all.factors());
            // A parameter stays known when --only leaves its solver out.
            evidence.manifests.forEach(own -> own.algorithms()
                    .values()
                    .forEach(facts -> factors.addAll(facts.parameters().keySet())));
            plot.requireAmong(measures, factors);
            String name =
                    plot.parts().getOrDefault("name", "plot-" + plot.get("y") + "-" + String.join("-", plot.factors()));
            List<Results> kinds = all.measure(plot.get("y")).by(Result::quantity);
            kinds.forEach(own -> add(plot, own, name, looks, section));
            if (kinds.isEmpty()) {
                section.omit(name, "no result has that measure");
            }
        }
        section.leading = section.figures.size();
        section.inPaper = section.leading;
        return section;
    }

    private static void add(PlotRequest plot, Results results, String name, Looks looks, Section section) {
        String x = plot.get("x");
        // The series are the algorithms, unless the plot has them already, by name or by a parameter.
        boolean free = plot.list("series").isEmpty()
                && PlotRequest.FACTORS.containsAll(plot.factors())
                && !plot.factors().contains("algorithm");
        List<String> series = free ? List.of("algorithm") : plot.list("series");
        Projection view = results.first().own() == null
                ? BenchmarkSections.layout(results, x, plot.list("series"), plot.list("panels"))
                : Projection.of(results, x, series, plot.list("panels"), Projection.DATASET);
        Set<String> names = new LinkedHashSet<>(Lists.flatMap(view.points(), point -> view.names(point).stream()));
        String over = names.isEmpty() ? "" : plot.get("over");
        String base = names.contains(over) ? over : looks.label(over);
        if (!base.isEmpty()) {
            PlotRequest.require("a series here", base, names);
        }
        String title = results.first().quantity().title()
                + Phrases.when(!view.x().isEmpty(), " against " + looks.label(view.x()));
        (base.isEmpty() ? new FactorFigure(view, looks) : FactorFigure.over(view, base, looks))
                .add(section, name, title, "");
    }
}
