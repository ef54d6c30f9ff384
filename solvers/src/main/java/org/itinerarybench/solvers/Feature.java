package org.itinerarybench.solvers;

/** What a problem may have beyond one day on which everything is open. See {@link Solver#features()}. */
public enum Feature {
    /** Opening hours. A solver without it is refused for a problem that has them. */
    HOURS,
    /** Several days at once. A solver without it is given them one after another. */
    DAYS
}
