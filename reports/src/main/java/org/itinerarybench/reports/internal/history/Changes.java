package org.itinerarybench.reports.internal.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.itinerarybench.reports.internal.statistics.Difference;
import org.itinerarybench.reports.internal.statistics.Estimates;

/**
 * Where a series of logarithms stepped, and where it drifted. The series is cut into the level or sloping stretches
 * that fit it best, with a penalty for each. A jump between two is a step if it is significant and beyond the threshold.
 */
public final class Changes {
    /** Fewer commits than this say too little about the noise. */
    public static final int MIN_POINTS = 5;

    private static final double ALPHA = 0.01;
    private static final double QUIETEST = 1e-4;
    private static final int MIN_SLOPING = 5;

    private final double[] values;
    private final double noise;
    private final double least;
    private final double alpha;

    /** A change by {@code ratio}: at {@code to} for a step, and from {@code from} to {@code to} for drift. */
    public record Change(boolean step, int from, int to, double ratio) {}

    /** Points {@code from} up to, but not including, {@code to}. */
    private record Stretch(int from, int to, boolean sloping) {}

    private Changes(double[] values, double noise, double threshold, int series) {
        this.values = values;
        this.noise = noise;
        this.least = Math.log1p(threshold);
        this.alpha = ALPHA / series;
    }

    /**
     * Finds the changes in one of {@code series} series.
     *
     * @param standardError of one point, from its forks; NaN if that is not known
     */
    public static List<Change> of(double[] logs, double standardError, double threshold, int series) {
        if (logs.length < MIN_POINTS) {
            return List.of();
        }
        double[] moves = IntStream.range(1, logs.length)
                .mapToDouble(i -> Math.abs(logs[i] - logs[i - 1]))
                .toArray();
        // For normal noise, the median move between neighbours is 0.954 standard deviations. Steps hardly affect it.
        double noise = Math.max(
                Math.max(QUIETEST, Estimates.quantile(moves, 50) / 0.954),
                Double.isNaN(standardError) ? 0 : standardError);
        int[] kept = IntStream.range(0, logs.length)
                .filter(i -> !spike(logs, i, noise))
                .toArray();
        return new Changes(Arrays.stream(kept).mapToDouble(i -> logs[i]).toArray(), noise, threshold, series)
                .find().stream()
                        .map(change -> new Change(change.step, kept[change.from], kept[change.to], change.ratio))
                        .toList();
    }

    /** Where seeds fix the values there is no noise, and every move beyond the threshold from the last level is a step. */
    public static List<Change> exact(double[] logs, double threshold) {
        List<Change> changes = new ArrayList<>();
        int level = 0;
        for (int i = 1; i < logs.length; i++) {
            if (Math.abs(logs[i] - logs[level]) > Math.log1p(threshold)) {
                boolean step = Math.abs(logs[i] - logs[i - 1]) > Math.log1p(threshold);
                int from = step ? i - 1 : level;
                changes.add(new Change(step, from, i, Math.exp(logs[i] - logs[from])));
                level = i;
            }
        }
        return changes;
    }

    /** A lone point far from both neighbours, which agree: a bad day for the machine, or a commit reverted at once. */
    private static boolean spike(double[] logs, int i, double noise) {
        return i > 0
                && i < logs.length - 1
                && Math.min(Math.abs(logs[i] - logs[i - 1]), Math.abs(logs[i] - logs[i + 1]))
                        > Math.max(4 * noise, 2 * Math.abs(logs[i + 1] - logs[i - 1]));
    }

    private List<Change> find() {
        List<Stretch> stretches = partition();
        double squares = stretches.stream().mapToDouble(this::squares).sum();
        int degrees = values.length
                - stretches.stream()
                        .mapToInt(stretch -> stretch.sloping ? 2 : 1)
                        .sum();
        double variance = Math.max(noise * noise / 2, squares / Math.max(1, degrees));
        List<Change> changes = new ArrayList<>();
        int calmSince = 0;
        for (int i = 1; i < stretches.size(); i++) {
            Stretch left = stretches.get(i - 1);
            Stretch right = stretches.get(i);
            double jump = fitted(right, right.from) - fitted(left, right.from);
            Difference difference =
                    new Difference(jump, Math.sqrt(variance * (leverage(left) + leverage(right))), degrees);
            // Any commit could have been picked, so each gets its part of the error rate.
            if (Math.abs(jump) > least && difference.p() < alpha / values.length) {
                drift(calmSince, right.from).ifPresent(changes::add);
                changes.add(new Change(true, right.from - 1, right.from, Math.exp(jump)));
                calmSince = right.from;
            }
        }
        drift(calmSince, values.length).ifPresent(changes::add);
        return changes;
    }

    private Optional<Change> drift(int from, int to) {
        SimpleRegression line = line(from, to);
        double total = line.getSlope() * (to - 1 - from);
        return to - from >= MIN_SLOPING && Math.abs(total) > least && line.getSignificance() < alpha
                ? Optional.of(new Change(false, from, to - 1, Math.exp(total)))
                : Optional.empty();
    }

    /** Optimal partitioning, with a penalty for each parameter that is a little stiffer than the Bayesian criterion's. */
    private List<Stretch> partition() {
        double penalty = noise * noise * (2 * Math.log(values.length) + 2);
        double[] cost = new double[values.length + 1];
        Stretch[] last = new Stretch[values.length + 1];
        for (int to = 1; to <= values.length; to++) {
            cost[to] = Double.POSITIVE_INFINITY;
            SimpleRegression line = new SimpleRegression();
            for (int from = to - 1; from >= 0; from--) {
                line.addData(from, values[from]);
                double level = to - from == 1 ? 0 : line.getTotalSumSquares();
                double sloping =
                        to - from < MIN_SLOPING ? Double.POSITIVE_INFINITY : line.getSumSquaredErrors() + penalty;
                double total = cost[from] + 1.5 * penalty + Math.min(level, sloping);
                if (total < cost[to]) {
                    cost[to] = total;
                    last[to] = new Stretch(from, to, sloping < level);
                }
            }
        }
        List<Stretch> stretches = new ArrayList<>();
        for (int to = values.length; to > 0; to = last[to].from) {
            stretches.add(0, last[to]);
        }
        return stretches;
    }

    private double fitted(Stretch stretch, int at) {
        return stretch.sloping
                ? line(stretch.from, stretch.to).predict(at)
                : Arrays.stream(values, stretch.from, stretch.to).average().orElseThrow();
    }

    private double squares(Stretch stretch) {
        SimpleRegression line = line(stretch.from, stretch.to);
        return stretch.sloping ? line.getSumSquaredErrors() : line.getN() < 2 ? 0 : line.getTotalSumSquares();
    }

    /** The variance of a stretch's fit at its end, over that of one point. */
    private static double leverage(Stretch stretch) {
        return (stretch.sloping ? 4.0 : 1.0) / (stretch.to - stretch.from);
    }

    private SimpleRegression line(int from, int to) {
        SimpleRegression line = new SimpleRegression();
        IntStream.range(from, to).forEach(i -> line.addData(i, values[i]));
        return line;
    }
}
