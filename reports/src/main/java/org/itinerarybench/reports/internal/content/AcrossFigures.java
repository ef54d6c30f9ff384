package org.itinerarybench.reports.internal.content;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.results.RunTrace;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.analysis.Block;
import org.itinerarybench.reports.internal.analysis.Ranking;
import org.itinerarybench.reports.internal.analysis.Targets;
import org.itinerarybench.reports.internal.analysis.Treatment;
import org.itinerarybench.reports.internal.charts.Axis;
import org.itinerarybench.reports.internal.charts.Look;
import org.itinerarybench.reports.internal.charts.Looks;
import org.itinerarybench.reports.internal.charts.Plot;
import org.itinerarybench.reports.internal.page.Section;
import org.itinerarybench.reports.internal.statistics.Loss;
import org.itinerarybench.reports.internal.tables.DataTable;
import org.itinerarybench.reports.internal.tables.Digits;
import org.jspecify.annotations.Nullable;

/** Figures over all datasets of one budget. Each is, for every algorithm, the share of some costs that lie within a limit. */
record AcrossFigures(Ranking ranking, Looks looks, Section section) {
    private static final int MAX_STEPS = 150;

    /** Sorted, for each algorithm that has them on all datasets, and a sentence that names the others. */
    private record Costs(Map<Treatment, double[]> sorted, String leftOut) {}

    void add(List<Double> chosenTargets) {
        if (ranking.blocks.size() >= Ranking.FEWEST) {
            Costs factors = costs(ranking.blocks, unused -> true, AcrossFigures::factor, "runs on some datasets");
            String caption = "Performance profile over " + over(ranking.blocks)
                    + ": the share of datasets on which an algorithm's mean is within a factor of the best mean. A mean with failed runs, or on the other side of 0, is within none.";
            String axis = "Factor from the best mean";
            figure("Performance profile", "performance-profile-", caption, axis, "Datasets (%)", factors);
        }
        Predicate<Block> hasTraces = block -> block.treatments.stream().anyMatch(own -> !own.traces.isEmpty());
        List<Block> traced = Lists.filter(ranking.blocks, block -> block.hasGaps() && hasTraces.test(block));
        if (traced.isEmpty()) {
            section.omit("Targets over all datasets", "they need the improvements in traces.csv");
        } else {
            targets(traced, Targets.of(chosenTargets, traced));
        }
    }

    private void targets(List<Block> traced, Targets targets) {
        Stream<String> used = traced.stream().flatMap(block -> block.machines.stream());
        List<String> machines = used.distinct().toList();
        String machine = machines.isEmpty() ? "" : machines.get(0);
        Stream<String> others =
                ranking.blocks.stream().filter(own -> !traced.contains(own)).map(own -> own.dataset);
        String rule = " Failed runs reach none."
                + Phrases.about("Left out, for lack of traces or of a reference other than 0: %s.", others);
        String gaps = Lists.join(targets.all(), AcrossFigures::plain, ", ");
        String pairs = "The share of pairs of a run and a target that are reached, over " + over(traced)
                + (targets.all().size() == 1 ? ". The target is a gap of " : ". The targets are gaps of ")
                + gaps.replaceFirst(", ([^,]*)$", " and $1") + "% from each reference."
                + rule;
        String uncounted = "a count of evaluations at each improvement on some datasets";
        Costs counted = costs(
                traced, own -> own.traced(false), (block, own) -> spent(block, own, targets.all(), null), uncounted);
        String reached = "Pairs reached (%)";
        figure("Targets against evaluations", "ecdf-all-evaluations-", pairs, "Evaluations", reached, counted);
        Predicate<Treatment> clocked = own -> own.traced(true)
                && own.runs.stream().anyMatch(run -> run.machine().equals(machine));
        String lack = "the times of improvements on some datasets";
        Function<List<Double>, Costs> times =
                some -> costs(traced, clocked, (block, own) -> spent(block, own, some, machine), lack);
        Stream<Treatment> ran = traced.stream().flatMap(block -> block.treatments.stream());
        String clock = (machines.size() > 1 ? " Only the runs of one machine count." : "")
                + Phrases.clock(ran.filter(own -> own.traced(true)).toList());
        Costs all = times.apply(targets.all());
        figure("Targets against time", "ecdf-all-time-", pairs + clock, "Time (ms)", reached, all);
        String within = "within " + plain(targets.main()) + "%";
        String caption = "The share of runs that come " + within + " of their reference in a given time, over "
                + over(traced) + "." + rule + clock;
        Costs timed = times.apply(List.of(targets.main()));
        figure("Time to target", "time-to-target-", caption, "Time (ms)", "Runs " + within + " (%)", timed);
    }

    private String over(List<Block> blocks) {
        return Digits.count(blocks.size(), "dataset") + ranking.budget.clause();
    }

    private static String plain(double target) {
        return BigDecimal.valueOf(target).stripTrailingZeros().toPlainString();
    }

    private Costs costs(
            List<Block> blocks,
            Predicate<Treatment> known,
            BiFunction<Block, Treatment, DoubleStream> cost,
            String lack) {
        Map<Treatment, double[]> sorted = new LinkedHashMap<>();
        List<String> leftOut = new ArrayList<>();
        for (String label : ranking.withCopies) {
            Map<Block, Treatment> own = new LinkedHashMap<>();
            blocks.forEach(block -> block.find(label).filter(known).ifPresent(found -> own.put(block, found)));
            if (own.size() == blocks.size()) {
                DoubleStream all = blocks.stream().flatMapToDouble(block -> cost.apply(block, own.get(block)));
                sorted.put(own.values().iterator().next(), all.sorted().toArray());
            } else {
                leftOut.add(label);
            }
        }
        return new Costs(sorted, Phrases.about("Left out, for lack of " + lack + ": %s.", leftOut.stream()));
    }

    private static DoubleStream factor(Block block, Treatment treatment) {
        Stream<Treatment> sound = block.treatments.stream().filter(other -> other.failures() == 0);
        double best = sound.mapToDouble(other -> other.mean.value()).reduce(Double.NaN, block::better);
        Loss lead = Loss.of(1, 0, treatment.mean.value(), true).minus(Loss.of(1, 0, best, true));
        double ratio = lead.value() == 0 ? 1 : treatment.mean.value() / best;
        return DoubleStream.of(
                treatment.failures() == 0 && ratio > 0 ? Math.max(ratio, 1 / ratio) : Double.POSITIVE_INFINITY);
    }

    /** Milliseconds on the machine, or evaluations if that is null. */
    private static DoubleStream spent(
            Block block, Treatment treatment, List<Double> targets, @Nullable String machine) {
        DoubleStream.Builder costs = DoubleStream.builder();
        for (Sample run : treatment.runs) {
            RunTrace trace = run.ok() ? treatment.traces.get(run.run()) : null;
            for (double target : machine == null || run.machine().equals(machine) ? targets : List.<Double>of()) {
                double value = block.reference.value() * (1 - (target + Treatment.TOLERANCE) / 100);
                double cost = trace == null ? Double.POSITIVE_INFINITY : trace.spentFor(value, machine != null);
                costs.add(Math.max(machine == null ? 1 : 1e-3, cost));
            }
        }
        return costs.build();
    }

    private void figure(String title, String name, String caption, String across, String up, Costs found) {
        Map<Treatment, double[]> costs = found.sorted;
        DoubleStream all = costs.values().stream().flatMapToDouble(Arrays::stream);
        DoubleSummaryStatistics range = all.filter(Double::isFinite).summaryStatistics();
        if (range.getCount() == 0) {
            section.omit(title, "no algorithm that ran on every dataset reached a target");
            return;
        }
        Object[] columns = {"algorithm", across.toLowerCase(Locale.ROOT), up.toLowerCase(Locale.ROOT)};
        DataTable data = DataTable.of(name + ranking.budget, caption + found.leftOut, columns);
        DoubleStream ends = DoubleStream.of(range.getMin(), range.getMax());
        String shown = looks.label(across.toLowerCase(Locale.ROOT), across);
        Axis axis = range.getMax() > 5 * range.getMin() ? Axis.log(shown, ends) : Axis.linear(shown, ends);
        Plot plot = new Plot(axis, Axis.linear(up, DoubleStream.of(0, 100)));
        int drawn = 0;
        for (Map.Entry<Treatment, double[]> curve : costs.entrySet()) {
            double[] sorted = curve.getValue();
            Set<Double> steps = new TreeSet<>(List.of(range.getMin(), range.getMax()));
            for (int i = 0; i < sorted.length; i++) {
                boolean last = i == sorted.length - 1 || Double.isInfinite(sorted[i + 1]);
                if (Double.isFinite(sorted[i]) && (last || i % (1 + sorted.length / MAX_STEPS) == 0)) {
                    steps.add(sorted[i]);
                }
            }
            ToDoubleFunction<Double> share = limit ->
                    100.0 * Arrays.stream(sorted).filter(cost -> cost <= limit).count() / sorted.length;
            steps.forEach(limit -> data.add(curve.getKey().label(), limit, share.applyAsDouble(limit)));
            Look look = looks.of(curve.getKey().cell);
            plot.steps(look, steps, share, drawn++ / (double) costs.size());
            plot.key(curve.getKey().label(), look);
        }
        section.add(title, data, plot);
    }
}
