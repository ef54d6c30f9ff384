package org.itinerarybench.reports.internal.statistics;

import java.util.Comparator;
import java.util.List;
import org.itinerarybench.inputs.internal.Lists;

/**
 * How badly a run, or a set of runs, did. This is the one rule for failures: a larger share of failed runs is worse than any
 * value, and equal shares go by the valid runs.
 *
 * @param value of the valid runs, lower being better; 0 if there is none
 * @param noise how far rounding may have moved the value
 */
public record Loss(double failed, double value, double noise) {
    /** Sums of the same numbers in another order differ by far less than this share. */
    private static final double ROUNDING = 1e-12;

    private static final Comparator<Loss> ORDER =
            Comparator.comparingDouble(Loss::failed).thenComparingDouble(Loss::value);

    /** Of so many runs, whose valid ones have that mean. */
    public static Loss of(int runs, int failures, double mean, boolean minimised) {
        double value = failures == runs ? 0 : minimised ? 0 + mean : 0 - mean;
        return new Loss(failures / (double) runs, value, ROUNDING * Math.abs(value));
    }

    /** Each one's place from 0, the best first. Those that differ only by rounding share a place. */
    public static double[] places(List<Loss> losses) {
        List<Integer> order = Lists.sorted(Lists.indices(losses.size()), Comparator.comparing(losses::get, ORDER));
        double[] places = new double[order.size()];
        for (int i = 1; i < places.length; i++) {
            int last = order.get(i - 1);
            places[order.get(i)] = places[last]
                    + losses.get(order.get(i)).minus(losses.get(last)).sign();
        }
        return places;
    }

    /**
     * Numbers with the signs of the differences, in the order of their sizes. That is all that a signed-rank test sees. Values are
     * shares of a reference here, and a difference in failures is as large as its share, so that one timeout is a small loss.
     */
    public static double[] signedPlaces(List<Loss> differences) {
        double[] sizes = places(differences.stream()
                .map(own -> new Loss(0, Math.abs(own.failed + own.value), own.noise + (own.failed == 0 ? 0 : ROUNDING)))
                .toList());
        return Lists.doubles(
                Lists.indices(sizes.length), i -> differences.get(i).sign() * (sizes[i] + 1));
    }

    public Loss times(double factor) {
        return new Loss(failed, factor * value, factor * noise);
    }

    public Loss minus(Loss other) {
        double share = Math.rint((failed - other.failed) / ROUNDING) * ROUNDING;
        double doubt = noise + other.noise;
        return share != 0 || Math.abs(value - other.value) <= doubt
                ? new Loss(share, 0, 0)
                : new Loss(0, value - other.value, doubt);
    }

    public int sign() {
        return (int) Math.signum(failed != 0 ? failed : value);
    }
}
