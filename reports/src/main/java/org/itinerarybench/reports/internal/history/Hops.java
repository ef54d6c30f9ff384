package org.itinerarybench.reports.internal.history;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A series that keeps hopping between two speeds, as on a pool of unequal runners. The path that explains it best says
 * which points are the high ones, so that what happens to both speeds together can be seen.
 *
 * @param size how far the speeds are apart
 * @param folded the series with every point at the lower speed
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares these.
record Hops(double size, double[] folded) {
    /** A slowdown that is reverted and comes back has one fall. */
    private static final int FEWEST_EACH_WAY = 2;

    private static final int LONGEST_MEAN_STAY = 25;
    private static final double UNLIKELY = 0.01;
    private static final int SIZES_TRIED = 8;
    private static final int MOST_LEVELS = 400;

    /** Costs are negative log-likelihoods. */
    private static final double HOP_COST = 2.5;

    private static final double LEVEL_COST = 9;
    private static final double STRAY_COST = 8;

    /** {@code high} is 1 at the higher speed. */
    private record Path(double size, double cost, int[] high, int[] level) {}

    /** With a size of 0 if the series does not hop. {@code noise} is that of a point around its own speed. */
    static Hops of(double[] logs, double noise) {
        double[] jumps = Arrays.stream(Changes.moves(logs))
                .filter(move -> move > 4 * noise)
                .sorted()
                .toArray();
        double fewest = Math.max(FEWEST_EACH_WAY, logs.length / (2.0 * LONGEST_MEAN_STAY));
        return IntStream.range(0, jumps.length < 2 * FEWEST_EACH_WAY ? 0 : SIZES_TRIED)
                .mapToDouble(i -> jumps[(2 * i + 1) * jumps.length / (2 * SIZES_TRIED)])
                .distinct()
                .mapToObj(size -> bestPath(logs, size, noise))
                .min(Comparator.comparingDouble(Path::cost))
                .filter(path -> hopsTo(0, path, logs) >= fewest && hopsTo(1, path, logs) >= fewest)
                .map(path -> fold(logs, path))
                .orElse(new Hops(0, logs));
    }

    private static long hopsTo(int speed, Path path, double[] logs) {
        return IntStream.range(1, logs.length)
                .filter(i -> path.high[i] == speed
                        && path.high[i - 1] != speed
                        && Math.abs((logs[i] - logs[i - 1]) * (2 * speed - 1) - path.size) < path.size / 2)
                .count();
    }

    private static Hops fold(double[] logs, Path path) {
        int[] high = path.high;
        int[] starts = IntStream.rangeClosed(0, high.length)
                .filter(i -> i == 0 || i == high.length || high[i] != high[i - 1])
                .toArray();
        double size = IntStream.range(1, logs.length)
                .filter(i -> high[i] != high[i - 1] && path.level[i] == path.level[i - 1])
                .mapToDouble(i -> Math.abs(logs[i] - logs[i - 1]))
                .average()
                .orElse(path.size);
        double[] folded = logs.clone();
        for (int stay = 0; stay < starts.length - 1; stay++) {
            int speed = lasting(stay, starts) ? 1 - high[starts[stay]] : high[starts[stay]];
            IntStream.range(starts[stay], starts[stay + 1]).forEach(i -> folded[i] -= speed * size);
        }
        return new Hops(size, folded);
    }

    /** Whether a stay at the rarer speed is too long to be one of its visits. It is then a real change of that size. The speeds alternate. */
    private static boolean lasting(int stay, int[] starts) {
        int length = starts[stay + 1] - starts[stay];
        IntSummaryStatistics others = IntStream.range(0, starts.length - 1)
                .filter(other -> other != stay && other % 2 == stay % 2)
                .map(other -> starts[other + 1] - starts[other])
                .summaryStatistics();
        // The chance of staying on is learnt from the other visits, by Laplace's rule.
        double chance = others.getCount() + 1.0;
        for (int i = 1; i < length; i++) {
            chance *= (double) (others.getSum() - others.getCount() + i) / (others.getSum() + i + 1);
        }
        return 2 * others.getSum() < starts[starts.length - 1] - length && chance < UNLIKELY;
    }

    /** Viterbi's algorithm, over the speed and a grid of levels for the lower one. */
    private static Path bestPath(double[] logs, double size, double noise) {
        double lowest = StatUtils.min(logs) - size;
        double spacing = Math.max(noise / 2, (StatUtils.max(logs) - lowest) / MOST_LEVELS);
        double deviation = Math.max(noise, spacing);
        int states = 2 * ((int) ((StatUtils.max(logs) - lowest) / spacing) + 2);
        double[] cost = new double[states];
        int[][] from = new int[logs.length][states];
        for (int i = 0; i < logs.length; i++) {
            double[] next = new double[states];
            int cheapest = cheapest(cost);
            for (int state = 0; state < states; state++) {
                double[] ways = {cost[state], cost[state ^ 1] + HOP_COST, cost[cheapest] + LEVEL_COST};
                int way = cheapest(ways);
                from[i][state] = way == 0 ? state : way == 1 ? state ^ 1 : cheapest;
                double off = (logs[i] - lowest - (state >> 1) * spacing - (state & 1) * size) / deviation;
                next[state] = ways[way] + Math.min(STRAY_COST, off * off / 2);
            }
            cost = next;
        }
        Path path = new Path(size, StatUtils.min(cost), new int[logs.length], new int[logs.length]);
        for (int i = logs.length - 1, state = cheapest(cost); i >= 0; state = from[i--][state]) {
            path.high[i] = state & 1;
            path.level[i] = state >> 1;
        }
        return path;
    }

    private static int cheapest(double[] costs) {
        int best = 0;
        for (int i = 1; i < costs.length; i++) {
            best = costs[i] < costs[best] ? i : best;
        }
        return best;
    }
}
