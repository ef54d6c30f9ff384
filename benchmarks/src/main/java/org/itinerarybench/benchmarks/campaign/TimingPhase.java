package org.itinerarybench.benchmarks.campaign;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.itinerarybench.benchmarks.experiment.Experiment;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.experiment.Shard;
import org.itinerarybench.benchmarks.process.Progress;
import org.itinerarybench.benchmarks.store.Store;
import org.itinerarybench.benchmarks.worker.Seeds;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.ForkRecord;
import org.itinerarybench.formats.internal.results.Sample;

/** The JMH forks, one at a time. Every cell gets one fork in a round, so that drift of the machine falls on all alike. */
final class TimingPhase {
    private static final double STARTUP_SECONDS = 0.7;

    private final ExperimentPlan plan;
    private final Store store;
    private final Progress progress;
    private final List<Map.Entry<Cell, Integer>> missing = new ArrayList<>();

    TimingPhase(ExperimentPlan plan, Shard shard, Store store, Progress progress) {
        this.plan = plan;
        this.store = store;
        this.progress = progress;
        Set<Map.Entry<Cell, Integer>> done = store.forks().stream()
                .map(fork -> Map.entry(fork.cell(), fork.fork()))
                .collect(toSet());
        for (int fork = 1; fork <= plan.experiment.count(Setting.FORKS); fork++) {
            List<Cell> round = new ArrayList<>(plan.cells());
            Collections.shuffle(round, new Random(Seeds.of(plan.experiment.get(Setting.SEED), fork)));
            round.sort(Comparator.comparing(Cell::dataset));
            for (Cell cell : round) {
                if (shard.hasFork(cell, fork) && !done.contains(Map.entry(cell, fork))) {
                    missing.add(Map.entry(cell, fork));
                }
            }
        }
    }

    /** A fork's seconds when one run takes {@code runSeconds}. An iteration always finishes its batch of seeds. */
    static double forkSeconds(ExperimentPlan plan, Cell cell, double runSeconds) {
        double batch = runSeconds * plan.timedSeeds(plan.budget(cell));
        Experiment settings = plan.experiment;
        return STARTUP_SECONDS
                + settings.get(Setting.WARMUP_ITERATIONS)
                        * Math.max(batch, settings.get(Setting.WARMUP_TIME) / 1e9 + batch / 2)
                + settings.get(Setting.ITERATIONS) * Math.max(batch, settings.get(Setting.TIME) / 1e9 + batch / 2);
    }

    double secondsNeeded() {
        return missing.stream()
                .mapToDouble(fork -> forkSeconds(plan, fork.getKey(), 0))
                .sum();
    }

    void run() throws IOException {
        Map<Cell, String> skipped = new HashMap<>();
        Map<Cell, Double> slowest = new HashMap<>();
        for (Sample sample : store.samples()) {
            if (sample.ok()) {
                slowest.merge(sample.cell(), sample.runtimeMs() / 1000, Math::max);
            } else {
                skipped.put(sample.cell(), "Not timed, because its quality runs failed.");
            }
        }
        progress.phase("forks", missing.size(), secondsNeeded() / Math.max(1, missing.size()), 0);
        for (Map.Entry<Cell, Integer> fork : missing) {
            Cell cell = fork.getKey();
            progress.working(cell.describe());
            JsonNode result = Json.MAPPER.nullNode();
            if (!skipped.containsKey(cell)) {
                Duration patience = plan.timeout(cell)
                        .plusSeconds(5
                                * (long) forkSeconds(
                                        plan,
                                        cell,
                                        slowest.getOrDefault(
                                                cell, plan.timeout(cell).toMillis() / 5000.0)));
                try {
                    result = new JmhFork(plan, cell, plan.job(cell, store.inputs::absolute))
                            .measure(patience, progress::say);
                } catch (JmhFork.Failure failure) {
                    skipped.put(cell, String.valueOf(failure.getMessage()));
                    progress.say("warning: timing " + cell.describe() + " failed. " + failure.getMessage());
                }
            }
            store.add(new ForkRecord(cell, fork.getValue(), store.machine(), result, skipped.getOrDefault(cell, "")));
            progress.step();
        }
    }
}
