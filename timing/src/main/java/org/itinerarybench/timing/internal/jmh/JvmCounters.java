package org.itinerarybench.timing.internal.jmh;

import com.sun.management.ThreadMXBean;
import java.lang.invoke.CallSite;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.management.CompilationMXBean;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** What the JVM itself counts during a turn, on all threads but the one of JMH's that makes this. */
public final class JvmCounters {
    // The places in what stop returns.
    public static final int CPU_NANOS = 0;
    public static final int COMPILING_MILLIS = 1;
    public static final int COLLECTIONS = 2;
    public static final int COLLECTION_MILLIS = 3;
    public static final int BYTES = 4;

    /** The CPU time of the benchmark's own threads while the fork waited for this turn, and how many there were. */
    public static final int WAITING_NANOS = 5;

    public static final int HELPERS = 6;

    /** In the names of the threads that JMH calls a benchmark on. */
    static final String JMH_WORKER = "-jmh-worker-";

    private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private final @Nullable CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    private final List<GarbageCollectorMXBean> collectors = ManagementFactory.getGarbageCollectorMXBeans();
    private final long self = Thread.currentThread().getId();
    private final @Nullable LongSupplier totalAllocated = totalAllocated(threads);

    private long[] alive = new long[0];
    private long[] atStart = new long[0];
    private long bytes;
    private boolean allocating;

    /** By thread, whether the benchmark has started it. The collector's and the JIT's are no Java threads. */
    private final Map<Long, Boolean> isHelper = new HashMap<>();

    private long[] helpers = new long[0];
    private long[] helpersAtRest = new long[0];
    private long waitingNanos;

    /** Make it before the benchmark is set up. */
    JvmCounters() {
        for (long id : threads.getAllThreadIds()) {
            isHelper.put(id, false);
        }
    }

    /** Call when the fork begins to wait for its turn. */
    void rest() {
        long[] ids = threads.getAllThreadIds();
        int count = 0;
        for (long id : ids) {
            if (!isHelper.containsKey(id)) {
                ThreadInfo thread = threads.getThreadInfo(id);
                isHelper.put(id, thread != null && !thread.getThreadName().contains(JMH_WORKER));
            }
            if (Boolean.TRUE.equals(isHelper.get(id))) {
                ids[count++] = id;
            }
        }
        helpers = Arrays.copyOf(ids, count);
        helpersAtRest = threads.getThreadCpuTime(helpers);
    }

    void start() {
        long[] now = threads.getThreadCpuTime(helpers);
        waitingNanos = 0;
        for (int i = 0; i < now.length; i++) {
            // A thread that has ended meanwhile has run, for a time that is lost with it.
            waitingNanos += now[i] < helpersAtRest[i] ? 1 : now[i] - helpersAtRest[i];
        }
        alive = threads.getAllThreadIds();
        atStart = read();
        startAllocating();
    }

    void startAllocating() {
        allocating = true;
        bytes = -allocated();
    }

    void stopAllocating() {
        if (allocating) {
            bytes += allocated();
            allocating = false;
        }
    }

    /** What has changed since the start. */
    long[] stop() {
        stopAllocating();
        long[] change = read();
        for (int i = 0; i < change.length; i++) {
            // A thread that has ended takes its counts with it.
            change[i] = Math.max(0, change[i] - atStart[i]);
        }
        change[BYTES] = Math.max(0, bytes);
        change[WAITING_NANOS] = waitingNanos;
        change[HELPERS] = helpers.length;
        return change;
    }

    private long[] read() {
        long[] counts = new long[HELPERS + 1];
        counts[CPU_NANOS] = ofOthers(alive, threads.getThreadCpuTime(alive));
        counts[COMPILING_MILLIS] = compiler == null ? 0 : compiler.getTotalCompilationTime();
        for (GarbageCollectorMXBean collector : collectors) {
            counts[COLLECTIONS] += collector.getCollectionCount();
            counts[COLLECTION_MILLIS] += collector.getCollectionTime();
        }
        return counts;
    }

    private long allocated() {
        if (totalAllocated != null) {
            return totalAllocated.getAsLong() - threads.getThreadAllocatedBytes(self);
        }
        long[] ids = threads.getAllThreadIds();
        return ofOthers(ids, threads.getThreadAllocatedBytes(ids));
    }

    private long ofOthers(long[] ids, long[] counts) {
        long sum = 0;
        for (int i = 0; i < ids.length; i++) {
            sum += ids[i] == self ? 0 : Math.max(0, counts[i]);
        }
        return sum;
    }

    /** It also counts threads that have ended. Early updates of Java 17 lack it, and reflection would allocate. */
    private static @Nullable LongSupplier totalAllocated(ThreadMXBean threads) {
        MethodHandles.Lookup lookup = MethodHandles.lookup();
        MethodType count = MethodType.methodType(long.class);
        try {
            MethodType factory = MethodType.methodType(LongSupplier.class, ThreadMXBean.class);
            MethodHandle total = lookup.findVirtual(ThreadMXBean.class, "getTotalThreadAllocatedBytes", count);
            CallSite site = LambdaMetafactory.metafactory(lookup, "getAsLong", factory, count, total, count);
            return (LongSupplier) site.getTarget().invokeExact(threads);
        } catch (Throwable absent) {
            return null;
        }
    }
}
