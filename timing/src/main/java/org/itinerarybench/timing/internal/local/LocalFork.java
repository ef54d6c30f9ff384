package org.itinerarybench.timing.internal.local;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.itinerarybench.timing.internal.jmh.Declared;
import org.itinerarybench.timing.internal.jmh.Ending;
import org.itinerarybench.timing.internal.jmh.ForkOptions;
import org.itinerarybench.timing.internal.jmh.JvmCounters;
import org.itinerarybench.timing.internal.jmh.Turnstile;
import org.itinerarybench.timing.internal.rounds.Benchmark;
import org.itinerarybench.timing.internal.rounds.Fork;
import org.itinerarybench.timing.internal.rounds.ForkResult.Failure.Kind;
import org.itinerarybench.timing.internal.rounds.Order;
import org.itinerarybench.timing.internal.rounds.Turn;
import org.itinerarybench.timing.internal.system.AwakeClock;
import org.itinerarybench.timing.internal.system.Children;
import org.itinerarybench.timing.internal.system.Proc;
import org.jspecify.annotations.Nullable;

/** The harness's end of a {@link Turnstile}. */
final class LocalFork implements Fork {
    /** For the JVM to start, and the benchmark to load what it needs. */
    private static final Duration STARTING = Duration.ofMinutes(10);

    private static final Duration ENDING = Duration.ofSeconds(10);
    private static final int POLL_MILLIS = 100;

    private static final int MOST_UNSCORED = 20;

    private final Duration timeout;
    private final @Nullable Declared declared;
    private final ServerSocket door = new ServerSocket(0, 1, Turnstile.address());
    private final CompletableFuture<Ending> ending;
    private final Waits waits = new Waits();
    private @Nullable Link link;

    /** Counts down to 0 for single shots, after the last of which JMH ends the fork. */
    private long turnsLeft;

    private long stoppedNanos;

    private record Link(
            Socket socket,
            DataInputStream in,
            DataOutputStream out,
            Optional<ProcessHandle> process,
            Versions versions,
            ForkThreads threads) {}

    LocalFork(HostProcess host, Benchmark benchmark, List<String> flags) throws IOException {
        this.timeout = benchmark.timeout();
        this.declared = benchmark.declared();
        this.turnsLeft = declared != null && declared.singleShot()
                ? (long) declared.warmUp().iterations() + declared.measurement().iterations()
                : Long.MAX_VALUE;
        int port = door.getLocalPort();
        this.ending = host.start(
                port,
                new ForkOptions(port, benchmark.jvm().java(), flags, benchmark.name(), benchmark.params(), declared));
    }

    @Override
    public Turn take(Order order) throws Lost, IOException {
        boolean first = link == null;
        Duration limit = first && declared == null ? STARTING : timeout;
        try {
            Link open = link == null ? greeted() : link;
            Optional<Turn> turn = exchange(open, order, limit);
            if (first) {
                open.threads.setUp();
            }
            int mostTries = declared != null && declared.singleShot() ? 1 : MOST_UNSCORED;
            for (int tries = 1; turn.isEmpty() && tries < mostTries; tries++) {
                turn = exchange(open, order, limit);
            }
            return turn.orElseThrow(() -> new Lost(Kind.THREW, "JMH gave it no score above 0."));
        } catch (SocketTimeoutException e) {
            throw new Lost(Kind.HUNG, "It gave no answer in " + limit.toSeconds() + " s.");
        } catch (IOException e) {
            throw lost();
        }
    }

    private Link greeted() throws IOException {
        door.setSoTimeout(POLL_MILLIS);
        long end = AwakeClock.nanos() + STARTING.toNanos();
        while (!ending.isDone()) {
            try {
                link = greeting(door.accept());
                return link;
            } catch (SocketTimeoutException e) {
                if (AwakeClock.nanos() > end) {
                    throw e;
                }
            }
        }
        throw new IOException("The fork ended before its first turn");
    }

    private static Link greeting(Socket socket) throws IOException {
        socket.setTcpNoDelay(true);
        socket.setSoTimeout((int) STARTING.toMillis());
        DataInputStream in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        long pid = in.readLong();
        String jmhThread = in.readUTF();
        Versions versions = new Versions(in.readUTF(), in.readUTF(), in.readUTF(), in.readUTF());
        in.readBoolean();
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
        // A launcher that starts the JVM in a container gives it a number that means another process here.
        Stream<ProcessHandle> ours = ProcessHandle.current().descendants();
        Optional<ProcessHandle> process = ours.filter(own -> own.pid() == pid).findFirst();
        return new Link(socket, in, out, process, versions, new ForkThreads(process.isPresent() ? pid : -1, jmhThread));
    }

    private static void send(Link link, Order order) throws IOException {
        link.out.writeInt(order.first());
        link.out.writeInt(order.count());
        link.out.writeInt(order.repeats());
        link.out.flush();
    }

    /** Waits for the end of a turn. The time of a suspended machine does not count towards the limit. */
    private void awaitAnswer(Link link, Duration limit) throws IOException {
        long start = AwakeClock.nanos();
        link.socket.setSoTimeout(POLL_MILLIS);
        link.in.mark(1);
        while (true) {
            try {
                link.in.readByte();
                break;
            } catch (SocketTimeoutException e) {
                stoppedNanos += Proc.stopped(pid()) ? TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS) : 0;
                if (limit.minusNanos(AwakeClock.nanos() - start).isNegative()) {
                    throw e;
                }
            }
        }
        link.in.reset();
        link.socket.setSoTimeout((int) Math.max(1, Math.min(Integer.MAX_VALUE, limit.toMillis())));
    }

    private Optional<Turn> exchange(Link link, Order order, Duration limit) throws IOException {
        long childrenMeanwhile = waits.childrenSince();
        ForkThreads.Reading before = link.threads.read();
        long start = System.nanoTime();
        send(link, order);
        awaitAnswer(link, limit);
        double score = link.in.readDouble();
        int repeats = link.in.readInt();
        long[] counted = numbers(link.in);
        long[] noted = numbers(link.in);
        Turn.Stalls stalls = new Turn.Stalls((double) counted[JvmCounters.CPU_NANOS], false, 0, 0);
        if (link.in.readBoolean()) {
            stalls = ForkThreads.stalls(before, link.threads.read(), counted);
            link.out.writeBoolean(true);
            link.out.flush();
        }
        // JMH's work between two iterations must not fall into another fork's turn.
        if (--turnsLeft > 0) {
            link.in.readBoolean();
        }
        waits.add((double) (childrenMeanwhile + counted[JvmCounters.WAITING_NANOS]), (double)
                (System.nanoTime() - start));
        // Java has a thread that waits for each child, so a fork without threads of its own has none.
        if (counted[JvmCounters.HELPERS] > 0) {
            link.process.ifPresent(waits::begin);
        }
        Turn.Memory memory =
                new Turn.Memory((double) counted[JvmCounters.BYTES], (double) counted[JvmCounters.COLLECTIONS], (double)
                        counted[JvmCounters.COLLECTION_MILLIS]);
        if (declared != null) {
            return IterationTurn.of(declared, score, noted, stalls, memory);
        }
        List<Double> shortest = Arrays.stream(noted).asDoubleStream().boxed().toList();
        return Optional.of(new Turn(score, (double) order.count() * repeats, stalls, memory, shortest, 0, 0));
    }

    private static long[] numbers(DataInputStream in) throws IOException {
        long[] numbers = new long[in.readInt()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = in.readLong();
        }
        return numbers;
    }

    private Lost lost() throws IOException {
        Children.unlessStopping();
        Ending end = awaitEnding(ENDING);
        return switch (end.cause()) {
            case SYSTEM -> throw new IOException("JMH cannot work here: " + end.message());
            case THREW -> new Lost(Kind.THREW, end.message());
            // The JVM's last words are all that tells why it has exited.
            case DIED, DONE ->
                end.message().contains(OutOfMemoryError.class.getName())
                        ? new Lost(Kind.OUT_OF_MEMORY, "It ran out of memory.")
                        : new Lost(Kind.DIED, end.message());
        };
    }

    @Override
    public void finish() throws Lost, IOException {
        if (declared == null || !declared.fixtures().contains(Declared.Fixture.AT_END)) {
            return;
        }
        try {
            if (turnsLeft > 0) {
                send(requireNonNull(link), new Order(Turnstile.FINISH, 0, 0));
            }
        } catch (IOException e) {
            throw lost();
        }
        // Its measurement is whole, so only a tear-down that throws counts against it.
        if (awaitEnding(timeout).cause() == Ending.Cause.THREW) {
            throw lost();
        }
    }

    @Override
    public void record(boolean begin) throws Lost, IOException {
        if (turnsLeft == 0) {
            awaitEnding(timeout);
            return;
        }
        try {
            Link open = link == null ? greeted() : link;
            open.socket.setSoTimeout((int) STARTING.toMillis());
            send(open, new Order(begin ? Turnstile.RECORD : Turnstile.RECORDED, 0, 0));
            open.in.readBoolean();
        } catch (IOException e) {
            throw lost();
        }
    }

    private Ending awaitEnding(Duration limit) {
        Ending late = new Ending(0, Ending.Cause.DIED, "It broke off its turn.");
        return ending.completeOnTimeout(late, limit.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    @Override
    public boolean parallel() {
        return requireNonNull(link).threads.parallel();
    }

    @Override
    public boolean worksWhileWaiting() {
        return waits.busy();
    }

    @Override
    public long suspendedNanos() {
        return AwakeClock.suspendedNanos() + stoppedNanos;
    }

    @Override
    public Versions versions() {
        return requireNonNull(link).versions;
    }

    @Override
    public long pid() {
        return requireNonNull(link).process.map(ProcessHandle::pid).orElse(-1L);
    }

    /** Lets the JVM end by itself, and tells whether it did so in time. */
    boolean release() throws IOException {
        requireNonNull(link).socket.close();
        return awaitEnding(ENDING).port() != 0;
    }

    /** A fork that has not called in yet ends when it finds the door shut. */
    @Override
    public void close() {
        try (door) {
            if (link != null) {
                link.process.ifPresent(Children::kill);
                link.socket.close();
                link.threads.close();
                // Its memory must be free before the next fork starts.
                awaitEnding(ENDING);
            }
        } catch (IOException e) {
            // Closed is closed.
        }
    }
}
