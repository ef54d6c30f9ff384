package org.itinerarybench.timing.internal.rounds;

import java.util.List;

/**
 * One JMH iteration.
 *
 * @param score JMH's wall-clock time for all of its calls
 * @param shortest for each of its seeds, the shortest call
 * @param padding time that its calls needed outside the score, to be set up
 * @param least what it counts for at least, whatever its stalls were
 */
public record Turn(
        double score, double calls, Stalls stalls, Memory memory, List<Double> shortest, double padding, double least) {
    /** Stalls up to this share of a turn are part of any machine, and stay in its score. */
    static final double CLEAN = 0.02;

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

    /** The same turn, which counts with its score whatever its stalls were. */
    Turn uncorrected() {
        return atLeast(score);
    }

    Turn atLeast(double nanos) {
        return new Turn(score, calls, stalls, memory, shortest, padding, Math.max(least, nanos));
    }

    /** How long the benchmark itself slept. */
    double asleep() {
        return own() - Math.min(score, stalls.cpu) - 1e6 * memory.collectionMillis;
    }

    /** How much of the time that counts was a wait for a core. A wait before the score began is none of it. */
    double countedWait() {
        return Math.max(0, Math.min(score - stalls.cpu, stalls.waited) - (score - counted()));
    }

    /**
     * The score without the JIT's and the scheduler's part. A thread that never slept was either running or kept from
     * it, by another process or by a hypervisor, which shows in no queue.
     */
    double own() {
        double left = score - stalls.waited - stalls.compiling;
        double own = Math.max(Math.min(score, stalls.cpu), stalls.slept ? left : 0);
        // Stalls that leave nothing were not all inside the score.
        return own > 0 ? Math.max(own, Math.min(score, least)) : score;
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
