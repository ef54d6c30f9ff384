package org.itinerarybench.benchmarks.gate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.execution.CellBenchmarks;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.worker.Job;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.reports.internal.compare.GateJudge;
import org.itinerarybench.timing.internal.rounds.Benchmark;
import org.itinerarybench.timing.internal.rounds.Effort;
import org.itinerarybench.timing.internal.rounds.Method;
import org.itinerarybench.timing.internal.rounds.MethodChoice;
import org.itinerarybench.timing.internal.rounds.Outcome;
import org.itinerarybench.timing.internal.rounds.Platform;
import org.itinerarybench.timing.internal.rounds.Rounds;

/** The gate for one cell: its seeded runs on both builds, then as many rounds of two forks as it is given. */
final class CellGate {
    private static final Effort EFFORT = new Effort(400e6, 300e6, Double.POSITIVE_INFINITY, 1);

    final Cell cell;

    private final ExperimentPlan plan;
    private final Builds builds;
    private final GateJudge judge;
    private final List<Job> jobs;
    private final Rounds rounds;
    private boolean timed;

    CellGate(ExperimentPlan plan, Cell cell, Builds builds, GateJudge judge, Platform platform) {
        this.plan = plan;
        this.cell = cell;
        this.builds = builds;
        this.judge = judge;
        this.jobs = Stream.of(
                        builds.old().job(plan, cell, builds.now()), builds.now().job(plan, cell, builds.old()))
                .flatMap(Optional::stream)
                .toList();
        Method wanted = plan.experiment.timing() == TimingMethod.FORKS ? Method.FORKS : Method.ONE_CORE;
        // Forks one after another are too blunt for a gate, unless nothing else is possible.
        this.rounds = new Rounds(
                platform,
                EFFORT,
                MethodChoice.of(wanted, Method.ANY_CORE, plan.flags(cell), false, platform),
                Method.ANY_CORE,
                new Random());
    }

    boolean wantsPairs() {
        return timed && !judge.settled(cell);
    }

    int pairs() {
        return judge.pairs(cell);
    }

    /** Compares quality and evaluations. */
    void checkRuns(Consumer<String> echo) throws IOException {
        if (jobs.size() < 2) {
            judge.absent(cell, builds.now().job(plan, cell, builds.old()).isEmpty());
            return;
        }
        // Under a time budget the time is given, and a slower build shows in its quality.
        timed = SeededRuns.check(plan, cell, builds, jobs, judge, echo)
                && plan.experiment.get(Setting.FORKS) > 0
                && !Cell.isTime(cell.budget());
    }

    /** Times all of the experiment's seeds in a fresh fork of each build. */
    void addPair(CellBenchmarks benchmarks) throws IOException {
        int seeds = plan.experiment.count(Setting.RUNS);
        List<Benchmark> both = new ArrayList<>(List.of(
                benchmarks.of(cell, jobs.get(0), builds.old().classPath(), seeds),
                benchmarks.of(cell, jobs.get(1), builds.now().classPath(), seeds)));
        // Neither build always starts and warms up first.
        int shift = pairs() % 2;
        Collections.rotate(both, shift);
        Method earlier = rounds.choice().method();
        List<Outcome> outcomes = new ArrayList<>(rounds.run(1, both));
        Collections.rotate(outcomes, shift);
        rounds.choice().notice().ifPresent(judge::warn);
        if (rounds.choice().method() != earlier) {
            judge.dropPairs(cell);
        }
        if (outcomes.get(0) instanceof Outcome.Measurement old && outcomes.get(1) instanceof Outcome.Measurement now) {
            judge.addPair(
                    cell,
                    new GateJudge.Pair(
                            old.nanos() / 1e6,
                            now.nanos() / 1e6,
                            old.memory().bytes(),
                            now.memory().bytes(),
                            old.settled() && now.settled()),
                    old.turns().overloaded() || now.turns().overloaded());
        } else {
            int side = outcomes.get(0) instanceof Outcome.Failure ? 0 : 1;
            timed = false;
            judge.failed(
                    cell,
                    SeededRuns.failure(side, ". " + benchmarks.explain(cell, (Outcome.Failure) outcomes.get(side))));
        }
    }
}
