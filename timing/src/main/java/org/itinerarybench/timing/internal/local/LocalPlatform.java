package org.itinerarybench.timing.internal.local;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.timing.internal.jmh.Answers;
import org.itinerarybench.timing.internal.jmh.Ending;
import org.itinerarybench.timing.internal.jmh.Fault;
import org.itinerarybench.timing.internal.jmh.PlainFork;
import org.itinerarybench.timing.internal.jmh.PlainResult;
import org.itinerarybench.timing.internal.rounds.Benchmark;
import org.itinerarybench.timing.internal.rounds.Fork;
import org.itinerarybench.timing.internal.rounds.Jvm;
import org.itinerarybench.timing.internal.rounds.Order;
import org.itinerarybench.timing.internal.rounds.Platform;
import org.itinerarybench.timing.internal.system.Children;
import org.itinerarybench.timing.internal.system.Cores;
import org.itinerarybench.timing.internal.system.Heaps;
import org.itinerarybench.timing.internal.system.JavaOptions;
import org.itinerarybench.timing.internal.system.JmhLock;
import org.itinerarybench.timing.internal.system.LockFile;
import org.jspecify.annotations.Nullable;

/** This machine. Closing it ends every JVM that it has started. */
public final class LocalPlatform implements Platform, AutoCloseable {
    private final Consumer<String> say;
    private final Map<List<Object>, HostProcess> hosts = new HashMap<>();
    private final Map<List<String>, Path> archives = new HashMap<>();
    private Optional<Cores.Claim> claim = Optional.empty();
    private @Nullable Boolean pinnable;
    private long waitedNanos;

    /** {@code say} is told when another measurement is in the way. */
    public LocalPlatform(Consumer<String> say) {
        Set<String> said = new HashSet<>();
        this.say = line -> {
            if (said.add(line)) {
                say.accept(line);
            }
        };
    }

    @Override
    public Closeable reserve() {
        long start = System.nanoTime();
        LockFile lock = JmhLock.take(say);
        waitedNanos += System.nanoTime() - start;
        return () -> {
            claim.ifPresent(Cores.Claim::close);
            claim = Optional.empty();
            lock.close();
        };
    }

    /** A clock that stands still while another measurement is in the way. */
    public long ownNanos() {
        return System.nanoTime() - waitedNanos;
    }

    /**
     * Makes later forks of this JVM and class path start sooner, from an archive of the classes that one has loaded. That
     * takes as long as it saves for about twenty forks, and does nothing where the JVM cannot make an archive.
     */
    public void archiveClasses(Benchmark benchmark) throws IOException {
        Path archive = host(benchmark.jvm()).files.root.resolve(archives.size() + ".jsa");
        List<String> flags = Lists.concat(
                List.of("-XX:ArchiveClassesAtExit=" + archive), benchmark.jvm().flags());
        try (LocalFork fork = new LocalFork(host(benchmark.jvm()), benchmark, flags)) {
            fork.take(Order.NOTHING);
            if (fork.release() && Files.exists(archive)) {
                archives.put(keyOf(benchmark.jvm()), archive);
            }
        } catch (Fork.Lost lost) {
            // If the benchmark is at fault, its round will say so.
        }
    }

    @Override
    public Fork start(Benchmark benchmark, Jvm jvm) throws IOException {
        Path archive = archives.get(keyOf(jvm));
        List<String> sharing = archive == null ? List.of() : List.of("-XX:SharedArchiveFile=" + archive);
        return new LocalFork(host(jvm), benchmark, Lists.concat(sharing, jvm.flags()));
    }

    /** Runs a plain fork to its end, while nothing else is measured. {@code jvm} gives its class path and its folder. */
    public PlainResult run(PlainFork fork, Jvm jvm, Duration limit) throws IOException {
        Closeable reservation = reserve();
        try (reservation) {
            HostProcess host = host(jvm);
            Path file = host.files.root.resolve("plain");
            String late = "It did not end in " + limit.toSeconds() + " s. If it needs longer, raise --timeout.";
            // No port is 0, so no other fork has this id.
            Ending ending = host.start(0, new PlainFork.Order(0, fork, file.toString()))
                    .completeOnTimeout(new Ending(0, Ending.Cause.DIED, late), limit.toMillis(), TimeUnit.MILLISECONDS)
                    .join();
            if (ending.cause() == Ending.Cause.DONE) {
                return Answers.read(file, PlainResult.class);
            }
            Children.unlessStopping();
            host.close();
            return new PlainResult.Failure(Fault.UNKNOWN, ending.message());
        }
    }

    private static List<String> keyOf(Jvm jvm) {
        return List.of(jvm.java(), jvm.classPath());
    }

    private HostProcess host(Jvm jvm) throws IOException {
        // A fork inherits both from the JVM that starts it.
        List<Object> key = List.of(jvm.classPath(), jvm.folder());
        HostProcess host = hosts.get(key);
        if (host == null || !host.alive()) {
            if (host != null) {
                host.close();
                archives.clear();
            }
            host = new HostProcess(jvm.classPath(), jvm.folder());
            hosts.put(key, host);
        }
        return host;
    }

    @Override
    public int warmingAtOnce() {
        // One more than there are cores fills the gaps between turns.
        return Runtime.getRuntime().availableProcessors() + 1;
    }

    @Override
    public int fitting(List<String> flags) {
        return Heaps.fitting(JavaOptions.around(flags), Heaps.freeBytes());
    }

    @Override
    public boolean canPin() {
        if (pinnable == null) {
            pinnable = Cores.pinnable();
        }
        return pinnable;
    }

    @Override
    public OptionalInt pin(List<Fork> forks) {
        claim = Cores.claim();
        return claim.stream()
                .mapToInt(Cores.Claim::core)
                .filter(core -> forks.stream().allMatch(fork -> fork.pid() > 0 && Cores.pin(fork.pid(), core)))
                .findFirst();
    }

    @Override
    public void close() {
        hosts.values().forEach(HostProcess::close);
    }
}
