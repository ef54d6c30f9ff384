package org.itinerarybench.reports.internal.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.itinerarybench.reports.internal.statistics.Difference;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.statistics.Estimates;

/**
 * Where a series of logarithms stepped, and where it drifted. Hops and spikes are taken out, and the rest is cut into
 * level or sloping stretches. A jump between two is a step if it is significant and beyond the threshold.
 */
final class Changes {
    /** Fewer commits than this say too little about the noise. */
    static final int MIN_POINTS = 5;

    static final double ALPHA = 0.01;

    private static final double QUIETEST = 1e-4;

    /** So many standard deviations from its neighbours make a point a spike. */
    private static final double SPIKE = 4;

    /** A step's range has every place whose log-likelihood is this near to the best one's. */
    private static final double PLAUSIBLE = 6;

    private final double[] logs;
    private final Hops hops;
    private final double least;
    private final double alpha;

    /** The places of the points that are no spikes, and their values without hops. */
    private final int[] kept;

    private final double[] values;
    private final double leastVariance;
    private final List<Stretch> stretches;

    /** What kind of change it is. */
    enum Kind {
        STEP,
        /** Only the newest point has the new level. */
        UNCONFIRMED,
        DRIFT,
        /** From the last level of one environment to the first of the next. */
        JUMP
    }

    /** A change by {@code ratio}, with its 95% interval, after the point {@code from}, and no later than the point {@code to}. */
    record Change(Kind kind, int from, int to, Estimate ratio) {}

    private Changes(double[] logs, double standardError, double threshold, int series) {
        double floor = Math.max(QUIETEST, Double.isNaN(standardError) ? 0 : standardError);
        this.logs = logs;
        this.least = Math.log1p(threshold);
        this.alpha = ALPHA / series;
        // For normal noise, a third of the moves between neighbours are below 0.61 standard deviations.
        this.hops = Hops.of(logs, Math.max(floor, Estimates.quantile(moves(logs), 100 / 3.0) / 0.61));
        double noise = Math.max(floor, noise(moves(hops.folded())));
        this.kept = IntStream.range(0, logs.length)
                .filter(i -> !spike(hops.folded(), i, noise))
                .toArray();
        this.values = Arrays.stream(kept).mapToDouble(i -> hops.folded()[i]).toArray();
        this.leastVariance = Math.max(floor * floor, noise * noise / 2);
        this.stretches = values.length < 2 ? List.of() : Stretch.partition(values, penalty(noise * noise));
    }

    /**
     * Finds the changes in one of {@code series} series.
     *
     * @param standardError of one point, from its forks; NaN if that is not known
     */
    static List<Change> of(double[] logs, double standardError, double threshold, int series) {
        return logs.length < MIN_POINTS ? List.of() : new Changes(logs, standardError, threshold, series).find();
    }

    /** Where seeds fix the values there is no noise, and every move beyond the threshold from the last level is a step. */
    static List<Change> exact(double[] logs, double threshold) {
        List<Change> changes = new ArrayList<>();
        int level = 0;
        for (int i = 1; i < logs.length; i++) {
            boolean step = Math.abs(logs[i] - logs[i - 1]) > Math.log1p(threshold);
            if (step || Math.abs(logs[i] - logs[level]) > Math.log1p(threshold)) {
                int from = step ? i - 1 : level;
                changes.add(new Change(
                        step ? Kind.STEP : Kind.DRIFT, from, i, Estimate.bare(Math.exp(logs[i] - logs[from]))));
                level = i;
            }
        }
        return changes;
    }

    /** The standard deviation of a point, from moves between neighbours. For normal noise, half of those are below 0.954 of it. */
    static double noise(double[] moves) {
        return Estimates.quantile(moves, 50) / 0.954;
    }

    static Estimate ratio(Difference logs) {
        return logs.interval(Estimates.ALPHA).map(Math::exp);
    }

    static double[] moves(double[] logs) {
        return IntStream.range(1, logs.length)
                .mapToDouble(i -> Math.abs(logs[i] - logs[i - 1]))
                .toArray();
    }

    /** One or two points far from those around them: a bad day for the machine, or a commit reverted at once. */
    private static boolean spike(double[] logs, int i, double noise) {
        int reach = i < 2 || i >= logs.length - 2 ? 1 : 2;
        int middle = Math.max(reach, Math.min(logs.length - 1 - reach, i));
        double[] around = Arrays.copyOfRange(logs, middle - reach, middle + reach + 1);
        return Math.abs(logs[i] - Estimates.quantile(around, 50)) > SPIKE * noise;
    }

    /** For each parameter. It is a little stiffer than the Bayesian criterion's. */
    private double penalty(double variance) {
        return variance * (2 * Math.log(values.length) + 2);
    }

    private List<Change> find() {
        if (stretches.isEmpty()) {
            return List.of();
        }
        joinWhatDoesNotDiffer();
        List<Change> changes = new ArrayList<>();
        double variance = variance();
        int calmSince = 0;
        for (int i = 1; i < stretches.size(); i++) {
            Difference jump = jump(i, variance);
            if (Math.abs(jump.mean()) > least) {
                drift(calmSince, stretches.get(i).from(), variance).ifPresent(changes::add);
                changes.add(step(stretches.get(i - 1), stretches.get(i), jump, variance));
                calmSince = stretches.get(i).from();
            }
        }
        drift(calmSince, values.length, variance).ifPresent(changes::add);
        unconfirmed(variance).ifPresent(changes::add);
        return changes;
    }

    /** Takes out the weakest cut, until all are significant. Any commit could have been picked, so each gets its part of the error rate. */
    private void joinWhatDoesNotDiffer() {
        while (stretches.size() > 1) {
            double variance = variance();
            double penalty = penalty(scatter());
            Optional<Integer> weakest = IntStream.range(1, stretches.size())
                    .boxed()
                    .filter(i -> !holds(i, variance, penalty))
                    .max(Comparator.comparingDouble(i -> jump(i, variance).p()));
            if (weakest.isEmpty()) {
                return;
            }
            int cut = weakest.get();
            stretches.set(cut - 1, joined(cut, penalty));
            stretches.remove(cut);
        }
    }

    private Stretch joined(int cut, double penalty) {
        return Stretch.of(
                values, stretches.get(cut - 1).from(), stretches.get(cut).to(), penalty);
    }

    /** It must fit better than one slope would. And it jumps, or a slope clearly begins or ends there. */
    private boolean holds(int cut, double variance, double penalty) {
        double gain = joined(cut, penalty).cost(penalty)
                - stretches.get(cut - 1).cost(penalty)
                - stretches.get(cut).cost(penalty);
        Difference jump = jump(cut, variance);
        return jump.p() < alpha / values.length ? gain > 0 : gain > penalty && Math.abs(jump.mean()) <= least;
    }

    private Difference jump(int cut, double variance) {
        Stretch left = stretches.get(cut - 1);
        Stretch right = stretches.get(cut);
        double between = right.from() - 0.5;
        double error = Math.sqrt(variance * (left.leverage() + right.leverage()));
        return new Difference(right.at(between) - left.at(between), error, degrees());
    }

    /** The variance of the residuals. */
    private double scatter() {
        return Math.max(
                leastVariance, stretches.stream().mapToDouble(Stretch::squares).sum() / Math.max(1, degrees()));
    }

    private int degrees() {
        return values.length - stretches.stream().mapToInt(Stretch::parameters).sum();
    }

    /** What a point adds to the variance of a mean. It is more where neighbours err alike, as they do on a machine with moods. */
    private double variance() {
        double squares = 0;
        double products = 0;
        for (Stretch stretch : stretches) {
            squares += stretch.squares();
            for (int i = stretch.from() + 1; i < stretch.to(); i++) {
                products += (values[i] - stretch.at(i)) * (values[i - 1] - stretch.at(i - 1));
            }
        }
        // Each fitted parameter takes some of the correlation with it, and a cut that was searched for takes more.
        // The two numbers were chosen on simulated series of 6 to 100 commits.
        double bias = 5.5 * (values.length - degrees() + 1) / (values.length + 40);
        double correlation = squares == 0 ? 0 : Math.max(0, Math.min(0.8, products / squares + bias));
        return scatter() * (1 + correlation) / (1 - correlation);
    }

    /** From the last point that surely has the old level to the first that surely has the new one. */
    private Change step(Stretch left, Stretch right, Difference jump, double variance) {
        int first = kept[left.from()];
        int last = kept[right.to() - 1];
        // The cost of the step's coming just after each point, but for a constant.
        double[] costs = new double[last - first];
        for (int i = first + 1; i < last; i++) {
            int found = Arrays.binarySearch(kept, i);
            int place = found < 0 ? -found - 1 : found;
            costs[i - first] =
                    costs[i - first - 1] + misfit(i, left.at(place), variance) - misfit(i, right.at(place), variance);
        }
        double best = StatUtils.min(costs);
        IntSummaryStatistics after = IntStream.range(0, costs.length)
                .filter(i -> costs[i] <= best + PLAUSIBLE)
                .summaryStatistics();
        return new Change(Kind.STEP, first + after.getMin(), first + after.getMax() + 1, ratio(jump));
    }

    /** The point may be a spike, or, at a small price, at another speed than was thought. */
    private double misfit(int point, double level, double variance) {
        DoubleUnaryOperator cost = value -> Math.min(SPIKE * SPIKE, Math.pow(value - level, 2) / variance) / 2;
        double other = Math.min(cost.applyAsDouble(logs[point]), cost.applyAsDouble(logs[point] - hops.size()));
        return Math.min(cost.applyAsDouble(hops.folded()[point]), 1 + other);
    }

    private Optional<Change> drift(int from, int to, double variance) {
        int count = to - from;
        if (count < Stretch.MIN_SLOPING) {
            return Optional.empty();
        }
        Stretch line = Stretch.of(values, from, to, 0);
        double scatter = Math.max(variance, line.squares() / (count - 2));
        Difference slope =
                new Difference(line.slope(), Math.sqrt(12 * scatter / (Math.pow(count, 3) - count)), count - 2);
        double total = line.slope() * (count - 1);
        return Math.abs(total) > least && slope.p() < alpha
                ? Optional.of(new Change(
                        Kind.DRIFT, kept[from], kept[to - 1], ratio(slope).map(each -> Math.pow(each, count - 1))))
                : Optional.empty();
    }

    /** The newest point, if no spike or hop before it went half as far. */
    private Optional<Change> unconfirmed(double variance) {
        int newest = logs.length - 1;
        Stretch last = stretches.get(stretches.size() - 1);
        Difference jump = new Difference(
                hops.folded()[newest] - last.at(values.length), Math.sqrt(variance * (1 + last.leverage())), degrees());
        boolean seen = IntStream.range(1, newest)
                .anyMatch(i -> Arrays.binarySearch(kept, i) < 0
                        && Math.abs(logs[i] - logs[i - 1]) > Math.abs(jump.mean()) / 2);
        return kept[kept.length - 1] < newest && !seen && Math.abs(jump.mean()) > least && jump.p() < alpha
                ? Optional.of(new Change(Kind.UNCONFIRMED, kept[kept.length - 1], newest, ratio(jump)))
                : Optional.empty();
    }
}
