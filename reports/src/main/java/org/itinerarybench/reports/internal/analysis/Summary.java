package org.itinerarybench.reports.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.itinerarybench.formats.internal.results.Published;
import org.itinerarybench.formats.internal.results.Reference;
import org.itinerarybench.formats.internal.results.RunTrace;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.statistics.Loss;
import org.jspecify.annotations.Nullable;

/**
 * How one algorithm, ours or a quoted one, did on one dataset. The numbers are of its valid runs, and NaN where not known.
 *
 * @param own null if it is quoted
 * @param time milliseconds for ours, and seconds on another machine for a quoted one
 */
public record Summary(Block block, @Nullable Treatment own, double best, double mean, double deviation, double time) {
    static Summary of(Block block, Treatment own) {
        double time = block.anyTiming(own).mean().value();
        double best = Arrays.stream(own.values).reduce(Double.NaN, block::better);
        return new Summary(block, own, best, own.mean.value(), own.deviation.value(), time);
    }

    static Summary of(Block block, Published row) {
        return new Summary(block, null, row.best(), row.mean(), Double.NaN, row.seconds());
    }

    public boolean quoted() {
        return own == null;
    }

    public int failures() {
        return own == null ? 0 : own.failures();
    }

    /** Of the mean, in percent. */
    public double gap() {
        return block.reference.gap(mean, block.minimised);
    }

    public double bestGap() {
        return block.reference.gap(best, block.minimised);
    }

    /** Where its time was taken. */
    public String machine() {
        return own == null
                ? ""
                : block.machineLabels.getOrDefault(block.anyTiming(own).machine(), "");
    }

    /** The mean milliseconds until a run's last improvement, on the machine of its time. */
    public double timeToBest() {
        if (own == null) {
            return Double.NaN;
        }
        String machine = block.anyTiming(own).machine();
        List<Sample> runs =
                Lists.filter(own.runs, run -> run.ok() && run.machine().equals(machine));
        List<RunTrace> traces = Lists.flatMap(runs, run -> Stream.ofNullable(own.traces.get(run.run())));
        return StatUtils.mean(Lists.doubles(traces, RunTrace::lastMillis));
    }

    /** Nothing if a paper gives no mean. */
    Optional<Loss> loss() {
        return own == null && Double.isNaN(mean)
                ? Optional.empty()
                : Optional.of(Loss.of(own == null ? 1 : own.runs.size(), failures(), mean, block.minimised));
    }

    /** Whether no other here has a better run. */
    public boolean hasBestRun() {
        return !Double.isNaN(best) && block.summaries.values().stream().noneMatch(other -> surpasses(other.best, best));
    }

    public boolean hasBestMean() {
        Stream<Loss> all = block.summaries.values().stream().flatMap(other -> other.loss().stream());
        return !Double.isNaN(mean)
                && all.allMatch(other -> other.minus(loss().orElseThrow()).sign() >= 0);
    }

    /** Whether it claims more than a reference that was stated or proven. Those are often rounded. */
    public boolean beatsReference() {
        double most = block.better(best, mean);
        return block.reference.kind() != Reference.Kind.BEST_FOUND
                && surpasses(most, block.reference.value())
                && !(block.reference.gap(most, block.minimised) >= -Treatment.TOLERANCE);
    }

    private boolean surpasses(double value, double other) {
        Loss loss = Loss.of(1, 0, value, block.minimised);
        return loss.minus(Loss.of(1, 0, other, block.minimised)).sign() < 0;
    }
}
