package org.itinerarybench.solvers.internal.lns;

import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.internal.route.RunPart;

/** Changes a ring, and runs local search round the nodes that the changes touched. */
final class RingEditor extends RunPart {
    static final int NOWHERE = -1;
    static final int ANY_DAY = -1;

    private final Ring ring;
    private final Prices prices;
    private final Neighbours neighbours;
    private final PlaceSet touched = new PlaceSet(problem.venues() + problem.days());
    private final int reach;
    private int onlyDay = ANY_DAY;
    private int cheapestPlace;
    private int cheapestDay;
    /** In ticks, at the place that was found last. */
    long cheapestCost;
    /** The same in points. */
    double cheapestToll;

    RingEditor(Problem problem, Search search, Ring ring, Prices prices, Neighbours neighbours, int reach) {
        super(problem, search);
        this.reach = reach;
        this.ring = ring;
        this.prices = prices;
        this.neighbours = neighbours;
    }

    /** Makes it place venues on that day alone. */
    void confine(int day) {
        onlyDay = day;
    }

    /** The node after which a venue costs least, among those beside its nearest stops and {@code hint}; or {@link #NOWHERE}. */
    int placeNearby(int venue, int hint) {
        forget();
        int seen = 0;
        for (int near : neighbours.of(venue)) {
            if (ring.contains(near)) {
                considerBeside(venue, near);
                for (int day = 1; near == 0 && day < problem.days(); day++) {
                    considerBeside(venue, ring.depot(day));
                }
                if (++seen >= reach) {
                    break;
                }
            }
        }
        if (hint != NOWHERE && ring.contains(hint)) {
            consider(venue, hint);
        }
        return cheapestPlace;
    }

    /** The node after which a venue costs least of all. */
    int placeAnywhere(int venue) {
        forget();
        for (int day = Math.max(0, onlyDay); day < (onlyDay == ANY_DAY ? problem.days() : onlyDay + 1); day++) {
            int at = ring.depot(day);
            do {
                consider(venue, at);
                at = ring.next(at);
            } while (ring.isVenue(at));
        }
        return cheapestPlace;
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

    void touchAround(int node) {
        touched.add(ring.previous(node));
        touched.add(ring.next(node));
        touched.add(node);
    }

    /** Shortens the days by 2-opt, and drops the touched stops that earn less than their toll times {@code markup}. */
    void improve(double markup) {
        while (touched.size() > 0) {
            int node = touched.take(touched.size() - 1);
            if (ring.contains(node)
                    && search.spend(1)
                    && !(ring.moved(node) && (untangle(node, true) || untangle(node, false)))
                    && ring.isVenue(node)
                    && problem.points(node) < -markup * prices.toll(ring.dayOf(node), -ring.saving(node))) {
                remove(node);
            }
        }
    }

    /** Tries to replace the leg out of (or into) a node by one to a nearer neighbour. */
    private boolean untangle(int node, boolean outward) {
        int day = ring.dayOf(node);
        int a = outward ? node : ring.previous(node);
        int afterA = ring.next(a);
        long current = ring.legOut(a);
        for (int place : neighbours.of(ring.place(node))) {
            if (problem.commute(ring.place(node), place) >= current) {
                return false;
            }
            int near = place == 0 ? ring.depot(day) : place;
            if (ring.dayOf(near) == day) {
                int b = outward ? near : ring.previous(near);
                int afterB = ring.next(b);
                long kept = current + ring.legOut(b);
                // On an open route, the two sides differ in which new leg is the free one.
                if (a != b
                        && Math.min(
                                        ring.leg(a, b) + ring.leg(afterA, afterB),
                                        problem.returns() && problem.symmetric()
                                                ? kept
                                                : ring.leg(b, a) + ring.leg(afterB, afterA))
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

    private void forget() {
        cheapestPlace = NOWHERE;
        cheapestDay = ANY_DAY;
        cheapestToll = Double.POSITIVE_INFINITY;
    }

    private void considerBeside(int venue, int node) {
        consider(venue, node);
        consider(venue, ring.previous(node));
    }

    private void consider(int venue, int after) {
        long cost = ring.insertionCost(venue, after);
        int day = ring.dayOf(after);
        if (day != cheapestDay || cost < cheapestCost) {
            double toll = prices.toll(day, cost);
            if (toll < cheapestToll && (onlyDay == ANY_DAY || day == onlyDay)) {
                cheapestToll = toll;
                cheapestCost = cost;
                cheapestPlace = after;
                cheapestDay = day;
            }
        }
    }
}
