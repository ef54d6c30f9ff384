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
import org.itinerarybench.formats.internal.results.TimingMethod;

/** Times benchmarks that are compared with each other, a round at a time. This is the one way to a measurement. */
public final class Rounds {
    /** With more forks, a fork's turns would lie too far apart for the machine to keep one speed. */
    private static final int MOST_FORKS = 16;

    private final Platform platform;
    private final Effort effort;
    private final TimingMethod forThreads;
    private final Random random;
    private final Set<String> parallel = new HashSet<>();
    private MethodChoice choice;
    private boolean fixed;

    /** {@code forThreads} is the method to change to if a benchmark turns out to work on several threads. */
    public Rounds(Platform platform, Effort effort, MethodChoice choice, TimingMethod forThreads, Random random) {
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
        return choice.method() == TimingMethod.FORKS ? 1 : Math.max(2, Math.min(MOST_FORKS, platform.fitting(flags)));
    }

    /** An outcome for each benchmark, all by one method. {@code number} counts rounds from 1. */
    public List<ForkResult> run(int number, List<Benchmark> benchmarks) throws IOException {
        if (choice.method() == TimingMethod.FORKS && benchmarks.size() > 1) {
            List<ForkResult> outcomes = new ArrayList<>();
            for (Benchmark benchmark : benchmarks) {
                outcomes.addAll(run(number, List.of(benchmark)));
            }
            return outcomes;
        }
        Optional<List<ForkResult>> outcomes = attempt(number, benchmarks);
        // Something else may have killed a JVM, so a death gets a second try. The others' times need its company.
        if (outcomes.stream().flatMap(List::stream).anyMatch(Rounds::died)) {
            outcomes = attempt(number, benchmarks);
        }
        return outcomes.isPresent() ? outcomes.get() : run(number, benchmarks);
    }

    /** Empty if the round showed that it must be run another way. */
    private Optional<List<ForkResult>> attempt(int number, List<Benchmark> benchmarks) throws IOException {
        Closeable reservation = platform.reserve();
        try (reservation;
                Round round = new Round(platform, effort, random)) {
            round.warm(benchmarks, corrected(benchmarks));
            if (foundParallel(round)) {
                return Optional.empty();
            }
            OptionalInt core = OptionalInt.empty();
            if (choice.method() == TimingMethod.ONE_CORE) {
                core = platform.pin(round.alive().stream().map(own -> own.fork).toList());
                String reason = "taskset could not hold them to one core";
                if (core.isEmpty() && fixed) {
                    throw new IOException(reason + ", as it did for the earlier rounds");
                }
                choice = core.isEmpty() ? new MethodChoice(TimingMethod.ANY_CORE, reason) : choice;
            }
            while (true) {
                Map<RoundFork, Tally> tallies = round.measure(number);
                int measured = round.alive().size();
                if (foundParallel(round)) {
                    return Optional.empty();
                }
                // A fork that has just been turned away may have worked in the others' turns.
                if (round.alive().size() == measured) {
                    return Optional.of(round.outcomes(tallies, choice.method(), core));
                }
            }
        }
    }

    /**
     * Whether stalls may be taken out: for all of the forks or for none, so that their times can be compared. Forks that
     * run one after another do not know of each other, so theirs never are.
     */
    private boolean corrected(List<Benchmark> benchmarks) {
        return choice.method() != TimingMethod.FORKS
                && benchmarks.stream().noneMatch(own -> own.uncorrectable() || parallel.contains(own.label()));
    }

    /** Whether work on other threads calls for another attempt. */
    private boolean foundParallel(Round round) {
        boolean found = false;
        boolean inTurns = choice.method() != TimingMethod.FORKS;
        for (RoundFork fork : round.alive()) {
            // A corrected fork is treated as working on one thread.
            if (fork.corrected && fork.fork.parallel()) {
                found |= require(forThreads, fork, " works on several threads or processes");
            }
            // Such work would slow the others' turns, and be missing from its own.
            if (inTurns && fork.alive() && fork.fork.worksWhileWaiting()) {
                found |= require(TimingMethod.FORKS, fork, " has threads or processes that work between its turns");
            }
        }
        return found;
    }

    /** Changes to that method unless this one is as safe. If the method is fixed, it fails the fork and returns false. */
    private boolean require(TimingMethod method, RoundFork fork, String doing) {
        String reason = fork.benchmark.label() + doing;
        boolean changes = choice.method().compareTo(method) < 0;
        if (changes && fixed) {
            fork.fail(new ForkResult.Failure(ForkResult.Failure.Kind.PARALLEL, reason + "."));
            return false;
        }
        parallel.add(fork.benchmark.label());
        choice = changes ? new MethodChoice(method, reason) : choice;
        return true;
    }

    private static boolean died(ForkResult outcome) {
        return outcome instanceof ForkResult.Failure failure && failure.kind() == ForkResult.Failure.Kind.DIED;
    }
}
