package org.itinerarybench.benchmarks.worker;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One turn, as JMH and the system saw it. Times are in nanoseconds.
 *
 * @param score JMH's time for the whole turn
 * @param waited how long the solver's thread and the collector's were ready but had no core
 * @param slept whether the solver's thread gave up its core by itself: to wait, or for the collector or the JIT
 * @param shortest for each seed of the turn, its shortest run
 */
public record Turn(
        double score,
        double cpu,
        double waited,
        boolean slept,
        double compiling,
        Memory memory,
        List<Double> shortest) {
    /** Bytes allocated on all threads, and the collections that took place. */
    public record Memory(double bytes, double collections, double collectionMillis) {}

    /** From JMH's score, then the words of {@link TurnProbe#stop}, then the shortest runs. */
    public static Turn of(Reply reply) {
        return new Turn(
                reply.number(0),
                reply.number(1),
                reply.number(2),
                reply.number(3) > 0,
                reply.number(4),
                new Memory(reply.number(5), reply.number(6), reply.number(7)),
                IntStream.range(8, reply.words().size()).mapToObj(reply::number).toList());
    }

    /**
     * The score without the JIT's and the scheduler's part. A thread that never slept was either running or kept from
     * it, by another process or by a hypervisor, which shows in no queue.
     */
    public double own() {
        return Math.max(Math.min(score, cpu), slept ? score - waited - compiling : 0);
    }
}
