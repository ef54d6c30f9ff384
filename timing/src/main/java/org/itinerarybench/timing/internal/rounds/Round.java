package org.itinerarybench.timing.internal.rounds;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.itinerarybench.timing.internal.system.Threads;

/** Fresh forks that warm up side by side, and then take turns. */
final class Round implements AutoCloseable {
    /** A fork whose JIT takes longer than this share of its measured work has not settled. */
    private static final double BUSY_JIT = 1;

    final List<RoundFork> forks = new ArrayList<>();

    private final Platform platform;
    private final Effort effort;
    private final Random random;

    Round(Platform platform, Effort effort, Random random) {
        this.platform = platform;
        this.effort = effort;
        this.random = random;
    }

    /** Starts a fork of each benchmark, and warms them up. */
    void warm(List<Benchmark> benchmarks, boolean corrected) throws IOException {
        int from = random.nextInt(1 << 30);
        for (Benchmark benchmark : benchmarks) {
            forks.add(new RoundFork(platform, benchmark, corrected, effort, random.nextDouble(), from));
        }
        // The cold forks are served in rotation, so that all cores are busy until the end.
        Queue<RoundFork> cold = new ConcurrentLinkedQueue<>(forks);
        Threads.run(Math.min(forks.size(), platform.warmingAtOnce()), () -> {
            for (RoundFork fork = cold.poll(); fork != null; fork = cold.poll()) {
                if (fork.warm()) {
                    cold.add(fork);
                }
            }
        });
    }

    List<RoundFork> alive() {
        return forks.stream().filter(RoundFork::alive).toList();
    }

    /** Gives the turns, and returns each fork's tally. {@code number} counts rounds from 1. */
    Map<RoundFork, Tally> measure(int number) throws IOException {
        Map<RoundFork, Tally> tallies = new LinkedHashMap<>();
        alive().forEach(fork -> tallies.put(fork, fork.tally(effort, number)));
        Schedule.run(tallies, random);
        return tallies;
    }

    List<Outcome> outcomes(Map<RoundFork, Tally> tallies, Method method, OptionalInt core) throws IOException {
        for (RoundFork fork : alive()) {
            fork.finish();
        }
        Map<RoundFork, Drift> drifts = new HashMap<>();
        alive().forEach(fork ->
                drifts.put(fork, Drift.of(requireNonNull(tallies.get(fork)).deviations())));
        return forks.stream()
                .map(fork -> fork.failure().orElseGet(() -> {
                    Tally tally = requireNonNull(tallies.get(fork));
                    Map<RoundFork, Drift> others = new HashMap<>(drifts);
                    boolean drifted = requireNonNull(others.remove(fork)).unsettled(List.copyOf(others.values()));
                    return tally.measurement(
                            fork.warmUp.setting(method, core, fork.jvm, fork.fork.versions()),
                            fork.benchmark.shots().isPresent() || (!drifted && tally.compilingShare() <= BUSY_JIT));
                }))
                .toList();
    }

    @Override
    public void close() {
        forks.forEach(fork -> fork.fork.close());
    }
}
