package org.itinerarybench.benchmarks.gate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import org.itinerarybench.formats.internal.results.ForkProfile;
import org.itinerarybench.formats.internal.results.Measure;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.compare.GateJudge;
import org.itinerarybench.timing.internal.jmh.Recorder;
import org.itinerarybench.timing.internal.rounds.Benchmark;
import org.itinerarybench.timing.internal.rounds.Effort;
import org.itinerarybench.timing.internal.rounds.Fork;
import org.itinerarybench.timing.internal.rounds.ForkResult;
import org.itinerarybench.timing.internal.rounds.Jvm;
import org.itinerarybench.timing.internal.rounds.MethodChoice;
import org.itinerarybench.timing.internal.rounds.Platform;
import org.itinerarybench.timing.internal.rounds.Profiles;
import org.itinerarybench.timing.internal.rounds.Rounds;
import org.itinerarybench.timing.internal.system.Children;

/** Times the old and the new version of one benchmark, a round of two forks at a time. */
final class Pairs {

    private static final int SAMPLED_PAIRS = 4;
    private static final double SAMPLED_NANOS = 1.2e9;

    /** Recording every object makes a benchmark many times as slow. */
    private static final double COUNTED_NANOS = 50e6;

    private final GateJudge.Row row;
    private final Platform platform;
    private final Effort effort;
    private Rounds rounds;

    private String failedTurn = "";

    private List<String> flags = List.of();

    /** Whether a fork has hung, which ends the timing. */
    boolean lost;

    /** How long an operation took the slower build in the last pair, or 0. */
    double callNanos;

    /** What a round measured. */
    record Both(ForkResult.Measurement old, ForkResult.Measurement now) {
        double ratio() {
            return now.nanos() / old.nanos();
        }

        GateJudge.Pair asPair(double doubtfulBytes) {
            double before = old.memory().bytes();
            double after = now.memory().bytes();
            boolean settled = old.settled() && now.settled();
            boolean overloaded = old.turns().overloaded() || now.turns().overloaded();
            return new GateJudge.Pair(
                    old.nanos() / 1e6, now.nanos() / 1e6, before, after, doubtfulBytes, settled, overloaded);
        }
    }

    Pairs(GateJudge.Row row, Platform platform, Effort effort, MethodChoice choice) {
        this.row = row;
        this.platform = platform;
        this.effort = effort;
        this.rounds = rounds(choice);
    }

    private Rounds rounds(MethodChoice choice) {
        // Forks one after another are too blunt for a gate, unless nothing else is possible.
        return new Rounds(platform, effort, choice, TimingMethod.ANY_CORE, new Random());
    }

    /** The flags that the new build's last fork had, and that a plain one has not. Properties do not change its speed. */
    List<String> flagsBeyond(Jvm plain) {
        return Lists.filter(flags, flag -> !plain.flags().contains(flag) && !flag.startsWith("-D"));
    }

    /** Warns of a failure in turns that plain forks did not share. */
    void tellFailure() {
        if (!failedTurn.isEmpty() && row.plainPairs() > 0) {
            row.warn(row.name + " worked in plain forks, and not in turns. " + failedTurn);
        }
    }

    MethodChoice choice() {
        return rounds.choice();
    }

    /** Tells the row where its time or its bytes went, for whichever has regressed. */
    void explain(Benchmark old, Benchmark now, Consumer<String> say) throws IOException {
        for (Recorder.Subject subject : Recorder.Subject.values()) {
            boolean time = subject == Recorder.Subject.TIME;
            Measure measure = time ? Measure.TIME : Measure.ALLOCATION;
            if (!row.regressed(measure)) {
                continue;
            }
            say.accept("Profiling the " + measure.word() + " of " + row.name + "...");
            double nanos = time ? SAMPLED_NANOS : COUNTED_NANOS;
            Effort recorded = new Effort(effort.warmNanos(), nanos, effort.passNanos(), 1, effort.mostSeeds());
            // G1 has threads of its own, and times do not matter there.
            TimingMethod method =
                    time || choice().method() == TimingMethod.FORKS ? choice().method() : TimingMethod.ANY_CORE;
            Profiles profiles = new Profiles(platform, recorded, method, subject);
            List<ForkProfile> before = new ArrayList<>();
            List<ForkProfile> after = new ArrayList<>();
            try {
                for (int pair = 1; pair <= (time ? SAMPLED_PAIRS : 1); pair++) {
                    List<ForkProfile> both = profiles.run(pair, List.of(old, now));
                    before.add(both.get(0));
                    after.add(both.get(1));
                }
                row.explain(measure, before, after);
            } catch (Fork.Lost | IOException e) {
                Children.unlessStopping();
                String why = Suggestions.oneLine(String.valueOf(e.getMessage()));
                row.unexplained(
                        measure, "It could not be profiled, which needs a JDK with the flight recorder. " + why);
            }
        }
    }

    /** Empty if a fork failed, which the row has then been told. */
    Optional<Both> next(Benchmark old, Benchmark now, Function<ForkResult.Failure, String> explain) throws IOException {
        List<Benchmark> both = new ArrayList<>(List.of(old, now));
        // Neither build always starts and warms up first.
        int shift = row.pairs() % 2;
        Collections.rotate(both, shift);
        TimingMethod earlier = rounds.choice().method();
        List<ForkResult> outcomes = new ArrayList<>(rounds.run(row.pairs() + 1, both));
        List<ForkResult.Failure> failures = outcomes.stream()
                .filter(ForkResult.Failure.class::isInstance)
                .map(ForkResult.Failure.class::cast)
                .toList();
        // The loser of a race for a port or a file lock is not broken. A cell's seeded runs have been through that
        // race.
        if (failures.size() == 1 && now.declared() != null && rounds.choice().method() != TimingMethod.FORKS) {
            Rounds alone = rounds(new MethodChoice(TimingMethod.FORKS, "two of its forks do not work side by side"));
            outcomes = new ArrayList<>(alone.run(1, both));
            if (outcomes.stream().allMatch(ForkResult.Measurement.class::isInstance)) {
                rounds = alone;
                row.warn(row.name + " failed beside its other version, and worked alone: "
                        + explain.apply(failures.get(0)));
            }
        }
        Collections.rotate(outcomes, shift);
        if (rounds.choice().method() != earlier) {
            row.dropPairs();
        }
        if (outcomes.get(0) instanceof ForkResult.Measurement before
                && outcomes.get(1) instanceof ForkResult.Measurement after) {
            flags = after.setting().jvm().flags();
            callNanos = Math.max(before.nanos(), after.nanos());
            return Optional.of(new Both(before, after));
        }
        int failed = outcomes.get(1) instanceof ForkResult.Failure ? 1 : 0;
        ForkResult.Failure failure = (ForkResult.Failure) outcomes.get(failed);
        String why = (failed == 1 ? "The new build" : "The old build") + " failed. " + explain.apply(failure);
        // Plain forks tell whether it was the turns' doing, but would hang for far longer.
        lost = failure.kind() == ForkResult.Failure.Kind.HUNG;
        if (lost) {
            row.isMissing(why);
        } else {
            row.withoutTurns("it fails in turns");
            failedTurn = why;
        }
        return Optional.empty();
    }
}
