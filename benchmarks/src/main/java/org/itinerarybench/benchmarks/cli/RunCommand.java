package org.itinerarybench.benchmarks.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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
import org.itinerarybench.inputs.internal.Purpose;
import org.itinerarybench.reports.ReportOptions;
import org.itinerarybench.reports.internal.content.ReportChecks;
import org.itinerarybench.reports.internal.tables.Digits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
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

    @Option(names = "--shard", paramLabel = "I/N", description = "Do only part I of N, for merge to join.")
    @Nullable
    String shard;

    @Option(names = "--no-report", description = "Write only the result files.")
    boolean noReport;

    @Option(names = "--dry-run", description = "List the cells and estimate the time.")
    boolean dryRun;

    @Option(names = "--retry-failed", description = "Do failed runs and forks again.")
    boolean retryFailed;

    @HelpGroup(Purpose.MEASURING)
    @Option(
            names = "--machine",
            paramLabel = "NAME",
            description = "What reports call this machine (default: its processor).")
    String machine = "";

    @Mixin
    ExperimentFlags flags;

    @Override
    List<Declaration> declared() {
        return List.of(Setting.MAX_TIME.option);
    }

    @Override
    public Integer call() throws IOException {
        Shard part = shard == null ? Shard.WHOLE : Shard.parse(shard);
        ExperimentPlan plan = flags.plan(experiment, out, this);
        plan.experiment.machine = Suggestions.label(machine);
        if (value(Setting.MAX_TIME.option).isPresent() && plan.experiment.get(Setting.PRECISION) == 0) {
            throw new BadInputException(
                    "--max-time limits the rounds that --precision adds, and there is no precision. Give one, such as --precision 2%, or leave --max-time out.");
        }

        Path folder = folder();
        if (shard != null) {
            Shard.requireDivisible(plan.experiment);
        }
        if (dryRun) {
            out().print(DryRun.of(plan, part, err()));
            return ExitCode.DONE;
        }
        // A shard is only a part, so merge does the reporting.
        boolean reports = !noReport && shard == null;
        if (reports) {
            ReportChecks.requireFonts(plan.experiment.report);
        }

        try (Store store = Campaign.open(folder, plan, part, shard == null ? "" : part.toString())) {
            announce("Running " + Digits.count(plan.cells().size(), "cell"), folder);
            warn(Lists.filter(store.programs.warnings, warning -> !plan.warnings.contains(warning)));
            if (retryFailed) {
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
