package org.itinerarybench.reports.internal.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.results.RunTrace;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.analysis.Block;
import org.itinerarybench.reports.internal.analysis.Treatment;
import org.itinerarybench.reports.internal.charts.Axis;
import org.itinerarybench.reports.internal.charts.Look;
import org.itinerarybench.reports.internal.charts.Looks;
import org.itinerarybench.reports.internal.charts.Plot;
import org.itinerarybench.reports.internal.page.Section;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.statistics.Estimates;
import org.itinerarybench.reports.internal.tables.DataTable;
import org.itinerarybench.reports.internal.tables.Digits;
import org.itinerarybench.reports.internal.tables.Entry;

/** How runs approach the reference: convergence, and the share that reach each target. */
record ProgressFigures(Block block, Looks looks, Section section) {
    private static final int GRID = 36;
    private static final int TARGETS = 200;

    /** One treatment's median and quartiles. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Curve(Treatment treatment, int runs, double[] xs, List<Estimate> values) {}

    void convergence(boolean byTime) {
        String title = "Convergence by " + (byTime ? "time" : "evaluations");
        List<Curve> curves = Lists.flatMap(block.treatments, treatment -> curve(treatment, byTime).stream());
        if (curves.isEmpty()) {
            section.omit(title, "it needs the improvements in traces.csv");
            return;
        }
        List<Treatment> drawn = curves.stream().map(Curve::treatment).toList();
        String lack = byTime ? "the times of improvements" : "a count of evaluations at each improvement";
        Stream<String> others =
                block.treatments.stream().filter(own -> !drawn.contains(own)).map(Treatment::label);
        String caption = "The best " + block.facts.objective() + " so far on " + block.subject
                + ". Lines are medians and bands span the quartiles of "
                + Digits.counts(curves.stream().mapToInt(Curve::runs), "run")
                + ". A line starts once three quarters of its runs have an itinerary and ends with its longest run."
                + Phrases.when(byTime, Phrases.clock(drawn))
                + Phrases.about("Left out, for lack of " + lack + ": %s.", others);
        String name = "convergence-" + (byTime ? "time-" : "evaluations-") + block.title;
        String spending = byTime ? "time (ms)" : "evaluations";
        DataTable data = DataTable.of(name, caption, "algorithm", spending, Phrases.means("median and quartiles"));
        DoubleStream spent = curves.stream().flatMapToDouble(curve -> Arrays.stream(curve.xs));
        DoubleStream values = Phrases.span(curves.stream().flatMap(curve -> curve.values.stream()));
        DoubleStream reach = DoubleStream.concat(DoubleStream.of(block.reference.value()), values);
        Axis across = Axis.log(byTime ? "Time (ms)" : looks.label("evaluations", "Evaluations"), spent);
        Plot plot = new Plot(
                across, Axis.linear(looks.label("fitness", "Best " + block.facts.objective() + " so far"), reach));
        for (Curve curve : curves) {
            double[] lows = Lists.doubles(curve.values, Estimate::low);
            double[] highs = Lists.doubles(curve.values, Estimate::high);
            plot.band(looks.of(curve.treatment.cell).faded(0.1), curve.xs, lows, highs);
        }
        plot.horizontal(block.reference.value());
        for (int i = 0; i < curves.size(); i++) {
            Curve curve = curves.get(i);
            Look look = looks.of(curve.treatment.cell);
            plot.curve(look, curve.xs, Lists.doubles(curve.values, Estimate::value), i / (double) curves.size());
            plot.key(curve.treatment.flaggedLabel(), look);
            for (int point = 0; point < curve.xs.length; point++) {
                Entry value = Phrases.valid(curve.values.get(point), curve.treatment);
                data.add(curve.treatment.label(), curve.xs[point], value);
            }
        }
        plot.dashedKey(block.reference.kind().words);
        section.add(title, data, plot);
    }

    private Optional<Curve> curve(Treatment treatment, boolean byTime) {
        Map<Integer, RunTrace> traces = treatment.traces;
        List<Sample> runs = Lists.filter(
                treatment.runs, run -> run.ok() && (!byTime || block.machines.indexOf(run.machine()) == 0));
        List<RunTrace> traced = Lists.flatMap(runs, run -> Stream.ofNullable(traces.get(run.run())));
        if (traced.isEmpty() || !treatment.traced(byTime)) {
            return Optional.empty();
        }
        double[] starts = Lists.doubles(traced, trace -> trace.first(byTime));
        Arrays.sort(starts);
        double first = Math.max(byTime ? 1e-4 : 1, starts[(int) Math.ceil(0.75 * (starts.length - 1))]);
        DoubleStream ends = runs.stream().mapToDouble(run -> byTime ? treatment.millis(run) : run.evaluations());
        double last = ends.filter(Double::isFinite).reduce(first, Math::max);
        DoubleStream grid = IntStream.rangeClosed(0, GRID)
                .mapToDouble(step -> step == GRID ? last : first * Math.pow(last / first, step / (double) GRID));
        double[] spent = grid.map(at -> byTime ? at : Math.ceil(at)).distinct().toArray();
        List<Estimate> values = new ArrayList<>();
        for (double at : spent) {
            double[] best = Lists.doubles(runs, run -> {
                // A run with no trace never improved on the empty itinerary.
                RunTrace trace = traces.get(run.run());
                return trace == null ? run.fitness() : trace.bestAt(at, byTime);
            });
            values.add(new Estimate(
                    Estimates.quantile(best, 50), Estimates.quantile(best, 25), Estimates.quantile(best, 75)));
        }
        return Optional.of(new Curve(treatment, runs.size(), spent, values));
    }

    void targets() {
        if (!block.hasGaps()) {
            section.omit("Targets reached", "it needs gaps from a reference that is not 0");
            return;
        }
        List<Treatment> shown = block.ran();
        DoubleSummaryStatistics range = new DoubleSummaryStatistics(1, 0, 0, 0);
        shown.forEach(own -> Arrays.stream(own.gaps).forEach(range));
        double widest = Math.max(range.getMax(), range.getMin() + 0.1);
        String runs = Digits.counts(shown.stream().mapToInt(own -> own.runs.size()), "run");
        String caption = "The share of runs on " + block.subject + " that end within each gap of the "
                + Phrases.reference(block) + ": the empirical distribution of " + runs
                + " each, with no interval. Failed runs reach no target.";
        DataTable data = DataTable.of("ecdf-" + block.title, caption, "algorithm", "gap (%)", "runs within it (%)");
        String title = "Target: gap from the " + block.reference.kind().words + " (%)";
        Axis across = Axis.linear(looks.label("gap", title), DoubleStream.of(range.getMin(), widest));
        Plot plot = new Plot(across, Axis.linear("Runs that reach it (%)", DoubleStream.of(0, 100)));
        for (int i = 0; i < shown.size(); i++) {
            Treatment treatment = shown.get(i);
            double[] steps = Arrays.stream(treatment.gaps).sorted().distinct().toArray();
            Set<Double> kept = new TreeSet<>(List.of(range.getMin(), widest));
            for (int step = steps.length - 1; step >= 0; step -= 1 + steps.length / TARGETS) {
                kept.add(steps[step]);
            }
            ToDoubleFunction<Double> share = target -> 100.0 * treatment.within(target) / treatment.runs.size();
            kept.forEach(target -> data.add(treatment.label(), target, share.applyAsDouble(target)));
            plot.steps(looks.of(treatment.cell), kept, share, i / (double) shown.size());
            plot.key(treatment.flaggedLabel(), looks.of(treatment.cell));
        }
        section.add("Targets reached", data, plot);
    }
}
