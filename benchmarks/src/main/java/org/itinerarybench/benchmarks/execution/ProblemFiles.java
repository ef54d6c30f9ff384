package org.itinerarybench.benchmarks.execution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.worker.Job;
import org.itinerarybench.benchmarks.worker.ProblemFile;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.solvers.Problem;

/** Spares other JVMs and programs the reading of datasets. */
public final class ProblemFiles {
    private final Path folder;
    private final Map<String, String> paths = new HashMap<>();

    /** The dataset in the instance file, with that file's size and time as it was written. */
    private List<Object> inInstance = List.of();

    /** The folder is a temporary one, which the caller deletes. */
    public ProblemFiles(Path folder) {
        this.folder = folder;
    }

    /** The cell's job, with a {@link ProblemFile} if its problem fits one. */
    Job add(ExperimentPlan plan, Cell cell, Job job) throws IOException {
        String path = paths.get(cell.dataset());
        if (path == null) {
            Problem problem = plan.dataset(cell.dataset()).problem();
            Optional<byte[]> numbers = ProblemFile.of(problem);
            Path file = file(paths.size() + ".problem");
            path = numbers.isEmpty() ? "" : Files.write(file, numbers.get()).toString();
            paths.put(cell.dataset(), path);
        }
        return job.withProblemFile(path);
    }

    /** The file that a program is given. The last dataset's is kept for the next run, unless a program has changed it. */
    Path instance(Dataset dataset) throws IOException {
        Path file = file("instance.json");
        if (!Files.exists(file) || !inInstance.equals(stamp(dataset, file))) {
            InstanceJson.write(dataset, file);
            inInstance = stamp(dataset, file);
        }
        return file;
    }

    private static List<Object> stamp(Dataset dataset, Path file) throws IOException {
        return List.of(dataset, Files.size(file), Files.getLastModifiedTime(file));
    }

    private Path file(String name) throws IOException {
        // Systems clear old temporary files, and a campaign may last for weeks.
        return Files.createDirectories(folder).resolve(name);
    }
}
