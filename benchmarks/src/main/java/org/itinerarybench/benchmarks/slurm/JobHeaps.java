package org.itinerarybench.benchmarks.slurm;

import java.lang.management.ManagementFactory;
import java.util.List;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.timing.internal.system.Heaps;

/** The heap flags of the jobs' own JVMs. A shard's must leave room for the JVMs that measure. */
record JobHeaps(List<String> shard, List<String> merge) {
    // In megabytes.
    private static final long BEYOND_HEAP = 128;
    private static final long SMALLEST = 128;

    /** From the job's memory, or 0, and any heap that this JVM was given. */
    static JobHeaps of(ExperimentPlan plan, long megabytes) {
        long given = Heaps.heapBytes(ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                        .filter(flag -> flag.startsWith("-Xmx"))
                        .toList())
                >> 20;
        if (megabytes == 0) {
            return given == 0 ? new JobHeaps(List.of(), List.of()) : new JobHeaps(flag(given), flag(given));
        }
        long each = BEYOND_HEAP
                + plan.cells().stream()
                        .mapToLong(cell -> Heaps.heapBytes(plan.flags(cell)) >> 20)
                        .max()
                        .orElse(0);
        long measuring = each * plan.experiment.count(Setting.THREADS);
        long room = megabytes - measuring - BEYOND_HEAP;
        if (room < SMALLEST) {
            throw new BadInputException("A task's JVMs need more than --mem " + megabytes + "M. Give at least --mem "
                    + (measuring + BEYOND_HEAP + SMALLEST) + "M, or a smaller --heap.");
        }
        return new JobHeaps(
                flag(Math.min(room, given > 0 ? given : Math.max(SMALLEST, megabytes / 4))),
                flag(Math.min(
                        given > 0 ? given : megabytes, Math.min(megabytes - 2 * BEYOND_HEAP, megabytes * 4 / 5))));
    }

    private static List<String> flag(long megabytes) {
        return List.of("-Xmx" + megabytes + "m");
    }
}
