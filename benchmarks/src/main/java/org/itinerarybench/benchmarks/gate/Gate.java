package org.itinerarybench.benchmarks.gate;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.itinerarybench.benchmarks.execution.CellBenchmarks;
import org.itinerarybench.benchmarks.execution.Progress;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.reports.internal.compare.GateJudge;
import org.itinerarybench.reports.internal.compare.Outcome;
import org.itinerarybench.reports.internal.compare.Thresholds;
import org.itinerarybench.timing.internal.local.LocalPlatform;

/** Gives pairs of JVMs to the cells in turn, until every verdict is clear or time is up. */
public final class Gate {
    /** The default limit, for each cell. */
    public static final Duration TIME_PER_CELL = Duration.ofSeconds(28);

    private Gate() {}

    /**
     * Measures every cell. The seeded runs and one pair of each are done whatever the time.
     *
     * @param vanished solvers of the baseline that the plan could not have, since the new build lacks them
     */
    public static Outcome run(
            ExperimentPlan plan,
            Builds builds,
            Collection<String> vanished,
            Thresholds thresholds,
            Duration maxTime,
            PrintWriter err)
            throws IOException {
        plan.cells().stream()
                .filter(cell -> plan.program(cell).isPresent())
                .findFirst()
                .ifPresent(cell -> {
                    throw new BadInputException("gate compares two builds of Java solvers, and " + cell.algorithm()
                            + " is a program. Leave it out with --algorithms, or use run and compare.");
                });
        long end = System.nanoTime() + maxTime.toNanos();
        GateJudge judge = new GateJudge(plan.cells(), thresholds);
        vanished.forEach(judge::vanished);
        try (Progress progress = new Progress(err);
                LocalPlatform platform = new LocalPlatform(progress::say);
                CellBenchmarks benchmarks = new CellBenchmarks(plan)) {
            List<CellGate> cells = plan.cells().stream()
                    .map(cell -> new CellGate(plan, cell, builds, judge, platform))
                    .toList();
            Map<CellGate, Long> lastNanos = new HashMap<>();
            progress.phase("cells checked", cells.size(), 0, 0);
            for (CellGate cell : cells) {
                progress.working(cell.cell.describe());
                cell.checkRuns(progress::say);
                if (cell.wantsPairs()) {
                    lastNanos.put(cell, addPair(cell, benchmarks));
                }
                progress.step();
            }
            progress.until(end);
            for (Optional<CellGate> next = neediest(cells, lastNanos, end);
                    next.isPresent();
                    next = neediest(cells, lastNanos, end)) {
                progress.working("pair " + (next.get().pairs() + 1) + " of "
                        + next.get().cell.describe());
                lastNanos.put(next.get(), addPair(next.get(), benchmarks));
            }
            return judge.outcome(builds.old().name(), builds.now().name());
        }
    }

    /** The open cell with the fewest pairs, among those whose next pair should end in time. */
    private static Optional<CellGate> neediest(List<CellGate> cells, Map<CellGate, Long> lastNanos, long end) {
        return cells.stream()
                .filter(cell -> cell.wantsPairs() && System.nanoTime() + lastNanos.getOrDefault(cell, 0L) < end)
                .min(Comparator.comparingInt(CellGate::pairs));
    }

    /** Returns the nanoseconds that it took. */
    private static long addPair(CellGate cell, CellBenchmarks benchmarks) throws IOException {
        long start = System.nanoTime();
        cell.addPair(benchmarks);
        return System.nanoTime() - start;
    }
}
