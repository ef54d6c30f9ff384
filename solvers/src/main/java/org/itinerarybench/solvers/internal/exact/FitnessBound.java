package org.itinerarybench.solvers.internal.exact;

import java.util.Arrays;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.internal.route.Route;
import org.itinerarybench.solvers.internal.route.Venues;

/**
 * Fitness is mean rating x visit / (day + commute). The best candidates cap the mean. That caps the commute that a
 * better itinerary can afford, which rules out far candidates, which lowers the cap on the mean again.
 */
final class FitnessBound implements Bound {
    /** Covers rounding, so that a bound never falls below the truth. */
    private static final double SAFETY = 1 + 1e-12;

    private final Problem problem;
    private final CommuteFloors floors;
    /** Every duration, and so every total visit, is a multiple of this. */
    private final long grain;

    /** Roughly the share of fitness that a venue loses for each tick of the leg to it, and by its rating. */
    private final double[] lossPerTick;

    private final double[] ratingLoss;

    FitnessBound(Problem problem, CommuteFloors floors) {
        this.problem = problem;
        this.floors = floors;
        long divisor = 0;
        for (int venue = 1; venue <= problem.venues(); venue++) {
            divisor = gcd(divisor, problem.duration(venue));
        }
        this.grain = Math.max(1, divisor);
        double topRating = Venues.topRating(problem);
        this.lossPerTick = new double[problem.venues() + 1];
        this.ratingLoss = new double[problem.venues() + 1];
        Arrays.setAll(lossPerTick, venue -> 2.0 / (1 + problem.duration(venue)));
        Arrays.setAll(ratingLoss, venue -> 1 - problem.rating(venue) / topRating);
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    @Override
    public int[] order() {
        return Venues.descending(problem, problem::rating);
    }

    @Override
    public boolean promising(Route route, long commute, Candidates candidates, double best) {
        long[] reach = floors.from(route.placeBefore(route.length()));
        long left = problem.day() - route.visit() - commute;
        int before;
        do {
            before = candidates.size();
            if (before == 0) {
                return false;
            }
            long spare = affordableCommute(highestMean(route, candidates), best) - commute;
            for (int venue = candidates.first(); venue != 0; venue = candidates.after(venue)) {
                long travel = reach[venue] + floors.home(venue);
                if (travel > spare || travel + problem.duration(venue) > left) {
                    candidates.remove(venue);
                }
            }
        } while (candidates.size() < before);
        return someLengthBeats(route, commute, candidates, best);
    }

    @Override
    public double priority(int from, int venue) {
        return problem.commute(from, venue) * lossPerTick[venue] + ratingLoss[venue];
    }

    /** The highest mean rating with at least one more stop. */
    private double highestMean(Route route, Candidates candidates) {
        long points = route.points();
        int stops = route.length();
        int venue = candidates.first();
        do {
            points += problem.points(venue);
            stops++;
            venue = candidates.after(venue);
        } while (venue != 0 && problem.points(venue) * stops > points);
        return SAFETY * points / stops / 1e6;
    }

    /** The longest commute with which that mean rating could still reach {@code best}, or -1. */
    private long affordableCommute(double mean, double best) {
        long day = problem.day();
        if (best == 0) {
            return mean == 0 ? -1 : day;
        }
        // mean x visit >= best x (day + commute) and visit + commute <= day cross between two multiples of the grain.
        long below = grain * (long) (2 * best * day / (mean + best) / grain);
        long limitedByFitness = (long) Math.floor(mean * below / best - day);
        return Math.max(-1, Math.max(Math.min(day - below, limitedByFitness), day - below - grain));
    }

    /** Tries each number of further stops, giving them the best ratings, the longest visits and the shortest legs. */
    private boolean someLengthBeats(Route route, long commute, Candidates candidates, double best) {
        int at = route.placeBefore(route.length());
        long firstLeg = Problem.NO_LINK;
        long laterLeg = Problem.NO_LINK;
        long wayHome = Problem.NO_LINK;
        long shortest = Long.MAX_VALUE;
        long longest = 0;
        long together = 0;
        for (int venue = candidates.first(); venue != 0; venue = candidates.after(venue)) {
            firstLeg = Math.min(firstLeg, problem.commute(at, venue));
            laterLeg = Math.min(laterLeg, floors.arrival(venue));
            wayHome = Math.min(wayHome, problem.finalLeg(venue));
            shortest = Math.min(shortest, problem.duration(venue));
            longest = Math.max(longest, problem.duration(venue));
            together += problem.duration(venue);
        }
        long points = route.points();
        int added = 0;
        for (int venue = candidates.first(); venue != 0; venue = candidates.after(venue)) {
            points += problem.points(venue);
            long legs = commute + firstLeg + added * laterLeg + wayHome;
            added++;
            if (route.visit() + added * shortest + legs > problem.day()) {
                return false;
            }
            long visit = Math.min(
                    route.visit() + Math.min(together, added * longest), (problem.day() - legs) / grain * grain);
            if (problem.value(route.length() + added, points, visit, legs) > best) {
                return true;
            }
        }
        return false;
    }
}
