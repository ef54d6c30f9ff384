package org.itinerarybench.benchmarks.run;

import org.itinerarybench.benchmarks.experiment.Experiment;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.SeedSample;
import org.itinerarybench.formats.internal.results.TimingMethod;

/** How long timing may take, and how long it will. All times are in seconds. */
record TimingCost(ExperimentPlan plan) {
    private static final double STARTUP = 0.7;
    private static final double SEEDS_LIMIT = 5;

    double warmUp() {
        return plan.experiment.get(Setting.WARMUP_ITERATIONS) * (plan.experiment.get(Setting.WARMUP_TIME) / 1e9);
    }

    double measurement() {
        return plan.experiment.get(Setting.ITERATIONS) * (plan.experiment.get(Setting.TIME) / 1e9);
    }

    /** The longest that one pass over a cell's seeds should take. A fork makes a pass in every iteration. */
    double pass(TimingMethod method) {
        return plan.experiment.get(Setting.SEEDS) > 0
                ? Double.POSITIVE_INFINITY
                : Math.max(SEEDS_LIMIT, measurement())
                        / (method == TimingMethod.TURNS ? 1 : plan.experiment.count(Setting.ITERATIONS));
    }

    /** One round of one cell whose runs take {@code run}. */
    double of(Cell cell, double run, TimingMethod wanted) {
        TimingMethod method = Cell.isTime(cell.budget()) ? TimingMethod.FORKS : wanted;
        double batch = run
                * SeedSample.of(plan.timedSeeds(plan.budget(cell)), run, pass(method), 1)
                        .count();
        if (method == TimingMethod.TURNS) {
            // The JVMs start and warm up side by side.
            return (STARTUP + Math.max(run, 1.5 * warmUp()))
                            / Math.min(4, Runtime.getRuntime().availableProcessors())
                    + 1.1 * Math.max(batch, measurement());
        }
        Experiment settings = plan.experiment;
        return STARTUP
                + settings.get(Setting.WARMUP_ITERATIONS)
                        * Math.max(batch, settings.get(Setting.WARMUP_TIME) / 1e9 + batch / 2)
                + settings.get(Setting.ITERATIONS) * Math.max(batch, settings.get(Setting.TIME) / 1e9 + batch / 2);
    }
}
