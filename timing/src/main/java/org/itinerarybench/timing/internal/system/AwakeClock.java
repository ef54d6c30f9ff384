package org.itinerarybench.timing.internal.system;

import java.time.Duration;
import java.util.concurrent.ScheduledFuture;

/** Tells when this JVM stood still, as after Ctrl-Z or in a suspended job or machine: a tick then comes far too late. */
public final class AwakeClock {
    private static final Duration TICK = Duration.ofMillis(50);

    /** A busy machine does not keep a thread that has slept waiting for this long. */
    private static final long LATE_NANOS = 200_000_000;

    private static long lastTick = System.nanoTime();
    private static long suspended;

    static {
        ScheduledFuture<?> unused = Children.every(TICK, AwakeClock::suspendedNanos);
    }

    /** How long the JVM has stood still since the first call. */
    public static synchronized long suspendedNanos() {
        long now = System.nanoTime();
        suspended += now - lastTick > LATE_NANOS ? now - lastTick : 0;
        lastTick = now;
        return suspended;
    }

    /** As {@link System#nanoTime()}, without the suspensions. */
    public static synchronized long nanos() {
        long stood = suspendedNanos();
        return lastTick - stood;
    }
}
