package org.itinerarybench.solvers.internal.lns;

import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.internal.route.RunPart;

/** Fills days greedily, by each venue's score for the time that it adds. The scores are blurred anew each time. */
final class Refill extends RunPart {
    private static final double NOISE = 0.9;
    private static final double BASE = 30;

    private static final double WAIT = 0.3;

    /** After this many venues in a row that no longer fit, sifting again is cheaper than trying the rest. */
    private static final int MISSES = 2;

    /** The venues that are tried besides the seed's neighbours, where there are too many to sift. */
    private static final int SAMPLE = 40;

    private final Trip trip;
    private final boolean sifted = Legs.affordable(problem);
    private final Placer placer;
    private final Sieve sieve;
    private final Neighbours neighbours;
    private final int[] candidates = new int[problem.venues() + 1];
    private final float[] scores = new float[problem.venues() + 1];
    private int size;

    Refill(Problem problem, Search search, Trip trip, Neighbours neighbours) {
        super(problem, search);
        this.trip = trip;
        this.placer = new Placer(problem, trip, sifted ? new Legs(problem) : null);
        this.sieve = new Sieve(problem, placer.opens, placer.closes);
        this.neighbours = neighbours;
    }

    /** Inserts a venue where it adds least to the days whose bits are set, if it fits. */
    void force(int venue, long days) {
        if (search.spend(1)) {
            placer.insert(venue, days);
        }
    }

    /** Every venue that is sifted counts as an evaluation, and so does each that is still in question after an insertion. */
    void fill(long days, int seed) {
        if (!sifted) {
            sample(days, seed);
        } else if (search.spend(problem.venues() - trip.stops())) {
            sift(days);
            gather();
        } else {
            return;
        }
        double noise = NOISE * random.nextDouble();
        for (int i = 0; i < size; i++) {
            scores[i] = (float) (problem.points(candidates[i]) * (1 - noise * random.nextDouble()));
        }
        placer.waiting = WAIT * random.nextDouble();
        double weight = random.nextDouble();
        // The larger this is, the less the added time matters beside the score.
        float base = (float) (1 + BASE * weight * weight * sieve.coarse(trip.commute() / (1 + trip.stops())));
        int misses = 0;
        for (int venue = takeBest(base, days); venue != 0 && search.spend(1); venue = takeBest(base, days)) {
            boolean inserted = placer.insert(venue, days);
            misses = inserted ? 0 : misses + 1;
            if (sifted && inserted && search.spend(size)) {
                sieve.sift(trip.day(placer.day), placer.after);
                sieve.sift(trip.day(placer.day), placer.after + 1);
            } else if (sifted && misses == MISSES && size > MISSES && search.spend(size)) {
                sift(days);
            }
        }
    }

    private void sift(long days) {
        sieve.clear();
        for (long rest = days; rest != 0; rest &= rest - 1) {
            TripDay day = trip.day(Long.numberOfTrailingZeros(rest));
            for (int after = 0; after <= day.length(); after++) {
                sieve.sift(day, after);
            }
        }
    }

    private void sample(long days, int seed) {
        int[] near = neighbours.of(seed);
        size = 0;
        for (int i = 0; i < near.length + SAMPLE; i++) {
            int venue = i < near.length ? near[i] : 1 + random.nextInt(problem.venues());
            if (venue != 0 && trip.dayOf(venue) == Trip.OUT && search.spend(1) && placer.find(venue, days)) {
                sieve.set(venue, placer.detour + problem.duration(venue));
                candidates[size++] = venue;
            }
        }
    }

    private void gather() {
        int count = 0;
        for (int venue = 1; venue < candidates.length; venue++) {
            candidates[count] = venue;
            // Both are negative only for a venue that fits and is out.
            count += ((sieve.added(venue) - Sieve.UNFIT) & trip.dayOf(venue)) >>> 31;
        }
        size = count;
    }

    /** Also drops the candidates that no gap is long enough for. Returns 0 if none is left. */
    private int takeBest(float base, long days) {
        int room = sieve.coarse(sifted ? trip.longestGap(days) : problem.day()) + 1;
        int kept = 0;
        int best = -1;
        float bestMerit = -1;
        for (int i = 0; i < size; i++) {
            int added = sieve.added(candidates[i]);
            if (added <= room) {
                float merit = scores[i] / (base + Math.max(0, added));
                candidates[kept] = candidates[i];
                scores[kept] = scores[i];
                if (merit > bestMerit) {
                    bestMerit = merit;
                    best = kept;
                }
                kept++;
            }
        }
        size = Math.max(0, kept - 1);
        if (best < 0) {
            return 0;
        }
        int venue = candidates[best];
        candidates[best] = candidates[size];
        scores[best] = scores[size];
        return venue;
    }
}
