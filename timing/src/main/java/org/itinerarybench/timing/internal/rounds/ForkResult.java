package org.itinerarybench.timing.internal.rounds;

import java.util.List;
import java.util.OptionalInt;
import org.itinerarybench.formats.internal.results.TimingMethod;

/** What became of a fork. */
public sealed interface ForkResult {
    /** It has no measurement. */
    record Failure(Kind kind, String message) implements ForkResult {
        /** Why not. */
        public enum Kind {
            THREW,
            DIED,
            HUNG,
            OUT_OF_MEMORY,
            /** It works on several threads or between its turns, and the method of the earlier rounds would misrepresent that. */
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
            implements ForkResult {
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
            TimingMethod method,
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
     * How many turns were taken again, because of other processes and because of the JIT.
     *
     * @param restarts how often the round's measurement was begun anew, whose earlier turns are not counted at all
     */
    record Retaken(int contended, int compiled, int restarts) {}

    /**
     * How many turns count. Some of them were corrected for the JIT, and some others lost time to other processes.
     *
     * @param waitShare how much of the mean is waits for a core that could not be taken out
     */
    record Turns(int counted, Retaken retaken, int compiled, int contended, double waitShare) {
        /** Whether the core was hardly ever free. */
        public boolean overloaded() {
            return 2 * contended > counted;
        }
    }
}
