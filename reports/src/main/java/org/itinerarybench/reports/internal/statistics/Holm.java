package org.itinerarybench.reports.internal.statistics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.itinerarybench.inputs.internal.Lists;

/** Holm's correction, which keeps the chance of any false finding among several tests at their level. */
public final class Holm {
    /** NaN stands for a test that was not made, and counts for nothing. */
    public static double[] adjust(double[] p) {
        long made = Arrays.stream(p).filter(Double::isFinite).count();
        List<Integer> order = Lists.sorted(Lists.indices(p.length), Comparator.comparingDouble(i -> p[i]));
        double[] adjusted = new double[p.length];
        double floor = 0;
        for (int rank = 0; rank < p.length; rank++) {
            floor = Math.max(floor, Math.min(1, (made - rank) * p[order.get(rank)]));
            adjusted[order.get(rank)] = floor;
        }
        return adjusted;
    }
}
