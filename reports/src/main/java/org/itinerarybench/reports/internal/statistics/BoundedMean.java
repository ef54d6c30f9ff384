package org.itinerarybench.reports.internal.statistics;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * The mean of values that are skewed and tied, as solvers' results are near an optimum. Its interval is a Bayesian
 * bootstrap's, with one more value at the sample's end for each limit (Gaffke, 2005). That never leaves the sample's
 * range, and on two distinct values it is Clopper and Pearson's.
 */
public final class BoundedMean {
    private static final int DRAWS = 2000;

    /** Fewer values may span too little, so the t interval is taken in too. */
    private static final int FEW = 10;

    /** For more, the t interval is as good. */
    private static final int MANY = 500;

    /** Drawing the weights is the costly part, and most samples have the size of the last. */
    private static volatile double[][] lastWeights = {{}};

    /** Values that all agree give no interval, since a rare other one may have been missed. No value can be beyond {@code floor} or {@code ceiling}. */
    public static Estimate of(double[] values, double floor, double ceiling) {
        Estimate plain = Estimates.mean(values);
        if (Estimates.constant(values)) {
            return Estimate.bare(plain.value());
        }
        double min = StatUtils.min(values);
        double max = StatUtils.max(values);
        Estimate drawn = values.length > MANY ? plain : bootstrap(values);
        return values.length < FEW
                ? new Estimate(
                        plain.value(),
                        Math.max(Math.min(min, floor), Math.min(drawn.low(), plain.low())),
                        Math.min(Math.max(max, ceiling), Math.max(drawn.high(), plain.high())))
                : new Estimate(plain.value(), Math.max(min, drawn.low()), Math.min(max, drawn.high()));
    }

    private static Estimate bootstrap(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        int n = sorted.length;
        double[][] weights = weights(n + 1);
        double[] lows = new double[DRAWS];
        double[] highs = new double[DRAWS];
        for (int draw = 0; draw < DRAWS; draw++) {
            double sum = 0;
            for (int i = 0; i < n; i++) {
                sum += weights[draw][i] * sorted[i];
            }
            lows[draw] = sum + weights[draw][n] * sorted[0];
            highs[draw] = sum + weights[draw][n] * sorted[n - 1];
        }
        double tail = 50 * Estimates.ALPHA;
        return new Estimate(Double.NaN, Estimates.quantile(lows, tail), Estimates.quantile(highs, 100 - tail));
    }

    private static double[][] weights(int count) {
        double[][] weights = lastWeights;
        if (weights[0].length != count) {
            Random random = new Random(1);
            weights = new double[DRAWS][count];
            for (int draw = 0; draw < DRAWS; draw++) {
                Arrays.setAll(weights[draw], unused -> -StrictMath.log(1 - random.nextDouble()));
                weights[draw] = MathArrays.normalizeArray(weights[draw], 1);
            }
            lastWeights = weights;
        }
        return weights;
    }
}
