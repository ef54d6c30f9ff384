package org.itinerarybench.timing.internal.rounds;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;

/** Times benchmarks that are compared with each other, a round at a time. This is the one way to a measurement. */
public final class Rounds {
    /** With more forks, a fork's turns would lie too far apart for the machine to keep one speed. */
    private static final int MOST_FORKS = 16;

    private final Platform platform;
    private final Effort effort;
    private final Method forThreads;
    private final Random random;
    private final Set<String> parallel = new HashSet<>();
    private MethodChoice choice;
    private boolean fixed;

    /** {@code forThreads} is the method to change to if a benchmark turns out to work on several threads. */
    public Rounds(Platform platform, Effort effort, MethodChoice choice, Method forThreads, Random random) {
        this.platform = platform;
        this.effort = effort;
        this.choice = choice;
        this.forThreads = forThreads;
        this.random = random;
    }

    /** The method of the last round, and so far of the next. */
    public MethodChoice choice() {
        return choice;
    }

    /** From now on the method stays, since there are measurements that later ones will be pooled with. */
    public void fix() {
        fixed = true;
    }

    /** How many forks with these flags can be in one round. */
    public int capacity(List<String> flags) {
        return choice.method() == Method.FORKS ? 1 : Math.max(2, Math.min(MOST_FORKS, platform.fitting(flags)));
    }

    /** An outcome for each benchmark, all by one method. {@code number} counts rounds from 1. */
    public List<Outcome> run(int number, List<Benchmark> benchmarks) throws IOException {
        if (choice.method() == Method.FORKS && benchmarks.size() > 1) {
            List<Outcome> outcomes = new ArrayList<>();
            for (Benchmark benchmark : benchmarks) {
                outcomes.addAll(run(number, List.of(benchmark)));
            }
            return outcomes;
        }
        Optional<List<Outcome>> outcomes = attempt(number, benchmarks);
        // Something else may have killed a JVM, so a death gets a second try. The others' times need its company.
        if (outcomes.stream().flatMap(List::stream).anyMatch(Rounds::died)) {
            outcomes = attempt(number, benchmarks);
        }
        return outcomes.isPresent() ? outcomes.get() : run(number, benchmarks);
    }

    /** Empty if the round showed that it must be run another way. */
    private Optional<List<Outcome>> attempt(int number, List<Benchmark> benchmarks) throws IOException {
        Closeable reservation = platform.reserve();
        try (reservation;
                Round round = new Round(platform, effort, random)) {
            round.warm(benchmarks, benchmarks.stream().allMatch(this::correctable));
            if (foundParallel(round)) {
                return Optional.empty();
            }
            OptionalInt core = OptionalInt.empty();
            if (choice.method() == Method.ONE_CORE) {
                core = platform.pin(round.alive().stream().map(own -> own.fork).toList());
                if (core.isEmpty()) {
                    unpin();
                }
            }
            Map<RoundFork, Tally> tallies = round.measure(number);
            return foundParallel(round)
                    ? Optional.empty()
                    : Optional.of(round.outcomes(tallies, choice.method(), core));
        }
    }

    /** Whether a stall lengthens its calls by just that much. Otherwise a wait for a core may be its own doing. */
    private boolean correctable(Benchmark benchmark) {
        return !benchmark.uncorrectable()
                && !parallel.contains(benchmark.label())
                && Jvm.threadedCollector(benchmark.jvm().flags()).isEmpty();
    }

    private boolean foundParallel(Round round) {
        boolean found = false;
        for (RoundFork fork : round.forks.stream().filter(RoundFork::misjudged).toList()) {
            String reason = fork.benchmark.label() + " works on several threads or processes";
            boolean changes = choice.method().compareTo(forThreads) < 0;
            if (changes && fixed) {
                fork.fail(new Outcome.Failure(Outcome.Failure.Kind.PARALLEL, reason + "."));
            } else {
                found = true;
                parallel.add(fork.benchmark.label());
                choice = changes ? new MethodChoice(forThreads, reason) : choice;
            }
        }
        return found;
    }

    private void unpin() throws IOException {
        String reason = "taskset could not hold them to one core";
        if (fixed) {
            throw new IOException(reason + ", as it did for the earlier rounds");
        }
        choice = new MethodChoice(Method.ANY_CORE, reason);
    }

    private static boolean died(Outcome outcome) {
        return outcome instanceof Outcome.Failure failure && failure.kind() == Outcome.Failure.Kind.DIED;
    }
}
