package org.itinerarybench.benchmarks.worker;

import java.util.Optional;
import org.itinerarybench.solvers.Budget;
import org.itinerarybench.solvers.InvalidItineraryException;
import org.itinerarybench.timing.internal.jmh.BenchmarkFailure;

/** Puts into words what went wrong with a run. */
public final class Failures {
    /** A pause of the machine should not count against a solver. */
    private static final long GRACE_NANOS = 100_000_000;

    /** How the run went over its budget, if it did. */
    public static Optional<String> overrun(Budget budget, long evaluations, long iterations, long nanos) {
        // One more may be an outer loop that tidies up before it asks again.
        if (budget.kind() == Budget.Kind.ITERATIONS && iterations - 1 > budget.amount()) {
            return Optional.of("It went on for " + iterations + " iterations under " + budget
                    + ". Stop when search.nextIteration() returns false.");
        }
        if (budget.kind() == Budget.Kind.EVALUATIONS && evaluations > budget.amount()) {
            return Optional.of("It made " + evaluations + " evaluations under " + budget
                    + ". Check search.exhausted() before each.");
        }
        if (budget.kind() == Budget.Kind.TIME && nanos > budget.amount() * 1.1 + GRACE_NANOS) {
            return Optional.of(
                    "It took " + nanos / 1_000_000 + " ms under " + budget + ". Check search.exhausted() more often.");
        }
        return Optional.empty();
    }

    /** An exception in one line, with the place that threw it. */
    public static String describe(Throwable failure) {
        return failure instanceof InvalidItineraryException
                ? String.valueOf(failure.getMessage())
                : BenchmarkFailure.describe(failure);
    }
}
