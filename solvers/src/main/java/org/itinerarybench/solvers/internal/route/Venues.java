package org.itinerarybench.solvers.internal.route;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.itinerarybench.solvers.Problem;

/** Orders and sums up a problem's venues. */
public final class Venues {

    /** All venues from the highest key to the lowest; equal ones by number. */
    public static int[] descending(Problem problem, IntToDoubleFunction key) {
        double[] keys = new double[problem.venues() + 1];
        Integer[] venues = new Integer[problem.venues()];
        for (int venue = 1; venue <= venues.length; venue++) {
            venues[venue - 1] = venue;
            keys[venue] = key.applyAsDouble(venue);
        }
        Arrays.sort(venues, (a, b) -> Double.compare(keys[b], keys[a]));
        int[] order = new int[venues.length];
        Arrays.setAll(order, i -> venues[i]);
        return order;
    }

    /** The points of all venues together, without the start's. */
    public static long points(Problem problem) {
        long sum = 0;
        for (int venue = 1; venue <= problem.venues(); venue++) {
            sum += problem.points(venue);
        }
        return sum;
    }

    /** The highest rating, or 0 without venues. */
    public static double topRating(Problem problem) {
        double top = 0;
        for (int venue = 1; venue <= problem.venues(); venue++) {
            top = Math.max(top, problem.rating(venue));
        }
        return top;
    }
}
