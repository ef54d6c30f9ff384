package org.itinerarybench.solvers.internal.lns;

/** A geometric fall in temperature. */
record Cooling(double hot, double cold) {
    /** After a share of the way, from 0 to 1. It avoids {@link StrictMath#pow}, which allocates in Java 17. */
    double at(double share) {
        return hot * StrictMath.exp(share * StrictMath.log(cold / hot));
    }
}
