package org.itinerarybench.timing.internal.rounds;

import java.io.IOException;

/** One JVM that JMH has started, held between its turns. One thread uses it at a time. */
public interface Fork extends AutoCloseable {
    /** The first turn waits for the JVM to start, and must be {@link Order#NOTHING}. */
    Turn take(Order order) throws Lost, IOException;

    /** Whether other threads or processes have done a real part of the benchmark's work so far. */
    boolean parallel();

    /** Whether the benchmark's own threads or processes have been running between its turns. */
    boolean worksWhileWaiting();

    /** Grows by the time for which the fork or the whole machine is suspended. */
    long suspendedNanos();

    /** Known after the first turn. */
    Versions versions();

    long pid();

    /** Lets JMH end the benchmark, if that has a tear-down to run. It then takes no more turns. */
    default void finish() throws Lost, IOException {}

    /** Begins or ends the recording of a fork that is profiled. */
    default void record(boolean begin) throws Lost, IOException {}

    @Override
    void close();

    /** Of the fork's JMH and JVM. */
    record Versions(String jmh, String jdk, String vmName, String vm) {}

    /** The fork takes no more turns. */
    final class Lost extends Exception {
        private static final long serialVersionUID = 1L;

        public final transient ForkResult.Failure failure;

        public Lost(ForkResult.Failure.Kind kind, String message) {
            super(message);
            this.failure = new ForkResult.Failure(kind, message);
        }
    }
}
