package org.itinerarybench.timing.internal.rounds;

/** How the forks of a round share the machine, from the sharpest way to the one that is always possible. */
public enum Method {
    /** All alive at once, in short turns on one core. */
    ONE_CORE,
    /** The same, on whichever cores the system gives them. */
    ANY_CORE,
    /** One after another. */
    FORKS
}
