package org.itinerarybench.benchmarks.trip;

/** A solver threw, returned an invalid itinerary or overran its budget. */
public final class SolverFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SolverFailure(String message) {
        super(message);
    }
}
