package org.itinerarybench.solvers.internal.route;

import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;

/**
 * Puts a set of venues into its shortest order: exactly up to 10 stops, and by insertion and local search beyond that or with opening hours. A set
 * that fits the day in no order is worth 0 in any, so no effort goes into ordering it.
 */
public final class BestOrder extends RunPart {
    private final HeldKarp exact = new HeldKarp(problem);
    private final ArrivalFloors floors = new ArrivalFloors(problem);
    private final int exactUpTo = problem.hasHours() ? -1 : HeldKarp.MAX_STOPS;
    private final OrderCache cache = new OrderCache();
    private final int[] neighbour = new int[HeldKarp.MAX_STOPS + 1];

    public BestOrder(Problem problem, Search search) {
        super(problem, search);
    }

    /** Reorders a route. It never gets longer. */
    public void improve(Route route) {
        if (route.length() > exactUpTo) {
            improveLocally(route);
        } else if (route.length() > 1) {
            long set = OrderCache.keyOf(route.stops(), route.length());
            long known = cache.get(set);
            long limit = Math.min(route.commute() - 1, problem.day() - route.visit());
            // With the length known, the search for its order can leave out everything longer.
            if (known <= limit
                    && exact.shortest(route.stops(), route.length(), known == OrderCache.UNKNOWN ? limit : known)
                            <= limit) {
                exact.writeOrder(route.stops());
                route.reordered(0, route.length());
            }
            cache.put(set, upTo(problem.day() - route.visit(), route.commute()));
        }
    }

    /** Makes {@code route} visit the given set, and returns it. If time runs out on a long one, it is left with a part of the set. */
    public Route arrange(int[] venues, int count, Route route) {
        route.clear();
        for (int i = 0; i < count; i++) {
            if (count <= exactUpTo) {
                route.append(venues[i]);
            } else if (!search.exhausted()) {
                route.insert(route.cheapestPosition(venues[i]), venues[i]);
            }
        }
        improve(route);
        return route;
    }

    /** No order of the route with {@code venue} added is worth more. It is far quicker to find than their best order. */
    public double ceilingWith(Route route, int venue) {
        if (route.visit() + problem.duration(venue) > problem.day()) {
            return 0;
        }
        long nearest = problem.commute(0, venue);
        for (int position = 0; position < route.length(); position++) {
            nearest = Math.min(nearest, problem.commute(route.stop(position), venue));
        }
        return route.valueWith(venue, nearest + floors.of(route.stops(), route.length()));
    }

    /** The commute with {@code venue} added, or {@link Problem#NO_LINK} if that does not fit the day. */
    public long commuteWith(Route route, int venue) {
        long limit = problem.day() - route.visit() - problem.duration(venue);
        if (limit < 0) {
            return Problem.NO_LINK;
        }
        int length = route.length();
        if (length >= exactUpTo) {
            int position = route.cheapestPosition(venue);
            return route.opensFor(position, venue)
                    ? upTo(limit, route.commute() + route.insertionCost(position, venue))
                    : Problem.NO_LINK;
        }
        System.arraycopy(route.stops(), 0, neighbour, 0, length);
        neighbour[length] = venue;
        return shortest(neighbour, length + 1, limit);
    }

    /** The commute without the stop at {@code position}, or {@link Problem#NO_LINK} if that does not fit the day. */
    public long commuteWithout(Route route, int position) {
        long limit = problem.day() - route.visit() + problem.duration(route.stop(position));
        long inOrder = route.commute() + route.removalCost(position);
        int length = route.length() - 1;
        if (length > exactUpTo) {
            return route.opensWithout(position) ? upTo(limit, inOrder) : Problem.NO_LINK;
        }
        System.arraycopy(route.stops(), 0, neighbour, 0, length + 1);
        neighbour[position] = neighbour[length];
        return shortest(neighbour, length, limit);
    }

    /** A set's value in its best order, counted as one evaluation. {@code route} is scratch space, and is set only when it has to be.
     * A set that cannot be worth more than {@code known}, a value that the run has reached, gets 0. */
    public double evaluate(int[] venues, int count, Route route, double known) {
        long visit = 0;
        long points = 0;
        for (int i = 0; i < count; i++) {
            visit += problem.duration(venues[i]);
            points += problem.points(venues[i]);
        }
        if (visit > problem.day() || problem.value(count, points, visit, floors.of(venues, count)) <= known) {
            search.count();
            return 0;
        }
        if (count <= exactUpTo) {
            double value = problem.value(count, points, visit, shortest(venues, count, problem.day() - visit));
            if (value <= search.best()) {
                assert value == arrange(venues, count, route).value();
                search.count();
                return value;
            }
        }
        return arrange(venues, count, route).evaluate(search);
    }

    /** The limit is what the set's visits leave of the day, so it is the same each time that the set is asked for. */
    private long shortest(int[] venues, int count, long limit) {
        long set = OrderCache.keyOf(venues, count);
        long known = cache.get(set);
        assert known == OrderCache.UNKNOWN || known == exact.shortest(venues, count, limit);
        return known != OrderCache.UNKNOWN ? known : cache.put(set, exact.shortest(venues, count, limit));
    }

    /**
     * Shortens a long route by reversing stretches (2-opt) and moving single stops, until it has passed every stop
     * without a gain. With hours, it only moves.
     */
    private void improveLocally(Route route) {
        int idle = 0;
        for (int position = 0;
                idle < route.length() && !search.exhausted();
                position = (position + 1) % route.length()) {
            long before = route.commute();
            if (!problem.hasHours()) {
                reverseFrom(route, position);
            }
            int venue = route.remove(position);
            route.insert(route.cheapestBelow(route.insertionCost(position, venue), venue, position), venue);
            idle = route.commute() < before ? 0 : idle + 1;
        }
    }

    private void reverseFrom(Route route, int first) {
        int[] stops = route.stops();
        int before = route.placeBefore(first);
        long change = -route.legInto(first);
        for (int last = first + 1; last < route.length(); last++) {
            if (!problem.symmetric()) {
                change += problem.commute(stops[last], stops[last - 1]) - route.legInto(last);
            }
            // One new leg is mostly longer than both old ones, which saves looking up the other.
            long withOneLeg = change + problem.commute(before, stops[last]) - route.legInto(last + 1);
            if (withOneLeg < 0 && withOneLeg + route.leg(stops[first], last + 1) < 0) {
                for (int i = first, j = last; i < j; i++, j--) {
                    int held = stops[i];
                    stops[i] = stops[j];
                    stops[j] = held;
                }
                route.reordered(first, last + 1);
                return;
            }
        }
    }

    private static long upTo(long limit, long commute) {
        return commute <= limit ? commute : Problem.NO_LINK;
    }
}
