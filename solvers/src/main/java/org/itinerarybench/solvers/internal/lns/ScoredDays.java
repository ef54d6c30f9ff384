package org.itinerarybench.solvers.internal.lns;

import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;

/** A score with opening hours, short days or few links. Commuting has a small price, so that of two equal scores the one with more room wins. */
final class ScoredDays extends FeasibleDays {
    private static final double FINAL_SHARE = 0.2;
    private static final double REHEAT = 0.6;

    /** A change that falls short by no more than this, in mean scores, is shortened and filled again. */
    private static final double NEAR_MISS = 0.3;

    /** A start is worth having for this many iterations times the square of its stops. Hours make a search slower to settle. */
    private static final double EFFORT = 0.2;

    private static final double EFFORT_WITH_HOURS = 0.8;
    private static final int FEW_STOPS = 10;

    /** The rough cost of an iteration, which only decides how many starts the budget can afford. */
    private static final double NANOS_PER_ITERATION = 10_000;

    private static final double TAIL_SHARE = 0.18;
    private static final double FORCE_SHARE = 0.6;
    private static final double SPLIT_SHARE = 0.3;
    private static final double WIPE_SHARE = 0.025;
    private static final double SCATTER_SHARE = 0.4;

    private static final int MAX_STRINGS = 2;
    private static final int MOST_SCATTERED = 3;

    /** As a share of the day. */
    private static final double SAME_TIME = 1.0 / 6;

    private final Refill refill = new Refill(problem, search, trip, neighbours);
    private final int maxRemovals = search.get(RuinAndRecreate.REMOVALS);
    private final double meanPoints = RuinAndRecreate.meanPoints(problem);
    private double price;
    /** The venue that the last change was near. */
    private int seed;

    ScoredDays(Problem problem, Search search, boolean brokenLinks) {
        super(problem, search, brokenLinks);
    }

    @Override
    public Race.Terms terms(Race race) {
        double stops = Math.max(FEW_STOPS, trip.stops() + problem.days() - 1);
        double each = (problem.hasHours() ? EFFORT_WITH_HOURS : EFFORT) * stops * stops;
        double starts = race.expectedIterations(NANOS_PER_ITERATION, 2.0 * problem.venues()) / each;
        double hot = meanPoints * search.get(RuinAndRecreate.TRIP_HOT);
        return new Race.Terms(starts, FINAL_SHARE, hot, meanPoints * search.get(RuinAndRecreate.TRIP_COLD), REHEAT);
    }

    @Override
    public void build(int number) {
        trip.load(new int[0], 0);
        // Each day begins with a random venue, so that starts head for different regions.
        for (int day = 0; day < problem.days(); day++) {
            refill.force(1 + random.nextInt(problem.venues()), 1L << day);
        }
        refill.fill(trip.allDays(), 0);
        trip.commit();
        price = number > 0
                ? price
                : search.get(RuinAndRecreate.TRIP_PRICE) * trip.points() / problem.days() / problem.day();
    }

    @Override
    void ruinAndRecreate(double needed) {
        double before = energy();
        removeAndRefill();
        long shortened = 0;
        for (long rest = energy() != before && energy() > needed - NEAR_MISS * meanPoints ? trip.touched() : 0;
                rest != 0;
                rest &= rest - 1) {
            shortened |= untangle(Long.numberOfTrailingZeros(rest)) ? Long.lowestOneBit(rest) : 0;
        }
        if (shortened != 0) {
            refill.fill(shortened, seed);
        }
    }

    @Override
    void complete() {
        refill.fill(trip.touched(), 0);
    }

    @Override
    public double energy() {
        return trip.points() - price * trip.commute();
    }

    @Override
    public double value() {
        return problem.value(0, trip.points(), 0, 0);
    }

    /** Takes strings of stops out near one venue, as Christiaens and Vanden Berghe (2020) do, then refills the days that lost them. */
    private void removeAndRefill() {
        seed = 1 + random.nextInt(problem.venues());
        double draw = random.nextDouble();
        if (draw < WIPE_SHARE) {
            TripDay day = trip.day(random.nextInt(problem.days()));
            int count = day.length() - random.nextInt(1 + day.length() / 2);
            trip.cut(day.number, random.nextInt(2) == 0 ? 1 : 1 + day.length() - count, count);
        } else {
            if (draw < WIPE_SHARE + TAIL_SHARE) {
                swapTailsNear();
            }
            removeStringsNear();
            if (draw > 1 - SCATTER_SHARE) {
                removeElsewhere();
            }
        }
        trip.settle();
        if (draw < WIPE_SHARE || random.nextDouble() < FORCE_SHARE) {
            refill.force(seed, trip.allDays());
        }
        refill.fill(trip.touched() == 0 ? trip.allDays() : trip.touched(), seed);
    }

    private void removeStringsNear() {
        int strings = 1 + random.nextInt(MAX_STRINGS);
        int longest = Math.max(1, 2 * maxRemovals / (strings + 1));
        int[] near = neighbours.of(seed);
        long done = 0;

        for (int rank = -1; rank < near.length && strings > 0; rank++) {
            int venue = rank < 0 ? seed : near[rank];
            int day = trip.dayOf(venue);
            if (day != Trip.OUT && ((done >> day & 1) == 0 || done == trip.allDays())) {
                int most = Math.min(longest, trip.day(day).length());
                removeString(venue, 1 + random.nextInt(most));
                done |= 1L << day;
                strings--;
            }
        }
    }

    /** A split string spares a stretch in its middle. */
    private void removeString(int through, int count) {
        int day = trip.dayOf(through);
        int length = trip.day(day).length();
        int spared = count > 1 && count < length && random.nextDouble() < SPLIT_SHARE
                ? 1 + random.nextInt(Math.min(length - count, count))
                : 0;
        int first = Math.max(
                1, Math.min(length + 1 - count - spared, trip.positionOf(through) - random.nextInt(count + spared)));
        int before = spared == 0 ? count : 1 + random.nextInt(count - 1);

        trip.day(day).focus = first;
        trip.cut(day, first, before);
        if (spared > 0) {
            trip.cut(day, first + spared, count - before);
        }
    }

    /** Frees time in another part of a changed day. */
    private void removeElsewhere() {
        for (long rest = trip.touched(); rest != 0; rest &= rest - 1) {
            TripDay day = trip.day(Long.numberOfTrailingZeros(rest));
            for (int left = 1 + random.nextInt(MOST_SCATTERED); left > 0 && day.length() > 0; left--) {
                trip.cut(day.number, 1 + random.nextInt(day.length()), 1);
            }
        }
    }

    /** Two days that pass each other at about the same time exchange what they do afterwards. */
    private void swapTailsNear() {
        int day = trip.dayOf(seed);
        if (day == Trip.OUT) {
            return;
        }
        int after = trip.positionOf(seed);
        for (int other : neighbours.of(seed)) {
            int second = trip.dayOf(other);
            if (second != Trip.OUT && second != day) {
                int position = trip.positionOf(other);
                if (Math.abs(trip.day(day).leave(after) - trip.day(second).leave(position - 1))
                        < problem.day() * SAME_TIME) {
                    trip.swapTails(day, after, second, position - 1);
                    return;
                }
            }
        }
    }
}
