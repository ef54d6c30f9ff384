package org.itinerarybench.timing.internal.jmh;

import java.io.Serializable;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A JMH benchmark that knows nothing of turns, as its jar declares it. A turn of it is one iteration in its own mode.
 *
 * @param mode JMH's short word for it
 * @param java the launcher that it asks for, or empty
 * @param iterationNanos 0 if it names no length
 * @param warmNanos all of the warm-up that it asks for, or 0 if it names no length
 * @param timeoutNanos after which JMH interrupts it, or 0
 */
public record Declared(
        String name,
        String mode,
        int threads,
        Map<String, List<String>> params,
        String java,
        List<String> flags,
        long iterationNanos,
        long warmNanos,
        long timeoutNanos,
        Count warmUp,
        Count measurement,
        Set<Fixture> fixtures)
        implements Serializable {
    /** JMH's own work around a turn is then about a hundredth of it. */
    private static final Duration SHORT_TURN = Duration.ofMillis(10);

    private static final Duration LONG_TURN = Duration.ofMillis(200);

    /** So many iterations, whose operation is a batch of so many calls. */
    public record Count(int iterations, int batch) implements Serializable {}

    /** Code of the benchmark's that JMH runs outside the score. */
    public enum Fixture {
        EACH_CALL,
        EACH_ITERATION,
        /** A tear-down after the last iteration. */
        AT_END
    }

    public boolean singleShot() {
        return mode.equals("ss");
    }

    /** How long JMH keeps calling it in a turn. State that is set up for each iteration depends on that, so then its own length holds. */
    public Duration turn() {
        boolean stateful = fixtures.contains(Fixture.EACH_ITERATION);
        return stateful && iterationNanos > 0
                ? Duration.ofNanos(iterationNanos)
                : stateful || threads > 1 ? LONG_TURN : SHORT_TURN;
    }

    public boolean shortTurns() {
        return !singleShot() && turn().compareTo(SHORT_TURN) <= 0;
    }

    /** With the iterations of {@code other}, so that two versions of a benchmark are measured alike. */
    public Declared iteratedAs(Declared other) {
        Set<Fixture> all = new HashSet<>(fixtures);
        all.addAll(other.fixtures);
        return new Declared(
                name,
                mode,
                threads,
                params,
                java,
                flags,
                other.iterationNanos,
                other.warmNanos,
                timeoutNanos,
                other.warmUp,
                other.measurement,
                all);
    }
}
