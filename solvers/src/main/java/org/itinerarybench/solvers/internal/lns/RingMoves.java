package org.itinerarybench.solvers.internal.lns;

import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.internal.route.RunPart;

/**
 * One iteration's change: take strings of stops out or force far venues in, refill the area, then shorten and prune it. Removing
 * strings near one venue is from Christiaens and Vanden Berghe (2020).
 */
final class RingMoves extends RunPart {
    private static final double FORCE_SHARE = 0.15;
    private static final double LOBE_SHARE = 0.07;
    private static final double CROSSING_SHARE = 0.1;

    /** A refill may also take time to be dearer, by this share of the most discount. */
    private static final double SURCHARGE = 1.0 / 6;

    private static final int MOST_ELSEWHERE = 3;
    private static final int MOST_STRINGS = 3;
    private static final int LONGEST_LOBE = 100;
    /** By how much the ways that two days exchange may differ, as a share of the day. */
    private static final double IMBALANCE = 0.15;

    private final Ring ring;
    private final RingEditor editor;
    private final Neighbours neighbours;
    private final PlaceSet candidates = new PlaceSet(problem.venues());
    private final PlaceSet own = new PlaceSet(problem.venues());
    private final PlaceSet taken = new PlaceSet(problem.venues());
    private final Temper temper;
    private int gap;

    RingMoves(Problem problem, Search search, Ring ring, RingEditor editor, Neighbours neighbours, Temper temper) {
        super(problem, search);
        this.ring = ring;
        this.editor = editor;
        this.neighbours = neighbours;
        this.temper = temper;
    }

    /** Changes the ring, as if the prices of time were so many times what they are. */
    void change(double markup) {
        gap = RingEditor.NOWHERE;
        int seed = 1 + random.nextInt(problem.venues());
        double draw = random.nextDouble();
        if (!ring.contains(seed) && (draw < FORCE_SHARE || ring.size() == 0)) {
            forceIn(seed);
        } else {
            while (!ring.contains(seed)) {
                seed = 1 + random.nextInt(problem.venues());
            }
            if (draw > 1 - LOBE_SHARE) {
                cutLobe(seed);
            } else {
                if (problem.days() > 1 && draw > 1 - LOBE_SHARE - CROSSING_SHARE) {
                    crossNear(seed);
                }
                ruinAround(seed);
            }
        }
        if (random.nextDouble() < temper.elsewhere()) {
            stir(1 + random.nextInt(problem.venues()));
        }
        // A discount overfills the area, since venues that do not pay alone may pay together.
        refill(markup * Math.max(0, 1 + temper.discount() * (SURCHARGE - (1 + SURCHARGE) * random.nextDouble())));
        editor.improve(markup);
    }

    /** Greedy insertion never reaches a far cluster, so a short walk through one is inserted whatever it costs. */
    private void forceIn(int seed) {
        int venue = seed;
        int after = editor.placeAnywhere(seed);
        editor.confine(ring.dayOf(after));
        for (int left = 1 + random.nextInt(2 * temper.removals()); venue != 0 && left > 0 && search.spend(1); left--) {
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
        editor.confine(RingEditor.ANY_DAY);
    }

    /** Drops a long stretch for good, which frees time for another region. */
    private void cutLobe(int seed) {
        double share = random.nextDouble();
        int stop = seed;
        for (int left = 1 + (int) (share * share * Math.min(LONGEST_LOBE, ring.size() / 2 / problem.days()));
                left > 0 && ring.isVenue(stop);
                left--) {
            int following = ring.next(stop);
            gap = ring.previous(stop);
            editor.remove(stop);
            stop = following;
        }
        recruitAround(ring.place(gap));
        recruitAround(ring.place(stop));
    }

    private void stir(int venue) {
        if (ring.contains(venue)) {
            removeString(venue, 1 + random.nextInt(MOST_ELSEWHERE));
        } else {
            candidates.add(venue);
            recruitAround(venue);
        }
    }

    private void ruinAround(int seed) {
        int strings = 1 + random.nextInt(MOST_STRINGS);
        int longest = Math.max(1, temper.removals() / strings);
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
        for (int back = random.nextInt(length); back > 0 && ring.isVenue(ring.previous(stop)); back--) {
            stop = ring.previous(stop);
        }
        gap = ring.previous(stop);
        for (int left = length; left > 0 && ring.isVenue(stop); left--) {
            int following = ring.next(stop);
            editor.remove(stop);
            candidates.add(stop);
            recruitAround(stop);
            stop = following;
        }
    }

    private void recruitAround(int place) {
        int[] nearest = neighbours.of(place);
        for (int rank = 0; rank < Math.min(2 * temper.reach() - 1, nearest.length); rank++) {
            if (!ring.contains(nearest[rank])) {
                candidates.add(nearest[rank]);
            }
        }
    }

    private void refill(double markup) {
        while (candidates.size() > 0 && search.spend(1)) {
            int venue = candidates.take(random.nextInt(candidates.size()));
            int after = ring.contains(venue) ? RingEditor.NOWHERE : editor.placeNearby(venue, gap);
            if (after != RingEditor.NOWHERE && problem.points(venue) >= markup * editor.cheapestToll) {
                editor.insert(venue, after);
            }
        }
        candidates.clear();
    }

    /** Two days that pass each other exchange the rest of their way, if that takes each about as long as its own. */
    private void crossNear(int stop) {
        for (int near : neighbours.of(stop)) {
            if (near != 0 && ring.contains(near) && ring.dayOf(near) != ring.dayOf(stop)) {
                long rest = collect(ring.next(stop), true, own);
                boolean forward = random.nextInt(2) == 0;
                if (!exchange(stop, rest, near, forward) && problem.symmetric() && problem.returns()) {
                    exchange(stop, rest, near, !forward);
                }
                return;
            }
        }
    }

    /** The stop's day goes on from {@code near}, in that direction. */
    private boolean exchange(int stop, long rest, int near, boolean forward) {
        if (Math.abs(collect(near, forward, taken) - rest) > IMBALANCE * problem.day()) {
            return false;
        }
        int joint = forward ? ring.previous(near) : ring.next(near);
        for (int i = 0; i < own.size(); i++) {
            ring.remove(own.get(i));
        }
        for (int i = taken.size() - 1; i >= 0; i--) {
            ring.remove(taken.get(i));
            ring.insert(taken.get(i), stop);
        }
        int before = forward ? joint : ring.previous(joint);
        for (int i = 0; i < own.size(); i++) {
            ring.insert(own.get(forward ? own.size() - 1 - i : i), before);
        }
        editor.touchAround(stop);
        editor.touchAround(joint);
        return true;
    }

    /** Takes the stops from one to the depot, and returns their time. */
    private long collect(int first, boolean forward, PlaceSet stops) {
        stops.clear();
        long time = 0;
        for (int at = first; ring.isVenue(at); at = forward ? ring.next(at) : ring.previous(at)) {
            stops.add(at);
            time += problem.duration(at) + (forward ? ring.leg(at, ring.next(at)) : ring.leg(ring.previous(at), at));
        }
        return time;
    }
}
