package org.itinerarybench.solvers.internal.lns;

import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.internal.route.RunPart;

/** Builds first days: a few random anchors, so that starts head for different regions, then the best score for each tick. */
final class GreedyStart extends RunPart {
    /** From this many stops, a place beside near ones is good enough: scanning the route for each venue is quadratic. */
    private static final int LONG_ROUTE = 200;

    /** After this many venues in a row that do not fit, the day is as good as full. */
    private static final int MOST_MISFITS = 50;

    private static final int MOST_ANCHORS = 6;

    /** In ticks. It keeps a venue that adds no time from an infinite yield. */
    private static final double LEAST_COST = 0.5;

    private final Ring ring;
    private final RingEditor editor;
    private final Neighbours neighbours;

    /** Each venue's points for each tick when it was last priced; 0 once it is in the route or does not fit. */
    private final double[] yields = new double[problem.venues() + 1];

    private int misfits;

    GreedyStart(Problem problem, Search search, Ring ring, RingEditor editor, Neighbours neighbours) {
        super(problem, search);
        this.ring = ring;
        this.editor = editor;
        this.neighbours = neighbours;
    }

    void build(boolean anchored) {
        ring.load(new int[0], 0);
        for (int day = 0; day < problem.days(); day++) {
            editor.confine(day);
            misfits = 0;
            for (int left = anchored ? 1 + random.nextInt(MOST_ANCHORS) : 0; left > 0 && search.spend(1); left--) {
                int venue = 1 + random.nextInt(problem.venues());
                if (!ring.contains(venue)) {
                    addIfFitting(venue, editor.placeAnywhere(venue));
                }
            }
            fill(day);
        }
        editor.confine(RingEditor.ANY_DAY);
        ring.commit();
    }

    private void fill(int day) {
        for (int venue = 1; venue < yields.length; venue++) {
            yields[venue] = ring.contains(venue) || !search.spend(1)
                    ? 0
                    : yieldAt(venue, ring.insertionCost(venue, ring.depot(day)));
        }
        for (int venue = best(); venue != 0 && misfits < MOST_MISFITS && search.spend(1); venue = best()) {
            double expected = yields[venue];
            int after = editor.placeNearby(venue, RingEditor.NOWHERE);
            if (after == RingEditor.NOWHERE
                    || (ring.size() < LONG_ROUTE * (day + 1) && yieldAt(venue, editor.cheapestCost) < expected)) {
                after = editor.placeAnywhere(venue);
            }
            yields[venue] = yieldAt(venue, editor.cheapestCost);
            if (yields[venue] >= expected) {
                yields[venue] = 0;
                addIfFitting(venue, after);
            }
        }
    }

    private void addIfFitting(int venue, int after) {
        if (ring.overtime(ring.dayOf(after)) + editor.cheapestCost > 0) {
            misfits++;
            return;
        }
        misfits = 0;
        editor.insert(venue, after);
        editor.improve(0);
        for (int near : neighbours.of(venue)) {
            if (!ring.contains(near) && search.spend(1)) {
                long cost = Math.min(ring.insertionCost(near, venue), ring.insertionCost(near, ring.previous(venue)));
                yields[near] = Math.max(yields[near], yieldAt(near, cost));
            }
        }
    }

    private double yieldAt(int venue, long cost) {
        return problem.points(venue) / (Math.max(0, cost) + LEAST_COST);
    }

    private int best() {
        int best = 0;
        for (int venue = 1; venue < yields.length; venue++) {
            if (yields[venue] > yields[best]) {
                best = venue;
            }
        }
        return best;
    }
}
