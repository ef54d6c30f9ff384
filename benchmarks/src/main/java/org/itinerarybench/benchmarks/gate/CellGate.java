package org.itinerarybench.benchmarks.gate;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.execution.RunReply;
import org.itinerarybench.benchmarks.execution.WorkerProcess;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.turns.Round;
import org.itinerarybench.benchmarks.turns.Seat;
import org.itinerarybench.benchmarks.turns.Tally;
import org.itinerarybench.benchmarks.turns.TurnLimits;
import org.itinerarybench.benchmarks.worker.Job;
import org.itinerarybench.formats.internal.jmh.OwnMetric;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.formats.internal.results.Status;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.reports.internal.compare.GateJudge;
import org.itinerarybench.solvers.Budget;
import org.itinerarybench.timing.internal.system.JavaOptions;

/** The gate for one cell: its seeded runs on both builds, then as many timed pairs as it is given. */
final class CellGate {
    private static final double WARM_NANOS = 400e6;
    private static final double MEASURE_NANOS = 300e6;

    /** The machine is overloaded if runs spend this share of their time waiting for a core. */
    private static final double OVERLOAD = 0.1;

    final Cell cell;
    private final ExperimentPlan plan;
    private final Builds builds;
    private final GateJudge judge;
    private final Consumer<String> echo;
    private final List<Job> jobs;
    private boolean timed;

    /** Why the JVMs are not held to one core, if they are not. */
    private Optional<String> unpinned;

    CellGate(ExperimentPlan plan, Cell cell, Builds builds, GateJudge judge, Consumer<String> echo) {
        this.plan = plan;
        this.cell = cell;
        this.builds = builds;
        this.echo = echo;
        this.judge = judge;
        this.jobs = Stream.of(
                        builds.old().job(plan, cell, builds.now()), builds.now().job(plan, cell, builds.old()))
                .flatMap(Optional::stream)
                .toList();
        this.unpinned = plan.experiment.timing() == TimingMethod.FORKS
                ? Optional.of("--timing forks was given")
                : TurnLimits.ofMachine().or(() -> TurnLimits.ofFlags(JavaOptions.around(plan.flags(cell))));
    }

    boolean wantsPairs() {
        return timed && !judge.settled(cell);
    }

    int pairs() {
        return judge.pairs(cell);
    }

    /** Compares quality and evaluations. */
    void checkRuns() throws IOException {
        if (jobs.size() < 2) {
            judge.absent(cell, builds.now().job(plan, cell, builds.old()).isEmpty());
            return;
        }
        List<List<String>> commands = Stream.of(builds.old(), builds.now())
                .map(side -> WorkerProcess.command(plan.jvm(cell).launcher(), plan.flags(cell), side.classPath()))
                .toList();
        try (Duet duet = new Duet(commands, new Random(), plan.timeout(cell), echo)) {
            try {
                duet.load(jobs);
                if (duet.checksums().stream()
                        .allMatch(plan.dataset(cell.dataset()).checksum()::equals)) {
                    // Under a time budget the time is given, and a slower build shows in its quality.
                    timed = seededRuns(duet) && plan.experiment.get(Setting.FORKS) > 0 && !clocked();
                } else {
                    judge.datasetsDiffer(cell);
                }
            } catch (WorkerProcess.Lost lost) {
                fail(duet.speaking(), lost);
            }
        }
    }

    /** Times all of the experiment's seeds in a fresh JVM of each build. */
    void addPair() throws IOException {
        // Neither build always starts, warms up and is pinned first.
        int oldSeat = pairs() % 2;
        List<Seat> seats = new ArrayList<>(List.of(seat(builds.old(), jobs.get(0)), seat(builds.now(), jobs.get(1))));
        Collections.rotate(seats, oldSeat);
        List<Round.Result> results;
        try (Round round = new Round(seats, WARM_NANOS, echo)) {
            unpinned = unpinned.or(() -> round.multiThreaded().isPresent()
                    ? Optional.of(cell.algorithm() + " works on several threads")
                    : round.pin() ? Optional.empty() : Optional.of("taskset failed"));
            results = new ArrayList<>(round.measure(1, MEASURE_NANOS, 1, unpinned.isEmpty()));
        }
        unpinned.ifPresent(reason ->
                judge.warn("The JVMs took turns on all cores, which is less sharp than on one: " + reason + "."));
        Collections.rotate(results, oldSeat);
        Tally.Score old = results.get(0).score();
        Tally.Score now = results.get(1).score();
        if (old == null || now == null) {
            int side = old == null ? 0 : 1;
            fail(side, requireNonNull(results.get(side).failure()));
            return;
        }
        judge.addPair(
                cell,
                old.millis(),
                now.millis(),
                old.metric(OwnMetric.ALLOCATION),
                now.metric(OwnMetric.ALLOCATION),
                2 * now.metric(OwnMetric.CORRECTED) > now.metric(OwnMetric.TURNS));
    }

    private Seat seat(Side side, Job job) {
        return new Seat(
                plan.jvm(cell).launcher(),
                plan.flags(cell),
                side.classPath(),
                job,
                plan.experiment.count(Setting.RUNS),
                Double.POSITIVE_INFINITY,
                plan.timeout(cell));
    }

    private boolean clocked() {
        return plan.budget(cell).kind() == Budget.Kind.TIME;
    }

    /** Tells whether all were valid. */
    private boolean seededRuns(Duet duet) throws WorkerProcess.Lost {
        if (clocked()) {
            duet.warm(plan.experiment.get(Setting.WARMUP));
        }
        long waited = duet.waitedNanos();
        long start = System.nanoTime();
        List<Sample> old = new ArrayList<>();
        List<Sample> now = new ArrayList<>();
        for (int run = 1; run <= plan.experiment.count(Setting.RUNS); run++) {
            List<Sample> both = seededRun(duet, run);
            // One stall of the machine is not the build's fault.
            if (clocked() && both.stream().anyMatch(sample -> sample.status().equals(Status.OVERRUN))) {
                both = seededRun(duet, run);
            }
            old.add(both.get(0));
            now.add(both.get(1));
        }
        return judge.addRuns(cell, old, now, duet.waitedNanos() - waited > OVERLOAD * (System.nanoTime() - start));
    }

    private List<Sample> seededRun(Duet duet, int run) throws WorkerProcess.Lost {
        return duet.run(run, clocked()).stream()
                .map(reply -> RunReply.of(reply, plan.dataset(cell.dataset()), plan.budget(cell))
                        .sample(plan, cell, run, ""))
                .toList();
    }

    private void fail(int side, WorkerProcess.Lost lost) {
        timed = false;
        judge.failed(
                cell,
                "The " + (side == 0 ? "old" : "new") + " build failed (" + lost.status + "). " + lost.getMessage());
    }
}
