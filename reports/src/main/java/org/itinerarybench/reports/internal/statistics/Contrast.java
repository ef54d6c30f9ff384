package org.itinerarybench.reports.internal.statistics;

import java.util.Arrays;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.statistics.inference.MannWhitneyUTest;

/**
 * A two-sided test of whether one sample lies above another.
 *
 * @param effect the Vargha-Delaney A: the chance that a value of the first is above one of the second, ties counting half
 * @param leastP the smallest p that data of this size could give
 */
public record Contrast(double p, double effect, double leastP) {
    private static final int MIN_FOR_SPREAD = 5;
    /** Stands where no test could be made. */
    public static final Contrast UNTESTED = new Contrast(Double.NaN, Double.NaN, 0);

    /** The Mann-Whitney test, corrected for ties. */
    public static Contrast ofRanks(double[] a, double[] b) {
        if (a.length == 0 || b.length == 0) {
            return UNTESTED;
        }
        // With ties the p-value is approximate, and for tiny samples it can fall below what any ordering could give.
        double floor = 2 * Math.exp(-CombinatoricsUtils.binomialCoefficientLog(a.length + b.length, a.length));
        if (Estimates.constant(MathArrays.concatenate(a, b))) {
            return new Contrast(1, 0.5, floor);
        }
        MannWhitneyUTest.Result test = MannWhitneyUTest.withDefaults().test(a, b);
        return new Contrast(
                Math.min(1, Math.max(floor, test.getPValue())), test.getStatistic() / a.length / b.length, floor);
    }

    /** Welch's t-test. Its effect gives only the direction. */
    public static Contrast ofMeans(double[] a, double[] b) {
        Difference difference = Difference.unpaired(b, a);
        return difference.error() == 0 ? ofRanks(a, b) : of(difference);
    }

    /** The t-test of a difference. Its effect gives only the direction. Values without any spread show nothing of chance. */
    public static Contrast of(Difference difference) {
        return difference.error() > 0
                ? new Contrast(difference.p(), 0.5 + Math.signum(difference.mean()) / 2, 0)
                : UNTESTED;
    }

    /** A test of spread: Welch's on the distances from each sample's median. */
    public static Contrast ofSpreads(double[] a, double[] b) {
        // In tiny samples the distances are equal by construction, and rounding alone would decide.
        return Math.min(a.length, b.length) < MIN_FOR_SPREAD ? UNTESTED : ofMeans(distances(a), distances(b));
    }

    public boolean tested() {
        return !Double.isNaN(effect);
    }

    private static double[] distances(double[] values) {
        double median = Estimates.quantile(values, 50);
        return Arrays.stream(values).map(value -> Math.abs(value - median)).toArray();
    }
}
