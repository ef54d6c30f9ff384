package org.itinerarybench.benchmarks.run;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.itinerarybench.benchmarks.execution.CellRunner;
import org.itinerarybench.benchmarks.execution.Host;
import org.itinerarybench.benchmarks.execution.Progress;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.experiment.Shard;
import org.itinerarybench.benchmarks.store.Store;
import org.itinerarybench.benchmarks.turns.Round;
import org.itinerarybench.benchmarks.turns.Seat;
import org.itinerarybench.benchmarks.turns.TurnLimits;
import org.itinerarybench.benchmarks.worker.Seeds;
import org.itinerarybench.formats.internal.jmh.OwnMetric;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.ForkRecord;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.formats.internal.results.SeedSample;
import org.itinerarybench.formats.internal.results.Status;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.formats.internal.results.TimingSettings;
import org.itinerarybench.reports.internal.tables.Digits;
import org.itinerarybench.timing.internal.system.JavaOptions;
import org.itinerarybench.timing.internal.system.JmhLock;
import org.itinerarybench.timing.internal.system.LockFile;

/** The rounds of timing. In each, the cells of one dataset and budget get a fresh JVM each, and are timed together. */
final class TimingPhase {
    private final ExperimentPlan plan;
    private final Store store;
    private final Progress progress;
    private final TimingCost cost;
    private final TimingSettings settings;
    private final List<Block> missing = new ArrayList<>();

    /** Cells that are not to be timed, with the reason. */
    private final Map<Cell, String> skipped = new HashMap<>();

    private final Map<Cell, DoubleSummaryStatistics> runSeconds = new HashMap<>();

    /** The datasets and budgets that are timed in forks, whatever was asked for. */
    private final Set<List<String>> inForks = new HashSet<>();

    private final Set<String> said = new HashSet<>();

    /** What one round lacks of the cells that are compared with each other. */
    private record Block(int round, List<Cell> cells) {}

    TimingPhase(ExperimentPlan plan, Shard shard, Store store, Progress progress) {
        this.plan = plan;
        this.store = store;
        this.progress = progress;
        this.cost = new TimingCost(plan);
        this.settings = store.manifest().design().timing();
        Set<Map.Entry<Cell, Integer>> done = store.forks().stream()
                .map(fork -> Map.entry(fork.cell(), fork.fork()))
                .collect(toSet());
        for (int round :
                IntStream.rangeClosed(1, plan.experiment.count(Setting.FORKS)).toArray()) {
            List<Cell> order = new ArrayList<>(plan.cells());
            Collections.shuffle(order, new Random(Seeds.of(plan.experiment.get(Setting.SEED), round)));
            order.sort(Comparator.comparing(Cell::dataset));
            order.stream()
                    .filter(cell -> plan.program(cell).isEmpty()
                            && shard.hasFork(cell, round)
                            && !done.contains(Map.entry(cell, round)))
                    .collect(groupingBy(TimingPhase::setting, LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .forEach(cells -> missing.add(new Block(round, cells)));
        }
    }

    double secondsNeeded() {
        return missing.stream()
                .flatMap(block -> block.cells.stream())
                .mapToDouble(cell -> cost.of(cell, 0, settings.method()))
                .sum();
    }

    void run() throws IOException {
        if (missing.isEmpty()) {
            return;
        }
        for (Sample sample : store.samples()) {
            if (sample.ok()) {
                runSeconds
                        .computeIfAbsent(sample.cell(), unused -> new DoubleSummaryStatistics())
                        .accept(sample.runtimeMs() / 1000);
            } else {
                skipped.put(sample.cell(), "Not timed, because its quality runs failed.");
            }
        }
        if (plan.experiment.timing() == TimingMethod.TURNS) {
            findWhereTurnsMislead();
        }
        progress.phase("rounds", missing.size(), secondsNeeded() / missing.size(), 0);
        for (Block block : missing) {
            System.setProperty("jmh.ignoreLock", "true");
            LockFile lock = JmhLock.take(this::sayOnce);
            try (lock) {
                time(block);
            }
            progress.step();
        }
    }

    private void findWhereTurnsMislead() {
        Optional<String> everywhere = settings.method() == TimingMethod.FORKS
                ? Optional.of("this folder was started that way")
                : TurnLimits.ofMachine();
        Map<List<String>, Optional<String>> byFlags = new HashMap<>();
        for (Cell cell : plan.cells()) {
            everywhere
                    .or(() -> Optional.of("under a time budget, a run lasts as long on a busy core as on a free one")
                            .filter(unused -> Cell.isTime(cell.budget())))
                    .or(() -> byFlags.computeIfAbsent(
                            JavaOptions.around(plan.flags(cell)),
                            flags -> TurnLimits.ofFlags(flags)
                                    .or(() -> Optional.of("two JVMs do not fit in memory together")
                                            .filter(unused -> TurnLimits.seats(flags) < 2))))
                    .ifPresent(reason -> useForks(cell, reason));
        }
        store.forks().stream()
                .filter(fork -> fork.failure().isEmpty() && !inTurns(fork) && !inForks.contains(setting(fork.cell())))
                .forEach(fork -> useForks(fork.cell(), "the earlier rounds were timed that way"));
    }

    private void time(Block block) throws IOException {
        store.add(block.cells.stream()
                .filter(skipped::containsKey)
                .map(cell -> ForkRecord.failed(cell, block.round, store.machine(), requireNonNull(skipped.get(cell))))
                .toList());
        List<Cell> left = new ArrayList<>(block.cells);
        left.removeIf(skipped::containsKey);
        while (!left.isEmpty()) {
            boolean turns = settings.method() == TimingMethod.TURNS && !inForks.contains(setting(left.get(0)));
            List<ForkRecord> forks =
                    turns ? takeTurns(nextGroup(left, block.round), true) : List.of(fork(left.get(0), block.round));
            store.add(forks);
            for (ForkRecord fork : forks) {
                left.remove(fork.cell());
                if (!fork.failure().isEmpty()) {
                    skipped.put(fork.cell(), fork.failure());
                    progress.say("warning: timing " + fork.cell().describe() + " failed. " + fork.failure());
                }
            }
        }
    }

    /** As many of the cells as fit in memory, in groups of even size. */
    private TimedGroup nextGroup(List<Cell> left, int round) {
        ForkRecord anchor = store.forks().stream()
                .filter(fork -> fork.fork() == round
                        && fork.machine().equals(store.machine())
                        && setting(fork.cell()).equals(setting(left.get(0)))
                        && inTurns(fork))
                .min(Comparator.comparingDouble(
                        fork -> fork.result().at("/primaryMetric/score").asDouble()))
                .orElse(null);
        int seats = Math.max(
                2,
                TurnLimits.seats(JavaOptions.around(
                        left.stream().flatMap(cell -> plan.flags(cell).stream()).toList())));
        double groups = Math.ceil(left.size() / (anchor == null ? seats : seats - 1.0));
        return new TimedGroup(List.copyOf(left.subList(0, (int) Math.ceil(left.size() / groups))), round, anchor);
    }

    /** The group's forks, or none if it turns out that turns will not do. */
    private List<ForkRecord> takeTurns(TimedGroup group, boolean firstTry) throws IOException {
        Cell first = group.cells().get(0);
        progress.working(Digits.count(group.cells().size(), "cell") + " on " + first.dataset());
        List<Seat> seats = group.seated().stream()
                .map(cell -> new Seat(
                        plan.jvm(cell).launcher(),
                        plan.flags(cell),
                        Host.classPath(),
                        plan.job(cell, store.inputs::absolute),
                        pool(cell),
                        1e9 * cost.pass(TimingMethod.TURNS),
                        plan.timeout(cell)))
                .toList();
        List<Round.Result> results = List.of();
        try (Round round = new Round(seats, 1e9 * cost.warmUp(), progress::say)) {
            if (round.multiThreaded().isEmpty() && round.pin()) {
                results = round.measure(group.round(), 1e9 * cost.measurement(), settings.iterations(), true);
            }
            OptionalInt threaded = round.multiThreaded();
            if (threaded.isPresent() || results.isEmpty()) {
                useForks(
                        first,
                        threaded.isPresent()
                                ? group.seated().get(threaded.getAsInt()).algorithm() + " works on several threads"
                                : "taskset could not hold the JVMs to one core");
                return List.of();
            }
        }
        // Something else may have killed a JVM, so a crash gets a second try.
        return firstTry
                        && results.stream()
                                .map(Round.Result::failure)
                                .anyMatch(lost -> lost != null && lost.status.equals(Status.CRASHED))
                ? takeTurns(group, false)
                : group.forks(seats, results, settings, store.machine());
    }

    private ForkRecord fork(Cell cell, int round) throws IOException {
        progress.working(cell.describe());
        if (!runSeconds.containsKey(cell)) {
            // All of its quality runs fell to other shards.
            try (CellRunner runner = new CellRunner(plan, store.inputs::absolute, progress::say)) {
                double trial = runner.estimate(cell, DryRun.TRIAL);
                runSeconds.put(
                        cell,
                        DoubleStream.of(Double.isNaN(trial) ? plan.timeout(cell).toMillis() / 5000.0 : trial)
                                .summaryStatistics());
            }
        }
        DoubleSummaryStatistics run = requireNonNull(runSeconds.get(cell));
        SeedSample seeds = SeedSample.of(pool(cell), run.getAverage(), cost.pass(TimingMethod.FORKS), round);
        double passes = settings.warmupIterations() + settings.iterations();
        Duration patience = plan.timeout(cell)
                .plusSeconds((long) (5 * (cost.warmUp() + cost.measurement() + passes * seeds.count() * run.getMax())));
        try {
            return new JmhFork(plan, cell, plan.job(cell, store.inputs::absolute), seeds)
                    .measure(round, store.machine(), patience);
        } catch (JmhFork.Failure failure) {
            return ForkRecord.failed(cell, round, store.machine(), String.valueOf(failure.getMessage()));
        }
    }

    private int pool(Cell cell) {
        return requireNonNull(settings.seedsByBudget().get(cell.budget()));
    }

    private void useForks(Cell cell, String reason) {
        inForks.add(setting(cell));
        sayOnce("Timing in forks, not in turns: " + reason + ".");
    }

    private void sayOnce(String line) {
        if (said.add(line)) {
            progress.say(line);
        }
    }

    private static boolean inTurns(ForkRecord fork) {
        return fork.result()
                .path("secondaryMetrics")
                .path(OwnMetric.ROUND.key)
                .path("score")
                .isNumber();
    }

    private static List<String> setting(Cell cell) {
        return List.of(cell.dataset(), cell.budget());
    }
}
