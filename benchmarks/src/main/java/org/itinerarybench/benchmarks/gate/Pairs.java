package org.itinerarybench.benchmarks.gate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.itinerarybench.formats.internal.results.ForkProfile;
import org.itinerarybench.formats.internal.results.Measure;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.compare.GateJudge.Pair;
import org.itinerarybench.reports.internal.compare.GateJudge.Row;
import org.itinerarybench.timing.internal.jmh.Recorder;
import org.itinerarybench.timing.internal.rounds.Benchmark;
import org.itinerarybench.timing.internal.rounds.Effort;
import org.itinerarybench.timing.internal.rounds.Fork;
import org.itinerarybench.timing.internal.rounds.ForkResult;
import org.itinerarybench.timing.internal.rounds.ForkResult.Failure;
import org.itinerarybench.timing.internal.rounds.ForkResult.Measurement;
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

    private final Row row;
    private final Platform platform;
    private final Effort effort;
    private final Benchmark old;
    final Benchmark now;
    private Rounds rounds;

    private String failedTurn = "";

    private List<String> flags = List.of();

    /** Whether a fork has hung, which ends the timing. */
    boolean lost;

    /** How long an operation took the slower build in the last pair, or 0. */
    double callNanos;

    Pairs(Row row, Benchmark old, Benchmark now, Platform platform, Effort effort, MethodChoice choice) {
        this.row = row;
        this.old = old;
        this.now = now;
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
    void explain(Consumer<String> say) throws IOException {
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

    /** Tells the row of one more pair, or of a failure. {@code doubt} gives the bytes of a pair that may mean nothing. */
    void next(Function<Failure, String> explain, ToDoubleBiFunction<Measurement, Measurement> doubt)
            throws IOException {
        List<Benchmark> both = new ArrayList<>(List.of(old, now));
        // Neither build always starts and warms up first.
        int shift = row.pairs() % 2;
        Collections.rotate(both, shift);
        TimingMethod earlier = rounds.choice().method();
        List<ForkResult> outcomes = new ArrayList<>(rounds.run(row.pairs() + 1, both));
        List<ForkResult> failures = Lists.filter(outcomes, Failure.class::isInstance);
        // The loser of a race for a port or a file lock is not broken. A cell's seeded runs have been through that
        // race.
        if (failures.size() == 1 && now.declared() != null && rounds.choice().method() != TimingMethod.FORKS) {
            Rounds alone = rounds(new MethodChoice(TimingMethod.FORKS, "two of its forks do not work side by side"));
            outcomes = new ArrayList<>(alone.run(1, both));
            if (outcomes.stream().allMatch(Measurement.class::isInstance)) {
                rounds = alone;
                row.warn(row.name + " failed beside its other version, and worked alone: "
                        + explain.apply((Failure) failures.get(0)));
            }
        }
        Collections.rotate(outcomes, shift);
        if (rounds.choice().method() != earlier) {
            row.dropPairs();
        }
        if (outcomes.get(0) instanceof Measurement before && outcomes.get(1) instanceof Measurement after) {
            add(before, after, doubt.applyAsDouble(before, after));
            return;
        }
        int failed = outcomes.get(1) instanceof Failure ? 1 : 0;
        Failure failure = (Failure) outcomes.get(failed);
        String why = (failed == 1 ? "The new build" : "The old build") + " failed. " + explain.apply(failure);
        // Plain forks tell whether it was the turns' doing, but would hang for far longer.
        lost = failure.kind() == Failure.Kind.HUNG;
        if (lost) {
            row.isMissing(why);
        } else {
            row.withoutTurns("it fails in turns");
            failedTurn = why;
        }
    }

    private void add(Measurement before, Measurement after, double doubtfulBytes) {
        flags = after.setting().jvm().flags();
        callNanos = Math.max(before.nanos(), after.nanos());
        double oldBytes = before.memory().bytes();
        double newBytes = after.memory().bytes();
        boolean settled = before.settled() && after.settled();
        boolean crowded = before.turns().overloaded() || after.turns().overloaded();
        row.add(new Pair(
                before.nanos() / 1e6, after.nanos() / 1e6, oldBytes, newBytes, doubtfulBytes, settled, crowded));
        String oldJmh = before.setting().versions().jmh();
        String newJmh = after.setting().versions().jmh();
        if (!oldJmh.equals(newJmh)) {
            row.warn("JMH went from " + oldJmh + " to " + newJmh + ", which can change scores by itself.");
        }
    }
}
