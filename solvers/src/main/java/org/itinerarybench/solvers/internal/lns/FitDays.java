package org.itinerarybench.solvers.internal.lns;

import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.internal.route.Venues;

/**
 * The study's fitness, where days are short and the last stop added must fill one well. Rebuilding adds venues by a blurred estimate
 * of their worth, and at each step also prices every candidate as the last. It rebuilds one day, or two, so that stops can move.
 */
final class FitDays extends FeasibleDays {
    private static final int CANDIDATES = 96;
    private static final int MOST_REMOVALS = 4;

    /** One ruin in this many takes the whole day, since the best one may lie in another part of town. */
    private static final int FRESH_START = 16;

    /** A sample must reach past the venues that the trip holds already: so many for each day. */
    private static final int HELD_BY_A_DAY = 16;

    /** A start is worth having for so many iterations for each venue, times the square of the days. */
    private static final double EFFORT = 3;

    private static final double FINAL_SHARE = 0.3;

    /** The rough cost of an iteration, which only decides how many starts the budget can afford. */
    private static final double NANOS_PER_ITERATION = 3000;

    private static final double TWO_DAYS = 0.4;
    private static final double MOST_BLUR = 0.1;

    /** What a whole day of commuting takes from a venue's promise, and from its worth, in top ratings. */
    private static final double DISTANCE_WEIGHT = 4;

    private static final double DETOUR_WEIGHT = 2;

    /** The last temperature, as a share of the first. */
    private static final double COOLING = 0.15;

    private final Placer placer = new Placer(problem, trip, null);
    private final PlaceSet candidates = new PlaceSet(problem.venues());
    private final TripDay rebuilt = new TripDay(problem, 0);
    private final double topRating = Math.max(Double.MIN_NORMAL, Venues.topRating(problem));
    private final int[] mostPromising = Venues.descending(problem, this::promise);

    FitDays(Problem problem, Search search, boolean brokenLinks) {
        super(problem, search, brokenLinks);
    }

    private double promise(int venue) {
        return problem.rating(venue) / topRating
                - DISTANCE_WEIGHT * Math.min(problem.day(), problem.commute(0, venue)) / problem.day();
    }

    @Override
    public Race.Terms terms(Race race) {
        double hot = search.get(RuinAndRecreate.TOLERANCE) * (value() > 0 ? value() : topRating);
        double iterations = race.expectedIterations(NANOS_PER_ITERATION, CANDIDATES);
        double starts = iterations / EFFORT / problem.days() / problem.days() / problem.venues();
        return new Race.Terms(starts, FINAL_SHARE, hot, hot * COOLING, 1);
    }

    @Override
    public void build(int number) {
        trip.load(new int[0], 0);
        for (int day = 0; day < problem.days(); day++) {
            candidates.clear();
            drawCandidates();
            recreate(day, 0, 0);
        }
        trip.commit();
    }

    @Override
    void ruinAndRecreate(double needed) {
        int first = random.nextInt(problem.days());
        int second = random.nextDouble() < TWO_DAYS ? random.nextInt(problem.days()) : first;
        candidates.clear();
        if (second != first && random.nextInt(FRESH_START) == 0) {
            // Hours differ by day, so a good day may be better on another.
            trip.swapTails(first, 0, second, 0);
        }
        int usual = trip.day(first).length();
        int barred = ruin(first);
        if (second != first) {
            ruin(second);
        }
        drawCandidates();
        recreate(first, usual, barred);
        if (second != first) {
            recreate(second, usual, 0);
        }
    }

    @Override
    void complete() {
        candidates.clear();
        drawCandidates();
        for (long rest = trip.touched(); rest != 0; rest &= rest - 1) {
            recreate(Long.numberOfTrailingZeros(rest), 0, 0);
        }
    }

    /** In a large city, a random sample that leans heavily towards good venues near the start. */
    private void drawCandidates() {
        int held = Math.min(mostPromising.length, HELD_BY_A_DAY * problem.days());
        for (int i = 0; i < Math.min(CANDIDATES, mostPromising.length); i++) {
            double draw = random.nextDouble();

            candidates.add(mostPromising[
                    mostPromising.length <= CANDIDATES
                            ? i
                            : (int) (random.nextDouble() * held + draw * draw * draw * (mostPromising.length - held))]);
        }
    }

    /** Returns the venue that was removed last. */
    private int ruin(int number) {
        TripDay day = trip.touch(number);
        int last = 0;
        for (int left = random.nextInt(FRESH_START) == 0 ? day.length() : 1 + random.nextInt(MOST_REMOVALS);
                left > 0 && day.length() > 0;
                left--) {
            int position = 1 + random.nextInt(day.length());
            last = day.stop(position);
            candidates.add(last);
            trip.cut(number, position, 1);
        }
        trip.settle(number);
        return last;
    }

    /** Keeps the best day that any candidate would have completed. */
    private void recreate(int number, int usualLength, int barred) {
        TripDay day = trip.touch(number);
        double blur = MOST_BLUR * random.nextDouble();
        double bestValue = day.fitness();
        int bestVenue = 0;
        rebuilt.copy(day);
        for (int next = -1; next != 0; add(number, next)) {
            next = 0;
            double nextWorth = Double.NEGATIVE_INFINITY;
            double perRating = 1 / (topRating * Math.max(day.length() + 1, usualLength));
            double before = bestValue;
            for (int i = 0; i < candidates.size(); i++) {
                int venue = candidates.get(i);
                if (venue != barred
                        && trip.dayOf(venue) == Trip.OUT
                        && problem.duration(venue) <= day.spare()
                        && search.spend(1)
                        && placer.find(venue, 1L << number)) {
                    double value = day.fitnessWith(venue, placer.detour);
                    double worth = problem.rating(venue) * perRating
                            - DETOUR_WEIGHT * placer.detour / problem.day()
                            + blur * random.nextDouble();
                    if (value > bestValue) {
                        bestValue = value;
                        bestVenue = venue;
                    }
                    if (worth > nextWorth) {
                        nextWorth = worth;
                        next = venue;
                    }
                }
            }
            if (bestValue > before) {
                rebuilt.copy(day);
            }
        }
        trip.restore(number, rebuilt);
        add(number, bestVenue);
        untangle(number);
    }

    private void add(int day, int venue) {
        if (venue != 0) {
            placer.insert(venue, 1L << day);
        }
    }

    /** The sum over the days, so that a day's change weighs the same in a trip of any length. */
    @Override
    public double energy() {
        double sum = 0;
        for (int day = 0; day < problem.days(); day++) {
            sum += trip.day(day).fitness();
        }
        return sum;
    }

    @Override
    public double value() {
        return energy() / problem.days();
    }
}
