package org.itinerarybench.solvers;

import java.util.Objects;

/**
 * One day's stops with the earliest and latest time of each, so that an insertion is checked in constant time. Positions
 * count from 0, and the position after the last stop is the end of the day. Not thread-safe.
 *
 * <pre>{@code
 * Timeline times = new Timeline(problem, day).load(stops, length);
 * if (times.canInsert(position, venue)) { ... }
 * }</pre>
 */
public final class Timeline {
    private final Problem problem;
    private final int day;
    private final int[] stops;
    private final long[] departures;
    private final long[] latest;
    private int length;

    /** An empty timeline for a day, counted from 0. */
    public Timeline(Problem problem, int day) {
        this.problem = problem;
        this.day = Objects.checkIndex(day, problem.days());
        this.stops = new int[problem.venues()];
        this.departures = new long[problem.venues() + 1];
        this.latest = new long[problem.venues() + 1];
        this.latest[0] = problem.day();
    }

    /** Takes the first {@code count} of these venues as the day's stops, in time linear in their number. */
    public Timeline load(int[] venues, int count) {
        System.arraycopy(venues, 0, stops, 0, count);
        length = count;
        for (int i = 0; i < length; i++) {
            departures[i + 1] = departureAfter(i, stops[i]);
        }
        latest[length] = problem.day();
        for (int i = length - 1; i >= 0; i--) {
            latest[i] = problem.latestStart(
                    day, stops[i], latest[i + 1] - leg(stops[i], i + 1) - problem.duration(stops[i]));
        }
        return this;
    }

    /** Whether every visit keeps to its hours, and the day ends in time. */
    public boolean feasible() {
        return arrival(length) <= problem.day();
    }

    /** The earliest tick at which the traveller sets out for this position. */
    public long departure(int position) {
        return departures[position];
    }

    /** The earliest tick at which the traveller gets to this position. */
    public long arrival(int position) {
        return departures[position] + leg(placeBefore(position), position);
    }

    /** The latest tick at which the traveller may get to this position and still do the rest; negative if there is none. */
    public long latestArrival(int position) {
        return latest[position];
    }

    /** When the traveller would get to the stop now at this position, with a venue before it. Waiting is included. */
    public long arrivalWith(int position, int venue) {
        return departureAfter(position, venue) + leg(venue, position);
    }

    /** Whether the day is feasible with a venue, which it must not have yet, inserted at this position. */
    public boolean canInsert(int position, int venue) {
        return arrivalWith(position, venue) <= latest[position];
    }

    /** Whether the day is feasible without the stop at this position. It may not be, where a detour is a short cut. */
    public boolean canRemove(int position) {
        return departures[position] + leg(placeBefore(position), position + 1) <= latest[position + 1];
    }

    private long departureAfter(int position, int venue) {
        return problem.earliestStart(day, venue, departures[position] + problem.commute(placeBefore(position), venue))
                + problem.duration(venue);
    }

    private int placeBefore(int position) {
        return position == 0 ? 0 : stops[position - 1];
    }

    private long leg(int from, int position) {
        return position < length ? problem.commute(from, stops[position]) : problem.finalLeg(from);
    }
}
