package org.itinerarybench.solvers.internal.lns;

import org.itinerarybench.solvers.Problem;

/** Finds where a venue adds the least commute to a trip. Each position is checked in constant time. */
final class Placer {

    /** The place that was found last: a day, the position to insert after, and the commute that it adds. */
    int day;

    int after;
    long detour;

    private final Problem problem;
    private final Trip trip;

    private final Legs legs;

    private double waiting;
    private double least;

    /** By day and venue, the first and the last tick at which a visit can start. */
    private final int[][] opens;

    private final int[][] closes;

    Placer(Problem problem, Trip trip, Legs legs) {
        int places = problem.venues() + 1;
        this.problem = problem;
        this.trip = trip;
        this.legs = legs;
        this.opens = new int[problem.days()][places];
        this.closes = new int[problem.days()][places];
        for (int number = 0; number < problem.days(); number++) {
            for (int venue = 1; venue < places; venue++) {
                opens[number][venue] = (int) problem.earliestStart(number, venue, 0);
                closes[number][venue] = (int) problem.latestStart(number, venue, problem.day());
            }
        }
    }

    /** Makes a tick of waiting, for the venue or after it, count as this many of commuting. */
    void weighWaiting(double weight) {
        waiting = weight;
    }

    /** Looks in the days whose bits are set, and tells whether the venue fits any. */
    boolean find(int venue, long days) {

        detour = Long.MAX_VALUE;
        least = Double.POSITIVE_INFINITY;
        for (long rest = days; rest != 0; rest &= rest - 1) {
            scan(trip.days[Long.numberOfTrailingZeros(rest)], venue);
        }
        return detour != Long.MAX_VALUE;
    }

    private void scan(TripDay route, int venue) {
        int[] out = legs.from(venue);
        int[] in = legs.into(venue);
        int[] stops = route.stops;
        long[] leave = route.leave;
        long[] latest = route.latest;
        long open = opens[route.number][venue];
        long close = closes[route.number][venue];
        long duration = problem.duration(venue);
        for (int position = 0; !legs.whole() && position <= route.length; position++) {
            legs.measure(venue, stops[position]);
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
                    && there + onward - route.legs[position] < least
                    && problem.earliestStart(route.number, venue, leave[position] + there) <= limit) {
                long idle = Math.max(0, open - leave[position] - there)
                        + Math.max(0, latest[position + 1] - onward - duration - close);
                consider(route, position, there + onward - route.legs[position], idle);
            }
        }
    }

    private void consider(TripDay route, int position, long added, long idle) {
        if (added + waiting * idle < least) {
            least = added + waiting * idle;
            detour = added;
            day = route.number;
            after = position;
        }
    }
}
