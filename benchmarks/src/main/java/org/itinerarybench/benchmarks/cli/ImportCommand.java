package org.itinerarybench.benchmarks.cli;

import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.BEST_KNOWN;
import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.DATASETS;
import static org.itinerarybench.inputs.internal.Purpose.OWN;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.itinerarybench.benchmarks.experiment.Experiment;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.run.RouteImport;
import org.itinerarybench.inputs.TableOptions;
import org.itinerarybench.inputs.internal.Declaration;
import org.itinerarybench.reports.ReportOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Scores routes that were found elsewhere, and makes a result folder of them.",
        footer = "  itinerary-bench import routes.csv --datasets instances/ --out results/theirs")
final class ImportCommand extends FolderCommand {
    @Parameters(
            paramLabel = "RUNS.csv",
            description = "Rows of dataset, algorithm and stops, and any of fitness, days, seed, budget and runtime_s.")
    Path runs;

    final Declaration datasets =
            takes(DATASETS, usual -> usual.required(true).description("The datasets that the rows name."));
    final Declaration bestKnown = takes(BEST_KNOWN);
    final Declaration out = takes(OUT);
    final Declaration noReport = toggle(OWN, "no-report", "Write only the result files.");

    @Mixin
    DatasetFlags datasetFlags;

    @Override
    public Integer call() throws IOException {
        Experiment experiment = new Experiment();
        experiment.datasets = datasetFlags.entries(values(datasets), List.of());
        experiment.bestKnown = path(bestKnown).orElse(null);
        ExperimentPlan plan = new ExperimentPlan(experiment);
        warn(plan.warnings);
        Path folder = folder();
        String sheet = DatasetFlags.options(this).get("sheet").orElse(null);
        TableOptions tables = plan.tables().withSheet(sheet);
        long infeasible = RouteImport.run(runs, tables, plan, folder, warning -> warn(List.of(warning)));
        show(folder, !isOn(noReport), ReportOptions.DEFAULTS);
        return infeasible == 0 ? ExitCode.DONE : ExitCode.INCOMPLETE;
    }
}
