package org.itinerarybench.solvers.internal.colony;

import org.itinerarybench.solvers.internal.route.Route;

/** A kept copy of an ant's itinerary. */
final class Tour {
    private int[] stops = new int[16];
    private int length;
    private double fitness;

    void clear() {
        length = 0;
        fitness = 0;
    }

    void keepBetter(Route route, double value) {
        if (value > fitness) {
            if (route.length() > stops.length) {
                stops = new int[2 * route.length()];
            }
            length = route.length();
            System.arraycopy(route.stops(), 0, stops, 0, length);
            fitness = value;
        }
    }

    void depositOn(Pheromone pheromone, double perFitness) {
        pheromone.deposit(stops, length, perFitness * fitness);
    }
}
