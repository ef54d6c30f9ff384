package org.itinerarybench.reports.internal.content;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.PlotRequest;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.analysis.Block;
import org.itinerarybench.reports.internal.analysis.Point;
import org.itinerarybench.reports.internal.analysis.Projection;
import org.itinerarybench.reports.internal.analysis.Result;
import org.itinerarybench.reports.internal.analysis.Results;
import org.itinerarybench.reports.internal.analysis.Treatment;
import org.itinerarybench.reports.internal.charts.Looks;
import org.itinerarybench.reports.internal.page.Section;
import org.itinerarybench.reports.internal.statistics.Difference;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.statistics.Estimates;
import org.itinerarybench.reports.internal.tables.Column;
import org.itinerarybench.reports.internal.tables.DataTable;
import org.itinerarybench.reports.internal.tables.Entry;

/** What the factors that vary in an experiment do: its machines, JVMs, sizes, populations and parameters. */
record Effects(Results results, Looks looks, Section section) {
    private static final List<String> ALGORITHM = List.of("algorithm");
    private static final List<Chart> SUMMARY = List.of(
            new Chart("gap", "accuracy", " A gap is how far the mean falls short of a dataset's reference.", ""),
            new Chart("gap-spread", "stability", " It shows how much an algorithm's runs differ.", "the least spread"),
            new Chart("runtime", "runtime", "", "the shortest runtime"));
    private static final Column TIME = Column.withIntervals("runtime (ms)");

    private record Chart(String measure, String name, String meaning, String merit) {}

    /** Accuracy, stability and runtime over all datasets, without the algorithms that lack some. Returns who leads. */
    String summarise(List<String> partial, boolean quoted) {
        Results whole = results.where(result -> !partial.contains(cell(result).treatment()));
        String lack = Phrases.about("Left out, for lack of some datasets: %s.", partial.stream());
        String left =
                Phrases.when(!whole.all().isEmpty(), lack) + Phrases.when(quoted, " Quoted results are not drawn.");
        StringBuilder leads = new StringBuilder();
        for (Chart chart : SUMMARY) {
            Results own = (whole.all().isEmpty() ? results : whole).measure(chart.measure);
            if (own.all().isEmpty()) {
                continue;
            }
            Projection view = Projection.of(own, "", Result.TREATMENT, List.of(), Projection.DATASET);
            String title = Phrases.capitalised(chart.name) + " over all datasets";
            new FactorFigure(view, looks).add(section, "summary-" + chart.name, title, chart.meaning + left);
            double least = StatUtils.min(Lists.doubles(view.points(), Point::value));
            List<Point> best = Lists.filter(view.points(), point -> (float) point.value() == (float) least);
            boolean comparable = view.panels().isEmpty()
                    && view.points().size() > 1
                    && !cell(own.first()).clocked();
            if (comparable && best.size() == 1 && !chart.merit.isEmpty()) {
                leads.append("On average, " + best.get(0).line() + " has " + chart.merit + ". ");
            }
        }
        return Phrases.when(!leads.isEmpty(), leads + "No test compares these averages.");
    }

    /** What the experiment was designed to compare, other than algorithms. */
    void addDesigned() {
        List<String> cell = List.of("algorithm", "population", "dataset");
        setUps(times(), "machine", "machines", cell);
        setUps(times(), "jvm", "jvms", cell);
        List<Results> measures = List.of(results.measure("gap"), times());
        measures.forEach(own -> own.by(List.of("solver")).forEach(this::sweeps));
        ablation(measures);
    }

    /** The sizes of datasets and of populations. */
    void addSizes() {
        Results gaps = results.measure("gap");
        scaling(times());
        if (gaps.where(result -> !result.get("venues").isEmpty()).varies("venues")) {
            figure(gaps, "venues", ALGORITHM).add(section, "growth-gap", "Gap against dataset size" + clause(gaps), "");
        }
        for (Results own : List.of(sized(gaps), sized(times()))) {
            if (own.varies("dataset")) {
                population(own, "population-all-" + own.first().quantity().name());
            }
        }
    }

    /** Under a time budget the runtime is given. */
    private Results times() {
        return results.measure("runtime").where(result -> !cell(result).clocked());
    }

    private FactorFigure figure(Results some, String x, List<String> series) {
        return new FactorFigure(Projection.of(some, x, series, List.of(), Projection.DATASET), looks);
    }

    private static Cell cell(Result result) {
        return requireNonNull(result.own()).cell;
    }

    private static String clause(Results some) {
        return some.by(result -> cell(result).budget()).size() > 1
                ? ""
                : cell(some.first()).budget().clause();
    }

    private void sweeps(Results own) {
        List<String> varied = parameters(own);
        // A mean over the other parameters needs datasets for its interval.
        List<String> averaged = own.varies("dataset") ? varied : List.of();
        Result.Quantity kind = own.first().quantity();
        String solver = own.first().get("solver");
        for (String parameter : varied) {
            Projection view =
                    Projection.of(own, parameter, List.of(), List.of(), Projection.join(Projection.DATASET, averaged));
            String others = Phrases.about(
                    "Each value is a mean over %s.", averaged.stream().filter(other -> !other.equals(parameter)));
            String title = kind.title() + " of " + solver + " against " + parameter + clause(own);
            new FactorFigure(view, looks)
                    .add(section, "sweep-" + solver + "-" + parameter + "-" + kind.name(), title, others);
        }
    }

    private void ablation(List<Results> measures) {
        DataTable table = DataTable.of("", "", "Solver", "Flag", "Where", "Measure", Column.withIntervals("Effect"));
        Set<String> notes = new LinkedHashSet<>();
        for (Results own :
                Results.of(measures.stream()).by(result -> List.of(result.get("solver"), result.quantity()))) {
            List<String> varied = parameters(own);
            Result.Quantity kind = own.first().quantity();
            Predicate<String> isFlag = name -> Set.of("true", "false").containsAll(own.values(name));
            for (String flag : Lists.filter(varied, isFlag)) {
                List<String> averaged = Projection.join(Projection.DATASET, own.varies("dataset") ? varied : List.of());
                List<String> sizes = own.varies("population") ? List.of("population") : List.of();
                Projection view = Projection.of(own, "", List.of(flag), sizes, averaged)
                        .against("false", kind.geometric() ? Point::over : Point::minus);
                List<Point> on = Lists.filter(
                        view.points(), point -> point.first().get(flag).equals("true"));
                on.forEach(point ->
                        table.add(own.first().get("solver"), flag, point.panel(), kind.name(), point.estimate()));
                notes.add(FactorFigure.notes(view, on));
            }
        }
        String caption =
                "What each flag is worth: the gap with it minus the gap without, in points, and the runtime with it over the runtime without. Across datasets, each is a mean over the solver's other parameters.";
        table.as("ablation", caption + String.join("", notes)).addTo(section.tables);
    }

    private static List<String> parameters(Results own) {
        return Lists.filter(own.varying(), factor -> !PlotRequest.FACTORS.contains(factor));
    }

    /** The results of the algorithms that ran with several sizes. */
    private static Results sized(Results some) {
        return some.where(result -> !result.get("population").isEmpty()).varying("population", ALGORITHM);
    }

    private void population(Results some, String name) {
        String title = some.first().quantity().title() + " against population size"
                + Phrases.when(!some.varies("dataset"), " on " + some.first().get("dataset"));
        figure(some, "population", ALGORITHM).add(section, name, title + clause(some), "");
    }

    /** For the results of one block. */
    void population(Block block) {
        Results quality = sized(results.measure("fitness"));
        if (quality.all().isEmpty()) {
            section.omit("Population size", "no algorithm ran with two sizes");
            return;
        }
        List<Object> columns = List.of("algorithm", "population", Column.withIntervals("mean"), TIME, "failed runs");
        FactorFigure figure = figure(quality, "population", ALGORITHM).keeping(columns, result -> {
            Treatment own = requireNonNull(result.own());
            Estimate time = block.anyTiming(own).mean();
            return List.of(own.label(), result.get("population"), own.mean, time, own.failures());
        });
        figure.add(section, "population-" + block.title, "The effect of population size on " + block.subject, "");
        Results times = sized(results.measure("runtime"));
        if (!times.all().isEmpty()) {
            population(times, "runtime-by-population-" + block.title);
        }
    }

    private void scaling(Results times) {
        String title = "Runtime against dataset size";
        Results sized = times.where(result -> !result.get("venues").isEmpty()).varying("venues", List.of("budget"));
        for (Results own : sized.by(List.of("budget"))) {
            String budget = own.first().get("budget");
            Results all = times.where(result -> result.get("budget").equals(budget));
            Projection view = Projection.of(all, "venues", ALGORITHM, List.of(), Projection.DATASET);
            List<Object> columns = List.of("algorithm", "dataset", "venues", TIME);
            Function<Result, List<Object>> row =
                    one -> List.of(cell(one).treatment(), one.get("dataset"), one.get("venues"), one.estimate());
            new FactorFigure(view, looks)
                    .keeping(columns, row)
                    .add(section, "scaling-" + budget, title + clause(own), "");
            exponents(view, budget, clause(own));
        }
        if (sized.all().isEmpty()) {
            section.omit(title, "it needs runtimes on datasets of two sizes, under a budget other than time");
        }
    }

    private void exponents(Projection view, String budget, String clause) {
        String caption = "How runtime grows" + clause
                + ": the exponent of a power law in the number of venues, fitted to the logarithms, with a 95% t interval whose unit is the dataset.";
        String cold = Phrases.startUp(
                view.points().stream().map(point -> requireNonNull(point.first().own())));
        DataTable table = DataTable.of(
                "growth-" + budget, caption + cold, "Algorithm", "Datasets", Column.withIntervals("Exponent"));
        Function<Point, String> name = point -> (point.line() + " " + point.panel()).strip();
        Lists.groups(view.points(), name).forEach((label, line) -> {
            SimpleRegression fit = new SimpleRegression();
            for (Result own : Point.resultsOf(line).all()) {
                double millis = own.estimate().value();
                fit.addData(Math.log(own.number("venues")), Math.log(millis));
            }
            Difference slope = new Difference(fit.getSlope(), fit.getSlopeStdErr(), fit.getN() - 2.0);
            table.add(label, fit.getN(), Entry.of(slope.interval(Estimates.ALPHA), 2));
        });
        section.tables.add(table);
    }

    /** Each time on each machine, JVM or input, and its ratio to the first. {@code cell} are the factors that name a row. */
    void setUps(Results times, String factor, String name, List<String> cell) {
        Results shared = times.varying(factor, cell);
        if (shared.all().isEmpty()) {
            return;
        }
        Result.Quantity kind = shared.first().quantity();
        String base = shared.first().get(factor);
        Projection each = Projection.of(shared, "", List.of(factor), cell, List.of());
        String title = kind.title() + " on each " + factor.replace("jvm", "JVM");
        String caption = title + ", and its ratio to that on " + base + "." + FactorFigure.notes(each, each.points());
        Column time = Column.withIntervals(kind.title() + " (" + kind.unit() + ")");
        DataTable table = DataTable.of(name, caption, "Result", "On", time, Column.withIntervals("Ratio"));
        for (Point point : each.against(base, Point::over).points()) {
            table.add(point.panel(), point.line(), point.first().estimate(), point.estimate());
        }
        section.tables.add(table);
        List<String> panels = Lists.filter(cell, own -> !own.equals("dataset"));
        Projection view = Projection.of(shared, "", List.of(factor), panels, Projection.DATASET);
        new FactorFigure(view, looks).add(section, name, title, "");
        FactorFigure.over(view, base, looks).add(section, name + "-ratios", title, "");
    }
}
