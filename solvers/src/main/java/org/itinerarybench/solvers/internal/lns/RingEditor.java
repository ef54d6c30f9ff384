package org.itinerarybench.solvers.internal.lns;

import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;

/** Changes a ring, and runs local search round the places that the changes touched. */
final class RingEditor {
    static final int NOWHERE = -1;

    private static final int NEAR_STOPS = 5;

    private final Problem problem;
    private final Search search;
    private final Ring ring;
    private final Neighbours neighbours;
    private final PlaceSet touched;
    private int cheapestPlace;
    private long cheapestCost;

    RingEditor(Problem problem, Search search, Ring ring, Neighbours neighbours) {
        this.problem = problem;
        this.search = search;
        this.ring = ring;
        this.neighbours = neighbours;
        this.touched = new PlaceSet(problem.venues());
    }

    /** Counts an evaluation, if the budget has one. */
    boolean spend() {
        if (search.exhausted()) {
            return false;
        }
        search.count();
        return true;
    }

    /** The place after which a venue costs least, among those beside its nearest stops and {@code hint}; or {@link #NOWHERE}. */
    int placeNearby(int venue, int hint) {
        cheapestPlace = NOWHERE;
        cheapestCost = Long.MAX_VALUE;
        int seen = 0;
        for (int near : neighbours.of(venue)) {
            if (ring.contains(near)) {
                consider(venue, near);
                consider(venue, ring.previous(near));
                if (++seen == NEAR_STOPS) {
                    break;
                }
            }
        }
        if (hint != NOWHERE && ring.contains(hint)) {
            consider(venue, hint);
        }
        return cheapestPlace;
    }

    /** The place after which a venue costs least, in the whole ring. */
    int placeAnywhere(int venue) {
        cheapestCost = Long.MAX_VALUE;
        int at = 0;
        do {
            consider(venue, at);
            at = ring.next(at);
        } while (at != 0);
        return cheapestPlace;
    }

    /** The cost at the place that was found last. */
    long cost() {
        return cheapestCost;
    }

    void insert(int venue, int after) {
        ring.insert(venue, after);
        touchAround(venue);
    }

    void remove(int stop) {
        touched.add(ring.previous(stop));
        touched.add(ring.next(stop));
        ring.remove(stop);
    }

    /** Shortens the ring by 2-opt, and drops the touched stops that earn less than {@code price} points for each tick. */
    void improve(double price) {
        while (touched.size() > 0) {
            int place = touched.take(touched.size() - 1);
            if (ring.contains(place)
                    && spend()
                    && !untangle(place, true)
                    && !untangle(place, false)
                    && place != 0
                    && problem.points(place) < price * ring.saving(place)) {
                remove(place);
            }
        }
    }

    /** Tries to replace the leg out of (or into) a place by one to a nearer neighbour. */
    private boolean untangle(int place, boolean outward) {
        int a = outward ? place : ring.previous(place);
        int afterA = ring.next(a);
        long current = ring.leg(a, afterA);
        for (int near : neighbours.of(place)) {
            if (problem.commute(place, near) >= current) {
                return false;
            }
            if (ring.contains(near)) {
                int b = outward ? near : ring.previous(near);
                int afterB = ring.next(b);
                long kept = current + ring.leg(b, afterB);
                // On an open route, the two sides differ in which new leg is the free one.
                if (a != b
                        && Math.min(
                                        ring.leg(a, b) + ring.leg(afterA, afterB),
                                        problem.returns() ? kept : ring.leg(b, a) + ring.leg(afterB, afterA))
                                < kept
                        && ring.reverseIfShorter(a, b)) {
                    touched.add(a);
                    touched.add(afterA);
                    touched.add(b);
                    touched.add(afterB);
                    return true;
                }
            }
        }
        return false;
    }

    private void consider(int venue, int after) {
        long cost = ring.insertionCost(venue, after);
        if (cost < cheapestCost) {
            cheapestCost = cost;
            cheapestPlace = after;
        }
    }

    private void touchAround(int stop) {
        touched.add(ring.previous(stop));
        touched.add(ring.next(stop));
        touched.add(stop);
    }
}
