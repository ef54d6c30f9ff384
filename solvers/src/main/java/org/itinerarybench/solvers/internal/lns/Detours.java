package org.itinerarybench.solvers.internal.lns;

import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Rng;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.internal.route.Exponential;
import org.itinerarybench.solvers.internal.route.RunPart;

/**
 * Inserts a chain of venues at once. Where links are few, or the way through others is far shorter than the direct one, no venue may
 * fit by itself. The chain is a random walk along the links, which backs out of dead ends until it can rejoin the day.
 */
final class Detours extends RunPart {
    private static final int SAMPLED_TRIANGLES = 2000;

    /** The share of sampled legs that must be missing, or twice as long as a way round, for chains to be needed. */
    private static final double BROKEN_SHARE = 0.005;

    private static final int LEAST_STEPS = 24;

    /** The chance that a walk may take venues from other days. */
    private static final double THEFT = 0.3;

    private final Trip trip;
    private final Neighbours neighbours;
    private final int[] chain = new int[problem.venues() + 1];
    private final long[] clocks = new long[problem.venues() + 1];

    /** At each depth, the neighbour that the tries begin at, how many are left, and how many are linked. */
    private final int[] ranks = new int[problem.venues() + 1];

    private final int[] untried = new int[problem.venues() + 1];
    private final int[] widths = new int[problem.venues() + 1];
    private final boolean[] chained = new boolean[problem.venues() + 1];

    Detours(Problem problem, Search search, Trip trip, Neighbours neighbours) {
        super(problem, search);
        this.trip = trip;
        this.neighbours = neighbours;
    }

    static boolean needed(Problem problem) {
        int places = problem.venues() + 1;
        int samples = (int) Math.min(SAMPLED_TRIANGLES, (long) places * places * places);
        Rng fixed = new Rng(0);
        int broken = 0;
        for (int i = 0; i < samples; i++) {
            int from = fixed.nextInt(places);
            int through = 1 + fixed.nextInt(places - 1);
            int to = fixed.nextInt(places);
            long direct = problem.commute(from, to);
            long around = problem.commute(from, through) + problem.commute(through, to);
            // The two ticks more allow for rounding.
            broken += direct == Problem.NO_LINK || direct > 2 * around + 2 ? 1 : 0;
        }
        return broken > BROKEN_SHARE * samples;
    }

    /** Replaces a random stretch of a day, which may be none or all of it. */
    void change(int number) {
        TripDay day = trip.day(number);
        boolean whole = random.nextInt(4) == 0;
        int after = whole ? 0 : random.nextInt(day.length() + 1);
        double share = random.nextDouble();
        int count = whole ? day.length() : (int) (share * share * (day.length() - after + 1));
        int rejoin = day.stop(after + count + 1);
        long deadline = day.latest(after + count + 1);
        chain[0] = day.stop(after);
        clocks[0] = day.leave(after);
        trip.cut(number, after + 1, count);
        int length = walk(day, rejoin, deadline);
        for (int i = 1; i <= length; i++) {
            if (trip.dayOf(chain[i]) != Trip.OUT) {
                trip.cut(trip.dayOf(chain[i]), trip.positionOf(chain[i]), 1);
            }
        }
        trip.splice(number, after, chain, 1, length);
        trip.settle();
    }

    /** Returns the chain's length, or 0. It takes one of a random least length, or what it has on the way back from a dead end. */
    private int walk(TripDay day, int rejoin, long deadline) {
        boolean steals = random.nextDouble() < THEFT;
        int wanted = (int) Exponential.of(random.nextDouble() * StrictMath.log(chain.length));
        int depth = 0;
        int found = 0;
        open(0);
        for (int steps = LEAST_STEPS + 4 * wanted; steps > 0 && depth >= 0 && found == 0 && search.spend(1); steps--) {
            boolean closes = depth > 0 && clocks[depth] + day.leg(chain[depth], rejoin) <= deadline;
            if ((closes && depth >= wanted) || !advance(day, depth, steals, deadline)) {
                found = closes ? depth : 0;
                chained[chain[depth--]] = false;
            } else {
                // A way without a choice, as along a bus line, is followed to its end.
                steps += untried[depth] == 0 ? 1 : 0;
                open(++depth);
            }
        }
        for (; depth > 0; depth--) {
            chained[chain[depth]] = false;
        }
        return found;
    }

    private void open(int depth) {
        int[] near = neighbours.of(chain[depth]);
        int linked = 0;
        for (int rank = 0; rank < near.length; rank++) {
            linked = problem.commute(chain[depth], near[rank]) <= problem.day() ? rank + 1 : linked;
        }
        double draw = random.nextDouble();
        untried[depth] = linked;
        ranks[depth] = (int) (draw * linked);
        widths[depth] = linked;
    }

    private boolean advance(TripDay day, int depth, boolean steals, long deadline) {
        int[] near = neighbours.of(chain[depth]);
        while (untried[depth] > 0) {
            int venue = near[(ranks[depth] + --untried[depth]) % widths[depth]];
            long leave = problem.earliestStart(day.number, venue, clocks[depth] + problem.commute(chain[depth], venue))
                    + problem.duration(venue);
            if (venue != 0
                    && leave <= deadline
                    && !chained[venue]
                    && (trip.dayOf(venue) == Trip.OUT || (steals && trip.dayOf(venue) != day.number))) {
                chained[venue] = true;
                chain[depth + 1] = venue;
                clocks[depth + 1] = leave;
                return true;
            }
        }
        return false;
    }
}
