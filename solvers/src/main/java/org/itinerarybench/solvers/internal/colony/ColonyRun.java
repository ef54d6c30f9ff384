package org.itinerarybench.solvers.internal.colony;

import java.util.Arrays;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.internal.route.Route;
import org.itinerarybench.solvers.internal.route.RunPart;
import org.itinerarybench.solvers.internal.route.StudyScale;
import org.itinerarybench.solvers.internal.route.Wheels;

/** The state and main loop of one ant system. Ant {@code i} belongs to colony {@code i % colonies}. */
final class ColonyRun extends RunPart {
    private final int ants = search.get(AntColony.POPULATION);
    private final Route route = new Route(problem);
    private final Ant ant = new Ant(problem, random, search.get(AntColony.BETA));
    private final Pheromone[] colonies = new Pheromone[Math.min(ants, search.get(AntColony.COLONIES))];
    private final Wheels wheels = new Wheels(colonies.length, 2 * problem.venues());
    /** The tours that will deposit: one for each ant, or just the colony's best. */
    private final Tour[] depositors = new Tour[search.get(AntColony.ALL_DEPOSIT) ? ants : colonies.length];

    private final Tour globalBest = new Tour();
    private final double evaporation = search.get(AntColony.EVAPORATION);
    private final double deposit = search.get(AntColony.DEPOSIT) * StudyScale.of(problem);

    ColonyRun(Problem problem, Search search) {
        super(problem, search);
        Arrays.setAll(colonies, unused -> new Pheromone(problem.venues(), search.get(AntColony.ALPHA)));
        Arrays.setAll(depositors, unused -> new Tour());
    }

    void fromEvenPheromone() {
        int rounds = search.get(AntColony.ROUNDS);
        int iterations = search.get(AntColony.ITERATIONS);
        globalBest.clear();
        for (int round = 0; round < rounds; round++) {
            restartFromGlobalPheromone();
            for (int iteration = 0; iteration < iterations; iteration++) {
                if (!search.nextIteration()) {
                    return;
                }
                double iterationBest = moveAnts();
                updatePheromone();
                search.publish("Fitness", "Iteration best", iterationBest);
                search.publish("Fitness", "Global best", search.best());
            }
        }
    }

    /** The global pheromone is even, but for a deposit on the best itinerary so far. */
    private void restartFromGlobalPheromone() {
        for (Pheromone colony : colonies) {
            colony.reset(search.get(AntColony.PHEROMONE));
            globalBest.depositOn(colony, deposit);
        }
    }

    private double moveAnts() {
        wheels.forget();
        double iterationBest = 0;
        for (int i = 0; i < ants && !search.exhausted(); i++) {
            walk(i % colonies.length);
            double fitness = route.evaluate(search);
            depositors[i % depositors.length].keepBetter(route, fitness);
            globalBest.keepBetter(route, fitness);
            iterationBest = Math.max(iterationBest, fitness);
        }
        return iterationBest;
    }

    private void walk(int colony) {
        route.clear();
        do {
            int venue = ant.choose(route, colonies[colony], wheels.after(route, colony));
            if (venue == 0) {
                return;
            }
            route.append(venue);
        } while (!search.exhausted());
    }

    private void updatePheromone() {
        for (Pheromone colony : colonies) {
            colony.evaporate(evaporation);
        }
        for (int i = 0; i < depositors.length; i++) {
            depositors[i].depositOn(colonies[i % colonies.length], deposit);
            depositors[i].clear();
        }
    }
}
