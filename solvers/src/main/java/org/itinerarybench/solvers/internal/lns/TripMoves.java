package org.itinerarybench.solvers.internal.lns;

import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Rng;
import org.itinerarybench.solvers.Search;

/** One iteration's change to a scored trip: take strings of stops out near one venue, then refill the days that lost them. */
final class TripMoves {
    private static final int NEIGHBOURS = 48;
    private static final int MAX_CANDIDATES = Integer.getInteger("cand", 200);
    private static final double TAIL_SHARE = Double.parseDouble(System.getProperty("tail", "0.1"));
    private static final double FORCE_SHARE = Double.parseDouble(System.getProperty("force", "0.2"));
    private static final double SPLIT_SHARE = Double.parseDouble(System.getProperty("split", "0.3"));
    private static final double WIPE_SHARE = Double.parseDouble(System.getProperty("wipe", "0.01"));
    private static final double SCATTER_SHARE = Double.parseDouble(System.getProperty("scatter", "0.2"));
    private static final double NOISE = Double.parseDouble(System.getProperty("noise", "0.8"));
    private static final double BASE = Double.parseDouble(System.getProperty("base", "1"));
    private static final int MAX_STRINGS = Integer.getInteger("strings", 3);

    private final Problem problem;
    private final Search search;
    private final Rng random;
    private final Trip trip;
    private final Placer placer;
    private final Neighbours neighbours;
    private final int maxRemovals;

    /** Candidates, each with its merit in the upper half, so that sorting orders them. */
    private final long[] queue;

    TripMoves(Problem problem, Search search, Trip trip) {
        this.problem = problem;
        this.search = search;
        this.random = search.random();
        this.trip = trip;
        this.placer = new Placer(problem, trip);
        this.neighbours = new Neighbours(problem, NEIGHBOURS);
        this.maxRemovals = search.get(RuinAndRecreate.REMOVALS);
        this.queue = new long[problem.venues()];
    }

    /** Fills an empty trip. Each day begins with a random venue, so that starts head for different regions. */
    void build() {
        for (TripDay day : trip.days) {
            force(1 + random.nextInt(problem.venues()), 1L << day.number);
        }
        refill(trip.allDays(), 0, problem.venues());
    }

    void change() {
        int seed = 1 + random.nextInt(problem.venues());
        double draw = random.nextDouble();
        if (draw < WIPE_SHARE) {
            TripDay day = trip.days[random.nextInt(trip.days.length)];
            int count = day.length - random.nextInt(1 + day.length / 2);
            trip.cut(day.number, random.nextInt(2) == 0 ? 1 : 1 + day.length - count, count);
        } else {
            if (draw < WIPE_SHARE + TAIL_SHARE) {
                swapTailsNear(seed);
            }
            removeStringsNear(seed);
            if (draw > 1 - SCATTER_SHARE) {
                removeElsewhere();
            }
        }
        for (long rest = trip.touched(); rest != 0; rest &= rest - 1) {
            trip.settle(Long.numberOfTrailingZeros(rest));
        }
        if (draw < WIPE_SHARE || random.nextDouble() < FORCE_SHARE) {
            force(seed, trip.allDays());
        }
        refill(trip.touched() == 0 ? trip.allDays() : trip.touched(), seed, MAX_CANDIDATES);
    }

    /** Shortens the changed days by reversals, and uses the time that this frees. */
    void polish() {
        long shortened = 0;
        for (long rest = trip.touched(); rest != 0; rest &= rest - 1) {
            while (!search.exhausted() && trip.days[Long.numberOfTrailingZeros(rest)].untangle()) {
                shortened |= Long.lowestOneBit(rest);
            }
        }
        if (shortened != 0) {
            refill(shortened, 0, MAX_CANDIDATES);
        }
    }

    private void force(int venue, long days) {
        if (trip.dayOf(venue) == Trip.OUT && placer.find(venue, days)) {
            trip.insert(placer.day, placer.after, venue);
        }
    }

    private void removeStringsNear(int seed) {
        int strings = 1 + random.nextInt(MAX_STRINGS);
        int longest = Math.max(1, 2 * maxRemovals / (strings + 1));
        int[] near = neighbours.of(seed);
        long done = 0;
        for (int rank = -1; rank < near.length && strings > 0; rank++) {
            int venue = rank < 0 ? seed : near[rank];
            int day = trip.dayOf(venue);
            if (day != Trip.OUT && ((done >> day & 1) == 0 || done == trip.allDays())) {
                removeString(venue, 1 + random.nextInt(Math.min(longest, trip.days[day].length)));
                done |= 1L << day;
                strings--;
            }
        }
    }

    /** A split string spares a stretch in its middle. */
    private void removeString(int through, int count) {
        int day = trip.dayOf(through);
        int length = trip.days[day].length;
        int spared = count > 1 && count < length && random.nextDouble() < SPLIT_SHARE
                ? 1 + random.nextInt(Math.min(length - count, count))
                : 0;
        int first = Math.max(
                1, Math.min(length + 1 - count - spared, trip.positionOf(through) - random.nextInt(count + spared)));
        int before = spared == 0 ? count : 1 + random.nextInt(count - 1);
        trip.cut(day, first, before);
        if (spared > 0) {
            trip.cut(day, first + spared, count - before);
        }
    }

    /** Frees time in another part of a changed day. */
    private void removeElsewhere() {
        for (long rest = trip.touched(); rest != 0; rest &= rest - 1) {
            TripDay day = trip.days[Long.numberOfTrailingZeros(rest)];
            for (int left = 1 + random.nextInt(3); left > 0 && day.length > 0; left--) {
                trip.cut(day.number, 1 + random.nextInt(day.length), 1);
            }
        }
    }

    /** Two days that pass each other at about the same time exchange what they do afterwards. */
    private void swapTailsNear(int seed) {
        int day = trip.dayOf(seed);
        if (day == Trip.OUT) {
            return;
        }
        int after = trip.positionOf(seed);
        for (int other : neighbours.of(seed)) {
            int second = trip.dayOf(other);
            if (second != Trip.OUT && second != day) {
                int position = trip.positionOf(other);
                if (Math.abs(trip.days[day].leave[after] - trip.days[second].leave[position - 1]) < problem.day() / 6) {
                    trip.swapTails(day, after, second, position - 1);
                    return;
                }
            }
        }
    }

    /** Prices the venues that fit these days, and inserts them by a blurred merit. Of many, it takes the near ones and a sample. */
    private void refill(long days, int seed, int most) {
        double noise = NOISE * random.nextDouble();
        double weight = random.nextDouble();
        // The larger this is, the less the added time matters beside the score.
        double base =
                1 + BASE * weight * weight * (trip.commute() + 1.0) / (1 + trip.days.length * trip.days[0].length);
        int size = 0;
        int venues = problem.venues();
        int[] near = neighbours.of(seed);
        int offset = venues <= most ? 0 : random.nextInt(venues);
        for (int i = venues <= most ? 0 : -near.length - 1; i < Math.min(most, venues); i++) {
            int venue = i >= 0
                    ? 1 + (offset + i < venues ? offset + i : offset + i - venues)
                    : i == -1 ? seed : near[-i - 2];
            if (venue != 0 && trip.dayOf(venue) == Trip.OUT && size < venues && placer.find(venue, days)) {
                double merit = problem.points(venue)
                        / (base + Math.max(0, placer.detour + problem.duration(venue)))
                        * (1 - noise * random.nextDouble());
                queue[size++] = (long) Float.floatToRawIntBits((float) merit) << 32 | venue;
            }
        }
        for (; size > 0 && !search.exhausted(); ) {
            int best = 0;
            for (int i = 1; i < size; i++) {
                best = queue[i] > queue[best] ? i : best;
            }
            int venue = (int) queue[best];
            queue[best] = queue[--size];
            search.count();
            force(venue, days);
        }
    }
}
