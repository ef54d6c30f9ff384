package org.itinerarybench.reports.internal.statistics;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Signs that a timing should not be trusted. */
public final class ForkHealth {
    /** Forks disagree when the slowest takes this many times as long as the fastest. */
    public static final double DISAGREEMENT = 1.25;
    /** A fork had not settled when its iterations trend by this share of their mean. */
    public static final double DRIFT = 0.2;

    public static boolean disagree(double[] forkMeans) {
        double fastest = StatUtils.min(forkMeans);
        return StatUtils.max(forkMeans) > DISAGREEMENT * fastest && fastest > 0;
    }

    public static boolean unsettled(List<Double> iterations) {
        SimpleRegression trend = new SimpleRegression();
        for (int i = 0; i < iterations.size(); i++) {
            trend.addData(i, iterations.get(i));
        }
        double mean = trend.predict((iterations.size() - 1) / 2.0);
        return iterations.size() >= 3
                && Math.abs(trend.getSlope()) * (iterations.size() - 1) > DRIFT * mean
                && trend.getSignificance() < 0.1;
    }
}
