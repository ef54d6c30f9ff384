package org.itinerarybench.timing.internal.rounds;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.itinerarybench.timing.internal.jmh.Declared;
import org.jspecify.annotations.Nullable;

/** A fork in its round. Once it is lost it takes no more turns, and the round goes on without it. */
final class RoundFork {
    private static final int MOST_SUSPENSIONS = 5;

    final Benchmark benchmark;
    final Jvm jvm;
    final Fork fork;
    final WarmUp warmUp;

    /** Whether its JIT works in the foreground, and its turns show their stalls. */
    final boolean corrected;

    ForkResult.@Nullable Failure failure;

    /** For each seed, its shortest call so far. */
    private final double[] shortest;

    private boolean started;

    /** {@code chance}, from 0 to 1, decides at which call its measurement begins. */
    RoundFork(Platform platform, Benchmark benchmark, boolean corrected, Effort effort, double chance, int firstSeed)
            throws IOException {
        Declared declared = benchmark.declared();
        // A long turn cannot be cut to a random length.
        double offset = declared == null || declared.shortTurns() ? chance * effort.measureNanos() : 0;
        this.benchmark = benchmark;
        this.corrected = corrected;
        this.shortest = new double[benchmark.seeds()];
        Arrays.fill(shortest, Double.POSITIVE_INFINITY);
        this.warmUp = declared != null && declared.singleShot()
                ? WarmUp.ofTurns(declared.warmUp().iterations())
                : new WarmUp(effort.warmNanos(), offset, benchmark.seeds(), firstSeed);
        // JMH sets a declared benchmark up in its first real iteration.
        this.started = declared != null;
        this.jvm = benchmark.jvm().forTiming(corrected);
        this.fork = platform.start(benchmark, jvm);
    }

    /** Takes one turn of its warm-up, and tells whether it needs more. */
    boolean warm() throws IOException {
        if (warmUp.done()) {
            return false;
        }
        Order order = started ? warmUp.next() : Order.NOTHING;
        Optional<Turn> turn = take(order);
        if (started) {
            turn.ifPresent(taken -> warmUp.add(order, taken));
        }
        started = true;
        return alive() && !warmUp.done();
    }

    /** Plans its measured turns, once it is warm. {@code round} counts from 1. */
    Tally tally(Effort effort, int round) {
        Declared declared = benchmark.declared();
        if (declared == null) {
            return new Tally(shortest, warmUp.callNanos(), effort, round);
        }
        // JMH decides the calls in a turn, so a whole turn is planned as one call.
        double each = declared.singleShot() ? Tally.TURN_NANOS : Math.max(Tally.TURN_NANOS, warmUp.turnNanos());
        int fitting = (int) Math.max(1, Math.round(effort.measureNanos() / each));
        int turns = declared.singleShot() ? declared.measurement().iterations() : fitting;
        return new Tally(shortest, each, new Effort(0, turns * each, Double.POSITIVE_INFINITY, 1), 1);
    }

    void record(boolean begin) throws IOException {
        try {
            fork.record(begin);
        } catch (Fork.Lost lost) {
            fail(lost.failure);
        }
    }

    void finish() throws IOException {
        try {
            fork.finish();
        } catch (Fork.Lost lost) {
            fail(lost.failure);
        }
    }

    Optional<Turn> take(Order order) throws IOException {
        if (!alive()) {
            return Optional.empty();
        }
        try {
            Turn turn = takeAwake(order);
            for (int i = 0; i < order.count(); i++) {
                int seed = (order.first() + i) % shortest.length;
                shortest[seed] =
                        Math.min(shortest[seed], Math.max(1, turn.shortest().get(i)));
            }
            return Optional.of(corrected ? turn : turn.uncorrected());
        } catch (Fork.Lost lost) {
            fail(lost.failure);
            return Optional.empty();
        }
    }

    /** A suspension looks like the benchmark's own sleep, so its turn is taken again. JMH has no single shot to spare. */
    private Turn takeAwake(Order order) throws Fork.Lost, IOException {
        for (int tries = 0; tries < MOST_SUSPENSIONS; tries++) {
            long before = fork.suspendedNanos();
            Turn turn = fork.take(order);
            if (fork.suspendedNanos() - before <= Turn.CLEAN * turn.score() || benchmark.singleShot()) {
                return turn;
            }
        }
        throw new Fork.Lost(
                ForkResult.Failure.Kind.DIED, "It was suspended in " + MOST_SUSPENSIONS + " turns in a row.");
    }

    /** Whether its waits for a core are other processes' doing, and lengthen its calls. */
    boolean solitary() {
        return corrected || !(benchmark.uncorrectable() || fork.parallel());
    }

    void fail(ForkResult.Failure why) {
        failure = why;
        fork.close();
    }

    boolean alive() {
        return failure == null;
    }
}
