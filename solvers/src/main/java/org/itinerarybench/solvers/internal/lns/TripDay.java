package org.itinerarybench.solvers.internal.lns;

import org.itinerarybench.solvers.Problem;

/** One day of a trip, which is always feasible after {@link #retime}. Position 0 is the start, the stops follow, and the end comes last. */
final class TripDay {
    /** A longer day is searched only this far on either side of where it changed. */
    private static final int REACH = 32;

    final int number;
    private final Problem problem;
    private final int[] stops;

    /** The earliest tick of leaving each position, and the latest of arriving at it. */
    private final long[] leave;

    private final long[] latest;

    /** From each position to the next. */
    private final long[] legs;

    private int length;
    private long points;
    private long visit;
    private long commute;
    /** Where the day last changed. */
    int focus;

    TripDay(Problem problem, int number) {
        int room = problem.venues() + 2;
        this.problem = problem;
        this.number = number;
        this.stops = new int[room];
        this.leave = new long[room];
        this.latest = new long[room];
        this.legs = new long[room];
        this.latest[1] = problem.day();
    }

    int length() {
        return length;
    }

    int stop(int position) {
        return stops[position];
    }

    long leave(int position) {
        return leave[position];
    }

    long latest(int position) {
        return latest[position];
    }

    long legAfter(int position) {
        return legs[position];
    }

    /** The most time that could be added after a position. */
    long slack(int after) {
        return latest[after + 1] - leave[after] - legs[after];
    }

    long points() {
        return points;
    }

    long commute() {
        return commute;
    }

    /** The ticks that are neither visits nor commutes. */
    long spare() {
        return problem.day() - visit - commute;
    }

    double fitness() {
        return problem.value(length, points, visit, commute);
    }

    double fitnessWith(int venue, long detour) {
        return problem.value(
                length + 1, points + problem.points(venue), visit + problem.duration(venue), commute + detour);
    }

    /** The first position that is worth searching. */
    int nearFrom() {
        return Math.max(0, Math.min(focus, length - REACH) - REACH);
    }

    int nearTo() {
        return Math.min(length, nearFrom() + 2 * REACH);
    }

    void copy(TripDay other) {
        length = other.length;
        points = other.points;
        visit = other.visit;
        commute = other.commute;
        System.arraycopy(other.stops, 0, stops, 0, length + 2);
        System.arraycopy(other.leave, 0, leave, 0, length + 2);
        System.arraycopy(other.latest, 0, latest, 0, length + 2);
        System.arraycopy(other.legs, 0, legs, 0, length + 2);
    }

    /** Puts other stops in the place of so many from a position on. The day must then be retimed. */
    void splice(int first, int count, int[] others, int from, int added) {
        System.arraycopy(stops, first + count, stops, first + added, length + 1 - first - count);
        System.arraycopy(others, from, stops, first, added);
        length += added - count;
    }

    /** Copies the stops from a position on, and returns how many they are. */
    int write(int first, int[] plan, int at) {
        System.arraycopy(stops, first, plan, at, length + 1 - first);
        return length + 1 - first;
    }

    /** Puts a venue that fits after a position. Times are passed on only as far as they change. */
    void insert(int after, int venue) {
        int at = after + 1;
        int moved = ++length - after;
        System.arraycopy(stops, at, stops, at + 1, moved);
        System.arraycopy(leave, at, leave, at + 1, moved);
        System.arraycopy(latest, at, latest, at + 1, moved);
        System.arraycopy(legs, at, legs, at + 1, moved);
        stops[at] = venue;
        commute -= legs[after];
        legs[after] = leg(stops[after], venue);
        legs[at] = leg(venue, stops[at + 1]);
        commute += legs[after] + legs[at];
        points += problem.points(venue);
        visit += problem.duration(venue);
        for (int position = at; position <= length; position++) {
            long time = leaving(position);
            if (position > at && time == leave[position]) {
                break;
            }
            leave[position] = time;
        }
        for (int position = at; position > 0; position--) {
            long time = lastStart(position);
            if (position < at && time == latest[position]) {
                break;
            }
            latest[position] = time;
        }
    }

    /** Works everything out from the stops. Returns the first position that is reached too late, or 0. */
    int retime() {
        stops[length + 1] = 0;
        points = 0;
        visit = 0;
        legs[0] = leg(0, stops[1]);
        commute = legs[0];
        for (int position = 1; position <= length; position++) {
            int venue = stops[position];
            leave[position] = leaving(position);
            if (leave[position] > problem.day()) {
                return position;
            }
            legs[position] = leg(venue, stops[position + 1]);
            points += problem.points(venue);
            visit += problem.duration(venue);
            commute += legs[position];
        }
        latest[length + 1] = problem.day();
        for (int position = length; position > 0; position--) {
            latest[position] = lastStart(position);
        }
        return leave[length] + legs[length] > problem.day() ? length : 0;
    }

    /** Reverses the first stretch that this shortens and whose hours allow it, and tells whether there was one. */
    boolean untangle() {
        int end = nearTo();
        for (int before = nearFrom(); before + 1 < end; before++) {
            long turned = 0;
            // Once a stop must follow the stretch's first, no longer stretch can be reversed.
            long firstCloses = problem.latestStart(number, stops[before + 1], problem.day());
            for (int last = before + 2;
                    last <= end && problem.earliestStart(number, stops[last], 0) <= firstCloses;
                    last++) {
                turned += problem.commute(stops[last], stops[last - 1]) - legs[last - 1];
                long change = turned
                        + problem.commute(stops[before], stops[last])
                        + leg(stops[before + 1], stops[last + 1])
                        - legs[before]
                        - legs[last];
                if (change < 0 && reversible(before, last)) {
                    for (int i = before + 1, j = last; i < j; i++, j--) {
                        int held = stops[i];
                        stops[i] = stops[j];
                        stops[j] = held;
                    }
                    return retime() == 0;
                }
            }
        }
        return false;
    }

    long leg(int from, int to) {
        return to == 0 ? problem.finalLeg(from) : problem.commute(from, to);
    }

    private boolean reversible(int before, int last) {
        long clock = leave[before];
        int at = stops[before];
        for (int position = last; position > before && clock <= problem.day(); at = stops[position--]) {
            clock = problem.earliestStart(number, stops[position], clock + problem.commute(at, stops[position]))
                    + problem.duration(stops[position]);
        }
        return clock + leg(at, stops[last + 1]) <= latest[last + 1];
    }

    private long leaving(int position) {
        return problem.earliestStart(number, stops[position], leave[position - 1] + legs[position - 1])
                + problem.duration(stops[position]);
    }

    private long lastStart(int position) {
        return problem.latestStart(
                number, stops[position], latest[position + 1] - legs[position] - problem.duration(stops[position]));
    }
}
