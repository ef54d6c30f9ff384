package org.itinerarybench.reports.internal.statistics;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/** A difference of means with its standard error and degrees of freedom, which are NaN when there are too few values. */
public record Difference(double mean, double error, double degrees) {
    /** Welch's, for the second sample minus the first. */
    public static Difference unpaired(double[] first, double[] second) {
        double a = Estimates.variance(first) / first.length;
        double b = Estimates.variance(second) / second.length;
        double degrees = a + b == 0
                ? first.length + second.length - 2
                : Math.pow(a + b, 2) / (a * a / (first.length - 1) + b * b / (second.length - 1));
        return new Difference(StatUtils.mean(second) - StatUtils.mean(first), Math.sqrt(a + b), degrees);
    }

    public static Difference paired(double[] differences) {
        double error = Math.sqrt(Estimates.variance(differences) / differences.length);
        return new Difference(StatUtils.mean(differences), error, differences.length - 1);
    }

    /** Two-sided, against no difference. */
    public double p() {
        if (!testable() || mean == 0) {
            return 1;
        }
        return error == 0 ? 0 : 2 * new TDistribution(null, degrees).cumulativeProbability(-Math.abs(mean / error));
    }

    public Estimate interval(double alpha) {
        double t =
                testable() ? new TDistribution(null, degrees).inverseCumulativeProbability(1 - alpha / 2) : Double.NaN;
        return new Estimate(mean, mean - t * error, mean + t * error);
    }

    private boolean testable() {
        return Double.isFinite(error) && degrees > 0;
    }
}
