package kinds;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import jdk.incubator.vector.IntVector;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Group;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.infra.ThreadParams;

/** Kinds of JMH benchmark for check-fidelity.py. Each has a change, which a jar with the file "changed" has made. */
public final class Kinds {
    static final boolean CHANGED = Kinds.class.getResource("/changed") != null;

    private Kinds() {}

    static void inBackground(Runnable work) {
        Thread thread = new Thread(work);
        thread.setDaemon(true);
        thread.start();
    }

    public static class Arithmetic {
        @Benchmark
        public void run() {
            Blackhole.consumeCPU(CHANGED ? 2300 : 1000);
        }
    }

    public static class Allocation {
        @Benchmark
        public long[] run() {
            return new long[CHANGED ? 400 : 100];
        }
    }

    @BenchmarkMode(Mode.SampleTime)
    @State(Scope.Thread)
    public static class SampledRareStall {
        int calls;

        @Benchmark
        public void run() {
            Blackhole.consumeCPU(CHANGED && ++calls % 50 == 0 ? 2_000_000 : 20_000);
        }
    }

    @State(Scope.Thread)
    public static class SetUpForEachCall {
        final Random random = new Random(1);
        int[] values = {};

        @Setup(Level.Invocation)
        public void shuffle() {
            values = random.ints(2000).toArray();
        }

        @Benchmark
        public Object run() {
            if (CHANGED) {
                return Arrays.stream(values)
                        .boxed()
                        .sorted()
                        .map(String::valueOf)
                        .sorted()
                        .toList();
            }
            Arrays.sort(values);
            return values;
        }
    }

    @State(Scope.Thread)
    @Warmup(iterations = 1, time = 1)
    @Measurement(iterations = 2, time = 1)
    public static class StateThatGrowsInAnIteration {
        final List<Integer> seen = new ArrayList<>();

        @Setup(Level.Iteration)
        public void clear() {
            seen.clear();
        }

        @Benchmark
        public void run() {
            Blackhole.consumeCPU(5000);
            if (!CHANGED || !seen.contains(seen.size())) {
                seen.add(seen.size());
            }
        }
    }

    @BenchmarkMode(Mode.SingleShotTime)
    @State(Scope.Thread)
    @Warmup(iterations = 3, batchSize = 20_000)
    @Measurement(iterations = 5, batchSize = 20_000)
    public static class BatchOfSingleShots {
        final List<String> list = new ArrayList<>();

        @Setup(Level.Iteration)
        public void clear() {
            list.clear();
        }

        @Benchmark
        public void run() {
            list.add(CHANGED ? 0 : list.size(), "entry");
        }
    }

    @BenchmarkMode(Mode.SingleShotTime)
    public static class ColdStart {
        @Benchmark
        public int run() throws InterruptedException {
            Thread.sleep(2);
            return CHANGED ? ManagementFactory.getPlatformMBeanServer().getMBeanCount() : 0;
        }
    }

    @State(Scope.Thread)
    public static class MegamorphicCalls {
        final IntUnaryOperator[] steps = IntStream.range(0, 1000)
                .mapToObj(i -> List.<IntUnaryOperator>of(x -> x + 1, x -> x + 2, x -> x + 3, x -> x + 4)
                        .get(CHANGED ? i % 4 : 0))
                .toArray(IntUnaryOperator[]::new);

        @Benchmark
        @OperationsPerInvocation(1000)
        public int run() {
            int sum = 0;
            for (IntUnaryOperator step : steps) {
                sum = step.applyAsInt(sum);
            }
            return sum;
        }
    }

    @State(Scope.Thread)
    public static class ParsingByExceptions {
        final Pattern digits = Pattern.compile("\\d+");
        String text = "no number";

        @Benchmark
        public int run() {
            try {
                return CHANGED || digits.matcher(text).matches() ? Integer.parseInt(text) : -1;
            } catch (NumberFormatException e) {
                return -1;
            }
        }
    }

    @State(Scope.Thread)
    public static class FileWrites {
        FileChannel file;

        @Setup
        public void open() throws IOException {
            file = FileChannel.open(
                    Files.createTempFile("kinds", ""), StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
        }

        @Benchmark
        public void run() throws IOException {
            int piece = CHANGED ? 512 : 4096;
            for (int at = 0; at < 4096; at += piece) {
                file.write(ByteBuffer.allocate(piece), at);
            }
        }

        @TearDown
        public void close() throws IOException {
            file.close();
        }
    }

    @State(Scope.Benchmark)
    @Threads(Threads.MAX)
    public static class LockOnAllCores {
        @Benchmark
        public void run() {
            synchronized (CHANGED ? this : new Object()) {
                Blackhole.consumeCPU(50);
            }
        }
    }

    @State(Scope.Benchmark)
    @Threads(2)
    public static class FalseSharing {
        final AtomicLongArray counts = new AtomicLongArray(256);

        @Benchmark
        public long run(ThreadParams thread) {
            return counts.incrementAndGet(64 + thread.getThreadIndex() * (CHANGED ? 1 : 64));
        }
    }

    @State(Scope.Thread)
    public static class StoresOfReferences {
        final Object[] items =
                IntStream.range(0, 1 << 19).mapToObj(i -> new int[] {i}).toArray();
        final int[] order = IntStream.range(0, items.length).toArray();
        int seed = 1;

        @Setup
        public void age() {
            System.gc();
        }

        @Benchmark
        public void run() {
            seed = seed * 1664525 + 1013904223;
            int one = (seed >>> 13) & (items.length - 1);
            int other = (one * 31 + 7) & (items.length - 1);
            if (CHANGED) {
                Object item = items[one];
                items[one] = items[other];
                items[other] = item;
            } else {
                int index = order[one];
                order[one] = order[other];
                order[other] = index;
            }
        }
    }

    @Fork(jvmArgsAppend = "-XX:VMOptionsFile=parallel.flags")
    public static class CollectorInAFile {
        @Benchmark
        public List<String> run() {
            return IntStream.range(0, CHANGED ? 300 : 100)
                    .mapToObj(Integer::toString)
                    .toList();
        }
    }

    @State(Scope.Thread)
    @Fork(jvmArgsPrepend = "--add-modules=jdk.incubator.vector")
    @Warmup(iterations = 1, time = 1)
    @Measurement(iterations = 2, time = 1)
    public static class ClassThatNeedsItsFlags {
        int entries;

        static int lanes(IntVector vector) {
            return vector.length();
        }

        @Setup(Level.Iteration)
        public void clear() {
            entries = 0;
        }

        @Benchmark
        public void run() throws InterruptedException {
            Thread.sleep(CHANGED && ++entries > 20 ? 25 : 5);
        }
    }

    @State(Scope.Thread)
    public static class WriterBehindAQueue {
        final BlockingQueue<String> queue = new ArrayBlockingQueue<>(32);

        @Setup
        public void start() {
            inBackground(() -> {
                try {
                    while (true) {
                        queue.take();
                        Thread.sleep(CHANGED ? 12 : 2);
                    }
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                }
            });
        }

        @Benchmark
        public void run() throws InterruptedException {
            Thread.sleep(5);
            queue.put("record");
        }
    }

    @State(Scope.Benchmark)
    @Threads(Threads.MAX)
    public static class PollersInTheBackground {
        @Setup
        public void start() {
            for (int i = 0; CHANGED && i < 2 * Runtime.getRuntime().availableProcessors(); i++) {
                inBackground(() -> {
                    while (true) {
                        Blackhole.consumeCPU(100);
                    }
                });
            }
        }

        @Benchmark
        public void run() {
            Blackhole.consumeCPU(2000);
        }
    }

    @State(Scope.Benchmark)
    public static class WorkOnAPool {
        final ExecutorService pool = Executors.newSingleThreadExecutor();

        @Benchmark
        public Object run() throws Exception {
            return pool.submit(() -> Blackhole.consumeCPU(CHANGED ? 300_000 : 100_000))
                    .get();
        }

        @TearDown
        public void stop() {
            pool.shutdown();
        }
    }

    @State(Scope.Thread)
    @Warmup(iterations = 1, time = 1)
    @Measurement(iterations = 1, time = 4)
    public static class FlushEveryFewSeconds {
        int records;

        @Benchmark
        public void run() throws InterruptedException {
            Thread.sleep(++records % 300 == 0 && CHANGED ? 4000 : 10);
        }
    }

    @State(Scope.Thread)
    @Warmup(iterations = 1, time = 3)
    public static class CacheThatFillsLate {
        int entries;

        @Benchmark
        public void run() throws InterruptedException {
            Thread.sleep(++entries > 280 && CHANGED ? 30 : 10);
        }
    }

    @State(Scope.Group)
    public static class GroupWithASlowerOffer {
        final ConcurrentLinkedQueue<String> queue = new ConcurrentLinkedQueue<>();

        @Benchmark
        @Group("run")
        public void offer() {
            Blackhole.consumeCPU(CHANGED ? 5000 : 200);
            queue.add("message");
        }

        @Benchmark
        @Group("run")
        public String poll() {
            return queue.poll();
        }
    }

    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class DroppedMessages {
        public long delivered;
        private int sent;

        @Benchmark
        public void run() {
            if (!CHANGED || ++sent % 50 == 0) {
                Blackhole.consumeCPU(500);
                delivered++;
            }
        }
    }
}
