package org.itinerarybench.formats.internal.results;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Map;
import java.util.Objects;

/**
 * The JMH settings of an experiment. Times are in nanoseconds.
 *
 * @param seeds the number of timed seeds that was asked for; 0 for automatic
 * @param seedsByBudget the number that this came to
 */
public record TimingSettings(
        @JsonProperty("warmup_iterations") int warmupIterations,
        @JsonProperty("warmup_time") long warmupTime,
        int iterations,
        long time,
        int seeds,
        Map<String, Integer> seedsByBudget) {
    public TimingSettings {
        seedsByBudget = Objects.requireNonNullElse(seedsByBudget, Map.of());
    }

    /** Whether the same was asked for, whatever the budgets. */
    public boolean asksTheSameAs(TimingSettings other) {
        return warmupIterations == other.warmupIterations
                && warmupTime == other.warmupTime
                && iterations == other.iterations
                && time == other.time
                && seeds == other.seeds;
    }
}
