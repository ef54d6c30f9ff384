package org.itinerarybench.timing.internal.local;

import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.itinerarybench.timing.internal.rounds.Benchmark;
import org.itinerarybench.timing.internal.rounds.Fork;
import org.itinerarybench.timing.internal.rounds.Jvm;
import org.itinerarybench.timing.internal.rounds.Platform;
import org.itinerarybench.timing.internal.system.Cores;
import org.itinerarybench.timing.internal.system.Heaps;
import org.itinerarybench.timing.internal.system.JmhLock;
import org.itinerarybench.timing.internal.system.LockFile;
import org.jspecify.annotations.Nullable;

/** This machine. Closing it ends every JVM that it has started. */
public final class LocalPlatform implements Platform, AutoCloseable {
    private final Consumer<String> say;
    private final Map<String, HostProcess> hosts = new HashMap<>();
    private Optional<Cores.Claim> claim = Optional.empty();
    private @Nullable Boolean pinnable;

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
        LockFile lock = JmhLock.take(say);
        return () -> {
            claim.ifPresent(Cores.Claim::close);
            claim = Optional.empty();
            lock.close();
        };
    }

    @Override
    public Fork start(Benchmark benchmark, Jvm jvm) throws IOException {
        HostProcess host = hosts.get(jvm.classPath());
        if (host == null || !host.alive()) {
            Optional.ofNullable(host).ifPresent(HostProcess::close);
            host = new HostProcess(jvm.classPath());
            hosts.put(jvm.classPath(), host);
        }
        return new LocalFork(host, benchmark, jvm);
    }

    @Override
    public int cores() {
        return Runtime.getRuntime().availableProcessors();
    }

    @Override
    public int fitting(List<String> flags) {
        return Heaps.fitting(flags);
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
