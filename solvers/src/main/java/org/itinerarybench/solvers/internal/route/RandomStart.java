package org.itinerarybench.solvers.internal.route;

import java.util.Arrays;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Rng;

/** Makes random feasible itineraries: venues are appended in random order, skipping those that do not fit. */
public final class RandomStart {
    private final Problem problem;
    private final Rng random;
    private final int[] venues;

    public RandomStart(Problem problem, Rng random) {
        this.problem = problem;
        this.random = random;
        this.venues = new int[problem.venues()];
        Arrays.setAll(venues, i -> i + 1);
    }

    public void fill(Route route) {
        route.clear();
        random.shuffle(venues);
        for (int venue : venues) {
            if (problem.duration(venue) + route.visit() <= problem.day()
                    && problem.duration(venue) + route.insertionCost(route.length(), venue) <= route.slack()
                    && route.opensFor(route.length(), venue)) {
                route.append(venue);
            }
        }
    }
}
