package org.itinerarybench.benchmarks.experiment;

import org.itinerarybench.benchmarks.worker.SolverSpec;
import org.itinerarybench.solvers.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * An algorithm under the label that results give it. A population in its parameters replaces the experiment's.
 *
 * @param program null for a Java solver
 */
public record AlgorithmEntry(
        String label, SolverSpec spec, @Nullable Program program) {
    public static AlgorithmEntry of(SolverSpec spec) {
        return new AlgorithmEntry(spec.without(Parameter.POPULATION).toString(), spec, null);
    }
}
