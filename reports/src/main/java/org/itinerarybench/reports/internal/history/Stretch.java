package org.itinerarybench.reports.internal.history;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The points of a series from {@code from} up to, but not including, {@code to}, and the level or slope that fits them.
 *
 * @param squares the sum of the squared residuals
 */
record Stretch(int from, int to, double mean, double slope, double squares) {
    static final int MIN_SLOPING = 5;
    private static final int MIN_LEVEL = 2;

    /** A cut costs this many slopes. */
    private static final double CUT = 1.3;

    /** It slopes if that lowers the squares by more than {@code penalty}. */
    static Stretch of(double[] values, int from, int to, double penalty) {
        SimpleRegression line = new SimpleRegression();
        IntStream.range(from, to).forEach(i -> line.addData(i, values[i]));
        return of(line, from, to, penalty);
    }

    private static Stretch of(SimpleRegression line, int from, int to, double penalty) {
        boolean sloping = to - from >= MIN_SLOPING && line.getRegressionSumSquares() > penalty;
        double squares = sloping ? line.getSumSquaredErrors() : line.getTotalSumSquares();
        return new Stretch(from, to, line.predict((from + to - 1) / 2.0), sloping ? line.getSlope() : 0, squares);
    }

    /** The stretches with the least squares and penalties: optimal partitioning, after Jackson et al. (2005). */
    static List<Stretch> partition(double[] values, double penalty) {
        double[] cost = new double[values.length + 1];
        Stretch[] last = new Stretch[values.length + 1];
        for (int to = 1; to <= values.length; to++) {
            cost[to] = Double.POSITIVE_INFINITY;
            SimpleRegression line = new SimpleRegression();
            for (int from = to - 1; from >= 0; from--) {
                line.addData(from, values[from]);
                Stretch stretch = of(line, from, to, penalty);
                if (to - from >= MIN_LEVEL && cost[from] + stretch.cost(penalty) < cost[to]) {
                    cost[to] = cost[from] + stretch.cost(penalty);
                    last[to] = stretch;
                }
            }
        }
        List<Stretch> stretches = new ArrayList<>();
        for (int to = values.length; to > 0; to = last[to].from) {
            stretches.add(0, last[to]);
        }
        return stretches;
    }

    double cost(double penalty) {
        return squares + penalty * (CUT + parameters() - 1);
    }

    int parameters() {
        return slope == 0 ? 1 : 2;
    }

    double at(double place) {
        return mean + slope * (place - (from + to - 1) / 2.0);
    }

    /** The variance of the fit at its end, over that of one point. */
    double leverage() {
        return (slope == 0 ? 1.0 : 4.0) / (to - from);
    }
}
