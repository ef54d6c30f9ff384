package org.itinerarybench.datasets.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.datasets.internal.Site;
import org.itinerarybench.datasets.internal.TravelModel;
import org.itinerarybench.inputs.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Checks commutes that could be read against what is plausible, since no list of header words is ever whole.
 */
final class CommuteDoubts {
    private static final int SAMPLED_PLACES = 60;
    private static final double NEAR_KM = 0.3;
    private static final double FAR_KM = 1;

    /** A leg that is free although the way back takes this many minutes is no rounding. */
    private static final double NOT_NEAR_MINUTES = 3;

    /** NaN where the file says nothing. */
    private final double[][] minutes;

    /** Null unless every place has a position. */
    private final @Nullable TravelModel model;

    private final Path file;

    private record Leg(double minutes, double km) {}

    CommuteDoubts(double[][] minutes, List<Site> sites, Path file) {
        this.minutes = minutes;
        this.model = Site.allLocated(sites) ? new TravelModel(sites) : null;
        this.file = file;
    }

    /** The legs of 0 that look like blanks: free one way only, or between places far apart, or most of all legs. */
    List<int[]> doubtfulZeros() {
        List<int[]> zeros = new ArrayList<>();
        long twoWay = 0;
        long positive = 0;
        boolean triangle = triangle(true) || triangle(false);
        for (int from = 0; from < minutes.length; from++) {
            for (int to = 0; to < minutes.length; to++) {
                positive += minutes[from][to] > 0 ? 1 : 0;
                twoWay += from != to && minutes[from][to] == 0 && minutes[to][from] == 0 ? 1 : 0;
            }
        }
        for (int from = 0; from < minutes.length && positive > 0; from++) {
            for (int to = 0; to < minutes.length; to++) {
                if (from != to && minutes[from][to] == 0) {
                    boolean far =
                            model == null ? twoWay > positive / 2 && minutes.length > 3 : model.km(from, to) > FAR_KM;
                    // A free way back to the start is how some models leave a route open.
                    if (triangle ? minutes[to][from] > 0 : to != 0 && (far || minutes[to][from] >= NOT_NEAR_MINUTES)) {
                        zeros.add(new int[] {from, to});
                    }
                }
            }
        }
        return zeros;
    }

    /** Refuses assumed minutes that look like another unit, by the places' coordinates or else by the day's length. */
    void requireMinutes(double day, boolean doubtShort) {
        String doubt = file + " names no unit, and as minutes ";
        double minutes = median(sample().mapToDouble(Leg::minutes));
        if (model == null && doubtShort && minutes < NOT_NEAR_MINUTES) {
            throw new BadInputException(
                    doubt + "most legs would take next to no time. Give --commute-unit hours, km, miles or minutes.");
        }
        if (model == null && minutes > day / 2) {
            throw new BadInputException(
                    doubt + "most legs would take over half the day. Give --commute-unit seconds, metres or minutes.");
        }
        double speed = median(sample().filter(leg -> leg.km > NEAR_KM).mapToDouble(leg -> leg.km * 60 / leg.minutes));
        if (speed > 40 || speed < 1) {
            String unit = speed < 0.1 ? "metres" : speed < 1 ? "seconds" : speed > 300 ? "hours" : "km";
            throw new BadInputException(doubt + "its numbers would mean " + String.format(Locale.ROOT, "%.1f", speed)
                    + " km/h in a straight line. Give --commute-unit " + unit
                    + " if they are that, or --commute-unit minutes.");
        }
    }

    /** Whether longer legs do not go with greater distances, as when rows are in another order. */
    boolean disagreeWithPositions() {
        double[] legs = centred(sample().mapToDouble(Leg::minutes).toArray());
        double[] distances = centred(sample().mapToDouble(Leg::km).toArray());
        double agreeing = 0.3 * Math.sqrt(product(legs, legs) * product(distances, distances));
        return model != null && minutes.length >= 6 && legs.length >= 10 && product(legs, distances) < agreeing;
    }

    private boolean triangle(boolean lower) {
        // The start was moved to the front, so its own legs may lie on either side.
        return minutes.length > 2
                && IntStream.range(0, minutes.length)
                        .allMatch(from -> IntStream.range(0, from)
                                .allMatch(to -> (to == 0 || from == minutes.length - 1)
                                        ? minutes[from][to] == 0 || minutes[to][from] == 0
                                        : (lower ? minutes[from][to] : minutes[to][from]) == 0));
    }

    /** Some legs that take time. Without positions, their distances are 0. */
    private Stream<Leg> sample() {
        return IntStream.range(0, Math.min(SAMPLED_PLACES, minutes.length))
                .boxed()
                .flatMap(from -> IntStream.range(0, from)
                        .mapToObj(to -> new Leg(minutes[from][to], model == null ? 0 : model.km(from, to))))
                .filter(leg -> leg.minutes > 0 && Double.isFinite(leg.minutes));
    }

    /** NaN if there are none. */
    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }

    private static double[] centred(double[] values) {
        double mean = Arrays.stream(values).average().orElse(0);
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }

    private static double product(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
