package org.itinerarybench.formats.internal.results;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * The JMH settings of an experiment. Times are in nanoseconds.
 *
 * @param method the one asked for. Each fork shows whether it was in turns
 * @param seeds the number of timed seeds that was asked for; 0 for automatic
 * @param seedsByBudget the number that this came to
 */
public record TimingSettings(
        TimingMethod method,
        @JsonProperty("warmup_iterations") int warmupIterations,
        @JsonProperty("warmup_time") long warmupTime,
        int iterations,
        long time,
        int seeds,
        Map<String, Integer> seedsByBudget) {
    public TimingSettings {
        Objects.requireNonNull(method);
        seedsByBudget = Objects.requireNonNullElse(seedsByBudget, Map.of());
    }

    public String warmUp() {
        String each = BigDecimal.valueOf(warmupTime, 6).stripTrailingZeros().toPlainString();
        return warmupIterations == 0 ? "none" : warmupIterations + " x " + each + " ms";
    }

    /** Whether the same was asked for, whatever the budgets. */
    public boolean asksTheSameAs(TimingSettings other) {
        return warmupIterations == other.warmupIterations
                && warmupTime == other.warmupTime
                && iterations == other.iterations
                && time == other.time
                && seeds == other.seeds;
    }

    /** These settings for a folder that has timings already. Its method and its seeds stay, so that its forks are alike. */
    public TimingSettings continuing(TimingSettings held) {
        Map<String, Integer> kept = new LinkedHashMap<>(seedsByBudget);
        kept.putAll(held.seedsByBudget);
        return new TimingSettings(held.method, warmupIterations, warmupTime, iterations, time, seeds, kept);
    }
}
