package org.itinerarybench.benchmarks.slurm;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        Path root = out.toAbsolutePath().normalize();
        Path slurm = root.resolve("slurm");
        JobHeaps heaps = JobHeaps.of(plan, resources.megabytes());
        int count = shardCount(slurm.resolve("jobs.json"));
        try (Store store = Store.open(root, plan, "", unused -> {})) {
            String jar = store.inputs.absolute(ownJar().toString());
            store.inputs.write();
            Files.createDirectories(slurm);
            List<Integer> unfinished = IntStream.rangeClosed(1, count)
                    .filter(index -> !finished(root, index, store.manifest()))
                    .boxed()
                    .toList();
            List<Slurm.Job> jobs = new ArrayList<>();
            int perArray = Slurm.maxArraySize(resources.common()) - 1;
            for (Map.Entry<Integer, List<Integer>> array : unfinished.stream()
                    .collect(groupingBy(index -> (index - 1) / perArray * perArray, TreeMap::new, Collectors.toList()))
                    .entrySet()) {
                int offset = array.getKey();
                String name = offset == 0 ? "shard" : "shard-" + offset + "-plus";
                String index = offset == 0 ? "$SLURM_ARRAY_TASK_ID" : "$((SLURM_ARRAY_TASK_ID + " + offset + "))";
                script(
                        slurm.resolve(name + ".sh"),
                        root,
                        java(heaps.shard(), jar) + " run experiment.yaml --shard \"" + index + "/" + count
                                + "\" --out \"shards/" + index + "\" --no-report"
                                + (retryFailed ? " --retry-failed" : ""));
                // A limit holds for one array, so each then waits for the one before.
                String after = maxParallel > 0 && !jobs.isEmpty()
                        ? "afterany:" + jobs.get(jobs.size() - 1).id()
                        : resources.dependency();
                add(
                        jobs,
                        slurm,
                        name,
                        arrayOptions(
                                name,
                                array.getValue().stream()
                                        .map(task -> task - offset)
                                        .toList()),
                        after,
                        count);
            }
            String arrays = jobs.stream().map(Slurm.Job::id).collect(joining(":"));
            script(
                    slurm.resolve("merge.sh"),
                    root,
                    java(heaps.merge(), jar) + " merge "
                            + IntStream.rangeClosed(1, count)
                                    .mapToObj(index -> "shards/" + index)
                                    .collect(joining(" ")) + " --out ." + (report ? "" : " --no-report"));
            // The merge job must not start while this process holds the folder.
            add(
                    jobs,
                    slurm,
                    "merge",
                    List.of("--job-name=itinerary-merge", "--output=merge-%j.log", "--begin=now+2"),
                    arrays.isEmpty() ? resources.dependency() : "afterany:" + arrays,
                    count);
            return (unfinished.isEmpty()
                            ? "All " + count + " shards are finished.\n"
                            : "Array job " + arrays.replace(":", " and ") + " runs shards " + list(unfinished) + " of "
                                    + count + ".\n")
                    + "Merge job " + jobs.get(jobs.size() - 1).id() + " will write "
                    + (report ? store.folder.report().resolve("index.html") : root) + "\nLogs: " + slurm + "\n";
        }
    }

    /** A job can wait only for jobs of its own cluster, so all follow the first. */
    private void add(List<Slurm.Job> jobs, Path slurm, String name, List<String> own, String dependency, int count)
            throws IOException {
        jobs.add(Slurm.submit(
                slurm,
                name + ".sh",
                Stream.of(
                                own,
                                resources.common(),
                                dependency.isEmpty() ? List.<String>of() : List.of("--dependency=" + dependency),
                                jobs.isEmpty() ? List.<String>of() : jobs.get(0).clusterOption())
                        .flatMap(List::stream)
                        .toList()));
        new SlurmJobs(count, jobs.stream().map(Slurm.Job::toString).toList()).write(slurm.resolve("jobs.json"));
    }

    private static String java(List<String> heap, String jar) {
        return Children.quoted(Stream.of(List.of(JvmEntry.DEFAULT.launcher()), heap, List.of("-jar", jar))
                .flatMap(List::stream)
                .toList());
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
        List<Slurm.Job> active = jobs.ids().stream()
                .map(Slurm.Job::parse)
                .filter(Slurm.Job::queued)
                .toList();
        if (!active.isEmpty()) {
            throw new BadInputException("Jobs for " + out + " are still in the queue. Wait for them, or run: scancel "
                    + Stream.concat(
                                    active.get(0).clusterOption().stream(),
                                    active.stream().map(Slurm.Job::id))
                            .collect(joining(" ")));
        }
        return jobs.shards();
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

    private List<String> arrayOptions(String name, List<Integer> tasks) {
        List<String> options = new ArrayList<>(List.of(
                "--job-name=itinerary-bench",
                "--output=" + name + "-%a-%A.log",
                "--array=" + list(tasks) + (maxParallel > 0 ? "%" + maxParallel : ""),
                "--cpus-per-task=" + plan.experiment.count(Setting.THREADS)));
        if (plan.experiment.count(Setting.FORKS) > 0
                || plan.experiment.budgets.stream().anyMatch(budget -> budget.kind() == Budget.Kind.TIME)) {
            options.add("--exclusive");
        }
        return options;
    }

    private static void script(Path file, Path root, String command) throws IOException {
        WholeFile.write(
                file,
                out -> out.write("#!/bin/sh\ncd " + Children.quoted(List.of(root.toString())) + " || exit 3\nexec "
                        + command + "\n"));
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
                parts.add(
                        last - first > 3
                                ? numbers.get(first) + "-" + numbers.get(last)
                                : numbers.subList(first, last + 1).stream()
                                        .map(String::valueOf)
                                        .collect(joining(",")));
                first = last + 1;
            }
        }
        return String.join(",", parts);
    }
}
