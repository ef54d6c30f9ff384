package org.itinerarybench.timing.internal.local;

import java.util.List;
import org.itinerarybench.timing.internal.system.Proc;
import org.itinerarybench.timing.internal.system.WatchedThread;

/** What a fork's own threads and child processes do while it waits for its turns. */
final class Waits {
    /** A pool's threads may take a moment to fall asleep after a turn. Work, however little, comes again and again. */
    private static final int RECURRING = 3;

    /** Work of this share of the turns' time counts even if it came once. */
    private static final double NOTABLE = 0.01;

    private List<ProcessHandle> children = List.of();
    private long childrenAtRest;
    private int count;
    private int busy;
    private double workNanos;
    private double turnNanos;

    /** Notes the children of a fork that begins to wait. Finding them is slow, so without any it is tried ever more seldom. */
    void begin(ProcessHandle fork) {
        if (!children.isEmpty() || Integer.bitCount(count) == 1) {
            children = fork.descendants().toList();
            childrenAtRest = childrenNanos();
        }
    }

    /** How long the children have run since {@link #begin}. One that has ended counts with all its time. */
    long childrenSince() {
        return Math.abs(childrenNanos() - childrenAtRest);
    }

    private long childrenNanos() {
        return children.stream()
                .flatMap(child -> Proc.threads(child.pid()).stream())
                .mapToLong(thread -> WatchedThread.once(thread).ran())
                .sum();
    }

    /** Adds a wait with so much work in it, and the turn that followed. */
    void add(double workNanos, double turnNanos) {
        count++;
        busy += workNanos > 0 ? 1 : 0;
        this.workNanos += workNanos;
        this.turnNanos += turnNanos;
    }

    /** Whether work goes on in them. Long turns have few waits between them, so a quarter of those is enough too. */
    boolean busy() {
        return busy >= RECURRING || 4 * busy > count || workNanos > NOTABLE * turnNanos;
    }
}
