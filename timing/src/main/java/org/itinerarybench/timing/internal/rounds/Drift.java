package org.itinerarybench.timing.internal.rounds;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * How a fork's speed changed from the first half of its passes to the second.
 *
 * @param change the logarithm of the later times over the earlier. NaN with one pass
 */
record Drift(double change, double error) {
    private static final double NOTABLE = Math.log(1.1);
    private static final double ERRORS = 3;

    static Drift of(double[] early, double[] late) {
        return new Drift(mean(late) - mean(early), Math.sqrt((variance(early) + variance(late)) / early.length));
    }

    /** Whether the change is the fork's own. What the others of its round share is the machine's. */
    boolean unsettled(List<Drift> others) {
        DoubleStream each = others.stream().mapToDouble(Drift::change);
        double[] changes = each.filter(Double::isFinite).sorted().toArray();
        double machine =
                changes.length == 0 ? 0 : (changes[(changes.length - 1) / 2] + changes[changes.length / 2]) / 2;
        double own = Math.min(Math.abs(change), Math.signum(change) * (change - machine));
        return own > NOTABLE && own > ERRORS * error;
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(Double.NaN);
    }

    private static double variance(double[] values) {
        double mean = mean(values);
        DoubleStream squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean));
        return squares.sum() / (values.length - 1);
    }
}
