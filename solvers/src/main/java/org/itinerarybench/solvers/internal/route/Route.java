package org.itinerarybench.solvers.internal.route;

import java.util.Arrays;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.Timeline;
import org.jspecify.annotations.Nullable;

/** An itinerary under construction, with running totals so that a change is priced as a difference. */
public final class Route {
    private final Problem problem;
    private final int[] stops;
    private final byte[] visited;

    /** Null without opening hours. It is loaded when it is needed. */
    private final @Nullable Timeline timeline;

    /** Into each position, and last to the end of the day. */
    private final int[] legs;

    private boolean timed;
    private int length;
    private long points;
    private long visit;
    private long commute;

    public Route(Problem problem) {
        this.problem = problem;
        this.stops = new int[problem.venues() + 1];
        this.legs = new int[problem.venues() + 1];
        this.visited = new byte[problem.venues() + 1];
        this.timeline = problem.hasHours() ? new Timeline(problem, 0) : null;
    }

    public int length() {
        return length;
    }

    public int stop(int position) {
        return stops[position];
    }

    /** The live array. A caller that reorders it must then call {@link #reordered(int, int)}. */
    public int[] stops() {
        return stops;
    }

    public boolean contains(int venue) {
        return visited[venue] != 0;
    }

    /** -1 for a venue of the route and 0 for any other, for arithmetic without branches. */
    public int membership(int venue) {
        return visited[venue];
    }

    public long points() {
        return points;
    }

    public long visit() {
        return visit;
    }

    public long commute() {
        return commute;
    }

    /** Ticks left in the day, waiting aside; negative when the route is too long. */
    public long slack() {
        return problem.day() - visit - commute;
    }

    public boolean fits() {
        return slack() >= 0 && keepsHours();
    }

    /** Whether the opening hours, if there are any, allow this insertion. */
    public boolean opensFor(int position, int venue) {
        return timeline == null || current(timeline).canInsert(position, venue);
    }

    /** Whether the opening hours, if there are any, allow this removal. */
    public boolean opensWithout(int position) {
        return timeline == null || current(timeline).canRemove(position);
    }

    /** When the traveller leaves the last stop, after any waiting. It is beyond the day if one is closed. */
    public long departure() {
        return timeline == null
                ? visit + commute - legs[length]
                : current(timeline).departure(length);
    }

    private boolean keepsHours() {
        return timeline == null || current(timeline).feasible();
    }

    private Timeline current(Timeline times) {
        if (!timed) {
            times.load(stops, length);
            timed = true;
        }
        return times;
    }

    /** The share of the day that is taken. */
    public double fill() {
        return (visit + commute) / (double) problem.day();
    }

    public double value() {
        double value = keepsHours() ? problem.value(length, points, visit, commute) : 0;
        assert value == problem.evaluate(Arrays.copyOf(stops, length)).value();
        return value;
    }

    /** Counts this route as one evaluation, reports it if it is the run's best, and returns its value. */
    public double evaluate(Search search) {
        search.count();
        return offer(search);
    }

    /** As {@link #evaluate}, for a route that was counted when it was priced. */
    public double offer(Search search) {
        double value = value();
        if (value > search.best()) {
            search.report(stops, length);
        }
        return value;
    }

    /** The value once {@code venue} is added and the legs sum to {@code newCommute}. */
    public double valueWith(int venue, long newCommute) {
        return problem.value(length + 1, points + problem.points(venue), visit + problem.duration(venue), newCommute);
    }

    /** The value once {@code venue} is removed and the legs sum to {@code newCommute}. */
    public double valueWithout(int venue, long newCommute) {
        return problem.value(length - 1, points - problem.points(venue), visit - problem.duration(venue), newCommute);
    }

    /** The change in commute from inserting {@code venue} at {@code position}. */
    public long insertionCost(int position, int venue) {
        int before = placeBefore(position);
        return problem.commute(before, venue) + leg(venue, position) - legs[position];
    }

    /** The change in commute from removing a stop. A detour can be a short cut, so it may be positive. */
    public long removalCost(int position) {
        return leg(placeBefore(position), position + 1) - legs[position] - legs[position + 1];
    }

    /** Among those that the hours allow, if there is any. */
    public int cheapestPosition(int venue) {
        return cheapestBelow(Long.MAX_VALUE, venue, length);
    }

    /** The first of the cheapest positions that cost less than {@code limit} and that the hours allow, or {@code otherwise}. */
    int cheapestBelow(long limit, int venue, int otherwise) {
        int cheapest = otherwise;
        long lowest = limit;
        boolean symmetric = problem.symmetric();
        long there = problem.commute(0, venue);
        for (int position = 0; position < length; position++) {
            long onward = problem.commute(venue, stops[position]);
            long cost = there + onward - legs[position];
            if (cost < lowest && opensFor(position, venue)) {
                lowest = cost;
                cheapest = position;
            }
            // The venue's own row is in the cache, and the stop's is not.
            there = symmetric ? onward : problem.commute(stops[position], venue);
        }
        return there + problem.finalLeg(venue) - legs[length] < lowest && opensFor(length, venue) ? length : cheapest;
    }

    public void append(int venue) {
        insert(length, venue);
    }

    public void insert(int position, int venue) {
        assert !contains(venue);
        int there = (int) problem.commute(placeBefore(position), venue);
        int onward = (int) leg(venue, position);
        commute += (long) there + onward - legs[position];
        if (position < length) {
            System.arraycopy(stops, position, stops, position + 1, length - position);
            System.arraycopy(legs, position + 1, legs, position + 2, length - position);
        }
        legs[position] = there;
        legs[position + 1] = onward;
        timed = false;
        stops[position] = venue;
        length++;
        visited[venue] = -1;
        points += problem.points(venue);
        visit += problem.duration(venue);
    }

    public int remove(int position) {
        int venue = stops[position];
        commute += removalCost(position);
        length--;
        System.arraycopy(stops, position + 1, stops, position, length - position);
        System.arraycopy(legs, position + 2, legs, position + 1, length - position);
        legs[position] = (int) leg(placeBefore(position), position);
        timed = false;
        visited[venue] = 0;
        points -= problem.points(venue);
        visit -= problem.duration(venue);
        return venue;
    }

    public void clear() {
        for (int i = 0; i < length; i++) {
            visited[stops[i]] = 0;
        }
        length = 0;
        points = 0;
        visit = 0;
        commute = 0;
        legs[0] = 0;
        timed = false;
    }

    /** Takes note that the stops from one position up to another, which is left out, are in a new order. */
    void reordered(int from, int to) {
        for (int position = from; position <= to; position++) {
            commute -= legs[position];
            legs[position] = (int) leg(placeBefore(position), position);
            commute += legs[position];
        }
        timed = false;
    }

    long legInto(int position) {
        return legs[position];
    }

    /** The place that the traveller leaves to reach {@code position}. */
    public int placeBefore(int position) {
        return position == 0 ? 0 : stops[position - 1];
    }

    /** Ticks from a place to the stop at {@code position}, or to the end of the day. */
    long leg(int from, int position) {
        return position < length ? problem.commute(from, stops[position]) : problem.finalLeg(from);
    }
}
