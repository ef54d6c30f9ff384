package org.itinerarybench.solvers.internal.lns;

import org.itinerarybench.solvers.Problem;
import org.jspecify.annotations.Nullable;

/** Finds where a venue adds the least commute to a trip. Each position is checked in constant time. */
final class Placer {

    /** The place that was found last: a day, the position to insert after, and the commute that it adds. */
    int day;

    int after;
    long detour;

    private final Problem problem;
    private final Trip trip;

    /** Null where rows would not pay: for days of a few stops, or too many places. */
    private final @Nullable Legs legs;

    /** A tick of waiting, for the venue or after it, counts as this many of commuting. */
    double waiting;

    private double least;

    /** By day and venue, the first and the last tick at which a visit can start. */
    final int[][] opens;

    final int[][] closes;

    Placer(Problem problem, Trip trip, @Nullable Legs legs) {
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

    /** Inserts a venue where it adds least to the days whose bits are set, and tells whether it did. */
    boolean insert(int venue, long days) {
        if (trip.dayOf(venue) != Trip.OUT || !find(venue, days)) {
            return false;
        }
        trip.insert(day, after, venue);
        return true;
    }

    /** Looks in the days whose bits are set, and tells whether the venue fits any. */
    boolean find(int venue, long days) {

        detour = Long.MAX_VALUE;
        least = Double.POSITIVE_INFINITY;
        for (long rest = days; rest != 0; rest &= rest - 1) {
            scan(trip.day(Long.numberOfTrailingZeros(rest)), venue);
        }
        return detour != Long.MAX_VALUE;
    }

    private void scan(TripDay route, int venue) {
        int[] out = legs == null ? null : legs.from(venue);
        int[] in = legs == null ? null : legs.into(venue);
        long open = opens[route.number][venue];
        long close = closes[route.number][venue];
        long duration = problem.duration(venue);
        // Both kinds of time rise along a day, so the positions that the hours allow are one stretch.
        int first = 0;
        for (int span = open == 0 ? 0 : route.length() + 1; span > 1; span -= span >> 1) {
            first += route.latest(first + (span >> 1)) < open + duration ? span >> 1 : 0;
        }
        int last = legs == null ? route.nearTo() : route.length();
        for (int position = legs == null ? Math.max(first, route.nearFrom()) : first;
                position <= last && route.leave(position) <= close;
                position++) {
            long there = in == null ? problem.commute(route.stop(position), venue) : in[route.stop(position)];
            long onward = out == null ? route.leg(venue, route.stop(position + 1)) : out[route.stop(position + 1)];
            long arrival = route.leave(position) + there;
            long lastStart = route.latest(position + 1) - onward - duration;
            long added = there + onward - route.legAfter(position);
            if (Math.max(open, arrival) <= Math.min(close, lastStart)
                    && added < least
                    && problem.earliestStart(route.number, venue, arrival) <= lastStart) {
                consider(route, position, added, Math.max(0, open - arrival) + Math.max(0, lastStart - close));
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
