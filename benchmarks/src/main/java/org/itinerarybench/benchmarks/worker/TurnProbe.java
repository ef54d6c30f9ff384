package org.itinerarybench.benchmarks.worker;

import static java.util.stream.Collectors.joining;

import com.sun.management.ThreadMXBean;
import java.lang.management.CompilationMXBean;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.itinerarybench.timing.internal.system.SystemThreads;
import org.jspecify.annotations.Nullable;

/** Reads the counters that explain a turn's time. It belongs to the thread that solves. Off Linux, it sees no waits. */
final class TurnProbe {
    private static final Pattern SLEEPS = Pattern.compile("\nvoluntary_ctxt_switches:\\s*(\\d+)");

    private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private final @Nullable CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    private final List<GarbageCollectorMXBean> collectors = ManagementFactory.getGarbageCollectorMXBeans();
    private final @Nullable Method totalAllocated = totalAllocated();
    private final Path self = Path.of("/proc/thread-self");
    private final List<Path> queued = Stream.concat(
                    Stream.of(self), SystemThreads.named(ProcessHandle.current().pid(), "VM Thread").stream())
            .toList();
    private long[] atStart = new long[0];
    private long cpuAtStart;
    private long bytes;

    void start() {
        atStart = counters();
        cpuAtStart = threads.getCurrentThreadCpuTime();
    }

    /** These two go directly round the runs, since JMH and the other readings allocate. */
    void startAllocating() {
        bytes = -allocated();
    }

    void stopAllocating() {
        bytes += allocated();
    }

    /** What has changed since the start, in the order that {@link Turn#of} reads. */
    String stop() {
        long cpu = threads.getCurrentThreadCpuTime() - cpuAtStart;
        long[] change = counters();
        boolean sleepsKnown = change[1] >= 0;
        Arrays.setAll(change, i -> change[i] - atStart[i]);
        return LongStream.of(cpu, change[0], sleepsKnown ? change[1] : 1, change[2], bytes, change[3], change[4])
                .mapToObj(Long::toString)
                .collect(joining(" "));
    }

    private long[] counters() {
        Matcher sleeps = SLEEPS.matcher(SystemThreads.read(self.resolve("status")));
        return new long[] {
            SystemThreads.waitedNanos(queued),
            sleeps.find() ? Long.parseLong(sleeps.group(1)) : -1,
            compiler == null ? 0 : 1_000_000 * compiler.getTotalCompilationTime(),
            collectors.stream()
                    .mapToLong(GarbageCollectorMXBean::getCollectionCount)
                    .sum(),
            collectors.stream()
                    .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                    .sum()
        };
    }

    private long allocated() {
        try {
            return totalAllocated == null
                    ? Arrays.stream(threads.getThreadAllocatedBytes(threads.getAllThreadIds()))
                            .filter(count -> count > 0)
                            .sum()
                    : (Long) totalAllocated.invoke(threads);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** It also counts threads that have ended. Early updates of Java 17 lack it. */
    private static @Nullable Method totalAllocated() {
        try {
            return ThreadMXBean.class.getMethod("getTotalThreadAllocatedBytes");
        } catch (NoSuchMethodException e) {
            return null;
        }
    }
}
