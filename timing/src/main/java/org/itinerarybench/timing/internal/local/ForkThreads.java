package org.itinerarybench.timing.internal.local;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.timing.internal.jmh.JvmCounters;
import org.itinerarybench.timing.internal.rounds.Turn;
import org.itinerarybench.timing.internal.system.Proc;
import org.itinerarybench.timing.internal.system.WatchedThread;
import org.itinerarybench.timing.internal.system.WatchedThread.Scheduled;
import org.jspecify.annotations.Nullable;

/**
 * A fork's threads as Linux sees them. None is known by its name, which JDKs change and native threads inherit. Those
 * that are there before the first turn are the JVM's, and the first after them is the one that JMH works on.
 */
final class ForkThreads implements AutoCloseable {
    /** Others do a real part of the work from this share on. */
    private static final double HELPERS_SHARE = 0.05;

    /** User and system time are rounded down apart, for the process and for its children. */
    private static final double CLOCK_ERROR = 3 * Proc.TICK_NANOS;

    private static final long MILLISECOND = 1_000_000;

    private final long pid;
    private final List<Path> beforeWork;

    /** Without JMH's own thread, which works around a turn and not in it. */
    private final List<WatchedThread> services;

    private @Nullable WatchedThread worker;
    private long helpersAtStart;
    private long workerAtStart;

    /** The counters at one moment. */
    record Reading(Scheduled worker, long wakings, List<Scheduled> services) {}

    /** Make it before the first turn. */
    ForkThreads(long pid, String jmhThread) {
        this.pid = pid;
        this.beforeWork = Proc.threads(pid);
        this.services = Lists.map(Lists.filter(beforeWork, thread -> !thread.endsWith(jmhThread)), WatchedThread::new);
    }

    /** Call after the first turn, whose set-up is no part of the work. */
    void setUp() {
        List<Path> later = Lists.filter(Proc.threads(pid), thread -> !beforeWork.contains(thread));
        if (!later.isEmpty()) {
            worker = new WatchedThread(later.get(0));
            helpersAtStart = helpersNanos(worker);
            workerAtStart = worker.scheduled().ran();
        }
    }

    /** Null where the system does not tell. */
    @Nullable
    Reading read() {
        return worker == null
                ? null
                : new Reading(worker.scheduled(), worker.wakings(), Lists.map(services, WatchedThread::scheduled));
    }

    /** What held a turn up, from the readings around it and from what its {@link JvmCounters} counted. */
    static Turn.Stalls stalls(@Nullable Reading before, @Nullable Reading after, long[] counted) {
        long cpu = counted[JvmCounters.CPU_NANOS];
        long compiling = MILLISECOND * counted[JvmCounters.COMPILING_MILLIS];
        if (before == null || after == null) {
            return new Turn.Stalls(cpu, true, 0, compiling);
        }
        List<Scheduled> services = IntStream.range(0, after.services.size())
                .mapToObj(i -> after.services.get(i).since(before.services.get(i)))
                .toList();
        boolean collected = counted[JvmCounters.COLLECTIONS] > 0;
        // The JVM counts whole milliseconds. Without a collection, all that its threads did is the JIT's.
        long ran = services.stream().mapToLong(Scheduled::ran).sum();
        long notCollecting = ran - MILLISECOND * counted[JvmCounters.COLLECTION_MILLIS];
        long jit = Math.min(notCollecting, compiling + (collected ? 0 : MILLISECOND));
        // A timer's thread may wait behind the worker, which loses nothing by that.
        long servicesWaited = services.stream()
                .filter(service -> (collected || compiling > 0) && 10 * service.ran() > ran)
                .mapToLong(Scheduled::waited)
                .sum();
        // It wakes once to begin the turn.
        boolean slept = after.wakings - before.wakings > 1;
        long waited = after.worker.since(before.worker).waited() + servicesWaited;
        return new Turn.Stalls(cpu, slept, (double) waited, (double) Math.max(0, jit));
    }

    /** Whether other threads, Java's or native, or child processes have done a real part of the work. */
    boolean parallel() {
        return worker != null
                && helpersNanos(worker) - helpersAtStart
                        > HELPERS_SHARE * (worker.scheduled().ran() - workerAtStart) + CLOCK_ERROR;
    }

    @Override
    public void close() {
        Stream.concat(services.stream(), Stream.ofNullable(worker)).forEach(WatchedThread::close);
    }

    private long helpersNanos(WatchedThread working) {
        Stream<ProcessHandle> children = ProcessHandle.of(pid).stream().flatMap(ProcessHandle::descendants);
        long own = Proc.cpuNanos(pid);
        long ofChildren =
                children.mapToLong(child -> Proc.cpuNanos(child.pid())).sum();
        Stream<Path> known = Stream.concat(beforeWork.stream(), Stream.of(working.folder));
        return own
                + ofChildren
                - known.map(WatchedThread::once).mapToLong(Scheduled::ran).sum();
    }
}
