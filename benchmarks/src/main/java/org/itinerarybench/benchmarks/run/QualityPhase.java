package org.itinerarybench.benchmarks.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.execution.CellRunner;
import org.itinerarybench.benchmarks.execution.Progress;
import org.itinerarybench.benchmarks.execution.RunReply;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.experiment.Shard;
import org.itinerarybench.benchmarks.store.Store;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.timing.internal.system.Threads;

/** The seeded runs. Each thread drives a worker JVM of its own through the cells, taking runs from shared queues. */
final class QualityPhase {
    private static final int MAX_BATCH = 1000;
    private static final int OBSERVED_DATASETS = 3;

    private final ExperimentPlan plan;
    private final Store store;
    private final Progress progress;
    private final int threads;
    private final Map<Cell, Queue<Integer>> missing = new LinkedHashMap<>();
    private final Queue<Cell> toObserve = new ConcurrentLinkedQueue<>();
    private final Set<String> failuresShown = ConcurrentHashMap.newKeySet();

    QualityPhase(ExperimentPlan plan, Shard shard, Store store, Progress progress) {
        this.plan = plan;
        this.store = store;
        this.progress = progress;
        this.threads = plan.experiment.count(Setting.THREADS);
        Map<Cell, BitSet> done = Store.runsOf(store.samples());
        List<String> datasets =
                plan.facts.keySet().stream().limit(OBSERVED_DATASETS).toList();
        Set<List<String>> seen = new HashSet<>();
        for (Cell cell : plan.cellsBySolver()) {
            BitSet have = done.getOrDefault(cell, new BitSet());
            IntStream runs = IntStream.rangeClosed(1, plan.experiment.count(Setting.RUNS))
                    .filter(run -> !have.get(run) && shard.hasRun(cell, run));
            missing.put(cell, new ArrayDeque<>(runs.boxed().toList()));
            if (datasets.contains(cell.dataset())
                    && plan.program(cell).isEmpty()
                    && seen.add(List.of(cell.dataset(), cell.budget().text(), cell.algorithm()))
                    && !have.get(1)
                    && shard.hasRun(cell, 1)) {
                toObserve.add(cell);
            }
        }
    }

    void run(double secondsAfter) throws IOException {
        progress.phase("runs", missing.values().stream().mapToLong(Queue::size).sum(), 0, secondsAfter);
        // After an interruption, nothing says which cells were checked.
        Map<Cell, Queue<Integer>> growing = new HashMap<>(missing);
        growing.values().removeIf(runs -> runs.isEmpty() && !store.interrupted);
        Threads.run(threads, unused -> work());
        repeat(growing.keySet());
    }

    private void work() throws IOException {
        try (CellRunner runner = new CellRunner(plan, store.inputs::absolute, progress::say)) {
            runner.logs = store.folder.root().resolve("logs");
            runner.ran = store::ran;
            for (Cell cell = toObserve.poll(); cell != null; cell = toObserve.poll()) {
                progress.working(cell.describe());
                store.setSeries(cell, runner.observe(cell));
            }
            // Publishing series changes how code is compiled, so measured runs get a fresh worker.
            runner.dropWorker();
            for (Cell cell : missing.keySet()) {
                for (List<Integer> batch = take(cell); !batch.isEmpty(); batch = take(cell)) {
                    progress.working(cell.describe());
                    runner.run(cell, batch, (run, reply) -> record(cell, run, reply));
                }
            }
        }
    }

    /** Does each cell's last run again, in a fresh JVM and the opposite order. Under a time budget no run repeats. */
    private void repeat(Set<Cell> cells) throws IOException {
        Map<Cell, Sample> lastRuns = new LinkedHashMap<>();
        for (Sample run : store.samples()) {
            if (run.ok() && cells.contains(run.cell()) && !run.cell().budget().isTime()) {
                lastRuns.put(run.cell(), run);
            }
        }
        store.samples().stream().filter(Sample::unrepeatable).forEach(run -> {
            lastRuns.remove(run.cell());
            warnOnce(run.cell(), Sample.UNREPEATABLE);
        });
        List<Sample> order = new ArrayList<>(lastRuns.values());
        Collections.reverse(order);
        progress.phase("repeats", order.size(), 0, 0);
        try (CellRunner runner = new CellRunner(plan, store.inputs::absolute, unused -> {})) {
            for (Sample first : order) {
                Cell cell = first.cell();
                progress.working(cell.describe());
                Sample again = runner.once(cell, plan.spec(cell), first.run()).sample(plan, cell, first.run(), "");
                boolean same = again.stops().equals(first.stops())
                        && Double.compare(again.evaluations(), first.evaluations()) == 0;
                if (again.ok() && !same) {
                    String advice = first.ofProgram()
                            ? "Seed its random numbers from {seed}."
                            : "Draw only from search.random(), and keep no state between runs.";
                    String finding = Sample.UNREPEATABLE + " " + advice;
                    store.replace(first, first.withMessage((finding + " " + first.message()).strip()));
                    warnOnce(cell, finding);
                }
                progress.step();
            }
        }
    }

    private synchronized List<Integer> take(Cell cell) {
        Queue<Integer> runs = requireNonNull(missing.get(cell));
        int share = threads == 1 ? runs.size() : Math.min(runs.size(), 1 + runs.size() / (2 * threads));
        return Stream.generate(runs::remove).limit(Math.min(MAX_BATCH, share)).toList();
    }

    private void record(Cell cell, int run, RunReply reply) throws IOException {
        store.add(reply.sample(plan, cell, run, store.machine), reply.trace());
        if (reply.ok() && !reply.message().isEmpty()) {
            warnOnce(cell, reply.message());
        }
        if (!reply.ok() && failuresShown.add(cell.key() + reply.status())) {
            progress.say("warning: run " + run + " of " + cell.describe() + " failed (" + reply.status() + "). "
                    + Suggestions.oneLine(reply.message()));
        }
        progress.step();
    }

    private void warnOnce(Cell cell, String finding) {
        if (failuresShown.add(cell.algorithm() + finding)) {
            progress.say("warning: " + cell.algorithm() + ": " + finding);
        }
    }
}
