package org.itinerarybench.solvers.internal.lns;

import java.util.Arrays;
import org.itinerarybench.solvers.Problem;

/** Finds where a venue adds the least commute to a trip. Each position is checked in constant time. */
final class Placer {
    /** Rows of commutes for this many places take 32 MB. */
    private static final int MAX_KEPT = 2000;

    /** The place that was found last: a day, the position to insert after, and the commute that it adds. */
    int day;

    int after;
    long detour;

    private final Problem problem;
    private final Trip trip;

    /** For each venue, the legs out of it and into it. */
    private final int[][] outward;

    private final int[][] inward;

    /** By day and venue, the first and the last tick at which a visit can start. */
    private final int[][] opens;

    private final int[][] closes;

    Placer(Problem problem, Trip trip) {
        int places = problem.venues() + 1;
        this.problem = problem;
        this.trip = trip;
        this.outward = new int[places][];
        this.inward = new int[places][];
        this.opens = new int[problem.days()][places];
        this.closes = new int[problem.days()][places];
        for (int number = 0; number < problem.days(); number++) {
            for (int venue = 1; venue < places; venue++) {
                opens[number][venue] = (int) problem.earliestStart(number, venue, 0);
                closes[number][venue] = (int) problem.latestStart(number, venue, problem.day());
            }
        }
        int[] spareOut = new int[places];
        int[] spareIn = new int[places];
        if (places > MAX_KEPT) {
            Arrays.fill(outward, spareOut);
            Arrays.fill(inward, spareIn);
        }
    }

    /** Looks in the days whose bits are set, and tells whether the venue fits any. */
    boolean find(int venue, long days) {
        if (outward[venue] == null) {
            keepLegs(venue);
        }
        detour = Long.MAX_VALUE;
        for (long rest = days; rest != 0; rest &= rest - 1) {
            scan(trip.days[Long.numberOfTrailingZeros(rest)], venue);
        }
        return detour != Long.MAX_VALUE;
    }

    private void scan(TripDay route, int venue) {
        int[] out = outward[venue];
        int[] in = inward[venue];
        int[] stops = route.stops;
        long[] leave = route.leave;
        long[] latest = route.latest;
        long open = opens[route.number][venue];
        long close = closes[route.number][venue];
        long duration = problem.duration(venue);
        for (int position = 0; outward.length > MAX_KEPT && position <= route.length; position++) {
            measure(venue, stops[position]);
        }
        // Both kinds of time rise along a day, so the positions that the hours allow are one stretch.
        int first = 0;
        for (int span = open == 0 ? 0 : route.length + 1; span > 1; span -= span >> 1) {
            first += latest[first + (span >> 1)] < open + duration ? span >> 1 : 0;
        }
        for (int position = first; position <= route.length && leave[position] <= close; position++) {
            long there = in[stops[position]];
            long onward = out[stops[position + 1]];
            long limit = Math.min(close, latest[position + 1] - onward - duration);
            if (Math.max(open, leave[position] + there) <= limit
                    && there + onward - route.legs[position] < detour
                    && problem.earliestStart(route.number, venue, leave[position] + there) <= limit) {
                detour = there + onward - route.legs[position];
                day = route.number;
                after = position;
            }
        }
    }

    private void keepLegs(int venue) {
        outward[venue] = new int[outward.length];
        inward[venue] = new int[outward.length];
        for (int place = 0; place < outward.length; place++) {
            measure(venue, place);
        }
    }

    private void measure(int venue, int place) {
        outward[venue][place] = (int) (place == 0 ? problem.finalLeg(venue) : problem.commute(venue, place));
        inward[venue][place] = (int) problem.commute(place, venue);
    }
}
