package org.itinerarybench.solvers.internal.route;

import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Rng;
import org.itinerarybench.solvers.Search;

/** A part of one run of a solver. These fields are set first, so a subclass can give its own their values where it declares them. */
public abstract class RunPart {
    protected final Problem problem;
    protected final Search search;
    protected final Rng random;

    protected RunPart(Problem problem, Search search) {
        this.problem = problem;
        this.search = search;
        this.random = search.random();
    }
}
