package org.itinerarybench.solvers.internal.tabu;

import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.internal.route.BestOrder;
import org.itinerarybench.solvers.internal.route.RandomStart;
import org.itinerarybench.solvers.internal.route.Route;
import org.itinerarybench.solvers.internal.route.RunPart;
import org.itinerarybench.solvers.internal.route.StudyScale;

/** The state and main loop of one tabu search. */
final class TabuRun extends RunPart {
    private final Route route = new Route(problem);
    private final RandomStart randomStart = new RandomStart(problem, random);
    private final BestOrder bestOrder = new BestOrder(problem, search);
    private final TabuList tabu =
            new TabuList(problem.venues(), search.get(TabuSearch.MIN_TENURE), search.get(TabuSearch.MAX_TENURE));
    private final int iterations = search.get(TabuSearch.ITERATIONS);
    private final int patience = search.get(TabuSearch.PATIENCE);
    private final double penalty = search.get(TabuSearch.PENALTY) / StudyScale.of(problem);
    private final boolean aspiration = search.get(TabuSearch.ASPIRATION);
    private double best;
    private int chosen;
    private double chosenRank;
    private double chosenValue;

    TabuRun(Problem problem, Search search) {
        super(problem, search);
    }

    void fromRandomStart() {
        tabu.clear();
        randomStart.fill(route);
        double value = route.evaluate(search);
        best = value;
        int idle = 0;
        for (int iteration = 0; iteration < iterations && idle < patience && search.nextIteration(); iteration++) {
            chosen = 0;
            chosenRank = Double.NEGATIVE_INFINITY;
            if (random.nextDouble() < 1 - route.fill()) {
                rankAdditions();
            } else {
                rankRemovals();
            }
            tabu.age();
            idle++;
            if (chosen != 0) {
                double moved = move();
                tabu.adapt(value, moved, best);
                tabu.forbid(chosen);
                value = moved;
                if (value > best) {
                    best = value;
                    idle = 0;
                }
            }
            search.publish("Fitness", "Current", value);
            search.publish("Fitness", "Best", search.best());
            search.publish("Tenure (iterations)", "Tenure", tabu.tenure());
        }
    }

    private void rankAdditions() {
        for (int venue = 1; venue <= problem.venues(); venue++) {
            if (route.contains(venue)) {
                continue;
            }
            if (search.exhausted()) {
                return;
            }
            search.count();
            if (rankOf(venue, bestOrder.ceilingWith(route, venue)) > chosenRank) {
                long commute = bestOrder.commuteWith(route, venue);
                if (commute != Problem.NO_LINK) {
                    consider(venue, route.valueWith(venue, commute));
                }
            }
        }
    }

    private void rankRemovals() {
        for (int position = 0; position < route.length() && !search.exhausted(); position++) {
            search.count();
            long commute = bestOrder.commuteWithout(route, position);
            if (commute != Problem.NO_LINK) {
                consider(route.stop(position), route.valueWithout(route.stop(position), commute));
            }
        }
    }

    /** Diversification (5.1.1.8), waived by the aspiration criterion (5.1.1.6). */
    private double rankOf(int venue, double value) {
        return aspiration && value > best ? value : value - penalty * tabu.pressure(venue);
    }

    private void consider(int venue, double value) {
        double rank = rankOf(venue, value);
        if (rank > chosenRank) {
            chosen = venue;
            chosenRank = rank;
            chosenValue = value;
        }
    }

    private double move() {
        if (route.contains(chosen)) {
            int position = 0;
            while (route.stop(position) != chosen) {
                position++;
            }
            route.remove(position);
        } else {
            route.insert(route.cheapestPosition(chosen), chosen);
        }
        bestOrder.improve(route);
        assert route.fits() && route.value() >= chosenValue;
        // Local search can shorten a long route beyond its price, which makes it a new candidate.
        return route.value() > chosenValue && !search.exhausted() ? route.evaluate(search) : route.offer(search);
    }
}
