package org.itinerarybench.reports.internal.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.analysis.Block;
import org.itinerarybench.reports.internal.analysis.Timing;
import org.itinerarybench.reports.internal.analysis.Treatment;
import org.itinerarybench.reports.internal.charts.Axis;
import org.itinerarybench.reports.internal.charts.Look;
import org.itinerarybench.reports.internal.charts.Looks;
import org.itinerarybench.reports.internal.charts.Plot;
import org.itinerarybench.reports.internal.charts.Symbol;
import org.itinerarybench.reports.internal.page.Section;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.tables.Column;
import org.itinerarybench.reports.internal.tables.DataTable;
import org.itinerarybench.reports.internal.tables.Digits;

/** The study's Figure 9, and quality against runtime. */
record RuntimeFigures(Block block, Looks looks, Section section) {
    static String label(Block block, Treatment treatment, Timing timing) {
        return treatment.flaggedLabel()
                + Phrases.when(block.machines.size() > 1, " on " + block.machineLabels.get(timing.machine()));
    }

    /** What the runtime bars are, as a sentence. */
    static String bars(List<Timing> timings) {
        List<Timing> forked =
                Lists.filter(timings, timing -> !timing.forkMeans().isEmpty());
        if (forked.isEmpty()) {
            String runs = Digits.counts(
                    timings.stream().mapToInt(timing -> timing.runs().size()), "quality run");
            return "Runtimes are means of " + runs + ", with no interval since JMH did not time them.";
        }
        IntStream forks = forked.stream().mapToInt(own -> own.forkMeans().size());
        String walls = " Those without a bar are wall times that JMH did not take, and are not like for like.";
        return "Runtime bars are 95% intervals over " + Digits.counts(forks, "JMH fork") + "."
                + Phrases.when(timings.stream().anyMatch(timing -> timing.row() == null), walls);
    }

    /** What fastest and slowest are, as a sentence. */
    static String extremes(Block block) {
        List<Boolean> bySeed = Lists.keys(block.timings(), Timing::bySeed);
        return !bySeed.contains(true)
                ? "Fastest and slowest are single quality runs."
                : "Fastest and slowest are seeds of the same measurement, derived from their shortest runs"
                        + (bySeed.contains(false) ? ", or single quality runs where it has none." : ".");
    }

    void runtime() {
        List<Timing> timings = block.timings();
        if (timings.isEmpty()) {
            section.omit("Runtime", "no runtime was recorded");
            return;
        }
        boolean extremes = timings.stream().anyMatch(timing -> timing.fastest() >= 0);
        List<Treatment> order = Lists.map(block.speed.order(), block.treatments::get);
        boolean compared =
                order.size() > 1 && !block.budget.isTime() && time(order.get(0)).hasInterval();
        Optional<Treatment> fastest = compared ? Optional.of(order.get(0)) : Optional.empty();
        String below = " Below, each mean over that of %s, with the 95% interval of that ratio.";
        String caption = "Mean runtime on " + block.subject + ". " + bars(timings)
                + (extremes ? " " + extremes(block) : "") + Phrases.startUp(block.treatments.stream())
                + Phrases.about(below, fastest.map(Treatment::label).stream()) + Phrases.study(block, "Figure 9");
        Column mean = Column.withIntervals("mean (ms)");
        Column over = Column.withIntervals("ratio to the fastest");
        Object[] columns = {"algorithm", "forks", mean, "runs", "fastest (ms)", "slowest (ms)", over};
        DataTable data = DataTable.of("runtime-" + block.title, caption, columns);
        DoubleStream times = timings.stream()
                .flatMapToDouble(own -> DoubleStream.of(own.mean().value(), own.fastest(), own.slowest()));
        DoubleStream span = Phrases.span(timings.stream().map(Timing::mean));
        Axis axis = Axis.magnitude(looks.label("runtime", "Runtime (ms)"), times.toArray(), span);
        List<String> labels = new ArrayList<>();
        block.treatments.forEach(own -> own.timings.forEach(timing -> labels.add(label(block, own, timing))));
        Plot plot = Plot.ofRows(axis, labels);
        Look tick = Look.plain(Look.GREY, Symbol.Form.BAR, 2.8);
        for (Treatment treatment : block.treatments) {
            for (Timing timing : treatment.timings) {
                int row = data.rows().size();
                plot.segment(Look.GREY, 0.4, timing.fastest(), -row, timing.slowest(), -row);
                plot.points(tick, new double[] {timing.fastest(), timing.slowest()}, new double[] {-row, -row});
                plot.estimate(looks.of(treatment.cell), timing.mean(), row);
                boolean relative = compared && timing.equals(block.timing(treatment));
                Estimate ratio = relative ? ratio(treatment, order.get(0)) : Estimate.NONE;
                int forks = timing.forkMeans().size();
                int runs = timing.runs().size();
                data.add(labels.get(row), forks, timing.mean(), runs, timing.fastest(), timing.slowest(), ratio);
            }
        }
        if (extremes) {
            plot.key("fastest and slowest " + (timings.stream().allMatch(Timing::bySeed) ? "seed" : "run"), tick);
        }
        section.add("Runtime", data, compared ? new Plot[] {plot, ratios(order.get(0))} : new Plot[] {plot});
    }

    private Plot ratios(Treatment fastest) {
        List<Treatment> ranked = Lists.map(new TreeSet<>(block.speed.order()), block.treatments::get);
        List<Treatment> shown = Lists.filter(ranked, own -> !block.timing(own).unlike(block.timing(fastest)));
        List<Estimate> ratios = Lists.map(shown, treatment -> ratio(treatment, fastest));
        String title = "Times as long as " + fastest.label();
        Plot plot = Plot.ofRows(Axis.ofRatios(title, ratios), Lists.map(shown, Treatment::label))
                .aside();
        plot.vertical(1);
        for (int row = 0; row < shown.size(); row++) {
            Estimate ratio = ratios.get(row);
            plot.estimate(looks.of(shown.get(row).cell), ratio, row);
            // The intervals are often narrower than the markers. A wide one speaks for itself, and would run through
            // its note.
            if (ratio.high() / ratio.value() < 1.15) {
                String reach = Digits.fixed(100 * (ratio.high() / ratio.value() - 1), 1);
                plot.note(Digits.significant(ratio.value(), 3) + " ±" + reach + "%", ratio.value(), -row);
            }
        }
        return plot;
    }

    private Estimate ratio(Treatment treatment, Treatment base) {
        return treatment.equals(base)
                ? Estimate.bare(1)
                : block.timing(treatment).ratioTo(block.timing(base));
    }

    void tradeOff() {
        List<Treatment> timed = Lists.filter(block.treatments, own -> time(own).value() > 0);
        List<Treatment> shown = Lists.filter(timed, own -> own.mean.known());
        if (shown.size() < 2) {
            section.omit("Quality against runtime", "it needs two algorithms with both");
            return;
        }
        Stream<String> others =
                block.treatments.stream().filter(own -> !shown.contains(own)).map(Treatment::label);
        String caption = "Quality against runtime on " + block.subject
                + ". The dashed line joins the Pareto front of the means. Quality bars are 95% bootstrap intervals over "
                + Phrases.runs(block) + ". "
                + bars(shown.stream().map(block::timing).toList()) + Phrases.startUp(shown.stream())
                + Phrases.about("Left out, for lack of a mean or a runtime: %s.", others);
        Object[] columns = {"algorithm", Column.withIntervals("runtime (ms)"), Phrases.means("mean"), "on the front"};
        DataTable data = DataTable.of("tradeoff-" + block.title, caption, columns);
        double[] times = shown.stream().mapToDouble(own -> time(own).value()).toArray();
        DoubleStream timeSpan = Phrases.span(shown.stream().map(this::time));
        DoubleStream meanSpan = Phrases.span(shown.stream().map(own -> own.mean));
        Axis across = Axis.magnitude(looks.label("runtime", "Mean runtime (ms)"), times, timeSpan);
        Plot plot = new Plot(across, Axis.linear(looks.label("fitness", "Mean " + block.facts.objective()), meanSpan));
        List<Treatment> front = shown.stream()
                .filter(own -> own.failures() == 0 && shown.stream().noneMatch(other -> dominates(other, own)))
                .sorted(Comparator.comparingDouble(treatment -> time(treatment).value()))
                .toList();
        plot.dashedSteps(Lists.doubles(front, own -> time(own).value()), Lists.doubles(front, own -> own.mean.value()));
        for (Treatment treatment : shown) {
            Look look = looks.of(treatment.cell);
            Estimate time = time(treatment);
            plot.segment(look.colour(), 0.6, time.low(), treatment.mean.value(), time.high(), treatment.mean.value());
            plot.estimateAt(look, time.value(), treatment.mean);
            plot.key(treatment.flaggedLabel(), look);
            data.add(treatment.label(), time, Phrases.valid(treatment.mean, treatment), front.contains(treatment));
        }
        plot.dashedKey("Pareto front");
        section.add("Quality against runtime", data, plot);
    }

    private boolean dominates(Treatment a, Treatment b) {
        double ahead = (block.minimised ? -1 : 1) * (a.mean.value() - b.mean.value());
        double quicker = time(b).value() - time(a).value();
        return a.failures() == 0 && ahead >= 0 && quicker >= 0 && ahead + quicker > 0;
    }

    private Estimate time(Treatment treatment) {
        return block.timing(treatment).mean();
    }
}
