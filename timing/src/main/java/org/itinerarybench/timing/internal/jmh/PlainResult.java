package org.itinerarybench.timing.internal.jmh;

import java.io.Serializable;
import java.util.Map;

/** What became of a {@link PlainFork}. */
public sealed interface PlainResult extends Serializable {
    /**
     * JMH's scores, as nanoseconds for an operation.
     *
     * @param members those of a group's methods
     * @param counters derived: each auxiliary counter over the number of operations, so that speed alone does not move it
     */
    record Score(double nanos, Map<String, Double> members, Map<String, Double> counters) implements PlainResult {}

    /** It has no score. */
    record Failure(Fault fault, String message) implements PlainResult {}
}
