package org.itinerarybench.solvers;

import java.util.List;
import java.util.Set;

/**
 * An algorithm that searches for good itineraries.
 *
 * <p>Solvers are found with {@link java.util.ServiceLoader}, so they need a public constructor without arguments. One
 * instance serves many runs, perhaps at once: keep a run's state in local variables, and draw random numbers only from
 * {@link Search#random()}.
 */
public interface Solver {
    /** The name that users type: lower-case letters, digits and hyphens. */
    String name();

    /** One line for {@code list}. */
    default String description() {
        return "";
    }

    default List<Parameter<?>> parameters() {
        return List.of();
    }

    /** What it can deal with. A day that ends elsewhere needs nothing, as {@link Problem#finalLeg} covers it. */
    default Set<Feature> features() {
        return Set.of();
    }

    /**
     * Refuses parameter values that are in range but impossible together.
     *
     * @throws IllegalArgumentException with a message that names the values and the fix
     */
    default void validate(Algorithm algorithm) {}

    /**
     * Searches until its own rules stop it or the budget is spent. While a budget other than native has something left,
     * it is called again, unless it has called {@link Search#finish()}.
     */
    void solve(Problem problem, Search search);
}
