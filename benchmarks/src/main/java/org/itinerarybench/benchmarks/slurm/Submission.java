package org.itinerarybench.benchmarks.slurm;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.itinerarybench.benchmarks.experiment.CodeHash;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.JvmEntry;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.experiment.Shard;
import org.itinerarybench.benchmarks.store.Manifests;
import org.itinerarybench.benchmarks.store.Store;
import org.itinerarybench.formats.internal.files.WholeFile;
import org.itinerarybench.formats.internal.results.ForkRecord;
import org.itinerarybench.formats.internal.results.Manifest;
import org.itinerarybench.formats.internal.results.ResultFolder;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.formats.internal.results.SlurmJobs;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.solvers.Budget;
import org.itinerarybench.timing.internal.system.Children;
import org.jspecify.annotations.Nullable;

/**
 * Submits a job array with a task for each unfinished shard, and a job that merges and reports once they have ended.
 *
 * @param maxParallel how many tasks may run at once, or 0 for any number
 */
public record Submission(
        ExperimentPlan plan,
        Path out,
        @Nullable Integer shards,
        SbatchOptions resources,
        int maxParallel,
        boolean report,
        boolean retryFailed) {
    private static final int DEFAULT_SHARDS = 4;

    /** Returns what was submitted, in words. */
    public String submit() throws IOException {
        Shard.requireDivisible(plan.experiment);
        JobHeaps heaps = JobHeaps.of(plan, resources.megabytes());
        int count = shardCount(slurm().resolve("jobs.json"));
        try (Store store = new Store(root(), plan, "", unused -> {})) {
            String jar = store.inputs.absolute(ownJar().toString());
            store.inputs.write();
            Files.createDirectories(slurm());
            List<Integer> all = IntStream.rangeClosed(1, count).boxed().toList();
            List<Integer> unfinished = Lists.filter(all, index -> !finished(index, store.manifest()));
            List<Slurm.Job> jobs = new ArrayList<>();
            int perArray = Slurm.maxArraySize(resources.common()) - 1;
            Map<Integer, List<Integer>> byOffset = Lists.groups(unfinished, index -> (index - 1) / perArray * perArray);
            for (int offset : byOffset.keySet()) {
                List<Integer> tasks = Lists.map(requireNonNull(byOffset.get(offset)), shard -> shard - offset);
                String name = offset == 0 ? "shard" : "shard-" + offset + "-plus";
                String index = offset == 0 ? "$SLURM_ARRAY_TASK_ID" : "$((SLURM_ARRAY_TASK_ID + " + offset + "))";
                String run = java(heaps.shard(), jar) + " run experiment.yaml --shard \"" + index + "/" + count
                        + "\" --out \"shards/" + index + "\" --no-report" + (retryFailed ? " --retry-failed" : "");
                // A limit holds for one array, so each then waits for the one before.
                List<Slurm.Job> before =
                        maxParallel > 0 && !jobs.isEmpty() ? List.of(jobs.get(jobs.size() - 1)) : List.of();
                add(jobs, count, name, run, arrayOptions(name, tasks), before);
            }
            String arrays = Lists.join(jobs, Slurm.Job::id, " and ");
            String folders = Lists.join(all, index -> "shards/" + index, " ");
            String merge = java(heaps.merge(), jar) + " merge " + folders + " --out ." + (report ? "" : " --no-report");
            // The merge job must not start while this process holds the folder.
            List<String> options = List.of("--job-name=itinerary-merge", "--output=merge-%j.log", "--begin=now+2");
            add(jobs, count, "merge", merge, options, List.copyOf(jobs));
            return (unfinished.isEmpty()
                            ? "All " + count + " shards are finished.\n"
                            : "Array job " + arrays + " runs shards " + list(unfinished) + " of " + count + ".\n")
                    + "Merge job " + jobs.get(jobs.size() - 1).id() + " will write "
                    + (report ? store.folder.report().resolve("index.html") : root()) + "\nLogs: " + slurm() + "\n";
        }
    }

    private Path root() {
        return out.toAbsolutePath().normalize();
    }

    private Path slurm() {
        return root().resolve("slurm");
    }

    /** Writes a job's script and submits it. A job can wait only for jobs of its own cluster, so all follow the first. */
    private void add(
            List<Slurm.Job> jobs, int count, String name, String command, List<String> own, List<Slurm.Job> before)
            throws IOException {
        String script = "#!/bin/sh\ncd " + Children.quoted(List.of(root().toString())) + " || exit 3\nexec " + command;
        WholeFile.write(slurm().resolve(name + ".sh"), file -> file.write(script + "\n"));
        String dependency =
                before.isEmpty() ? resources.dependency() : "afterany:" + Lists.join(before, Slurm.Job::id, ":");
        List<String> after = dependency.isEmpty() ? List.of() : List.of("--dependency=" + dependency);
        List<String> cluster = jobs.isEmpty() ? List.of() : jobs.get(0).clusterOption();
        jobs.add(Slurm.submit(slurm(), name + ".sh", Lists.concat(own, resources.common(), after, cluster)));
        new SlurmJobs(count, Lists.map(jobs, Slurm.Job::text)).write(slurm().resolve("jobs.json"));
    }

    private static String java(long megabytes, String jar) {
        List<String> heap = megabytes == 0 ? List.of() : List.of("-Xmx" + megabytes + "m");
        return Children.quoted(Lists.concat(List.of(JvmEntry.DEFAULT.launcher()), heap, List.of("-jar", jar)));
    }

    /** The folder's number of shards, if it is free to be submitted. */
    private int shardCount(Path file) {
        // Slurm's commands retry for a minute where there is no cluster, so ask the quickest one first.
        Slurm.queue(List.of());
        if (!Files.exists(file)) {
            if (Files.exists(new ResultFolder(out).samples())) {
                throw new BadInputException(
                        out
                                + " holds results that were not run through Slurm. Resume it with run, or choose another folder with --out.");
            }
            return shards == null ? DEFAULT_SHARDS : shards;
        }
        SlurmJobs jobs = SlurmJobs.read(file);
        if (shards != null && shards != jobs.shards()) {
            throw new BadInputException(out + " was submitted in " + jobs.shards()
                    + " shards. Keep that number, or choose another folder with --out.");
        }
        List<Slurm.Job> active = Lists.filter(Lists.map(jobs.ids(), Slurm.Job::new), Slurm.Job::queued);
        if (!active.isEmpty()) {
            List<String> ids = active.stream().map(Slurm.Job::id).toList();
            throw new BadInputException("Jobs for " + out + " are still in the queue. Wait for them, or run: scancel "
                    + String.join(" ", Lists.concat(active.get(0).clusterOption(), ids)));
        }
        return jobs.shards();
    }

    private boolean finished(int index, Manifest wanted) {
        ResultFolder shard = new ResultFolder(root().resolve("shards/" + index));
        if (shard.readManifest().filter(held -> Manifests.covers(held, wanted)).isEmpty()) {
            return false;
        }
        return !retryFailed
                || (shard.readSamples().stream().allMatch(Sample::ok)
                        && ForkRecord.readAll(shard.forks()).stream().allMatch(ForkRecord::ok));
    }

    private List<String> arrayOptions(String name, List<Integer> tasks) {
        String array = "--array=" + list(tasks) + (maxParallel > 0 ? "%" + maxParallel : "");
        String cpus = "--cpus-per-task=" + plan.experiment.count(Setting.THREADS);
        List<String> options =
                new ArrayList<>(List.of("--job-name=itinerary-bench", "--output=" + name + "-%a-%A.log", array, cpus));
        if (plan.experiment.count(Setting.FORKS) > 0
                || plan.experiment.budgets.stream().anyMatch(budget -> budget.kind() == Budget.Kind.TIME)) {
            options.add("--exclusive");
        }
        return options;
    }

    private static Path ownJar() {
        Path jar = CodeHash.locationOf(Submission.class);
        if (Files.isDirectory(jar)) {
            throw new BadInputException("submit must be run from itinerary-bench.jar, which the jobs get a copy of.");
        }
        return jar;
    }

    /** Such as 1,2,5-9. */
    private static String list(List<Integer> numbers) {
        List<String> parts = new ArrayList<>();
        for (int first = 0, last = 0; last < numbers.size(); last++) {
            if (last + 1 == numbers.size() || numbers.get(last + 1) != numbers.get(last) + 1) {
                List<String> run = Lists.map(numbers.subList(first, last + 1), String::valueOf);
                parts.addAll(run.size() > 4 ? List.of(numbers.get(first) + "-" + numbers.get(last)) : run);
                first = last + 1;
            }
        }
        return String.join(",", parts);
    }
}
