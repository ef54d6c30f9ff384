package org.itinerarybench.benchmarks.tuning;

import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.io.function.IORunnable;
import org.itinerarybench.benchmarks.execution.CellRunner;
import org.itinerarybench.benchmarks.execution.Progress;
import org.itinerarybench.benchmarks.execution.RunReply;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.Incomplete;
import org.itinerarybench.benchmarks.worker.SolverSpec;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.TuningLog;
import org.itinerarybench.inputs.Suggestions;

/** The runs of a tuning, from its log where that has them. */
final class Trials {
    /** So many failures with no success mean that the solver is broken, not its parameters. */
    private static final int HOPELESS = 5;

    int count;
    int failed;

    /** Whether each run of each setting failed. */
    private final Map<String, Map<String, Boolean>> outcomes = new HashMap<>();

    private final ExperimentPlan plan;
    private final TuningLog log;
    private final CellRunner runner;
    private final Progress progress;
    private final IORunnable requireHeld;

    Trials(ExperimentPlan plan, TuningLog log, CellRunner runner, Progress progress, IORunnable requireHeld) {
        this.plan = plan;
        this.log = log;
        this.runner = runner;
        this.progress = progress;
        this.requireHeld = requireHeld;
    }

    /** NaN for a run that fails. */
    double value(Cell cell, SolverSpec spec, int run) throws IOException {
        // With its checksum, so that another dataset of the same name is run anew.
        String dataset = cell.dataset() + " " + plan.checksum(cell).substring(0, 8);
        Double value = log.get(spec.toString(), dataset, run).orElse(null);
        if (value == null) {
            progress.working(cell.dataset());
            RunReply reply = runner.once(cell, spec, run);
            requireHeld.run();
            value = reply.fitness();
            if (value.isNaN() && failed == count && failed >= HOPELESS) {
                throw new Incomplete("Every run has failed. " + reply.message());
            }
            if (value.isNaN() && failed == 0) {
                progress.say("warning: a run failed (" + reply.status() + "). " + Suggestions.oneLine(reply.message()));
            }
            log.add(spec.toString(), dataset, run, value);
        }
        count++;
        failed += value.isNaN() ? 1 : 0;
        progress.step();
        outcomes.computeIfAbsent(spec.toString(), unused -> new HashMap<>()).put(run + " " + dataset, value.isNaN());
        return value;
    }

    Collection<Boolean> failuresOf(SolverSpec spec) {
        return outcomes.getOrDefault(spec.toString(), Map.of()).values();
    }
}
