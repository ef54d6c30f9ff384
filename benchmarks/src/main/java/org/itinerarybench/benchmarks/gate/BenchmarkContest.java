package org.itinerarybench.benchmarks.gate;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.experiment.Amounts;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.reports.internal.compare.GateJudge;
import org.itinerarybench.timing.internal.jmh.Declared;
import org.itinerarybench.timing.internal.rounds.Benchmark;
import org.itinerarybench.timing.internal.rounds.Effort;
import org.itinerarybench.timing.internal.rounds.Method;
import org.itinerarybench.timing.internal.rounds.MethodChoice;
import org.itinerarybench.timing.internal.rounds.Outcome;
import org.itinerarybench.timing.internal.rounds.Platform;
import org.itinerarybench.timing.internal.system.Heaps;
import org.itinerarybench.timing.internal.system.JavaOptions;

/** The gate for one JMH benchmark that knows nothing of us. */
final class BenchmarkContest implements Contest {
    private static final double MEASURE_NANOS = 600e6;

    /** What JMH allocates on a thread for an iteration, at most. Sampling fills a histogram. */
    private static final double JMH_BYTES = 2 << 10;

    private static final double JMH_SAMPLING_BYTES = 64 << 10;

    private final GateJudge.Row row;
    private final Benchmark old;
    private final Benchmark now;
    private final Declared declared;
    private final Pairs pairs;

    /** Both benchmarks are declared ones, with the same iterations. */
    BenchmarkContest(
            GateJudge.Row row, Benchmark old, Benchmark now, BenchmarkGate.Settings settings, Platform platform) {
        this.row = row;
        this.old = old;
        this.now = now;
        this.declared = requireNonNull(now.declared());
        // The JIT of a fork that waits for its turn would catch up, and a single shot is about what it has not yet
        // done.
        Method wanted = settings.inForks() || declared.singleShot()
                ? Method.FORKS
                : declared.threads() > 1 ? Method.ANY_CORE : Method.ONE_CORE;
        this.pairs = new Pairs(
                row,
                platform,
                new Effort((double) settings.warmUp().toNanos(), MEASURE_NANOS, Double.POSITIVE_INFINITY, 1),
                MethodChoice.of(
                        wanted,
                        Method.ANY_CORE,
                        Stream.concat(old.jvm().flags().stream(), now.jvm().flags().stream())
                                .toList(),
                        false,
                        platform));
    }

    /** The benchmark's own flags, after those that keep times flat where it has no wish of its own. */
    static List<String> flags(Declared declared) {
        List<String> own = JavaOptions.around(declared.flags());
        // Stray threads would otherwise hold up the end of a fork for half a minute.
        List<String> flags = new ArrayList<>(List.of("-Djmh.shutdownTimeout=0", "-Djmh.shutdownTimeout.step=1"));
        if (!declared.singleShot()
                && own.stream()
                        .noneMatch(flag -> flag.matches(
                                "-Xm[sxn].*|-XX:\\w*(RAM|HeapSize|NewSize|NewRatio)\\w*=.*|-XX:\\+UseEpsilonGC"))) {
            flags.addAll(List.of("-Xms256m", "-Xmn96m", "-XX:+AlwaysPreTouch"));
            if (Heaps.hugePagesOnRequest()) {
                flags.add("-XX:+UseTransparentHugePages");
            }
        }
        if (!declared.singleShot()
                && declared.threads() == 1
                && own.stream().noneMatch(flag -> flag.matches("-XX:([+-]Use\\w+GC|[+-]?(G1|Z|Shenandoah)\\w.*)"))) {
            flags.add("-XX:+UseSerialGC");
        }
        flags.addAll(declared.flags());
        return flags;
    }

    /** How it is measured, where that is not in short turns on one core. */
    static String method(Declared declared) {
        if (declared.singleShot()) {
            return "Single shots, so each JVM ran alone: " + declared.warmUp().iterations() + " to warm up and "
                    + declared.measurement().iterations() + " measured.";
        }
        String turns = "turns of " + Amounts.text(declared.turn());
        return ((declared.threads() > 1
                                ? "Its " + declared.threads() + " threads ran on all cores, in " + turns + ". "
                                : "")
                        + (declared.fixtures().contains(Declared.Fixture.EACH_ITERATION)
                                ? "It has set-up for each iteration, so it took long " + turns + "."
                                : ""))
                .strip();
    }

    @Override
    public GateJudge.Row row() {
        return row;
    }

    @Override
    public double begin() {
        return 1;
    }

    @Override
    public boolean timed() {
        return !pairs.lost();
    }

    @Override
    public void addPair() throws IOException {
        pairs.next(
                        old,
                        now,
                        failure -> Suggestions.oneLine(failure.message())
                                + (failure.kind() == Outcome.Failure.Kind.HUNG
                                        ? " If it needs longer, raise --timeout."
                                        : ""))
                .ifPresent(both -> {
                    row.add(both.asPair(doubtfulBytes(both)));
                    List<String> jmh = Stream.of(both.old(), both.now())
                            .map(side -> side.setting().versions().jmh())
                            .distinct()
                            .toList();
                    if (jmh.size() > 1) {
                        row.warn("JMH went from " + jmh.get(0) + " to " + jmh.get(1)
                                + ", which can change scores by itself.");
                    }
                });
        row.method(method(declared)
                + pairs.choice().notice().map(notice -> " " + notice).orElse(""));
    }

    /** Bytes that are allocated once in an iteration are shared among its operations, so their share follows the speed. */
    private double doubtfulBytes(Pairs.Both both) {
        double calls = declared.singleShot()
                ? 1
                : Stream.of(both.old(), both.now())
                        .mapToDouble(side ->
                                side.setting().warmCalls() / side.setting().warmTurns())
                        .min()
                        .orElseThrow();
        double ratio = both.now().nanos() / both.old().nanos();
        double setUp = declared.singleShot() || !declared.fixtures().contains(Declared.Fixture.EACH_ITERATION)
                ? 0
                : Math.min(both.old().memory().bytes(), both.now().memory().bytes() / ratio) * Math.abs(ratio - 1);
        return setUp + declared.threads() * (declared.mode().equals("sample") ? JMH_SAMPLING_BYTES : JMH_BYTES) / calls;
    }
}
