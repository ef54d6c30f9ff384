package org.itinerarybench.timing.internal.rounds;

import java.util.List;
import java.util.OptionalInt;

/** What became of a fork. */
public sealed interface Outcome {
    /** It has no measurement. */
    record Failure(Kind kind, String message) implements Outcome {
        /** Why not. */
        public enum Kind {
            THREW,
            DIED,
            HUNG,
            /** It works on several threads, and the method of the earlier rounds would misrepresent that. */
            PARALLEL
        }
    }

    /**
     * What it measured.
     *
     * @param values in the order of time. Each is made of whole passes over the timed seeds
     * @param memory with the bytes of one call, and all collections
     * @param settled false if its speed was still changing
     */
    record Measurement(
            Setting setting, List<Value> values, Seeds seeds, Turns turns, Turn.Memory memory, boolean settled)
            implements Outcome {
        /** The mean time of a call. */
        public double nanos() {
            return values.stream().mapToDouble(Value::nanos).average().orElseThrow();
        }
    }

    /**
     * What a fork was measured under.
     *
     * @param core empty unless it was held to one
     * @param warmNanos what its warm-up took, without stalls
     */
    record Setting(
            Method method,
            OptionalInt core,
            Jvm jvm,
            Fork.Versions versions,
            int warmTurns,
            double warmCalls,
            double warmNanos) {}

    /**
     * A sum of turns, divided by their calls.
     *
     * @param scored from JMH's scores as they were. It equals {@code nanos} unless some turns were {@code corrected}
     */
    record Value(double nanos, double scored, int corrected) {}

    /**
     * The timed seeds, from {@code first} on.
     *
     * @param nanos derived: the mean, shared out in proportion to each seed's shortest call
     */
    record Seeds(int first, List<Double> nanos) {}

    /**
     * How many turns count, and how many more were taken and left out. Of those that count, some were corrected for the
     * JIT, and some for other processes alone.
     */
    record Turns(int counted, int leftOut, int compiled, int contended) {
        /** Whether the core was hardly ever free. */
        public boolean overloaded() {
            return 2 * contended > counted;
        }
    }
}
