package org.itinerarybench.timing.internal.local;

import java.util.List;
import java.util.Optional;
import org.itinerarybench.timing.internal.jmh.Declared;
import org.itinerarybench.timing.internal.rounds.Turn;

/** An iteration of a {@link Declared} benchmark, in any mode, as a turn. */
final class IterationTurn {
    /**
     * Empty if JMH has no score for it, as when it took no sample. JMH has not applied the {@link Declared#countedBatch}.
     *
     * @param score in nanoseconds for an operation, or operations in a nanosecond
     * @param counts the iteration's nanoseconds, its measured operations, and all of them
     */
    static Optional<Turn> of(Declared benchmark, double score, long[] counts, Turn.Stalls stalls, Turn.Memory memory) {
        double batch = benchmark.countedBatch();
        double each = batch * (benchmark.mode().equals("thrpt") ? 1 / score : score);
        if (!Double.isFinite(each) || each <= 0) {
            return Optional.empty();
        }
        // Threads make their operations side by side, and at different rates.
        double calls =
                benchmark.threads() > 1 && !benchmark.singleShot() ? counts[0] / each : Math.max(1, counts[1]) / batch;
        double nanos = each * calls;
        double held = stalls.waited() + stalls.compiling();
        boolean eachCall = benchmark.fixtures().contains(Declared.Fixture.EACH_CALL);
        boolean partlyScored = eachCall
                || benchmark.fixtures().contains(Declared.Fixture.EACH_ITERATION)
                || benchmark.mode().equals("sample")
                || benchmark.measurement().batch() > batch;
        // Where the score covers only a part of the work, it is taken to have its share of the stalls.
        double share =
                partlyScored ? Math.min(1, nanos / Math.max(1, Math.max((double) counts[0], stalls.cpu() + held))) : 1;
        double cpu = partlyScored && !stalls.slept()
                ? nanos * stalls.cpu() / Math.max(1, stalls.cpu() + held)
                : share * stalls.cpu();
        Turn.Stalls scored = new Turn.Stalls(cpu, stalls.slept(), share * stalls.waited(), share * stalls.compiling());
        double bytes = memory.bytes() / Math.max(1, counts[2]) * batch * calls;
        Turn.Memory used = new Turn.Memory(bytes, memory.collections(), memory.collectionMillis());
        double padding = eachCall ? Math.max(0, counts[0] - nanos - (1 - share) * held) : 0;
        return Optional.of(new Turn(nanos, calls, scored, used, List.of(each), padding, 0));
    }
}
