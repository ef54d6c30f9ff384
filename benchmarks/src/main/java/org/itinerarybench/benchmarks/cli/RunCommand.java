package org.itinerarybench.benchmarks.cli;

import static org.itinerarybench.inputs.internal.Purpose.MEASURING;
import static org.itinerarybench.inputs.internal.Purpose.OWN;

import java.io.IOException;
import java.nio.file.Path;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.experiment.Shard;
import org.itinerarybench.benchmarks.run.Campaign;
import org.itinerarybench.benchmarks.run.DryRun;
import org.itinerarybench.benchmarks.store.Store;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Declaration;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.ReportOptions;
import org.itinerarybench.reports.internal.content.ReportChecks;
import org.itinerarybench.reports.internal.tables.Digits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description =
                "Runs an experiment and reports on it. The same command with the same --out does only what is missing.",
        footer = {
            "  itinerary-bench run --algorithms ts,aco --datasets city-200 --budget evaluations=20000",
            "  itinerary-bench run paper.yaml --out results/paper --dry-run",
            "  itinerary-bench run --precision 2%% --max-time 20min",
            "  itinerary-bench run study"
        })
final class RunCommand extends FolderCommand {
    @Parameters(arity = "0..1", paramLabel = "EXPERIMENT", description = ExperimentFlags.EXPERIMENT)
    String experiment = "quick";

    final Declaration maxTime = takes(Setting.MAX_TIME.option);
    final Declaration out = takes(OUT);
    final Declaration shard = text(OWN, "shard", "I/N", "Do only part I of N, for merge to join.");
    final Declaration noReport = toggle(OWN, "no-report", "Write only the result files.");
    final Declaration dryRun = toggle(OWN, "dry-run", "List the cells and estimate the time.");
    final Declaration retryFailed = toggle(OWN, "retry-failed", "Do failed runs and forks again.");
    final Declaration machine =
            text(MEASURING, "machine", "NAME", "What reports call this machine (default: its processor).");

    @Mixin
    ExperimentFlags flags;

    @Override
    public Integer call() throws IOException {
        Shard part = value(shard).map(Shard::parse).orElse(Shard.WHOLE);
        ExperimentPlan plan = flags.plan(experiment, path(out), this);
        plan.experiment.machine = Suggestions.label(typed(machine, ""));
        if (value(maxTime).isPresent() && plan.experiment.get(Setting.PRECISION) == 0) {
            throw new BadInputException(
                    "--max-time limits the rounds that --precision adds, and there is no precision. Give one, such as --precision 2%, or leave --max-time out.");
        }

        Path folder = folder();
        if (value(shard).isPresent()) {
            Shard.requireDivisible(plan.experiment);
        }
        if (isOn(dryRun)) {
            out().print(DryRun.of(plan, part, err()));
            return ExitCode.DONE;
        }
        // A shard is only a part, so merge does the reporting.
        boolean reports = !isOn(noReport) && value(shard).isEmpty();
        if (reports) {
            ReportChecks.requireFonts(plan.experiment.report);
        }

        try (Store store = Campaign.open(folder, plan, part, value(shard).isEmpty() ? "" : part.toString())) {
            announce("Running " + Digits.count(plan.cells().size(), "cell"), folder);
            warn(Lists.filter(store.programs.warnings, warning -> !plan.warnings.contains(warning)));
            if (isOn(retryFailed)) {
                store.dropFailures();
            }
            long failures = Campaign.run(plan, part, store, err());
            if (failures > 0) {
                err().println("error: " + failures + " runs or forks failed. Their statuses and messages are in "
                        + store.folder.samples() + " and the report.");
            }
            show(folder, reports, ReportOptions.DEFAULTS.withTables(plan.tables()));
            return failures == 0 ? ExitCode.DONE : ExitCode.INCOMPLETE;
        }
    }
}
