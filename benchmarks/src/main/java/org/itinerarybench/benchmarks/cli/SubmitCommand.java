package org.itinerarybench.benchmarks.cli;

import static org.itinerarybench.inputs.internal.Purpose.OWN;
import static org.itinerarybench.inputs.internal.Purpose.SLURM;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.itinerarybench.benchmarks.experiment.Amounts;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.slurm.SbatchOptions;
import org.itinerarybench.benchmarks.slurm.Submission;
import org.itinerarybench.inputs.internal.Declaration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "submit",
        description =
                "Runs an experiment on Slurm: a job array, then a job that merges and reports. All nodes must see --out. Submitting again runs only what is missing.",
        footer = "  itinerary-bench submit paper.yaml --out results/paper --shards 16 --partition cpu --time 4:00:00")
final class SubmitCommand extends FolderCommand {
    @Parameters(paramLabel = "EXPERIMENT", description = ExperimentFlags.EXPERIMENT)
    String experiment;

    final Declaration out = takes(OUT);
    final Declaration shards = text(SLURM, "shards", "N", "Tasks in the array (default: 4).");
    final Declaration maxParallel = text(SLURM, "max-parallel", "N", "The most tasks that may run at once.");
    final Declaration partition = text(SLURM, "partition", "NAME", "Passed to sbatch.");
    final Declaration time = text(SLURM, "time", "LIMIT", "Passed to sbatch, for each task.");
    final Declaration memory = takes(
            SLURM.option("mem", "SIZE", "Passed to sbatch, for each task."), usual -> usual.names("--mem", "--memory"));
    final Declaration others =
            texts(SLURM, "sbatch", "OPTION", "Any other sbatch option, as in --sbatch=--constraint=zen3.");
    final Declaration noReport = toggle(OWN, "no-report", "Write only the result files.");
    final Declaration retryFailed = toggle(OWN, "retry-failed", "Do failed runs and forks again.");

    @Mixin
    ExperimentFlags flags;

    @Override
    public Integer call() throws IOException {
        List<String> resources = new ArrayList<>(values(others));
        value(partition).ifPresent(name -> resources.add("--partition=" + name));
        value(time).ifPresent(limit -> resources.add("--time=" + limit));
        value(memory).ifPresent(size -> resources.add("--mem=" + size));
        Function<String, Integer> tasks = text -> (int) Amounts.whole(text, 1, 10_000);
        Integer count = read(shards, tasks).orElse(null);
        ExperimentPlan plan = flags.plan(experiment, path(out), this);
        Path folder = folder();
        SbatchOptions sbatch = SbatchOptions.of(resources);
        int atOnce = read(maxParallel, tasks).orElse(0);
        Submission submission = new Submission(plan, folder, count, sbatch, atOnce, !isOn(noReport), isOn(retryFailed));
        out().print(submission.submit());
        return ExitCode.DONE;
    }
}
