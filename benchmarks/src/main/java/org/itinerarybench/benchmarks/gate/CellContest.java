package org.itinerarybench.benchmarks.gate;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.itinerarybench.benchmarks.execution.CellBenchmarks;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.worker.Job;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.reports.internal.compare.GateJudge;
import org.itinerarybench.timing.internal.jmh.Declared;
import org.itinerarybench.timing.internal.rounds.Benchmark;
import org.itinerarybench.timing.internal.rounds.Effort;
import org.itinerarybench.timing.internal.rounds.MethodChoice;
import org.itinerarybench.timing.internal.system.JavaOptions;
import org.jspecify.annotations.Nullable;

/** The gate for one cell of an experiment: its seeded runs on both builds, and then their times. */
final class CellContest implements Contest {
    private static final double WARM_NANOS = 400e6;
    private static final double MEASURE_NANOS = 300e6;

    private final ExperimentPlan plan;
    private final Cell cell;
    private final List<Side> sides;
    private final CellBenchmarks benchmarks;
    private final Suite.Means means;
    private final GateJudge.Row row;
    private final PlainPairs plain;
    private @Nullable Timing timing;

    /** The cell's work as one of the builds does it. */
    record Side(Job job, String classPath) {}

    private record Timing(Benchmark old, Benchmark now, Pairs pairs, TimedSeeds seeds) {}

    /** The old side comes first. */
    CellContest(
            ExperimentPlan plan,
            Cell cell,
            List<Side> sides,
            CellBenchmarks benchmarks,
            PlainEffort effort,
            Suite.Means means,
            GateJudge.Row row) {
        Duration timeout = plan.timeout(cell).multipliedBy(plan.experiment.count(Setting.RUNS));
        this.plain = new PlainPairs(row, means.platform(), effort, timeout, UnaryOperator.identity());
        this.plan = plan;
        this.cell = cell;
        this.sides = sides;
        this.benchmarks = benchmarks;
        this.means = means;
        this.row = row;
    }

    @Override
    public GateJudge.Row row() {
        return row;
    }

    @Override
    public double begin() throws IOException {
        Optional<TimedSeeds> seeds;
        // The runs keep two cores busy, and under a time budget they are a measurement themselves.
        Closeable reservation = means.platform().reserve();
        try (reservation) {
            seeds = SeededRuns.check(plan, cell, sides, row, means.progress()::say);
        }
        if (seeds.isPresent()
                && plan.experiment.get(Setting.FORKS) > 0
                && means.terms().times(cell)) {
            timing = timing(seeds.get());
        }
        return seeds.map(TimedSeeds::slowdown).orElse(1.0);
    }

    private Timing timing(TimedSeeds seeds) throws IOException {
        int all = plan.experiment.count(Setting.RUNS);
        row.method(seeds.inEachPair() < all ? "Each timed " + seeds.inEachPair() + " of the " + all + " seeds." : "");

        Benchmark old = benchmarks.of(cell, sides.get(0).job, sides.get(0).classPath, seeds.runs());
        Benchmark now = benchmarks.of(cell, sides.get(1).job, sides.get(1).classPath, seeds.runs());
        Effort effort = new Effort(WARM_NANOS, MEASURE_NANOS, Double.POSITIVE_INFINITY, 1, seeds.inEachPair());
        MethodChoice choice = MethodChoice.of(
                plan.experiment.timing(), TimingMethod.ANY_CORE, plan.flags(cell), false, means.platform());
        return new Timing(old, now, new Pairs(row, means.platform(), effort, choice), seeds);
    }

    @Override
    public boolean timed() {
        return timing != null && !timing.pairs.lost && !plain.lost;
    }

    @Override
    public void addPair() throws IOException {
        Timing own = requireNonNull(timing);
        if (row.needsPlain()) {
            List<Integer> runs = own.seeds.sample(row.plainPairs());
            plain.add(plainly(sides.get(0), runs), plainly(sides.get(1), runs), own.pairs.callNanos * runs.size());
            return;
        }
        own.pairs
                .next(own.old, own.now, failure -> benchmarks.explain(cell, failure))
                .ifPresent(both -> row.add(both.asPair(0)));
        own.pairs.choice().notice().ifPresent(row::warn);
    }

    /** One call solves all of the seeds, so that each weighs the same. */
    private PlainPairs.Side plainly(Side side, List<Integer> runs) throws IOException {
        Benchmark benchmark = benchmarks.of(cell, side.job, side.classPath, runs);
        Declared.Phase unstated = new Declared.Phase(5, Duration.ofSeconds(10).toNanos(), 1, false);
        Declared declared = new Declared(
                benchmark.name(), "avgt", 1, Map.of(), "", List.of(), unstated, unstated, 0, List.of(), "", Set.of());
        return new PlainPairs.Side(benchmark.jvm(), declared, benchmark.params(), runs.size());
    }

    @Override
    public void end() {
        if (timing != null) {
            timing.pairs.tellFailure();
            row.condition("Forks had " + ForkSetUp.flagsText(JavaOptions.around(plan.flags(cell))) + ". Turns added "
                    + ForkSetUp.flagsText(timing.pairs.flagsBeyond(timing.now.jvm())) + ".");
        }
    }

    @Override
    public void explain(Consumer<String> say) throws IOException {
        if (timing != null) {
            timing.pairs.explain(timing.old, timing.now, say);
        }
    }
}
