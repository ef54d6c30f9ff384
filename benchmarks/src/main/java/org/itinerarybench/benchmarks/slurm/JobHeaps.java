package org.itinerarybench.benchmarks.slurm;

import java.lang.management.ManagementFactory;
import java.util.List;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.timing.internal.system.Heaps;

/** The heaps of the jobs' own JVMs, in megabytes, or 0 for Java's choice. A shard's must leave room for the JVMs that measure. */
record JobHeaps(long shard, long merge) {
    private static final long BEYOND_HEAP = 128;
    private static final long SMALLEST = 128;

    /** From the job's memory, or 0, and any heap that this JVM was given. */
    static JobHeaps of(ExperimentPlan plan, long megabytes) {
        List<String> own = ManagementFactory.getRuntimeMXBean().getInputArguments();
        long given = Heaps.heapBytes(Lists.filter(own, flag -> flag.startsWith("-Xmx"))) >> 20;
        if (megabytes == 0) {
            return new JobHeaps(given, given);
        }
        List<String> flags = Lists.flatMap(plan.cells(), cell -> plan.flags(cell).stream());
        long each = BEYOND_HEAP + (Heaps.heapBytes(flags) >> 20);
        long measuring = each * plan.experiment.count(Setting.THREADS);
        long room = megabytes - measuring - BEYOND_HEAP;
        if (room < SMALLEST) {
            throw new BadInputException("A task's JVMs need more than --mem " + megabytes + "M. Give at least --mem "
                    + (measuring + BEYOND_HEAP + SMALLEST) + "M, or a smaller --heap.");
        }
        long most = Math.min(megabytes - 2 * BEYOND_HEAP, megabytes * 4 / 5);
        long wanted = given > 0 ? given : Math.max(SMALLEST, megabytes / 4);
        return new JobHeaps(Math.min(room, wanted), given > 0 ? Math.min(most, given) : most);
    }
}
