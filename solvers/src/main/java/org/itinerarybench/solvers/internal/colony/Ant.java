package org.itinerarybench.solvers.internal.colony;

import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Rng;
import org.itinerarybench.solvers.internal.route.Roulette;
import org.itinerarybench.solvers.internal.route.Route;
import org.itinerarybench.solvers.internal.route.Venues;

/** Builds itineraries by roulette, with weight pheromone^alpha x desirability among the venues that still fit (5.5.1.2). */
final class Ant {
    private final Problem problem;
    private final Rng random;
    private final Desirability desirability;
    private final Roulette wheel;
    private final int[] shortestFirst;

    Ant(Problem problem, Rng random, double beta) {
        this.problem = problem;
        this.random = random;
        this.desirability = new Desirability(problem, beta);
        this.wheel = new Roulette(2 * problem.venues());
        this.shortestFirst = Venues.descending(problem, venue -> (double) -problem.duration(venue));
    }

    /** The next venue, or 0 when none with any weight fits. */
    int choose(Route route, Pheromone pheromone) {
        int at = route.placeBefore(route.length());
        long left = problem.hasHours()
                ? problem.day() - Route.departure(problem, route.stops(), route.length())
                : route.slack() + problem.finalLeg(at);
        wheel.clear();
        for (int mark = pheromone.firstMark(at); mark >= 0; mark = pheromone.nextMark(mark)) {
            int venue = pheromone.target(mark);
            if (open(route, at, venue, left)) {
                wheel.add(venue, pheromone.extraWeight(mark) * desirability.of(at, venue));
            }
        }
        // Deposits soon outweigh the common level. So spin a wheel with room for every venue at that level, and only
        // work out those slices if the ball lands there. A ball that lands past them is spun again, which keeps the
        // odds.
        double point = random.nextDouble() * (wheel.total() + pheromone.levelWeight() * desirability.totalFrom(at));
        if (point < wheel.total()) {
            return wheel.at(point);
        }
        double[] row = desirability.from(at);
        for (int venue : shortestFirst) {
            if (problem.duration(venue) > left) {
                break;
            }
            if (open(route, at, venue, left)) {
                wheel.add(venue, pheromone.levelWeight() * row[venue]);
            }
        }
        if (wheel.total() == 0) {
            return 0;
        }
        return wheel.at(point < wheel.total() ? point : random.nextDouble() * wheel.total());
    }

    private boolean open(Route route, int at, int venue, long left) {
        return !route.contains(venue)
                && problem.commute(at, venue) + problem.duration(venue) + problem.finalLeg(venue) <= left
                && (!problem.hasHours()
                        || problem.earliestStart(0, venue, problem.day() - left + problem.commute(at, venue))
                                        + problem.duration(venue)
                                        + problem.finalLeg(venue)
                                <= problem.day());
    }
}
