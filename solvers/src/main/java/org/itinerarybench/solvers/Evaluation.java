package org.itinerarybench.solvers;

/**
 * The plain evaluator's verdict on one itinerary.
 *
 * @param value the objective's value, 0 when infeasible
 * @param visit minutes spent at the stops
 * @param commute minutes spent on the legs that exist
 * @param flaw why the itinerary is infeasible, or {@link Flaw#NONE}
 * @param position index of the stop that is repeated, closed or cannot be reached; the index after a day's last stop for its way back, or if it is one of several and too long; otherwise -1
 */
public record Evaluation(double value, double visit, double commute, Flaw flaw, int position) {
    /** What makes an itinerary infeasible. */
    public enum Flaw {
        NONE,
        REPEATED_STOP,
        MISSING_LINK,
        TOO_LONG,
        /** A stop is not open for long enough, at or after the arrival. */
        CLOSED
    }

    public boolean feasible() {
        return flaw == Flaw.NONE;
    }
}
