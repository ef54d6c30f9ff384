package org.itinerarybench.reports.internal.compare;

import java.util.List;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.itinerarybench.formats.internal.results.Aspect;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.formats.internal.results.Measure;
import org.itinerarybench.reports.internal.statistics.Difference;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.statistics.Estimates;
import org.itinerarybench.reports.internal.tables.Digits;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one benchmark as pairs of JVMs are added. Looking after every pair and stopping at the first
 * significant result would cry wolf. So it looks only at fixed counts and once at the end, and the error rates of all
 * looks add up to the benchmark's share of 5%.
 */
public final class PairedTrial {
    private static final List<Integer> LOOKS = List.of(4, 6, 9, 14, 22, 36, 60);
    private static final List<String> UNITS = List.of("ns/op", "us/op", "ms/op", "s/op");
    static final int MIN_PAIRS = 3;

    /** Noise does not part two forks by this much in every pair. */
    private static final double GLARING = 2;

    private final Factors factors;
    private final double threshold;
    private final double alpha;
    private final DescriptiveStatistics ratios = new DescriptiveStatistics();
    private final SummaryStatistics oldTimes = new SummaryStatistics();
    private int overloadedPairs;
    private @Nullable Comparison settled;

    public PairedTrial(Factors factors, double threshold, int benchmarks) {
        this.factors = factors;
        this.threshold = threshold;
        this.alpha = Estimates.ALPHA / benchmarks;
    }

    /** Adds one pair's new-over-old ratio, and its old time for a run. */
    public void add(double ratio, double oldMillis, boolean overloaded) {
        overloadedPairs += overloaded ? 1 : 0;
        ratios.addValue(ratio);
        oldTimes.addValue(oldMillis);
        if (settled == null && LOOKS.contains(pairs())) {
            Comparison look = look(alpha / 2 / LOOKS.size());
            settled = look.verdict() == Verdict.INCONCLUSIVE ? null : look;
        }
    }

    public boolean settled() {
        return settled != null;
    }

    /** Whether it needs another pair whatever the time: for an interval, or because stopping would let a glaring slowdown pass. */
    public boolean owed() {
        boolean glaring = pairs() < LOOKS.get(LOOKS.size() - 1) && ratios.getMin() > GLARING * (1 + threshold);
        return settled == null && (pairs() < MIN_PAIRS || glaring);
    }

    /** New over old so far. NaN without a pair. */
    public double ratio() {
        return ratios.getGeometricMean();
    }

    double oldMillis() {
        return oldTimes.getGeometricMean();
    }

    /** Whether it seems slower by this factor, and beyond the threshold. */
    boolean beyond(double factor) {
        return ratio() > Math.max(factor, 1 + threshold);
    }

    /** Whether its pairs so far leave room for so large a ratio. */
    boolean allows(double ratio) {
        return look(alpha / 2 / LOOKS.size()).ratio().high() >= ratio;
    }

    public int pairs() {
        return (int) ratios.getN();
    }

    /** The settled verdict, or the last look. Ask once, when no more pairs will come. */
    public Comparison conclusion() {
        return settled != null ? settled : look(alpha / 2);
    }

    private Comparison look(double level) {
        double[] logs = Estimates.logs(ratios.getValues());
        Difference mean = Difference.paired(logs);
        Estimate ratio = (logs.length < MIN_PAIRS ? Estimate.bare(mean.mean()) : mean.interval(level)).map(Math::exp);
        boolean overloaded = 2 * overloadedPairs >= logs.length;
        Verdict verdict = Judge.of(ratio, threshold, Measure.TIME);
        // Taking the waits out may leave a small bias, which no interval shows.
        boolean near = ratio.low() <= 1 + threshold && ratio.high() >= 1 / (1 + threshold);
        if (overloaded && verdict != Verdict.UNCHANGED && near) {
            verdict = Verdict.INCONCLUSIVE;
        }
        String note =
                Digits.count(logs.length, "pair") + " of JVMs" + (overloaded ? ", on an overloaded machine." : ".")
                        + (verdict == Verdict.INCONCLUSIVE ? " A longer --max-time would settle it." : "");
        Aspect aspect = new Aspect(factors, Measure.TIME);
        // A cell is always in milliseconds, and any other benchmark in the unit that fits it.
        double fitting = Math.max(0, Math.min(UNITS.size() - 1, Math.log10(oldMillis()) / 3 + 2));
        int unit = factors instanceof Cell ? 2 : (int) fitting;
        double scale = Math.pow(1000, 2 - unit);
        double now = scale * (oldMillis() * ratio.value());
        return new Comparison(aspect, verdict, ratio, scale * oldMillis(), now, UNITS.get(unit), threshold, note);
    }
}
