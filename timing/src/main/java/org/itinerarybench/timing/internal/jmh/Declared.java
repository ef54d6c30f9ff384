package org.itinerarybench.timing.internal.jmh;

import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A JMH benchmark that knows nothing of turns, as its own JMH has settled it. A turn of it is one iteration in its own mode.
 *
 * @param mode JMH's short word for it
 * @param java the launcher that it asks for, or empty
 * @param timeoutNanos after which JMH interrupts it, or 0 if it names none
 * @param members the methods of a group, if it has several
 * @param generated the class that JMH has generated for it
 * @param fixtures empty until a {@link JmhProbe} has looked
 */
public record Declared(
        String name,
        String mode,
        int threads,
        Map<String, List<String>> params,
        String java,
        List<String> flags,
        Phase warmUp,
        Phase measurement,
        long timeoutNanos,
        List<String> members,
        String generated,
        Set<Fixture> fixtures)
        implements Serializable {
    /** JMH's own work around a turn is then about a hundredth of it. */
    private static final Duration SHORT_TURN = Duration.ofMillis(10);

    private static final Duration LONG_TURN = Duration.ofMillis(200);

    /**
     * So many iterations of so many nanoseconds, whose operation is a batch of so many calls.
     *
     * @param declared false if their number and length are JMH's defaults
     */
    public record Phase(int iterations, long nanos, int batch, boolean declared) implements Serializable {}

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
        if (stateful && measurement.declared && !singleShot()) {
            return Duration.ofNanos(measurement.nanos);
        }
        return stateful || threads > 1 ? LONG_TURN : SHORT_TURN;
    }

    /** The calls in an operation where JMH only divides its counts by them, and would round a turn's down to none. Otherwise 1. */
    public int countedBatch() {
        return mode.equals("avgt") || mode.equals("thrpt") ? measurement.batch() : 1;
    }

    public boolean shortTurns() {
        return !singleShot() && turn().compareTo(SHORT_TURN) <= 0;
    }

    public Declared with(Phase warming, Phase measuring, Set<Fixture> found) {
        return new Declared(
                name, mode, threads, params, java, flags, warming, measuring, timeoutNanos, members, generated, found);
    }
}
