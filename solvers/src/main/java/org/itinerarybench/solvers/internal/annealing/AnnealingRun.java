package org.itinerarybench.solvers.internal.annealing;

import java.util.Arrays;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.internal.route.BestOrder;
import org.itinerarybench.solvers.internal.route.RandomStart;
import org.itinerarybench.solvers.internal.route.Route;
import org.itinerarybench.solvers.internal.route.RunPart;
import org.itinerarybench.solvers.internal.route.StudyScale;

/** The state and main loop of one annealing. */
final class AnnealingRun extends RunPart {
    private static final double UNPRICED = -1;

    private final Route route = new Route(problem);
    private final RandomStart randomStart = new RandomStart(problem, random);
    private final BestOrder bestOrder = new BestOrder(problem, search);
    private final CoolingSchedule schedule = new CoolingSchedule(
            search.get(SimulatedAnnealing.ACCEPTS),
            search.get(SimulatedAnnealing.HOT_COOLING),
            search.get(SimulatedAnnealing.THRESHOLD),
            search.get(SimulatedAnnealing.COOLING));
    private final double scale = StudyScale.of(problem);
    private final int iterations = search.get(SimulatedAnnealing.ITERATIONS);
    private final int maxRejections = search.get(SimulatedAnnealing.REJECTIONS);
    private final double finalTemperature = search.get(SimulatedAnnealing.FINAL_TEMPERATURE);
    /** A cold search tries the same few removals again and again, so their chances are kept until a move is accepted. */
    private final double[] removalChances = new double[problem.venues()];

    private double value;
    private double fill;

    AnnealingRun(Problem problem, Search search) {
        super(problem, search);
    }

    void fromRandomStart() {
        schedule.start(calibratedTemperature());
        if (search.exhausted()) {
            return;
        }
        value = randomItinerary();
        routeChanged();
        int rejections = 0;
        for (int iteration = 0;
                iteration < iterations
                        && rejections < maxRejections
                        && schedule.temperature() >= finalTemperature
                        && search.nextIteration();
                iteration++) {
            boolean remove = random.nextDouble() < fill || route.length() == problem.venues();
            if (remove ? tryRemoval() : tryAddition()) {
                value = route.offer(search);
                bestOrder.improve(route);
                if (!search.exhausted()) {
                    value = route.evaluate(search);
                }
                schedule.accepted();
                routeChanged();
                rejections = 0;
            } else {
                rejections++;
            }
            search.publish("Fitness", "Current", value);
            search.publish("Fitness", "Best", search.best());
            search.publish("Temperature", "Temperature", schedule.temperature());
        }
    }

    /** Section 5.2.1.1. */
    private double calibratedTemperature() {
        int samples = search.get(SimulatedAnnealing.SAMPLES);
        double differences = 0;
        double previous = randomItinerary();
        for (int sample = 1; sample < samples && !search.exhausted(); sample++) {
            double next = randomItinerary();
            differences += Math.abs(next - previous);
            previous = next;
        }
        double temperature = scale * differences / samples / search.get(SimulatedAnnealing.ACCEPTANCE);
        return temperature < finalTemperature ? search.get(SimulatedAnnealing.FALLBACK_TEMPERATURE) : temperature;
    }

    private double randomItinerary() {
        randomStart.fill(route);
        return route.evaluate(search);
    }

    private boolean tryRemoval() {
        if (route.length() == 0) {
            return false;
        }
        int position = random.nextInt(route.length());
        search.count();
        if (removalChances[position] == UNPRICED) {
            int venue = route.stop(position);
            long detour = route.removalCost(position);
            removalChances[position] = detour - problem.duration(venue) > route.slack() || !route.opensWithout(position)
                    ? 0
                    : chance(route.valueWithout(venue, route.commute() + detour));
        }
        if (random.nextDouble() >= removalChances[position]) {
            return false;
        }
        route.remove(position);
        return true;
    }

    private boolean tryAddition() {
        int venue;
        do {
            venue = 1 + random.nextInt(problem.venues());
        } while (route.contains(venue));
        long detour = route.insertionCost(route.length(), venue);
        search.count();
        if (detour + problem.duration(venue) > route.slack()
                || !route.opensFor(route.length(), venue)
                || random.nextDouble() >= chance(route.valueWith(venue, route.commute() + detour))) {
            return false;
        }
        route.append(venue);
        return true;
    }

    private double chance(double candidate) {
        return schedule.chance(scale * (candidate - value));
    }

    private void routeChanged() {
        fill = route.fill();
        Arrays.fill(removalChances, 0, route.length(), UNPRICED);
    }
}
