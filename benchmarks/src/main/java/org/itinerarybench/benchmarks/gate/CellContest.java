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
import org.itinerarybench.reports.internal.compare.GateJudge.Row;
import org.itinerarybench.timing.internal.jmh.Declared;
import org.itinerarybench.timing.internal.rounds.Benchmark;
import org.itinerarybench.timing.internal.rounds.Effort;
import org.itinerarybench.timing.internal.rounds.MethodChoice;
import org.itinerarybench.timing.internal.system.JavaOptions;
import org.jspecify.annotations.Nullable;

/** The gate for one cell of an experiment: its seeded runs on both builds, and then their times. */
final class CellContest extends Contest {
    private static final double WARM_NANOS = 400e6;
    private static final double MEASURE_NANOS = 300e6;

    private final ExperimentPlan plan;
    private final Cell cell;
    private final Work work;
    private final Suite.Means means;
    private final PlainPairs plain;
    private @Nullable Timing timing;

    /** A cell's job and class path on each side. Side 0 is the old build and 1 the new. */
    record Work(CellBenchmarks benchmarks, Cell cell, List<Job> jobs, List<String> classPaths) {
        Benchmark timed(int side, List<Integer> runs) throws IOException {
            return benchmarks.of(cell, jobs.get(side), classPaths.get(side), runs);
        }
    }

    private record Timing(Pairs pairs, TimedSeeds seeds) {}

    CellContest(Row row, Work work, PlainEffort effort, Suite.Means means) {
        super(row);
        this.plan = work.benchmarks.plan();
        this.cell = work.cell;
        this.work = work;
        this.means = means;
        Duration timeout = plan.timeout(cell).multipliedBy(plan.experiment.count(Setting.RUNS));
        this.plain = new PlainPairs(row, means.platform(), effort, timeout, UnaryOperator.identity());
    }

    @Override
    double begin() throws IOException {
        Optional<TimedSeeds> seeds;
        // The runs keep two cores busy, and under a time budget they are a measurement themselves.
        Closeable reservation = means.platform().reserve();
        try (reservation) {
            seeds = SeededRuns.check(plan, work, row, means.progress()::say);
        }
        boolean wanted = plan.experiment.get(Setting.FORKS) > 0 && means.terms().times(cell);
        if (seeds.isPresent() && wanted) {
            timing = timing(seeds.get());
        }
        return seeds.map(TimedSeeds::slowdown).orElse(1.0);
    }

    private Timing timing(TimedSeeds seeds) throws IOException {
        int all = plan.experiment.count(Setting.RUNS);
        row.method(seeds.inEachPair() < all ? "Each timed " + seeds.inEachPair() + " of the " + all + " seeds." : "");

        Benchmark old = work.timed(0, seeds.runs());
        Benchmark now = work.timed(1, seeds.runs());
        Effort effort = new Effort(WARM_NANOS, MEASURE_NANOS, Double.POSITIVE_INFINITY, 1, seeds.inEachPair());
        MethodChoice choice = MethodChoice.of(
                plan.experiment.timing(), TimingMethod.ANY_CORE, plan.flags(cell), false, means.platform());
        return new Timing(new Pairs(row, old, now, means.platform(), effort, choice), seeds);
    }

    @Override
    boolean timed() {
        return timing != null && !timing.pairs.lost && !plain.lost;
    }

    @Override
    void addPair() throws IOException {
        Timing own = requireNonNull(timing);
        if (row.needsPlain()) {
            List<Integer> runs = own.seeds.sample(row.plainPairs());
            plain.add(plainly(0, runs), plainly(1, runs), own.pairs.callNanos * runs.size());
            return;
        }
        own.pairs.next(failure -> work.benchmarks.explain(cell, failure), (before, after) -> 0);
        own.pairs.choice().notice().ifPresent(row::warn);
    }

    /** One call solves all of the seeds, so that each weighs the same. */
    private PlainPairs.Side plainly(int side, List<Integer> runs) throws IOException {
        Benchmark benchmark = work.timed(side, runs);
        Declared.Phase unstated = new Declared.Phase(5, Duration.ofSeconds(10).toNanos(), 1, false);
        Declared declared = new Declared(
                benchmark.name(), "avgt", 1, Map.of(), "", List.of(), unstated, unstated, 0, List.of(), "", Set.of());
        return new PlainPairs.Side(benchmark.jvm(), declared, benchmark.params(), runs.size());
    }

    @Override
    void end() {
        if (timing != null) {
            timing.pairs.tellFailure();
            row.condition("Forks had " + ForkSetUp.flagsText(JavaOptions.around(plan.flags(cell))) + ". Turns added "
                    + ForkSetUp.flagsText(timing.pairs.flagsBeyond(timing.pairs.now.jvm())) + ".");
        }
    }

    @Override
    void explain(Consumer<String> say) throws IOException {
        if (timing != null) {
            timing.pairs.explain(say);
        }
    }
}
