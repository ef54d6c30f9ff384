package org.itinerarybench.timing.internal.jmh;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;

/**
 * A JMH profiler that holds its fork before each iteration until the harness gives it a turn, and hands over JMH's score
 * after it. Any benchmark can be held so. One that has seeds also asks it which to solve.
 *
 * <p>The fork greets the harness, and then goes round: it says that it is idle, gets an order, and sends the
 * turn's numbers. After a stall it waits while the harness reads the scheduler's. All this runs in the interpreter, and is kept plain.
 */
public final class Turnstile implements InternalProfiler {
    /** As an order's first number: no more turns come, and JMH is to end the benchmark in its own way. */
    public static final int FINISH = -1;

    /** As an order's first number, in a fork with a {@link Recorder}. They take no turn, and the fork says when it is idle again. */
    public static final int RECORD = -2;

    public static final int RECORDED = -3;

    /** Follows the port if the benchmark never asks the turnstile. JMH then counts its operations. */
    static final String UNAWARE = " unaware";

    /** A benchmark that ran for this share of its turn needs no more explaining. */
    private static final double UNSTALLED = 0.99;

    private static volatile @Nullable Turnstile held;

    private final int port;
    private final boolean unaware;
    private int iterations;
    private long began;
    private @Nullable Link link;
    private @Nullable Recorder recorder;
    private int[] order = new int[3];
    private long[] shortest = new long[0];

    private record Link(DataInputStream in, DataOutputStream out, JvmCounters counters) {}

    /** JMH also makes one outside the fork, to check it, so nothing may be opened yet. */
    public Turnstile(String setting) {
        this.port = Integer.parseInt(setting.replace(UNAWARE, ""));
        this.unaware = setting.endsWith(UNAWARE);
    }

    /** Where the harness waits. It is spelled out, since two JVMs that prefer different IP versions have different loopbacks. */
    public static InetAddress address() throws IOException {
        return InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    }

    /** The one that holds this fork, or null under plain JMH. */
    public static @Nullable Turnstile held() {
        return held;
    }

    /** Starts the work of a turn, and gives its first seed, its number of seeds, and how often to go over them. */
    public int[] begin() {
        requireNonNull(link).counters.startAllocating();
        return order;
    }

    /** Ends the work of a turn, which went over its seeds so many times. What JMH allocates around it is then left out. */
    public void end(int repeats) {
        order[2] = repeats;
        requireNonNull(link).counters.stopAllocating();
    }

    /** Hands over the shortest nanoseconds that each of the turn's seeds took. */
    public void note(long[] nanos) {
        shortest = nanos;
    }

    @Override
    public String getDescription() {
        return "Holds the fork until its turn comes";
    }

    @Override
    public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
        if (order[0] == FINISH) {
            return;
        }
        iterations++;
        try {
            if (link == null) {
                String asked = System.getProperty(Recorder.PROPERTY);
                recorder = asked == null ? null : new Recorder(asked);
                link = greet(benchmark);
                held = unaware ? null : this;
            }
            link.counters.rest();
            order = nextTurn(link);
            if (order[0] == FINISH) {
                endAfter(iterations + 1, iteration);
            }
            link.counters.start();
            began = System.nanoTime();
        } catch (IOException harnessGone) {
            Runtime.getRuntime().halt(1);
        }
    }

    private int[] nextTurn(Link open) throws IOException {
        while (true) {
            open.out.writeBoolean(true);
            open.out.flush();
            int[] next = {open.in.readInt(), open.in.readInt(), open.in.readInt()};
            if (next[0] == RECORD) {
                requireNonNull(recorder).begin();
            } else if (next[0] == RECORDED) {
                requireNonNull(recorder).end();
            } else {
                return next;
            }
        }
    }

    // JMH declares the raw type.
    @SuppressWarnings("rawtypes")
    @Override
    public Collection<? extends Result> afterIteration(
            BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
        long wall = System.nanoTime() - began;
        if (order[0] == FINISH) {
            return List.of();
        }
        Link open = requireNonNull(link);
        long[] counted = open.counters.stop();
        try {
            if (result.getRawPrimaryResults().isEmpty()) {
                // The benchmark threw, and JMH is about to say what.
                open.out.close();
                return List.of();
            }
            double score = result.getPrimaryResult().getScore();
            boolean stalled = unaware
                    || counted[JvmCounters.CPU_NANOS] < UNSTALLED * score
                    || counted[JvmCounters.COMPILING_MILLIS] > 0;
            open.out.writeDouble(score);
            open.out.writeInt(order[2]);
            write(open.out, counted);
            write(
                    open.out,
                    unaware
                            ? new long[] {
                                wall,
                                result.getMetadata().getMeasuredOps(),
                                result.getMetadata().getAllOps()
                            }
                            : shortest);
            open.out.writeBoolean(stalled);
            open.out.flush();
            if (stalled) {
                open.in.readBoolean();
            }
        } catch (IOException harnessGone) {
            Runtime.getRuntime().halt(1);
        }
        return List.of();
    }

    /** JMH tears a benchmark down in its last iteration, and has no way to say later which one that is. */
    private static void endAfter(int last, IterationParams iteration) {
        for (Class<?> type = iteration.getClass(); type != null; type = type.getSuperclass()) {
            try {
                Field count = type.getDeclaredField("count");
                count.setAccessible(true);
                count.setInt(iteration, last);
                return;
            } catch (ReflectiveOperationException e) {
                // It is in a class further up.
            }
        }
        Runtime.getRuntime().halt(0);
    }

    // The socket lasts as long as the fork.
    private Link greet(BenchmarkParams benchmark) throws IOException {
        JvmCounters counters = new JvmCounters();
        Socket socket = new Socket(address(), port);
        socket.setTcpNoDelay(true);
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
        out.writeLong(ProcessHandle.current().pid());
        out.writeUTF(new File("/proc/thread-self").getCanonicalFile().getName());
        out.writeUTF(benchmark.getJmhVersion());
        out.writeUTF(System.getProperty("java.version"));
        out.writeUTF(System.getProperty("java.vm.name"));
        out.writeUTF(System.getProperty("java.vm.version"));
        return new Link(new DataInputStream(new BufferedInputStream(socket.getInputStream())), out, counters);
    }

    private static void write(DataOutputStream out, long[] numbers) throws IOException {
        out.writeInt(numbers.length);
        for (long number : numbers) {
            out.writeLong(number);
        }
    }
}
