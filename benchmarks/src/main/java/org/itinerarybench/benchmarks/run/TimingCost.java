package org.itinerarybench.benchmarks.run;

import org.itinerarybench.benchmarks.experiment.Experiment;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.timing.internal.rounds.Effort;

/** How long forks are to work, and how long that will take. */
record TimingCost(Effort effort, ExperimentPlan plan) {
    /** Seconds of one core for a fork's start and its JIT. */
    private static final double STARTUP = 1.1;

    private static final double PASS_NANOS = 5e9;

    static TimingCost of(ExperimentPlan plan) {
        Experiment settings = plan.experiment;
        double measure = (double) settings.get(Setting.ITERATIONS) * settings.get(Setting.TIME);
        double warm = (double) settings.get(Setting.WARMUP_ITERATIONS) * settings.get(Setting.WARMUP_TIME);
        double pass = settings.get(Setting.SEEDS) > 0 ? Double.POSITIVE_INFINITY : Math.max(PASS_NANOS, measure);
        return new TimingCost(new Effort(warm, measure, pass, settings.count(Setting.ITERATIONS)), plan);
    }

    /** The seconds for one round of a cell whose runs take so many. */
    double seconds(Cell cell, double run) {
        // Forks that take turns start and warm up side by side.
        boolean alone =
                plan.experiment.timing() == TimingMethod.FORKS || cell.budget().isTime();
        int sharers = alone ? 1 : Math.min(4, Runtime.getRuntime().availableProcessors());
        double pass = run * effort.timedSeeds(plan.timedSeeds(plan.budget(cell)), 1e9 * run);
        return (STARTUP + Math.max(run, 1.2 * effort.warmNanos() / 1e9)) / sharers
                + 1.2 * Math.max(pass, effort.measureNanos() / 1e9);
    }
}
