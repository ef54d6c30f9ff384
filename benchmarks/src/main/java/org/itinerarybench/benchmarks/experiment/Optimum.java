package org.itinerarybench.benchmarks.experiment;

import java.util.Optional;
import org.itinerarybench.formats.internal.results.Reference;
import org.itinerarybench.solvers.Algorithm;
import org.itinerarybench.solvers.Budget;
import org.itinerarybench.solvers.Objective;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Result;

/** The optimum that results are measured against, where it can be proven. */
public final class Optimum {
    /** Millions of steps for proving an optimum. A count, not a time, so that every shard gets the same reference. */
    private static final int FITNESS_EFFORT = 1000;
    /** Orienteering instances are proven quickly or not at all. */
    private static final int SCORE_EFFORT = 30;

    private static final int MAX_PROVABLE_OVER_DAYS = 12;

    public static Optional<Reference> proven(Problem problem) {
        if (!provable(problem)) {
            return Optional.empty();
        }
        Result result = Algorithm.named("exact")
                .with("effort", problem.objective() == Objective.SCORE ? SCORE_EFFORT : FITNESS_EFFORT)
                .run(problem, Budget.NATIVE, 0);
        return result.claimedOptimal()
                ? Optional.of(new Reference(result.value(), Reference.Kind.PROVEN))
                : Optional.empty();
    }

    /** Whether a proof is worth trying. */
    public static boolean provable(Problem problem) {
        return problem.days() == 1 || problem.venues() <= MAX_PROVABLE_OVER_DAYS;
    }
}
