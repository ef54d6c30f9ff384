package org.itinerarybench.benchmarks.execution;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.worker.Job;
import org.itinerarybench.benchmarks.worker.ProblemFile;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.timing.internal.system.Scratch;
import org.jspecify.annotations.Nullable;

/** Spares other JVMs the reading of a plan's datasets. Closing it deletes the files. */
final class ProblemFiles implements AutoCloseable {
    private final ExperimentPlan plan;
    private final Map<String, String> paths = new HashMap<>();
    private @Nullable Scratch folder;

    ProblemFiles(ExperimentPlan plan) {
        this.plan = plan;
    }

    /** The cell's job, with a {@link ProblemFile} if its problem fits one. */
    Job add(Cell cell, Job job) throws IOException {
        if (!paths.containsKey(cell.dataset())) {
            byte[] numbers =
                    ProblemFile.of(plan.dataset(cell.dataset()).problem()).orElse(null);
            folder = folder == null ? new Scratch() : folder;
            paths.put(
                    cell.dataset(),
                    numbers == null
                            ? ""
                            : Files.write(folder.root.resolve(paths.size() + ".problem"), numbers)
                                    .toString());
        }
        return job.withProblemFile(requireNonNull(paths.get(cell.dataset())));
    }

    @Override
    public void close() {
        if (folder != null) {
            folder.close();
        }
        folder = null;
        paths.clear();
    }
}
