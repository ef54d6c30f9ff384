package org.itinerarybench.benchmarks.gate;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.itinerarybench.formats.internal.results.Aspect;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.formats.internal.results.JmhFactors;
import org.itinerarybench.formats.internal.results.Measure;
import org.itinerarybench.reports.internal.compare.Thresholds;
import org.jspecify.annotations.Nullable;

/**
 * What a gate is asked for.
 *
 * @param limit null for the default
 * @param explain whether regressions are profiled
 * @param focus all that is of interest. If it is empty, everything is
 * @param effort so many times the limit, and the runs too if the focus needs them
 */
public record Terms(Thresholds thresholds, @Nullable Duration limit, boolean explain, Set<Aspect> focus, int effort) {
    /** The default limit, for each benchmark. */
    static final Duration TIME_EACH = Duration.ofSeconds(28);

    Duration limitFor(int benchmarks) {
        return (limit != null ? limit : TIME_EACH.multipliedBy(Math.max(1, benchmarks))).multipliedBy(effort);
    }

    public boolean covers(Factors factors) {
        return !aspectsOf(factors).isEmpty();
    }

    /** What is asked about a benchmark and its parts. */
    List<Aspect> aspectsOf(Factors factors) {
        if (focus.isEmpty()) {
            return List.of(new Aspect(factors, Measure.TIME.appliesTo(factors) ? Measure.TIME : Measure.QUALITY));
        }
        return focus.stream()
                .filter(aspect -> factors.equals(
                        aspect.factors() instanceof JmhFactors part ? part.withPart("") : aspect.factors()))
                .toList();
    }

    boolean times(Factors factors) {
        return focus.isEmpty()
                || focus.stream().anyMatch(aspect -> aspect.factors().equals(factors) && !aspect.measure().ofRuns);
    }

    int runs(int planned) {
        return focus.stream().anyMatch(aspect -> aspect.measure().ofRuns) ? planned * effort : planned;
    }
}
