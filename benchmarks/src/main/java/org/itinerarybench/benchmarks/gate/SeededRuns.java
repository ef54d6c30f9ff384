package org.itinerarybench.benchmarks.gate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import org.itinerarybench.benchmarks.execution.CellRunner;
import org.itinerarybench.benchmarks.execution.RunReply;
import org.itinerarybench.benchmarks.execution.WorkerProcess;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.worker.Job;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.formats.internal.results.Status;
import org.itinerarybench.reports.internal.compare.GateJudge.Row;
import org.itinerarybench.timing.internal.system.Threads;

/** One cell's seeded runs on both builds. Side 0 is the old build and 1 the new. */
final class SeededRuns {
    /** The machine is overloaded if runs spend this share of their time waiting for a core. */
    private static final double OVERLOAD = 0.1;

    private static final List<Status> LOST = List.of(Status.TIMEOUT, Status.CRASHED, Status.OUT_OF_MEMORY);

    private final ExperimentPlan plan;
    private final Cell cell;
    private final List<CellRunner> runners;
    private final List<List<Sample>> runs = List.of(new ArrayList<>(), new ArrayList<>());
    private final Set<String> checksums = ConcurrentHashMap.newKeySet();
    private final Map<Integer, String> losses = new ConcurrentSkipListMap<>();

    private SeededRuns(ExperimentPlan plan, Cell cell, List<CellRunner> runners) {
        this.plan = plan;
        this.cell = cell;
        this.runners = runners;
    }

    /** Hands the runs to the judge, and tells what can be timed, if anything. */
    static Optional<TimedSeeds> check(ExperimentPlan plan, CellContest.Work work, Row row, Consumer<String> echo)
            throws IOException {
        // Only under a time budget does a cold JVM find worse results.
        long warming = work.cell().budget().isTime() ? plan.experiment.get(Setting.WARMUP) : 0;
        List<Job> jobs = work.jobs();
        try (CellRunner old = new CellRunner(plan, work.classPaths().get(0), unused -> jobs.get(0), warming, echo);
                CellRunner now = new CellRunner(plan, work.classPaths().get(1), unused -> jobs.get(1), warming, echo)) {
            return new SeededRuns(plan, work.cell(), List.of(old, now)).judgeBy(row);
        }
    }

    private Optional<TimedSeeds> judgeBy(Row row) throws IOException {
        Threads.run(2, this::load);
        if (losses.containsKey(1)) {
            row.isMissing("The new build cannot load it " + losses.get(1));
            return Optional.empty();
        }
        if (losses.containsKey(0)) {
            row.isNew("The old build cannot load it " + losses.get(0));
            return Optional.empty();
        }
        if (!checksums.equals(Set.of(plan.checksum(cell)))) {
            row.datasetsDiffer(cell);
            return Optional.empty();
        }
        long waited = waitedNanos();
        long start = System.nanoTime();
        if (cell.budget().isTime()) {
            oneAtATime();
        } else {
            Threads.run(2, side -> {
                for (int run = 1; run <= plan.experiment.count(Setting.RUNS) && goesOn(side); run++) {
                    runs.get(side).add(run(side, run));
                }
            });
        }
        if (losses.containsKey(1)) {
            row.isMissing("The new build failed " + losses.get(1));
            return Optional.empty();
        }
        boolean overloaded = waitedNanos() - waited > OVERLOAD * (System.nanoTime() - start);
        boolean timed = row.addRuns(cell, runs.get(0), runs.get(1), overloaded);
        return timed ? Optional.of(TimedSeeds.of(runs.get(0), runs.get(1), row.threshold)) : Optional.empty();
    }

    /** Each further loss could take a whole timeout. But the new build must show that it is sound where the old was not. */
    private boolean goesOn(int side) {
        return !losses.containsKey(side) && !losses.containsKey(1);
    }

    private void load(int side) throws IOException {
        try {
            checksums.add(runners.get(side).checksum(cell));
        } catch (WorkerProcess.Lost lost) {
            losses.put(side, "(" + lost.status + "). " + lost.getMessage());
        }
    }

    /** Under a time budget the builds must not take time from each other. */
    private void oneAtATime() throws IOException {
        Random random = new Random();
        for (int run = 1; run <= plan.experiment.count(Setting.RUNS) && goesOn(1); run++) {
            Map<Integer, Sample> both = bothSides(run, random.nextInt(2));
            // One stall of the machine is not the build's fault.
            if (both.values().stream().anyMatch(sample -> sample.status().equals(Status.OVERRUN))) {
                both.putAll(bothSides(run, random.nextInt(2)));
            }
            both.forEach((side, sample) -> runs.get(side).add(sample));
        }
    }

    private Map<Integer, Sample> bothSides(int run, int first) throws IOException {
        Map<Integer, Sample> both = new HashMap<>();
        for (int side : List.of(first, 1 - first)) {
            if (goesOn(side)) {
                both.put(side, run(side, run));
            }
        }
        return both;
    }

    private Sample run(int side, int run) throws IOException {
        List<RunReply> replies = new ArrayList<>();
        runners.get(side).run(cell, List.of(run), (unused, reply) -> replies.add(reply));
        RunReply reply = replies.get(0);
        if (LOST.contains(reply.status())) {
            losses.put(side, "(" + reply.status() + "). " + reply.message());
        }
        return reply.sample(plan, cell, run, "");
    }

    private long waitedNanos() {
        return runners.stream().mapToLong(CellRunner::waitedNanos).sum();
    }
}
