package org.itinerarybench.benchmarks.experiment;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.solvers.Feature;
import org.itinerarybench.solvers.Parameter;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Search;
import org.itinerarybench.solvers.Solver;

/** Describes a program to what lists solvers' parameters and features. The program itself is run as a process. */
record ProgramStandIn(Map<String, String> values) implements Solver {
    @Override
    public String name() {
        return Sample.PROGRAM;
    }

    @Override
    public Set<Feature> features() {
        return EnumSet.allOf(Feature.class);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return values.entrySet().stream()
                .<Parameter<?>>map(
                        value -> Parameter.choice(value.getKey(), value.getValue(), List.of(value.getValue()), ""))
                .toList();
    }

    @Override
    public void solve(Problem problem, Search search) {
        throw new IllegalStateException("A program does not run in a JVM");
    }
}
