package org.itinerarybench.benchmarks.gate;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.itinerarybench.benchmarks.experiment.Shard;

/**
 * Which part of its benchmarks a gate measures.
 *
 * @param shard empty for a whole gate
 * @param options a digest of those that all shards must share
 * @param strict whether an inconclusive verdict fails it, which a merge of its shards must know
 * @param overdue whether it must end now, whatever it has not measured
 */
public record Extent(
        boolean onlyChanged, Optional<Shard> shard, String options, boolean strict, BooleanSupplier overdue) {
    public static Extent whole(boolean onlyChanged) {
        return new Extent(onlyChanged, Optional.empty(), "", false, () -> false);
    }
}
