package org.itinerarybench.benchmarks.gate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.itinerarybench.reports.internal.compare.GateJudge;
import org.itinerarybench.timing.internal.rounds.Benchmark;
import org.itinerarybench.timing.internal.rounds.Effort;
import org.itinerarybench.timing.internal.rounds.Method;
import org.itinerarybench.timing.internal.rounds.MethodChoice;
import org.itinerarybench.timing.internal.rounds.Outcome;
import org.itinerarybench.timing.internal.rounds.Platform;
import org.itinerarybench.timing.internal.rounds.Rounds;

/** Times the old and the new version of one benchmark, a round of two forks at a time. */
final class Pairs {
    private final GateJudge.Row row;
    private final Rounds rounds;
    private boolean lost;

    /** What a round measured. */
    record Both(Outcome.Measurement old, Outcome.Measurement now) {
        GateJudge.Pair asPair(double doubtfulBytes) {
            return new GateJudge.Pair(
                    old.nanos() / 1e6,
                    now.nanos() / 1e6,
                    old.memory().bytes(),
                    now.memory().bytes(),
                    doubtfulBytes,
                    old.settled() && now.settled(),
                    old.turns().overloaded() || now.turns().overloaded());
        }
    }

    Pairs(GateJudge.Row row, Platform platform, Effort effort, MethodChoice choice) {
        this.row = row;
        // Forks one after another are too blunt for a gate, unless nothing else is possible.
        this.rounds = new Rounds(platform, effort, choice, Method.ANY_CORE, new Random());
    }

    /** Whether a fork has failed, which ends the timing. */
    boolean lost() {
        return lost;
    }

    MethodChoice choice() {
        return rounds.choice();
    }

    /** Empty if a fork failed, which the row has then been told. */
    Optional<Both> next(Benchmark old, Benchmark now, Function<Outcome.Failure, String> explain) throws IOException {
        List<Benchmark> both = new ArrayList<>(List.of(old, now));
        // Neither build always starts and warms up first.
        int shift = row.pairs() % 2;
        Collections.rotate(both, shift);
        Method earlier = rounds.choice().method();
        List<Outcome> outcomes = new ArrayList<>(rounds.run(row.pairs() + 1, both));
        Collections.rotate(outcomes, shift);
        if (rounds.choice().method() != earlier) {
            row.dropPairs();
        }
        lost = outcomes.stream().anyMatch(Outcome.Failure.class::isInstance);
        if (outcomes.get(1) instanceof Outcome.Failure failure) {
            row.isMissing((outcomes.get(0) instanceof Outcome.Failure ? "Both builds" : "The new build") + " failed. "
                    + explain.apply(failure));
        } else if (outcomes.get(0) instanceof Outcome.Failure failure) {
            row.mended("The old build failed. " + explain.apply(failure));
        }
        return lost
                ? Optional.empty()
                : Optional.of(new Both((Outcome.Measurement) outcomes.get(0), (Outcome.Measurement) outcomes.get(1)));
    }
}
