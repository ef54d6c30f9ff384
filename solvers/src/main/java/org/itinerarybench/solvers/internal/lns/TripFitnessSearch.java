package org.itinerarybench.solvers.internal.lns;

import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Rng;
import org.itinerarybench.solvers.Search;

/**
 * The study's fitness over several days or with opening hours. It rebuilds one day as {@link FitnessSearch} does, or two, so
 * that stops can move between them.
 */
final class TripFitnessSearch {
    private static final int CANDIDATES = 48;
    private static final int MAX_REMOVALS = 4;
    private static final int FRESH_START = 16;
    private static final double TWO_DAYS = 0.4;
    private static final double COOLING = 0.15;

    private final Problem problem;
    private final Search search;
    private final Rng random;
    private final Trip trip;
    private final Placer placer;
    private final PlaceSet candidates;
    private final TripDay rebuilt;
    private final int[] mostPromising;
    private final int[] plan;
    private final double topRating;

    TripFitnessSearch(Problem problem, Search search) {
        this.problem = problem;
        this.search = search;
        this.random = search.random();
        this.trip = new Trip(problem);
        this.placer = new Placer(problem, trip, new Legs(problem));
        this.candidates = new PlaceSet(problem.venues());
        this.rebuilt = new TripDay(problem, 0);
        this.plan = new int[problem.venues() + problem.days()];
        this.topRating = FitnessSearch.topRating(problem);
        this.mostPromising = FitnessSearch.mostPromising(problem);
    }

    void run() {
        Pace pace = new Pace(search);
        double tolerance = search.get(RuinAndRecreate.TOLERANCE);
        while (pace.nextIteration()) {
            search.count();
            double needed = fitness()
                    + tolerance
                            * search.best()
                            * (1 - (1 - COOLING) * pace.progress())
                            * StrictMath.log(random.nextDouble());
            change();
            if (fitness() / problem.days() > search.best()) {
                search.report(plan, trip.write(plan));
            }
            if (fitness() >= needed) {
                trip.commit();
            } else {
                trip.undo();
            }
            if (search.observed()) {
                search.publish("Fitness", "Current", fitness() / problem.days());
                search.publish("Fitness", "Best", search.best());
            }
        }
    }

    private void change() {
        int first = random.nextInt(problem.days());
        int second = random.nextDouble() < TWO_DAYS ? random.nextInt(problem.days()) : first;
        candidates.clear();
        if (second != first && random.nextInt(FRESH_START) == 0) {
            // Hours differ by day, so a good day may be better on another.
            trip.swapTails(first, 0, second, 0);
        }
        int usual = trip.days[first].length;
        int barred = ruin(first);
        if (second != first) {
            ruin(second);
        }
        for (int i = 0; i < CANDIDATES; i++) {
            double draw = random.nextDouble();
            // It leans towards good venues near the start, past as many as the trip holds.
            int reach = Math.min(
                    mostPromising.length, i % 8 == 0 ? mostPromising.length : 2 * CANDIDATES + 16 * problem.days());
            candidates.add(mostPromising[(int) (draw * reach)]);
        }
        recreate(first, usual, barred);
        if (second != first) {
            recreate(second, usual, 0);
        }
    }

    /** Returns the venue that was removed last. */
    private int ruin(int number) {
        TripDay day = trip.touch(number);
        int last = 0;
        for (int left = random.nextInt(FRESH_START) == 0 ? day.length : 1 + random.nextInt(MAX_REMOVALS);
                left > 0 && day.length > 0;
                left--) {
            int position = 1 + random.nextInt(day.length);
            last = day.stops[position];
            candidates.add(last);
            trip.cut(number, position, 1);
        }
        trip.settle(number);
        return last;
    }

    /** Adds venues by a blurred estimate of their worth, and keeps the best day that any candidate would have completed. */
    private void recreate(int number, int usualLength, int barred) {
        TripDay day = trip.days[number];
        double blur = 0.1 * random.nextDouble();
        double bestValue = day.fitness();
        int bestVenue = 0;
        rebuilt.copy(day);
        for (int next = -1; next != 0; ) {
            next = 0;
            double nextWorth = Double.NEGATIVE_INFINITY;
            double perRating = 1 / (topRating * Math.max(day.length + 1, usualLength));
            int closer = 0;
            for (int i = 0; i < candidates.size() && !search.exhausted(); i++) {
                int venue = candidates.get(i);
                if (venue == barred
                        || trip.dayOf(venue) != Trip.OUT
                        || day.visit + day.commute + problem.duration(venue) > problem.day()
                        || !placer.find(venue, 1L << number)) {
                    continue;
                }
                search.count();
                double value = problem.value(
                        day.length + 1,
                        day.points + problem.points(venue),
                        day.visit + problem.duration(venue),
                        day.commute + placer.detour);
                double worth = problem.rating(venue) * perRating
                        - 2.0 * placer.detour / problem.day()
                        + blur * random.nextDouble();
                if (value > bestValue) {
                    bestValue = value;
                    closer = venue;
                }
                if (worth > nextWorth) {
                    nextWorth = worth;
                    next = venue;
                }
            }
            if (closer != 0) {
                bestVenue = closer;
                rebuilt.copy(day);
            }
            add(number, next);
        }
        trip.restore(number, rebuilt);
        add(number, bestVenue);
        boolean shortened;
        do {
            shortened = !search.exhausted() && day.untangle();
        } while (shortened);
    }

    private void add(int day, int venue) {
        if (venue != 0 && placer.find(venue, 1L << day)) {
            trip.insert(day, placer.after, venue);
        }
    }

    private double fitness() {
        double sum = 0;
        for (TripDay day : trip.days) {
            sum += day.fitness();
        }
        return sum;
    }
}
