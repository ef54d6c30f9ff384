package org.itinerarybench.benchmarks.run;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.execution.CellBenchmarks;
import org.itinerarybench.benchmarks.execution.Host;
import org.itinerarybench.benchmarks.execution.ProblemFiles;
import org.itinerarybench.benchmarks.execution.Progress;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.experiment.Shard;
import org.itinerarybench.benchmarks.store.Store;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.ForkRecord;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.timing.internal.local.LocalPlatform;
import org.itinerarybench.timing.internal.rounds.Benchmark;
import org.itinerarybench.timing.internal.rounds.ForkResult;
import org.itinerarybench.timing.internal.rounds.Rounds;
import org.itinerarybench.timing.internal.system.Scratch;

/** The rounds of timing: those that the experiment plans, and then any that its precision needs. */
final class TimingPhase {
    private static final int FORKS_WORTH_AN_ARCHIVE = 24;

    private final ExperimentPlan plan;
    private final Store store;
    private final TimingCost cost;
    private final List<TimedCells> compared = new ArrayList<>();
    private final List<Due> missing = new ArrayList<>();
    private final Map<TimedCells, Rounds> rounds = new HashMap<>();
    private final Map<TimedCells, Long> lastNanos = new HashMap<>();

    /** Cells that are not to be timed, with the reason. */
    private final Map<Cell, String> skipped = new HashMap<>();

    private final Set<String> said = new HashSet<>();

    /** What one round lacks. */
    private record Due(TimedCells compared, int round, List<Cell> cells) {}

    /** What timing holds open. */
    private record Means(LocalPlatform platform, CellBenchmarks benchmarks, Progress progress) {}

    TimingPhase(ExperimentPlan plan, Shard shard, Store store) {
        this.plan = plan;
        this.store = store;
        this.cost = TimingCost.of(plan);
        List<Cell> timed = Lists.filter(plan.cells(), cell -> plan.program(cell).isEmpty());
        Lists.groups(timed, cell -> List.of(cell.dataset(), cell.budget()))
                .forEach((unused, cells) -> compared.add(new TimedCells(cells, plan, store)));
        for (TimedCells own : compared) {
            for (int round = 1; round <= plan.experiment.count(Setting.FORKS); round++) {
                if (shard.hasFork(own.cells().get(0), round)) {
                    missing.add(new Due(own, round, own.missing(round)));
                }
            }
        }
        missing.removeIf(due -> due.cells.isEmpty());
        missing.sort(Comparator.comparingInt(Due::round));
    }

    /** Refuses to add times to others that were taken in another way. */
    void requireOneMethod() {
        try (LocalPlatform platform = new LocalPlatform(unused -> {})) {
            Stream.concat(missing.stream().map(Due::compared), compared.stream().filter(TimedCells::blunt))
                    .distinct()
                    .forEach(own -> own.method(platform));
        }
    }

    double secondsNeeded() {
        return missing.stream()
                .flatMap(due -> due.cells.stream())
                .mapToDouble(cell -> cost.seconds(cell, 0))
                .sum();
    }

    /** No round that a precision adds is begun unless it should end by the {@link System#nanoTime()} {@code end}. */
    void run(Progress progress, long end) throws IOException {
        Lists.filter(store.samples(), sample -> !sample.ok())
                .forEach(sample -> skipped.put(sample.cell(), "Not timed, because its quality runs failed."));
        try (LocalPlatform platform = new LocalPlatform(progress::say);
                Scratch scratch = new Scratch()) {
            Means means = new Means(platform, new CellBenchmarks(plan, new ProblemFiles(scratch.root)), progress);
            progress.phase("rounds", missing.size(), secondsNeeded() / missing.size(), 0);
            if (missing.stream().mapToInt(due -> due.cells.size()).sum() >= FORKS_WORTH_AN_ARCHIVE) {
                platform.archiveClasses(benchmark(missing.get(0).cells.get(0), 1, means));
            }
            for (Due due : missing) {
                time(due, means);
                progress.step();
            }
            Queue<TimedCells> open = new ArrayDeque<>(compared);
            if (compared.stream().anyMatch(TimedCells::blunt)) {
                progress.remaining((end - System.nanoTime()) / 1e9, "");
            }
            for (TimedCells own = open.poll(); own != null; own = open.poll()) {
                if (own.blunt() && System.nanoTime() + lastNanos.getOrDefault(own, 0L) - end < 0) {
                    time(nextRound(own), means);
                    open.add(own);
                }
            }
        }
    }

    /** The first that a cell lacks, which may be one that was interrupted, or from before the cell was added. */
    private static Due nextRound(TimedCells own) {
        List<Cell> sound = own.sound();
        for (int round = 1; ; round++) {
            List<Cell> lacking = own.missing(round);
            lacking.retainAll(sound);
            if (!lacking.isEmpty()) {
                return new Due(own, round, lacking);
            }
        }
    }

    private void time(Due due, Means means) throws IOException {
        long start = System.nanoTime();
        store.add(Lists.map(
                Lists.filter(due.cells, skipped::containsKey),
                cell -> ForkRecord.failed(cell, due.round, store.machine, requireNonNull(skipped.get(cell)))));
        Rounds own = rounds.computeIfAbsent(
                due.compared,
                cells -> new Rounds(
                        means.platform, cost.effort(), cells.method(means.platform), TimingMethod.FORKS, new Random()));
        List<Cell> left = new ArrayList<>(due.cells);
        left.removeIf(skipped::containsKey);
        while (!left.isEmpty()) {
            List<ForkRecord> timed = due.compared.timedHere();
            if (!timed.isEmpty()) {
                own.fix();
            }
            List<ForkRecord> ofRound = Lists.filter(timed, fork -> fork.fork() == due.round);
            TimedGroup group = TimedGroup.next(left, ofRound, own.capacity(due.compared.flags()));
            store.add(forks(group, due.round, own, means));
            left.removeAll(group.cells());
        }
        lastNanos.put(due.compared, System.nanoTime() - start);
    }

    private List<ForkRecord> forks(TimedGroup group, int round, Rounds own, Means means) throws IOException {
        Cell first = group.cells().get(0);
        int count = group.cells().size();
        means.progress.working(
                "round " + round + " of " + (count == 1 ? first.describe() : count + " cells on " + first.dataset()));
        Map<String, Integer> pools = store.manifest().design().timing().seedsByBudget();
        int pool = requireNonNull(pools.get(first.budget().text()));
        List<Benchmark> benchmarks = new ArrayList<>();
        for (Cell cell : group.all()) {
            benchmarks.add(benchmark(cell, pool, means));
        }
        Runnable tell = () -> own.choice().notice().filter(said::add).ifPresent(means.progress::say);
        tell.run();
        List<ForkResult> outcomes = own.run(round, benchmarks);
        tell.run();
        double pace = group.pace(outcomes);
        List<ForkRecord> forks = new ArrayList<>();
        for (Cell cell : group.cells()) {
            ForkResult outcome = outcomes.get(forks.size());
            if (outcome instanceof ForkResult.Measurement measured) {
                JsonNode row = JmhRows.of(cell, measured, round, pace);
                forks.add(new ForkRecord(cell, round, store.machine, row, "", JmhRows.seeds(measured, pool)));
            } else {
                String why = means.benchmarks.explain(cell, (ForkResult.Failure) outcome);
                skipped.put(cell, why);
                means.progress.say("warning: timing " + cell.describe() + " failed. " + why);
                forks.add(ForkRecord.failed(cell, round, store.machine, why));
            }
        }
        return forks;
    }

    private Benchmark benchmark(Cell cell, int seeds, Means means) throws IOException {
        List<Integer> runs = IntStream.rangeClosed(1, seeds).boxed().toList();
        return means.benchmarks.of(cell, plan.keptJob(cell, store.inputs::absolute), Host.classPath(), runs);
    }
}
