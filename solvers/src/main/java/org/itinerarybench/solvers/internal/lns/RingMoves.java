package org.itinerarybench.solvers.internal.lns;

import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Rng;
import org.itinerarybench.solvers.Search;

/** One iteration's change: take strings of stops out or force far venues in, refill the area, then shorten and prune it. */
final class RingMoves {
    private static final double FORCE_SHARE = 0.15;
    private static final double LONG_SHARE = 0.07;
    private static final int MAX_STRINGS = 3;
    private static final int RECRUITS = 9;

    private final Problem problem;
    private final Rng random;
    private final Ring ring;
    private final RingEditor editor;
    private final Neighbours neighbours;
    private final PlaceSet candidates;
    private final int maxString;
    private int gap;

    RingMoves(Problem problem, Search search, Ring ring, RingEditor editor, Neighbours neighbours) {
        this.problem = problem;
        this.random = search.random();
        this.ring = ring;
        this.editor = editor;
        this.neighbours = neighbours;
        this.candidates = new PlaceSet(problem.venues());
        this.maxString = search.get(RuinAndRecreate.REMOVALS);
    }

    /** Changes the ring. A tick of the day is worth {@code price} points. */
    void change(double price) {
        gap = RingEditor.NOWHERE;
        int seed = 1 + random.nextInt(problem.venues());
        double draw = random.nextDouble();
        if (!ring.contains(seed) && (draw < FORCE_SHARE || ring.size() == 0)) {
            forceIn(seed);
        } else {
            while (!ring.contains(seed)) {
                seed = 1 + random.nextInt(problem.venues());
            }
            if (draw > 1 - LONG_SHARE) {
                cutLobe(seed);
            } else {
                ruinAround(seed);
            }
        }
        // A discount overfills the area, since venues that do not pay alone may pay together.
        refill(price * Math.max(0, 1.4 * random.nextDouble() - 0.2));
        editor.improve(price);
    }

    /** Greedy insertion never reaches a far cluster, so a short walk through one is inserted whatever it costs. */
    private void forceIn(int seed) {
        int venue = seed;
        int after = editor.placeAnywhere(seed);
        for (int left = 1 + random.nextInt(2 * maxString); venue != 0 && left > 0 && editor.spend(); left--) {
            editor.insert(venue, after);
            recruitAround(venue);
            int last = venue;
            venue = 0;
            for (int near : neighbours.of(last)) {
                if (!ring.contains(near)) {
                    venue = near;
                    break;
                }
            }
            after = venue == 0 ? 0 : editor.placeNearby(venue, last);
        }
    }

    /** Drops a long stretch for good, which frees time for another region. */
    private void cutLobe(int seed) {
        double share = random.nextDouble();
        int stop = seed;
        for (int left = 1 + (int) (share * share * Math.min(100, ring.size() / 2)); left > 0 && stop != 0; left--) {
            int following = ring.next(stop);
            gap = ring.previous(stop);
            editor.remove(stop);
            stop = following;
        }
        recruitAround(gap);
        recruitAround(stop);
    }

    private void ruinAround(int seed) {
        int strings = 1 + random.nextInt(MAX_STRINGS);
        int longest = Math.max(1, maxString / strings);
        removeString(seed, 1 + random.nextInt(longest));
        for (int near : neighbours.of(seed)) {
            if (strings > 1 && near != 0 && ring.contains(near)) {
                strings--;
                removeString(near, 1 + random.nextInt(longest));
            }
        }
    }

    private void removeString(int through, int length) {
        int stop = through;
        for (int back = random.nextInt(length); back > 0 && ring.previous(stop) != 0; back--) {
            stop = ring.previous(stop);
        }
        gap = ring.previous(stop);
        for (int left = length; left > 0 && stop != 0; left--) {
            int following = ring.next(stop);
            editor.remove(stop);
            candidates.add(stop);
            recruitAround(stop);
            stop = following;
        }
    }

    private void recruitAround(int place) {
        int[] nearest = neighbours.of(place);
        for (int rank = 0; rank < Math.min(RECRUITS, nearest.length); rank++) {
            if (!ring.contains(nearest[rank])) {
                candidates.add(nearest[rank]);
            }
        }
    }

    private void refill(double price) {
        while (candidates.size() > 0 && editor.spend()) {
            int venue = candidates.take(random.nextInt(candidates.size()));
            int after = ring.contains(venue) ? RingEditor.NOWHERE : editor.placeNearby(venue, gap);
            if (after != RingEditor.NOWHERE && problem.points(venue) >= price * editor.cost()) {
                editor.insert(venue, after);
            }
        }
        candidates.clear();
    }
}
