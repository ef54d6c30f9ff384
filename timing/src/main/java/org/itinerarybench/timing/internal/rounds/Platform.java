package org.itinerarybench.timing.internal.rounds;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;

/** What rounds need of a machine. Tests script one. */
public interface Platform {
    /** Waits until no other measurement is going on. Closing the result lets the next one begin. */
    Closeable reserve() throws IOException;

    /** Returns while the JVM is still starting. */
    Fork start(Benchmark benchmark, Jvm jvm) throws IOException;

    /** How many forks should take warm-up turns at the same time. */
    int warmingAtOnce();

    /** How many JVMs with these flags fit in memory together. */
    int fitting(List<String> flags);

    boolean canPin();

    /** Holds the forks to one core until the reservation ends, and tells which. Empty if that failed. */
    OptionalInt pin(List<Fork> forks);
}
