package org.itinerarybench.reports.internal.statistics;

import java.util.Arrays;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.IntervalUtils;

/** Summaries of one sample, with 95% confidence intervals. */
public final class Estimates {
    /** The significance level, and one minus the confidence of every interval. */
    public static final double ALPHA = 0.05;

    private static final double Z = 1.959963984540054;

    /** Student's t interval. */
    public static Estimate mean(double[] values) {
        return Difference.paired(values).interval(ALPHA);
    }

    /** For times and other positive values: the plain mean, with a t interval taken on the log scale. It stays above zero. */
    public static Estimate positiveMean(double[] values) {
        Estimate plain = mean(values);
        if (Arrays.stream(values).anyMatch(value -> value <= 0)) {
            return Arrays.stream(values).allMatch(value -> value >= 0) ? plain.map(value -> Math.max(0, value)) : plain;
        }
        Estimate logs = mean(logs(values));
        return logs.map(log -> plain.value() * Math.exp(log - logs.value()));
    }

    /** The interval between order statistics, which assumes no distribution. It takes six values. */
    public static Estimate median(double[] values) {
        double median = quantile(values, 50);
        int outside = new BinomialDistribution(null, values.length, 0.5).inverseCumulativeProbability(ALPHA / 2);
        if (outside < 1) {
            return Estimate.bare(median);
        }
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return new Estimate(median, sorted[outside - 1], sorted[sorted.length - outside]);
    }

    /** Bonett's interval, which allows for the heavy tails that the chi-square interval ignores. It takes five values. */
    public static Estimate deviation(double[] values) {
        int n = values.length;
        double variance = variance(values);
        if (n < 5 || variance == 0) {
            return Estimate.bare(Math.sqrt(variance));
        }
        double[] sorted = Arrays.stream(values).sorted().toArray();
        int trimmed = Math.min((n - 1) / 2, (int) (n / (2 * Math.sqrt(n - 4))));
        double centre = StatUtils.mean(sorted, trimmed, n - 2 * trimmed);
        double fourths =
                Arrays.stream(values).map(value -> Math.pow(value - centre, 4)).sum();
        double kurtosis = n * fourths / Math.pow(variance * (n - 1), 2);
        double correction = n / (n - Z);
        double reach = Z * correction * Math.sqrt((kurtosis - (n - 3.0) / n) / (n - 1));
        double corrected = correction * variance;
        return new Estimate(variance, corrected * Math.exp(-reach), corrected * Math.exp(reach)).map(Math::sqrt);
    }

    /** Wilson's interval, in percent. */
    public static Estimate percentage(int successes, int trials) {
        if (trials == 0) {
            return Estimate.NONE;
        }
        ConfidenceInterval interval = IntervalUtils.getWilsonScoreInterval(trials, successes, 1 - ALPHA);
        double low = successes == 0 ? 0 : 100 * interval.getLowerBound();
        double high = successes == trials ? 100 : 100 * interval.getUpperBound();
        return new Estimate(100.0 * successes / trials, low, high);
    }

    /** By the rule that R and NumPy use. */
    public static double quantile(double[] values, double percent) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(values, percent);
    }

    /** NaN for fewer than two values, and exactly 0 for equal ones. */
    public static double variance(double[] values) {
        return values.length < 2 ? Double.NaN : constant(values) ? 0 : StatUtils.variance(values);
    }

    public static double[] logs(double[] values) {
        return Arrays.stream(values).map(Math::log).toArray();
    }

    static boolean constant(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == values[0]);
    }
}
