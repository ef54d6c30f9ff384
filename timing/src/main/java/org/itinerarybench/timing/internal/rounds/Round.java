package org.itinerarybench.timing.internal.rounds;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.timing.internal.system.Threads;

/** Fresh forks that warm up side by side, and then take turns. */
final class Round implements AutoCloseable {
    private static final int MOST_RESTARTS = 4;

    final List<RoundFork> forks = new ArrayList<>();

    private final Platform platform;
    private final Effort effort;
    private final Random random;
    private int restarts;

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
        warmUp(forks);
    }

    private void warmUp(List<RoundFork> some) throws IOException {
        // The cold forks are served in rotation, so that all cores are busy until the end.
        Queue<RoundFork> cold = new ConcurrentLinkedQueue<>(some);
        Threads.run(Math.min(some.size(), platform.warmingAtOnce()), unused -> {
            for (RoundFork fork = cold.poll(); fork != null; fork = cold.poll()) {
                if (fork.warm()) {
                    cold.add(fork);
                }
            }
        });
    }

    List<RoundFork> alive() {
        return Lists.filter(forks, RoundFork::alive);
    }

    /**
     * Gives the turns, and returns each fork's tally. If one compiles much, its earlier turns ran other code, and all begin
     * anew: their times hold only beside each other. {@code number} counts rounds from 1.
     */
    Map<RoundFork, Tally> measure(int number) throws IOException {
        for (; ; restarts++) {
            Map<RoundFork, Tally> tallies = new LinkedHashMap<>();
            alive().forEach(fork -> tallies.put(fork, fork.tally(effort, number)));
            if (Schedule.run(tallies, random, restarts < MOST_RESTARTS)) {
                return tallies;
            }
            // Bursts of compiling come in clusters, which are cheaper to sit out alone.
            List<RoundFork> cold = Lists.filter(
                    alive(), fork -> requireNonNull(tallies.get(fork)).compiledMuch());
            cold.forEach(fork -> fork.warmUp.resume());
            warmUp(cold);
        }
    }

    List<ForkResult> outcomes(Map<RoundFork, Tally> tallies, TimingMethod method, OptionalInt core) throws IOException {
        List<RoundFork> solitary = Lists.filter(alive(), RoundFork::solitary);
        for (RoundFork fork : alive()) {
            fork.finish();
        }
        tallies.keySet().retainAll(alive());
        // A corrected time over an uncorrected one would show the machine's load, and not the benchmarks.
        if (!tallies.values().stream().allMatch(Tally::correctable)) {
            tallies.values().forEach(Tally::leaveUncorrected);
        }
        List<ForkResult> outcomes = new ArrayList<>();
        for (RoundFork fork : forks) {
            if (fork.failure != null) {
                outcomes.add(fork.failure);
                continue;
            }
            Tally tally = requireNonNull(tallies.get(fork));
            List<Tally> others = Lists.filter(tallies.values(), other -> !other.equals(tally));
            boolean drifted = tally.drift().unsettled(Lists.map(others, Tally::drift));
            boolean settled =
                    fork.benchmark.singleShot() || (!drifted && !fork.warmUp.cutShort() && !tally.compiledMuch());
            ForkResult.Setting setting = fork.warmUp.setting(method, core, fork.jvm, fork.fork.versions());
            outcomes.add(tally.measurement(setting, settled, solitary.contains(fork), restarts));
        }
        return outcomes;
    }

    @Override
    public void close() {
        forks.forEach(fork -> fork.fork.close());
    }
}
