package org.itinerarybench.benchmarks.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.itinerarybench.benchmarks.experiment.Amounts;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.slurm.SbatchOptions;
import org.itinerarybench.benchmarks.slurm.Submission;
import org.itinerarybench.inputs.internal.Purpose;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "submit",
        description =
                "Runs an experiment on Slurm: a job array, then a job that merges and reports. All nodes must see --out. Submitting again runs only what is missing.",
        footer = "  itinerary-bench submit paper.yaml --out results/paper --shards 16 --partition cpu --time 4:00:00")
@HelpGroup(Purpose.SLURM)
final class SubmitCommand extends FolderCommand {
    @Parameters(paramLabel = "EXPERIMENT", description = ExperimentFlags.EXPERIMENT)
    String experiment;

    @Option(names = "--shards", paramLabel = "N", description = "Tasks in the array (default: 4).")
    @Nullable
    String shards;

    @Option(names = "--max-parallel", paramLabel = "N", description = "The most tasks that may run at once.")
    @Nullable
    String maxParallel;

    @Option(names = "--partition", paramLabel = "NAME", description = "Passed to sbatch.")
    @Nullable
    String partition;

    @Option(names = "--time", paramLabel = "LIMIT", description = "Passed to sbatch, for each task.")
    @Nullable
    String time;

    @Option(
            names = {"--mem", "--memory"},
            paramLabel = "SIZE",
            description = "Passed to sbatch, for each task.")
    @Nullable
    String memory;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "Any other sbatch option, as in --sbatch=--constraint=zen3.")
    List<String> others = List.of();

    @HelpGroup(Purpose.OWN)
    @Option(names = "--no-report", description = "Write only the result files.")
    boolean noReport;

    @HelpGroup(Purpose.OWN)
    @Option(names = "--retry-failed", description = "Do failed runs and forks again.")
    boolean retryFailed;

    @Mixin
    ExperimentFlags flags;

    @Override
    public Integer call() throws IOException {

        List<String> resources = new ArrayList<>(others);
        Optional.ofNullable(partition).ifPresent(name -> resources.add("--partition=" + name));
        Optional.ofNullable(time).ifPresent(limit -> resources.add("--time=" + limit));
        Optional.ofNullable(memory).ifPresent(size -> resources.add("--mem=" + size));
        Function<String, Integer> tasks = text -> (int) Amounts.whole(text, 1, 10_000);
        Integer count = shards == null ? null : option("--shards", shards, tasks);
        ExperimentPlan plan = flags.plan(experiment, out, this);
        Path folder = folder();
        SbatchOptions sbatch = SbatchOptions.of(resources);
        int atOnce = maxParallel == null ? 0 : option("--max-parallel", maxParallel, tasks);
        out().print(new Submission(plan, folder, count, sbatch, atOnce, !noReport, retryFailed).submit());
        return ExitCode.DONE;
    }
}
