package org.itinerarybench.benchmarks.experiment;

import java.util.LinkedHashMap;
import java.util.Map;
import org.itinerarybench.benchmarks.worker.SolverSpec;
import org.itinerarybench.solvers.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * An algorithm under the label that results give it. A population in its parameters replaces the experiment's.
 *
 * @param family the name that it shares with the other points of its grid
 * @param program null for a Java solver
 */
public record AlgorithmEntry(
        String label,
        String family,
        SolverSpec spec,
        @Nullable Program program) {
    public static AlgorithmEntry of(SolverSpec spec) {
        return new AlgorithmEntry(spec.without(Parameter.POPULATION).toString(), spec.name(), spec, null);
    }

    /** Its solver, with some parameters replaced or added. */
    public SolverSpec specWith(Map<String, String> parameters) {
        Map<String, String> values = new LinkedHashMap<>(spec.parameters());
        values.putAll(parameters);
        return new SolverSpec(spec.name(), values);
    }
}
