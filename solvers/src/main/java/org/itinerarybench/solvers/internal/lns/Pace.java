package org.itinerarybench.solvers.internal.lns;

import org.itinerarybench.solvers.Budget;
import org.itinerarybench.solvers.Search;

/** How far a run is, under any budget. A native one is a number of iterations. */
final class Pace {
    private final Search search;
    private final boolean own;
    private final long ownIterations;
    private long iterations;

    Pace(Search search) {
        this.search = search;
        this.own = search.budget().kind() == Budget.Kind.NATIVE;
        this.ownIterations = search.get(RuinAndRecreate.ITERATIONS);
    }

    boolean nextIteration() {
        return (!own || iterations++ < ownIterations) && search.nextIteration();
    }

    /** From 0 to 1. */
    double progress() {
        return own ? Math.min(1, iterations / (double) ownIterations) : search.progress();
    }

    /** How far a progress is through a stretch of the run, from 0 to 1. A stretch ends with the run at the latest. */
    static double share(double progress, double from, double until) {
        return Math.min(1, (progress - from) / Math.max(1e-9, Math.min(1, until) - from));
    }

    /** From the rough costs of one. */
    double expectedIterations(double nanos, double evaluations) {
        long amount = search.budget().amount();
        return switch (search.budget().kind()) {
            case NATIVE -> ownIterations;
            case ITERATIONS -> amount;
            case EVALUATIONS -> amount / evaluations;
            case TIME -> amount / nanos;
        };
    }
}
