package org.itinerarybench.timing.internal.rounds;

import java.util.List;

/**
 * One JMH iteration.
 *
 * @param score JMH's wall-clock time for all of its calls
 * @param shortest for each of its seeds, the shortest call
 * @param padding time that its calls needed outside the score, to be set up
 */
public record Turn(double score, double calls, Stalls stalls, Memory memory, List<Double> shortest, double padding) {
    /** Stalls up to this share of a turn are part of any machine, and stay in its score. */
    private static final double CLEAN = 0.02;

    private static final double IDLE = 0.1;

    /**
     * What the JVM and the system saw meanwhile.
     *
     * @param cpu the time that the benchmark's thread ran
     * @param slept whether it may have given up its core by itself: to wait, or for the collector or the JIT
     * @param waited how long it, or a thread that it waited for, was ready but had no core
     */
    public record Stalls(double cpu, boolean slept, double waited, double compiling) {}

    /** Bytes allocated on all threads, and the collections that took place. */
    public record Memory(double bytes, double collections, double collectionMillis) {}

    public Turn(double score, double calls, Stalls stalls, Memory memory, List<Double> shortest) {
        this(score, calls, stalls, memory, shortest, 0);
    }

    /** The same turn, with no time put down to stalls. */
    Turn uncorrected() {
        return new Turn(score, calls, new Stalls(score, false, 0, 0), memory, shortest, padding);
    }

    /** The same turn, with no more time put down to the JIT than leaves it {@code least}. */
    Turn atLeast(double least) {
        double compiling = Math.max(0, Math.min(stalls.compiling, score - stalls.waited - least));
        return new Turn(
                score,
                calls,
                new Stalls(stalls.cpu, stalls.slept, stalls.waited, compiling),
                memory,
                shortest,
                padding);
    }

    /** Whether the benchmark itself slept for a real part of it. */
    boolean idled() {
        return own() - stalls.cpu - 1e6 * memory.collectionMillis > IDLE * score;
    }

    /**
     * The score without the JIT's and the scheduler's part. A thread that never slept was either running or kept from
     * it, by another process or by a hypervisor, which shows in no queue.
     */
    double own() {
        double left = score - stalls.waited - stalls.compiling;
        double own = Math.max(Math.min(score, stalls.cpu), stalls.slept ? left : 0);
        // Stalls that leave nothing were not all inside the score.
        return own > 0 ? own : score;
    }

    /** How long it stood still for the JIT. */
    double compiling() {
        return stalls.slept ? Math.min(stalls.compiling, score - own()) : 0;
    }

    /** Whether the JIT took more than a clean turn may lose. */
    boolean compiled() {
        return compiling() > CLEAN * score;
    }

    boolean clean() {
        return score - own() <= CLEAN * score;
    }

    /** The time that counts: JMH's score, unless it needs correcting. */
    double counted() {
        return clean() ? score : own();
    }
}
