package org.itinerarybench.reports.internal.compare;

import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.itinerarybench.formats.internal.jmh.Metric;
import org.itinerarybench.formats.internal.results.Aspect;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.formats.internal.results.Measure;
import org.itinerarybench.reports.internal.statistics.Difference;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.statistics.Estimates;

/** Verdicts on measured speed and allocation. */
public final class Judge {
    /** Stored forks ran back to back and share the machine's drift, which a test takes for a change. So its level is strict. */
    static final double STORED_ALPHA = 0.01;

    private static final int MIN_FORKS = 3;
    /** Single forks of one build have been seen 2.6 times apart. */
    private static final double BEYOND_NOISE = 2.8;

    private static final double JIT_ALLOCATION = 0.5;

    /** A change needs an interval clear of 1 and a size beyond the threshold. No change needs an interval within the threshold. */
    public static Verdict of(Estimate ratio, double threshold, Measure measure) {
        if (!ratio.hasInterval()) {
            return Verdict.INCONCLUSIVE;
        }
        Estimate cost = ratio.map(measure::cost);
        if (cost.low() > 1 && cost.value() > 1 + threshold) {
            return Verdict.REGRESSED;
        }
        if (cost.high() < 1 && cost.value() < 1 / (1 + threshold)) {
            return Verdict.IMPROVED;
        }
        return cost.low() >= 1 / (1 + threshold) && cost.high() <= 1 + threshold
                ? Verdict.UNCHANGED
                : Verdict.INCONCLUSIVE;
    }

    /** Two sets of fork means in one unit, judged at the level {@code alpha}. */
    static Comparison forks(Aspect aspect, Metric before, Metric after, double threshold, double alpha) {
        double[] old = before.observations();
        double[] now = after.observations();

        if (StatUtils.min(old) <= 0 || StatUtils.min(now) <= 0) {
            String why = "A fork's score is not positive. Measure with longer iterations.";
            return Comparison.bare(aspect.factors(), aspect.measure(), Verdict.INCONCLUSIVE, why);
        }
        double[] oldLogs = Estimates.logs(old);
        double[] newLogs = Estimates.logs(now);
        Estimate ratio = Difference.unpaired(oldLogs, newLogs).interval(alpha).map(Math::exp);
        boolean enough = Math.min(old.length, now.length) >= MIN_FORKS;
        Verdict verdict = enough ? of(ratio, threshold, aspect.measure()) : Verdict.INCONCLUSIVE;
        boolean bare = before.forkMeans().isEmpty() || after.forkMeans().isEmpty();
        String note = bare
                ? "A file lacks its forks' scores, as JMH's CSV always does."
                : old.length + " and " + now.length + " forks.";
        double apart = Math.max(BEYOND_NOISE, 1 + threshold);
        boolean above = above(after, before, apart);
        if (verdict == Verdict.INCONCLUSIVE && (above || above(before, after, apart))) {
            verdict = above == aspect.measure().higherIsBetter ? Verdict.IMPROVED : Verdict.REGRESSED;
            note += " The change is too large to be noise.";
        } else if (verdict == Verdict.INCONCLUSIVE && bare) {
            note += " Write both with -rf json and -f 5, or use gate --benchmarks.";
        } else if (verdict == Verdict.INCONCLUSIVE) {
            int wanted = Math.max(5, 2 * Math.min(old.length, now.length));
            note += " Run both with " + wanted + " or more (--forks " + wanted + ", or JMH's -f " + wanted
                    + "), or use gate.";
        }
        double oldMean = Math.exp(StatUtils.mean(oldLogs));
        double newMean = Math.exp(StatUtils.mean(newLogs));
        Estimate shown = enough ? ratio : Estimate.bare(ratio.value());
        return new Comparison(aspect, verdict, shown, oldMean, newMean, before.unit(), threshold, note);
    }

    /** Whether all of one side's means and middle iterations are above all of the other's by this factor. */
    private static boolean above(Metric higher, Metric lower, double factor) {
        return levels(higher, 1).min().orElseThrow()
                > factor * levels(lower, 0).max().orElseThrow();
    }

    /** A stall raises a mean, and leaves the middle where it was. Of two in the middle, {@code down} 1 takes the lower, and 0 the higher. */
    private static DoubleStream levels(Metric metric, int down) {
        DoubleStream middles = metric.forks().stream()
                .mapToDouble(fork -> fork.stream().sorted().toList().get((fork.size() - down) / 2));
        return DoubleStream.concat(Arrays.stream(metric.observations()), middles);
    }

    /** Bytes for each operation, one value for each JVM. They hardly vary, so every JVM must show a change and no test is needed. */
    public static Comparison allocation(Factors factors, double[] old, double[] now, double threshold) {
        double before = StatUtils.mean(old);
        double after = StatUtils.mean(now);
        boolean smallRise = StatUtils.min(now) >= (1 + threshold) * StatUtils.max(old) + Measure.NO_BYTES / 2
                && after <= before + Measure.NEGLIGIBLE_BYTES;
        BiPredicate<Double, Double> beyond = (less, more) -> Measure.ALLOCATION.beyond(less, more, threshold);
        Verdict verdict = Verdict.UNCHANGED;
        String note = "";
        if (beyond.test(StatUtils.max(old), StatUtils.min(now))) {
            verdict = Verdict.REGRESSED;
        } else if (beyond.test(StatUtils.max(now), StatUtils.min(old))) {
            verdict = Verdict.IMPROVED;
        } else if (beyond.test(before, after) || beyond.test(after, before) || smallRise) {
            verdict = Verdict.INCONCLUSIVE;
            note = smallRise ? "One small object more, which may be the JIT's doing." : "The JVMs disagree.";
        }
        double ratio = before == after || Math.max(before, after) < 1 ? 1 : before < 1 ? Double.NaN : after / before;
        Aspect aspect = new Aspect(factors, Measure.ALLOCATION);
        return new Comparison(aspect, verdict, Estimate.bare(ratio), before, after, Measure.BYTES, threshold, note);
    }

    /** As {@link #allocation}, for pairs of JVMs that warmed up alike. */
    public static Comparison pairedAllocation(Factors factors, double[] old, double[] now, double threshold) {
        double base = StatUtils.mean(old);
        double[] scaled = new double[old.length];
        Arrays.setAll(scaled, pair -> old[pair] == 0 ? now[pair] : base * now[pair] / old[pair]);
        Comparison found = allocation(factors, new double[] {base}, scaled, threshold);
        // One JVM's JIT may have kept an object that the other's removed.
        Comparison beyondJit = allocation(factors, new double[] {base}, scaled, Math.max(threshold, JIT_ALLOCATION));
        String advice = "Too few pairs for a change of this size. A longer --max-time would settle it.";
        return old.length < MIN_FORKS && found.verdict() != Verdict.UNCHANGED && beyondJit.verdict() != found.verdict()
                ? found.judged(Verdict.INCONCLUSIVE, advice)
                : found;
    }
}
