package org.itinerarybench.solvers.internal.lns;

import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Rng;

/** Builds a first route: a few random anchors, so that starts head for different regions, then the best score for each tick. */
final class GreedyStart {
    /** From this many stops, a place beside near ones is good enough: scanning the route for each venue is quadratic. */
    private static final int LONG_ROUTE = 200;

    /** After this many venues in a row that do not fit, the day is as good as full. */
    private static final int MAX_MISFITS = 50;

    private final Problem problem;
    private final Rng random;
    private final Ring ring;
    private final RingEditor editor;
    private final Neighbours neighbours;
    /** Each venue's points for each tick when it was last priced; 0 once it is in the route or does not fit. */
    private final double[] yields;

    private int misfits;

    GreedyStart(Problem problem, Rng random, Ring ring, RingEditor editor, Neighbours neighbours) {
        this.problem = problem;
        this.random = random;
        this.ring = ring;
        this.editor = editor;
        this.neighbours = neighbours;
        this.yields = new double[problem.venues() + 1];
    }

    void build(int anchors) {
        ring.load(new int[0]);
        misfits = 0;
        for (int anchor = 0; anchor < anchors && editor.spend(); anchor++) {
            int venue = 1 + random.nextInt(problem.venues());
            if (!ring.contains(venue)) {
                addIfFitting(venue, editor.placeAnywhere(venue));
            }
        }
        for (int venue = 1; venue < yields.length; venue++) {
            yields[venue] = ring.contains(venue) ? 0 : yieldAt(venue, ring.insertionCost(venue, 0));
        }
        for (int venue = best(); venue != 0 && misfits < MAX_MISFITS && editor.spend(); venue = best()) {
            double expected = yields[venue];
            int after = editor.placeNearby(venue, RingEditor.NOWHERE);
            if (after == RingEditor.NOWHERE || (ring.size() < LONG_ROUTE && yieldAt(venue, editor.cost()) < expected)) {
                after = editor.placeAnywhere(venue);
            }
            yields[venue] = yieldAt(venue, editor.cost());
            if (yields[venue] >= expected) {
                yields[venue] = 0;
                addIfFitting(venue, after);
            }
        }
        ring.commit();
    }

    private void addIfFitting(int venue, int after) {
        if (ring.overtime() + editor.cost() > 0) {
            misfits++;
            return;
        }
        misfits = 0;
        editor.insert(venue, after);
        editor.improve(0);
        for (int near : neighbours.of(venue)) {
            if (!ring.contains(near) && editor.spend()) {
                yields[near] = Math.max(
                        yields[near],
                        yieldAt(
                                near,
                                Math.min(
                                        ring.insertionCost(near, venue),
                                        ring.insertionCost(near, ring.previous(venue)))));
            }
        }
    }

    private double yieldAt(int venue, long cost) {
        return problem.points(venue) / (Math.max(0, cost) + 0.5);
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
