package org.itinerarybench.benchmarks.cli;

import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.BEST_KNOWN;
import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.DATASETS;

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
import picocli.CommandLine.Option;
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

    @Option(names = "--no-report", description = "Write only the result files.")
    boolean noReport;

    @Mixin
    DatasetFlags datasetFlags;

    @Override
    List<Declaration> declared() {
        return List.of(DATASETS.withHelp("The datasets that the rows name."), BEST_KNOWN);
    }

    @Override
    boolean requires(Declaration option) {
        return option.key().equals(DATASETS.key());
    }

    @Override
    public Integer call() throws IOException {
        Experiment experiment = new Experiment();
        experiment.datasets = datasetFlags.entries(values(DATASETS), List.of());
        experiment.bestKnown = path(BEST_KNOWN).orElse(null);
        ExperimentPlan plan = new ExperimentPlan(experiment);
        warn(plan.warnings);
        Path folder = folder();
        TableOptions tables =
                plan.tables().withSheet(datasetFlags.options().get("sheet").orElse(null));
        long infeasible = RouteImport.run(runs, tables, plan, folder, warning -> warn(List.of(warning)));
        show(folder, !noReport, ReportOptions.DEFAULTS);
        return infeasible == 0 ? ExitCode.DONE : ExitCode.INCOMPLETE;
    }
}
