package org.itinerarybench.formats.internal.results;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;

/**
 * What a row's times stand on. Only times on one basis are pooled or compared.
 *
 * @param version of the rules for what counts in a time. In 1, the JIT's time and waits were taken off wherever they were seen
 */
public record TimingBasis(TimingMethod method, int version) {
    /** The key of a JMH row that holds the version. A row without it has 1. */
    public static final String KEY = "timingVersion";

    public static final int VERSION = 2;

    /** The latest rules first, and within them the sharpest way. */
    public static final Comparator<TimingBasis> BEST_FIRST =
            Comparator.comparingInt(TimingBasis::version).reversed().thenComparing(TimingBasis::method);

    /** Of a JMH row. */
    public static TimingBasis of(JsonNode row) {
        return new TimingBasis(TimingMethod.of(row), row.path(KEY).asInt(1));
    }

    /** Whether this release times in that way. */
    public boolean current() {
        return method.named() && version == VERSION;
    }

    /** To follow the word "timed". History's series are stored under it. */
    public String phrase() {
        return method.phrase + (version == 1 ? "" : " with a warm JIT");
    }
}
