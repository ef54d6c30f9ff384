package org.itinerarybench.benchmarks.gate;

import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.experiment.Amounts;
import org.itinerarybench.benchmarks.gate.BenchmarkChoice.Variant;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.compare.GateJudge.Row;
import org.itinerarybench.timing.internal.jmh.Declared;
import org.itinerarybench.timing.internal.jmh.JmhProbe;
import org.itinerarybench.timing.internal.rounds.Benchmark;
import org.itinerarybench.timing.internal.rounds.Effort;
import org.itinerarybench.timing.internal.rounds.ForkResult;
import org.itinerarybench.timing.internal.rounds.MethodChoice;

/** The gate for one JMH benchmark that knows nothing of us. */
final class BenchmarkContest extends Contest {
    private static final double MEASURE_NANOS = 600e6;
    private static final Duration WARM_UP = Duration.ofMillis(700);

    /** What JMH allocates on a thread for an iteration, at most. Sampling fills a histogram. */
    private static final double JMH_BYTES = 2 << 10;

    private static final double JMH_SAMPLING_BYTES = 64 << 10;

    private final ForkSetUp old;
    private final ForkSetUp now;
    private final Declared declared;
    private final Pairs pairs;
    private final PlainPairs plain;

    BenchmarkContest(Row row, Variant earlier, Variant later, BenchmarkSuite suite, Suite.Means means)
            throws IOException {
        super(row);
        this.old = ForkSetUp.of(earlier, suite.jvm(), means);
        this.now = ForkSetUp.of(later, suite.jvm(), means);
        // Both get the new one's iterations and the fixtures of either, so that they are measured alike.
        Set<Declared.Fixture> fixtures = new HashSet<>(old.fixtures().orElse(Set.of()));
        now.fixtures().ifPresent(fixtures::addAll);
        Declared newer = later.declared();
        this.declared = newer.with(newer.warmUp(), newer.measurement(), fixtures);
        Benchmark before = old.inTurns(declared, suite.timeout());
        Benchmark after = now.inTurns(declared, suite.timeout());
        // The JIT of a fork that waits for its turn would catch up, and a single shot is about what it has not yet
        // done.
        TimingMethod shared = declared.threads() > 1 ? TimingMethod.ANY_CORE : TimingMethod.ONE_CORE;
        TimingMethod wanted =
                suite.method() == TimingMethod.FORKS || declared.singleShot() ? TimingMethod.FORKS : shared;
        Duration warmUp = Objects.requireNonNullElse(suite.effort().warmUp(), WARM_UP);
        List<String> flags = Lists.concat(
                before.jvm().flags(), old.effectiveFlags(), after.jvm().flags(), now.effectiveFlags());
        Effort effort = new Effort((double) warmUp.toNanos(), MEASURE_NANOS, Double.POSITIVE_INFINITY, 1);
        MethodChoice choice = MethodChoice.of(wanted, TimingMethod.ANY_CORE, flags, false, means.platform());
        this.pairs = new Pairs(row, before, after, means.platform(), effort, choice);
        this.plain = new PlainPairs(row, means.platform(), suite.effort(), after.timeout(), suite.renames());
        if (Stream.of(old, now).flatMap(setUp -> setUp.probe().stream()).anyMatch(JmhProbe::oldJmh)) {
            row.withoutTurns("turns need JMH 1.19 or later");
        } else if (old.fixtures().isEmpty() || now.fixtures().isEmpty()) {
            row.withoutTurns(
                    "its set-up cannot be looked into, which takes HotSpot 17 or later and all of its classes");
        } else if (declared.singleShot()) {
            row.leaveToPlain("nothing may run before a single shot");
        } else if (!declared.members().isEmpty()) {
            row.leaveToPlain("it is a group");
        }
        UnaryOperator<String> setting = flag -> flag.replaceFirst("(?s)=.*|(?<=-Xm[sx]).*", "");
        later.build().build().flags().stream()
                .filter(flag -> declared.flags().stream()
                        .anyMatch(own -> !own.equals(flag)
                                && !own.startsWith("--")
                                && setting.apply(own).equals(setting.apply(flag))))
                .forEach(flag -> row.warn("The @Fork of " + declared.name() + " overrides its build's "
                        + setting.apply(flag) + ". If the build's is meant, give it with --jvm-args."));
        if (!earlier.declared().flags().equals(newer.flags())) {
            row.warn("The JVM arguments of " + declared.name() + " have changed. Each side ran with its own.");
        }
    }

    @Override
    boolean timed() {
        return !pairs.lost && !plain.lost;
    }

    @Override
    void addPair() throws IOException {
        if (row.needsPlain()) {
            plain.add(old.plainly(), now.plainly(), pairs.callNanos / declared.countedBatch());
            return;
        }
        pairs.next(BenchmarkContest::describe, this::doubtfulBytes);
        // Forks that take no turns are no sharper than plain ones.
        if (pairs.choice().method() == TimingMethod.FORKS) {
            String reason = pairs.choice().reason();
            row.leaveToPlain(reason.isEmpty() ? "--timing asks for forks" : reason);
        }
    }

    private static String describe(ForkResult.Failure failure) {
        boolean hung = failure.kind() == ForkResult.Failure.Kind.HUNG;
        return Suggestions.oneLine(failure.message()) + (hung ? " If it needs longer, raise --timeout." : "");
    }

    @Override
    void end() {
        pairs.tellFailure();
        if (row.plainPairs() == 0) {
            return;
        }
        String before = old.describe();
        String after = now.describe();
        row.condition("Plain forks had "
                + (before.equals(after) ? after : before + " on the old side, and " + after + " on the new") + ".");
        plain.cutShort(declared).ifPresent(row::condition);
        if (!row.plainDecides()) {
            boolean pinned = pairs.choice().method() == TimingMethod.ONE_CORE;
            row.condition("Turns lasted " + Amounts.text(declared.turn()) + " on " + (pinned ? "one core" : "all cores")
                    + ". They added " + ForkSetUp.flagsText(pairs.flagsBeyond(now.plain())) + "."
                    + pairs.choice().notice().map(notice -> " " + notice).orElse(""));
        }
    }

    @Override
    void explain(Consumer<String> say) throws IOException {
        pairs.explain(say);
    }

    /** Bytes that are allocated once in an iteration are shared among its operations, so their share follows the speed. */
    private double doubtfulBytes(ForkResult.Measurement earlier, ForkResult.Measurement later) {
        double oldCalls = earlier.setting().warmCalls() / earlier.setting().warmTurns();
        double newCalls = later.setting().warmCalls() / later.setting().warmTurns();
        double calls = declared.singleShot() ? 1 : Math.min(oldCalls, newCalls);
        double ratio = later.nanos() / earlier.nanos();
        double before = earlier.memory().bytes();
        double after = later.memory().bytes();
        boolean followsSpeed = (ratio > 1) == (after > before);
        boolean setsUp = !declared.singleShot() && declared.fixtures().contains(Declared.Fixture.EACH_ITERATION);
        double setUp = followsSpeed && setsUp ? Math.min(before, after / ratio) * Math.abs(ratio - 1) : 0;
        return setUp + declared.threads() * (declared.mode().equals("sample") ? JMH_SAMPLING_BYTES : JMH_BYTES) / calls;
    }
}
