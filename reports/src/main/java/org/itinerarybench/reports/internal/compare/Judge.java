package org.itinerarybench.reports.internal.compare;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.itinerarybench.formats.internal.jmh.Metric;
import org.itinerarybench.reports.internal.statistics.Difference;
import org.itinerarybench.reports.internal.statistics.Estimate;

/** Verdicts on measured speed and allocation. */
public final class Judge {
    /** Stored forks ran back to back and share the machine's drift, which a test takes for a change. So its level is strict. */
    static final double STORED_ALPHA = 0.01;

    private static final int MIN_FORKS = 3;
    /** Single forks of one build have been seen 2.6 times apart. */
    private static final double BEYOND_NOISE = 2.8;
    /** The JIT may or may not remove a small object. */
    private static final double NEGLIGIBLE_BYTES = 32;

    /** Less than this is no object in every second call, but the profiler's own noise. */
    public static final double NO_BYTES = 8;

    private static final double JIT_ALLOCATION = 0.5;

    private Judge() {}

    /** A change needs an interval clear of 1 and a size beyond the threshold. No change needs an interval within the threshold. */
    public static Verdict of(Estimate ratio, double threshold, boolean higherIsBetter) {
        if (!ratio.hasInterval()) {
            return Verdict.INCONCLUSIVE;
        }
        Estimate cost = higherIsBetter ? ratio.map(value -> 1 / value) : ratio;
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
    static Comparison forks(
            String name, Metric before, Metric after, boolean higherIsBetter, double threshold, double alpha) {
        double[] old = before.observations();
        double[] now = after.observations();
        String metric = higherIsBetter ? Comparison.THROUGHPUT : Comparison.TIME;
        if (StatUtils.min(old) <= 0 || StatUtils.min(now) <= 0) {
            return Comparison.bare(
                    name,
                    metric,
                    Verdict.INCONCLUSIVE,
                    "A fork's score is not positive. Measure with longer iterations.");
        }
        Estimate ratio =
                Difference.unpaired(logs(old), logs(now)).interval(alpha).map(Math::exp);
        boolean enough = Math.min(old.length, now.length) >= MIN_FORKS;
        Verdict verdict = enough ? of(ratio, threshold, higherIsBetter) : Verdict.INCONCLUSIVE;
        boolean bare = before.forkMeans().isEmpty() || after.forkMeans().isEmpty();
        String note = bare
                ? "A file lacks its forks' scores, as JMH's CSV always does."
                : old.length + " and " + now.length + " forks.";
        double apart = Math.max(BEYOND_NOISE, 1 + threshold);
        boolean above = StatUtils.min(now) > apart * StatUtils.max(old);
        if (verdict == Verdict.INCONCLUSIVE && (above || StatUtils.min(old) > apart * StatUtils.max(now))) {
            verdict = above == higherIsBetter ? Verdict.IMPROVED : Verdict.REGRESSED;
            note += " The change is too large to be noise.";
        } else if (verdict == Verdict.INCONCLUSIVE && bare) {
            note += " Write both with -rf json and -f 5, or use gate --benchmarks.";
        } else if (verdict == Verdict.INCONCLUSIVE) {
            int wanted = Math.max(5, 2 * Math.min(old.length, now.length));
            note += " Run both with " + wanted + " or more (--forks " + wanted + ", or JMH's -f " + wanted
                    + "), or use gate.";
        }
        return new Comparison(
                name,
                metric,
                verdict,
                enough ? ratio : Estimate.bare(ratio.value()),
                Math.exp(StatUtils.mean(logs(old))),
                Math.exp(StatUtils.mean(logs(now))),
                before.unit(),
                threshold,
                note);
    }

    /** Bytes for each operation, one value for each JVM. They hardly vary, so every JVM must show a change and no test is needed. */
    public static Comparison allocation(String name, double[] old, double[] now, double threshold) {
        double before = StatUtils.mean(old);
        double after = StatUtils.mean(now);
        boolean smallRise = StatUtils.min(now) >= (1 + threshold) * StatUtils.max(old) + NO_BYTES / 2
                && after <= before + NEGLIGIBLE_BYTES;
        Verdict verdict = beyond(StatUtils.max(old), StatUtils.min(now), threshold)
                ? Verdict.REGRESSED
                : beyond(StatUtils.max(now), StatUtils.min(old), threshold)
                        ? Verdict.IMPROVED
                        : beyond(before, after, threshold) || beyond(after, before, threshold) || smallRise
                                ? Verdict.INCONCLUSIVE
                                : Verdict.UNCHANGED;
        return new Comparison(
                name,
                Comparison.ALLOCATION,
                verdict,
                Estimate.bare(
                        before == after || Math.max(before, after) < 1 ? 1 : before < 1 ? Double.NaN : after / before),
                before,
                after,
                "B/op",
                threshold,
                verdict != Verdict.INCONCLUSIVE
                        ? ""
                        : smallRise ? "One small object more, which may be the JIT's doing." : "The JVMs disagree.");
    }

    /** As {@link #allocation}, for pairs of JVMs that warmed up alike. */
    public static Comparison pairedAllocation(String name, double[] old, double[] now, double threshold) {
        double base = StatUtils.mean(old);
        double[] scaled = IntStream.range(0, old.length)
                .mapToDouble(pair -> old[pair] == 0 ? now[pair] : base * now[pair] / old[pair])
                .toArray();
        Comparison found = allocation(name, new double[] {base}, scaled, threshold);
        // One JVM's JIT may have kept an object that the other's removed.
        return old.length < MIN_FORKS
                        && found.verdict() != Verdict.UNCHANGED
                        && allocation(name, new double[] {base}, scaled, Math.max(threshold, JIT_ALLOCATION))
                                        .verdict()
                                != found.verdict()
                ? found.inconclusive("Too few pairs for a change of this size. A longer --max-time would settle it.")
                : found;
    }

    private static boolean beyond(double smaller, double larger, double threshold) {
        return smaller < 1
                ? larger >= NO_BYTES
                : larger > Math.max((1 + threshold) * smaller, smaller + NEGLIGIBLE_BYTES);
    }

    private static double[] logs(double[] values) {
        return Arrays.stream(values).map(Math::log).toArray();
    }
}
