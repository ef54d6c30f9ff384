package org.itinerarybench.benchmarks.slurm;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.catalog.CodeHash;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.JvmEntry;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.process.Children;
import org.itinerarybench.benchmarks.store.Manifests;
import org.itinerarybench.benchmarks.store.Store;
import org.itinerarybench.formats.internal.files.WholeFile;
import org.itinerarybench.formats.internal.results.ForkRecord;
import org.itinerarybench.formats.internal.results.Manifest;
import org.itinerarybench.formats.internal.results.ResultFolder;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.formats.internal.results.SlurmJobs;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.solvers.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Submits a job array with a task for each unfinished shard, and a job that merges and reports once they have ended.
 *
 * @param resources sbatch options for both jobs
 */
public record Submission(
        ExperimentPlan plan,
        Path out,
        @Nullable Integer shards,
        List<String> resources,
        boolean report,
        boolean retryFailed) {
    private static final int DEFAULT_SHARDS = 4;

    /** Returns what was submitted, in words. */
    public String submit() throws IOException {
        Path root = out.toAbsolutePath().normalize();
        Path slurm = root.resolve("slurm");
        SlurmJobs earlier = earlierJobs(slurm.resolve("jobs.json"));
        try (Store store = Store.open(root, plan, "")) {
            String jar = store.inputs.absolute(ownJar().toString());
            store.inputs.write();
            Files.createDirectories(slurm);
            List<Integer> unfinished = IntStream.rangeClosed(1, earlier.shards())
                    .filter(index -> !finished(root, index, store.manifest()))
                    .boxed()
                    .toList();
            String java = quote(JvmEntry.DEFAULT.launcher()) + " -jar " + quote(jar);
            script(
                    slurm.resolve("shard.sh"),
                    root,
                    java + " run experiment.yaml --shard \"$SLURM_ARRAY_TASK_ID/" + earlier.shards()
                            + "\" --out \"shards/$SLURM_ARRAY_TASK_ID\" --no-report"
                            + (retryFailed ? " --retry-failed" : ""));
            script(
                    slurm.resolve("merge.sh"),
                    root,
                    java + " merge "
                            + IntStream.rangeClosed(1, earlier.shards())
                                    .mapToObj(index -> "shards/" + index)
                                    .collect(joining(" "))
                            + " --out ." + (report ? "" : " --no-report"));
            List<String> ids = new ArrayList<>();
            if (!unfinished.isEmpty()) {
                ids.add(sbatch(slurm, "shard.sh", arrayOptions(unfinished)));
                new SlurmJobs(earlier.shards(), ids).write(slurm.resolve("jobs.json"));
            }
            // The merge job must not start while this process holds the folder.
            List<String> merge =
                    new ArrayList<>(List.of("--job-name=itinerary-merge", "--output=merge-%j.log", "--begin=now+2"));
            ids.forEach(array -> merge.add("--dependency=afterany:" + array));
            ids.add(sbatch(slurm, "merge.sh", merge));
            new SlurmJobs(earlier.shards(), ids).write(slurm.resolve("jobs.json"));
            return (unfinished.isEmpty()
                            ? "All " + earlier.shards() + " shards are finished.\n"
                            : "Array job " + ids.get(0) + " runs shards " + list(unfinished) + " of " + earlier.shards()
                                    + ".\n")
                    + "Merge job " + ids.get(ids.size() - 1) + " will write "
                    + (report ? store.folder.report().resolve("index.html") : root) + "\nLogs: " + slurm + "\n";
        }
    }

    private SlurmJobs earlierJobs(Path file) {
        // Slurm's commands retry for a minute where there is no cluster, so ask the quickest one first.
        Children.Exit queue = Children.run("squeue", "--me", "--noheader", "--format=%F");
        if (!queue.ok()) {
            throw new BadInputException("Slurm does not answer: " + Suggestions.oneLine(queue.output())
                    + " Submit from a login node, or use run --shard without Slurm.");
        }
        if (!Files.exists(file)) {
            if (Files.exists(new ResultFolder(out).samples())) {
                throw new BadInputException(
                        out
                                + " holds results that were not run through Slurm. Resume it with run, or choose another folder with --out.");
            }
            return new SlurmJobs(shards == null ? DEFAULT_SHARDS : shards, List.of());
        }
        SlurmJobs jobs = SlurmJobs.read(file);
        if (shards != null && shards != jobs.shards()) {
            throw new BadInputException(out + " was submitted in " + jobs.shards()
                    + " shards. Keep that number, or choose another folder with --out.");
        }
        List<String> active = queue.output()
                .lines()
                .map(String::strip)
                .filter(jobs.ids()::contains)
                .distinct()
                .toList();
        if (!active.isEmpty()) {
            throw new BadInputException("Jobs for " + out + " are still in the queue. Wait for them, or run: scancel "
                    + String.join(" ", active));
        }
        return jobs;
    }

    private boolean finished(Path root, int index, Manifest wanted) {
        ResultFolder shard = new ResultFolder(root.resolve("shards/" + index));
        return shard.readManifest()
                        .filter(held -> Manifests.covers(held, wanted))
                        .isPresent()
                && (!retryFailed
                        || (shard.readSamples().stream().allMatch(Sample::ok)
                                && ForkRecord.readAll(shard.forks()).stream()
                                        .allMatch(fork -> fork.failure().isEmpty())));
    }

    private List<String> arrayOptions(List<Integer> tasks) {
        List<String> options = new ArrayList<>(List.of(
                "--job-name=itinerary-bench",
                "--output=shard-%a-%A.log",
                "--array=" + list(tasks),
                "--cpus-per-task=" + plan.experiment.count(Setting.THREADS)));
        if (plan.experiment.count(Setting.FORKS) > 0
                || plan.experiment.budgets.stream().anyMatch(budget -> budget.kind() == Budget.Kind.TIME)) {
            options.add("--exclusive");
        }
        return options;
    }

    /** Runs in the log folder and names logs relative to it, since Slurm expands % and \ in their paths. */
    private String sbatch(Path folder, String script, List<String> options) {
        Children.Exit outcome = Children.run(
                folder,
                Stream.of(
                                List.of("sbatch", "--parsable", "--nodes=1", "--ntasks=1"),
                                options,
                                resources,
                                List.of(script))
                        .flatMap(List::stream)
                        .toList());
        Matcher id = Pattern.compile("(?m)^(\\d+)(;.*)?$").matcher(outcome.output());
        if (!outcome.ok() || !id.find()) {
            throw new BadInputException("Slurm refused " + script + ": " + Suggestions.oneLine(outcome.output())
                    + ". Check --partition, --time and --mem.");
        }
        return id.group(1);
    }

    private static void script(Path file, Path root, String command) throws IOException {
        WholeFile.write(
                file,
                out -> out.write("#!/bin/sh\ncd " + quote(root.toString()) + " || exit 3\nexec " + command + "\n"));
    }

    private static Path ownJar() {
        Path jar = CodeHash.locationOf(Submission.class);
        if (Files.isDirectory(jar)) {
            throw new BadInputException("submit must be run from itinerary-bench.jar, which the jobs get a copy of.");
        }
        return jar;
    }

    static String quote(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }

    private static String list(List<Integer> numbers) {
        return numbers.stream().map(String::valueOf).collect(joining(","));
    }
}
