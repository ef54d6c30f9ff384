package org.itinerarybench.benchmarks.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.itinerarybench.benchmarks.execution.CellRunner;
import org.itinerarybench.benchmarks.execution.Progress;
import org.itinerarybench.benchmarks.experiment.Amounts;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.experiment.Shard;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.tables.DataTable;
import org.itinerarybench.reports.internal.tables.Digits;
import org.itinerarybench.solvers.Budget;

/** Lists a plan's cells and estimates its time from a short trial of each. It writes nothing. */
public final class DryRun {
    private static final Duration TRIAL = Duration.ofMillis(250);

    public static String of(ExperimentPlan plan, Shard shard, PrintWriter err) throws IOException {
        Map<Cell, Double> runSeconds = trials(plan, err);
        DataTable table = DataTable.of("", "", "dataset", "algorithm", "budget", "runs", "forks", "ms a run");
        double seconds = 0;
        for (Cell cell : plan.cells()) {
            long runs = IntStream.rangeClosed(1, plan.experiment.count(Setting.RUNS))
                    .filter(run -> shard.hasRun(cell, run))
                    .count();
            long forks = IntStream.rangeClosed(1, plan.experiment.count(Setting.FORKS))
                    .filter(fork -> plan.program(cell).isEmpty() && shard.hasFork(cell, fork))
                    .count();
            double each = runSeconds.getOrDefault(cell, Double.NaN);
            Object millis = DataTable.number(Digits.significant(1000 * each, 2));
            table.add(cell.dataset(), cell.treatment(), cell.budget().text(), runs, forks, millis);
            each = Double.isNaN(each) ? TRIAL.toMillis() / 1000.0 : each;
            seconds += runs * each / plan.experiment.count(Setting.THREADS)
                    + forks * TimingCost.of(plan).seconds(cell, each);
        }
        List<List<String>> workers = Lists.keys(plan.cells(), cell -> List.of(cell.algorithm(), cell.jvm()));
        double warmUps = workers.size() + (double) plan.cells().size() / CellRunner.REWARM_DIVISOR;
        seconds += plan.experiment.get(Setting.WARMUP) / 1e9 * warmUps;
        boolean unknown = runSeconds.containsValue(Double.NaN);
        String limit = Amounts.text(Duration.ofNanos(plan.experiment.get(Setting.MAX_TIME)));
        boolean precise = plan.experiment.get(Setting.PRECISION) > 0;
        return table.text() + "\n" + Digits.count(plan.cells().size(), "cell") + ". Estimated time from the start: "
                + (unknown ? "at least " : "about ") + Amounts.roughly(seconds) + "."
                + (precise ? " The precision may add rounds until " + limit + " are up." : "")
                + (unknown ? " Cells with n/a did not finish a run in a trial of " + Amounts.text(TRIAL) + "." : "")
                + "\n";
    }

    private static Map<Cell, Double> trials(ExperimentPlan plan, PrintWriter err) throws IOException {
        Map<Cell, Double> seconds = new HashMap<>();
        try (Progress progress = new Progress(err);
                CellRunner runner = new CellRunner(plan, UnaryOperator.identity(), progress::say)) {
            progress.phase("trials", plan.cells().size(), 0, 0);
            for (Cell cell : plan.cellsBySolver()) {
                progress.working(cell.describe());
                Budget budget = plan.budget(cell);
                seconds.put(cell, cell.budget().isTime() ? budget.amount() / 1e9 : runner.estimate(cell, TRIAL));
                progress.step();
            }
        }
        return seconds;
    }
}
