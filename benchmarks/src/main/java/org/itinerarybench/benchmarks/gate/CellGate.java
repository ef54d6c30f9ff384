package org.itinerarybench.benchmarks.gate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.itinerarybench.benchmarks.campaign.RunReply;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.process.WorkerProcess;
import org.itinerarybench.benchmarks.worker.Job;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.formats.internal.results.Status;
import org.itinerarybench.reports.internal.compare.GateJudge;
import org.itinerarybench.solvers.Budget;

/** The gate for one cell: its seeded runs on both builds, then as many timed pairs as it is given. */
final class CellGate {
    private static final double TURN_MILLIS = 5;
    private static final int MAX_SEEDS = 2000;
    /**
     * Compiling in the background makes the code depend on when the compiler got to it, which differs between the JVMs of a pair. In the foreground it
     * depends on the work done, which they share, and which differs from pair to pair.
     */
    private static final String FOREGROUND_JIT = "-Xbatch";

    final Cell cell;

    private final ExperimentPlan plan;
    private final Builds builds;
    private final GateJudge judge;
    private final Consumer<String> echo;
    private final Random random = new Random();

    private boolean timed;

    private int seeds = 1;
    private long seededNanos;

    CellGate(ExperimentPlan plan, Cell cell, Builds builds, GateJudge judge, Consumer<String> echo) {
        this.plan = plan;
        this.cell = cell;
        this.builds = builds;
        this.echo = echo;
        this.judge = judge;
    }

    boolean wantsPairs() {
        return timed && !judge.settled(cell);
    }

    int pairs() {
        return judge.pairs(cell);
    }

    /** Compares quality and evaluations, and uses the same JVMs for the first timed pair. */
    void start() throws IOException {
        List<Job> jobs = jobs(plan.experiment.get(Setting.SEED));
        if (jobs.size() < 2) {
            judge.absent(cell, builds.now().job(plan, cell, builds.old(), 0).isEmpty());
            return;
        }
        withPair(jobs, duet -> {
            if (!duet.checksums().stream().allMatch(plan.dataset(cell.dataset()).checksum()::equals)) {
                judge.datasetsDiffer(cell);
                return;
            }
            long start = System.nanoTime();
            List<List<Sample>> runs = seededRuns(duet);
            seededNanos = System.nanoTime() - start;
            boolean fine = judge.addRuns(cell, runs.get(0), runs.get(1));
            // Under a time budget the time is given, and a slower build shows in its quality.
            timed = fine && plan.experiment.get(Setting.FORKS) > 0 && !clocked();
            if (timed) {
                seeds = (int) Math.max(
                        1,
                        Math.min(
                                MAX_SEEDS,
                                TURN_MILLIS
                                        / StatUtils.percentile(
                                                runs.get(0).stream()
                                                        .mapToDouble(Sample::runtimeMs)
                                                        .toArray(),
                                                25)));
                add(duet.measure(seeds));
            }
        });
    }

    /** Each pair has seeds of its own, the same for both builds, so that the verdict is not about a few runs. */
    void addPair() throws IOException {
        withPair(jobs(plan.experiment.get(Setting.SEED) + judge.pairs(cell)), duet -> add(duet.measure(seeds)));
    }

    /** How much of {@link #start} went into the seeded runs, which later pairs do not repeat. */
    long seededNanos() {
        return seededNanos;
    }

    private boolean clocked() {
        return plan.budget(cell).kind() == Budget.Kind.TIME;
    }

    private List<List<Sample>> seededRuns(Duet duet) throws WorkerProcess.Lost {
        if (clocked()) {
            duet.warm(plan.experiment.get(Setting.WARMUP));
        }
        List<List<Sample>> runs = List.of(new ArrayList<>(), new ArrayList<>());
        for (int run = 1; run <= plan.experiment.count(Setting.RUNS); run++) {
            List<Sample> both = seededRun(duet, run);
            // One stall of the machine is not the build's fault.
            if (clocked() && both.stream().anyMatch(sample -> sample.status().equals(Status.OVERRUN))) {
                both = seededRun(duet, run);
            }
            runs.get(0).add(both.get(0));
            runs.get(1).add(both.get(1));
        }
        return runs;
    }

    private List<Sample> seededRun(Duet duet, int run) throws WorkerProcess.Lost {
        return duet.run(run, clocked()).stream()
                .map(reply -> RunReply.of(reply, plan.dataset(cell.dataset()), plan.budget(cell))
                        .sample(plan, cell, run, ""))
                .toList();
    }

    private interface Work {
        void on(Duet duet) throws WorkerProcess.Lost;
    }

    private void withPair(List<Job> jobs, Work work) throws IOException {
        List<List<String>> commands = Stream.of(builds.old(), builds.now())
                .map(side -> WorkerProcess.command(
                        plan.jvm(cell).launcher(),
                        // Its pauses would be taken out of a time budget.
                        Stream.concat(clocked() ? Stream.empty() : Stream.of(FOREGROUND_JIT), plan.flags(cell).stream())
                                .toList(),
                        side.classPath()))
                .toList();
        try (Duet duet = new Duet(commands, random, plan.timeout(cell), echo)) {
            try {
                duet.load(jobs);
                work.on(duet);
            } catch (WorkerProcess.Lost lost) {
                timed = false;
                judge.failed(
                        cell,
                        "The " + (duet.speaking() == 0 ? "old" : "new") + " build failed (" + lost.status + "). "
                                + lost.getMessage());
            }
        }
    }

    private void add(Duet.Measurement pair) {
        judge.addPair(cell, pair.oldMillis(), pair.ratio() * pair.oldMillis(), pair.oldBytes(), pair.newBytes());
        if (!pair.pinned()) {
            judge.warn(
                    "The JVMs could not be held to one core (that needs Linux and taskset). The fallback compares fastest turns, and takes longer.");
        }
    }

    private List<Job> jobs(long seed) {
        return Stream.of(
                        builds.old().job(plan, cell, builds.now(), seed),
                        builds.now().job(plan, cell, builds.old(), seed))
                .flatMap(Optional::stream)
                .toList();
    }
}
