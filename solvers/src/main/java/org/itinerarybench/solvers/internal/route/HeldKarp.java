package org.itinerarybench.solvers.internal.route;

import java.util.Arrays;
import org.itinerarybench.solvers.Problem;

/** The exact shortest order of a few venues, by dynamic programming over subsets that skips hopeless states. */
final class HeldKarp {
    static final int MAX_STOPS = 10;

    private final Problem problem;
    private final int[] venues = new int[MAX_STOPS];
    private final int[] order = new int[MAX_STOPS];
    private final long[] legs = new long[MAX_STOPS * MAX_STOPS];
    private final long[] firstLegs = new long[MAX_STOPS];
    private final long[] cheapestArrival = new long[MAX_STOPS];
    /** For each subset, a bit for each last stop that has an entry in {@link #excess}. */
    private int[] ends = new int[0];
    /** A path's length beyond the cheapest arrivals at its stops. It only grows, so it can be held to a limit early. */
    private long[] excess = new long[0];

    private int count;
    private int bestEnd;

    HeldKarp(Problem problem) {
        this.problem = problem;
    }

    /** The shortest commute through the stops, or {@link Problem#NO_LINK} if that is above {@code limit}. */
    long shortest(int[] stops, int length, long limit) {
        if (length == 0) {
            return 0;
        }
        long floor = gather(stops, length);
        if (limit < floor) {
            return Problem.NO_LINK;
        }
        long allowed = Math.min(limit, byInsertion()) - floor;
        int all = (1 << count) - 1;
        if (ends.length <= all) {
            ends = new int[all + 1];
            excess = new long[(all + 1) * MAX_STOPS];
        }
        Arrays.fill(ends, 0, all + 1, 0);
        for (int first = 0; first < count; first++) {
            relax(1 << first, first, firstLegs[first] - cheapestArrival[first], allowed);
        }
        for (int subset = 1; subset < all; subset++) {
            for (int lasts = ends[subset]; lasts != 0; lasts &= lasts - 1) {
                int last = Integer.numberOfTrailingZeros(lasts);
                long soFar = excess[subset * MAX_STOPS + last];
                for (int rest = all & ~subset; rest != 0; rest &= rest - 1) {
                    int next = Integer.numberOfTrailingZeros(rest);
                    relax(subset | (1 << next), next, soFar + step(last, next), allowed);
                }
            }
        }
        long shortest = Problem.NO_LINK;
        for (int lasts = ends[all]; lasts != 0; lasts &= lasts - 1) {
            int last = Integer.numberOfTrailingZeros(lasts);
            long total = floor + excess[all * MAX_STOPS + last] + problem.finalLeg(venues[last]);
            if (total < shortest) {
                shortest = total;
                bestEnd = last;
            }
        }
        return shortest <= limit ? shortest : Problem.NO_LINK;
    }

    /** Writes the order that the last call of {@link #shortest} found. */
    void writeOrder(int[] stops) {
        int subset = (1 << count) - 1;
        int last = bestEnd;
        for (int position = count - 1; position >= 0; position--) {
            stops[position] = venues[last];
            long reached = excess[subset * MAX_STOPS + last];
            subset &= ~(1 << last);
            for (int lasts = ends[subset]; lasts != 0; lasts &= lasts - 1) {
                int before = Integer.numberOfTrailingZeros(lasts);
                if (excess[subset * MAX_STOPS + before] + step(before, last) == reached) {
                    last = before;
                    break;
                }
            }
        }
    }

    /** Copies the legs between the stops, and returns the sum of the cheapest arrivals. */
    private long gather(int[] stops, int length) {
        count = length;
        long floor = 0;
        for (int to = 0; to < length; to++) {
            int venue = stops[to];
            venues[to] = venue;
            firstLegs[to] = problem.commute(0, venue);
            long cheapest = firstLegs[to];
            for (int from = 0; from < length; from++) {
                long leg = from == to ? Problem.NO_LINK : problem.commute(stops[from], venue);
                legs[from * MAX_STOPS + to] = leg;
                cheapest = Math.min(cheapest, leg);
            }
            cheapestArrival[to] = cheapest;
            floor += cheapest;
        }
        return floor;
    }

    /** The commute of some good order, which no shortest one exceeds. */
    private long byInsertion() {
        order[0] = 0;
        long total = firstLegs[0] + problem.finalLeg(venues[0]);
        for (int stop = 1; stop < count; stop++) {
            int cheapest = stop;
            long lowest = legs[order[stop - 1] * MAX_STOPS + stop]
                    + problem.finalLeg(venues[stop])
                    - problem.finalLeg(venues[order[stop - 1]]);
            for (int position = 0; position < stop; position++) {
                int next = order[position];
                long cost = legs[stop * MAX_STOPS + next]
                        + (position == 0
                                ? firstLegs[stop] - firstLegs[next]
                                : legs[order[position - 1] * MAX_STOPS + stop]
                                        - legs[order[position - 1] * MAX_STOPS + next]);
                cheapest = cost < lowest ? position : cheapest;
                lowest = Math.min(lowest, cost);
            }
            for (int position = stop; position > cheapest; position--) {
                order[position] = order[position - 1];
            }
            order[cheapest] = stop;
            total += lowest;
        }
        return total;
    }

    private long step(int from, int to) {
        return legs[from * MAX_STOPS + to] - cheapestArrival[to];
    }

    private void relax(int subset, int last, long cost, long allowed) {
        int cell = subset * MAX_STOPS + last;
        if (cost <= allowed && ((ends[subset] & (1 << last)) == 0 || cost < excess[cell])) {
            ends[subset] |= 1 << last;
            excess[cell] = cost;
        }
    }
}
