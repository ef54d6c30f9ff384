package org.itinerarybench.timing.internal.rounds;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A fork in its round. Once it is lost it takes no more turns, and the round goes on without it. */
final class RoundFork {
    final Benchmark benchmark;
    final Jvm jvm;
    final Fork fork;
    final WarmUp warmUp;

    private final boolean corrected;
    private boolean started;
    private Outcome.@Nullable Failure failure;

    RoundFork(Platform platform, Benchmark benchmark, boolean corrected, WarmUp warmUp) throws IOException {
        this.benchmark = benchmark;
        this.corrected = corrected;
        this.warmUp = warmUp;
        this.jvm = benchmark.jvm().forTiming(corrected);
        this.fork = platform.start(benchmark, jvm);
    }

    /** Takes one turn of its warm-up, and tells whether it needs more. */
    boolean warm() throws IOException {
        Order order = started ? warmUp.next() : Order.NOTHING;
        Optional<Turn> turn = take(order);
        if (started) {
            turn.ifPresent(taken -> warmUp.add(order, taken));
        }
        started = true;
        return alive() && !warmUp.done();
    }

    Optional<Turn> take(Order order) throws IOException {
        try {
            return alive()
                    ? Optional.of(fork.take(order)).map(turn -> corrected ? turn : turn.uncorrected())
                    : Optional.empty();
        } catch (Fork.Lost lost) {
            fail(lost.failure);
            return Optional.empty();
        }
    }

    /** Whether it is treated as working on one thread, and does not. */
    boolean misjudged() {
        return alive() && corrected && fork.parallel();
    }

    void fail(Outcome.Failure why) {
        failure = why;
        fork.close();
    }

    boolean alive() {
        return failure == null;
    }

    Optional<Outcome> failure() {
        return Optional.ofNullable(failure);
    }
}
