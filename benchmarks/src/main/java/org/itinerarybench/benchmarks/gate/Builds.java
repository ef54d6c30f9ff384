package org.itinerarybench.benchmarks.gate;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.itinerarybench.benchmarks.experiment.CodeHash;
import org.itinerarybench.benchmarks.worker.Job;
import org.itinerarybench.benchmarks.worker.SolverSpec;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.solvers.Solver;
import org.jspecify.annotations.Nullable;

/** The old and the new side of a gate. */
public record Builds(Side old, Side now, Renames renames, List<String> caveats) {
    /**
     * Finds or builds both sides.
     *
     * @param candidate null for the last of {@code plugins} if the baseline is a plug-in, and otherwise for this build
     */
    public static Builds of(
            String baseline,
            @Nullable Path candidate,
            List<Path> plugins,
            Renames renames,
            GitBuild git,
            Path scratch,
            Consumer<String> say)
            throws IOException {
        Path oldJar = isJar(baseline)
                ? Path.of(baseline)
                : git.build(
                        baseline, candidate == null ? !plugins.isEmpty() : !Side.isProduct(candidate), scratch, say);
        Side old = Side.of(baseline, oldJar, scratch.resolve("old"));
        if (candidate == null && old.plugin() != null && plugins.isEmpty()) {
            throw new BadInputException("The baseline is a plug-in. Name its new version with --candidate.");
        }
        Side now = newSide(candidate, old.plugin() == null ? List.of() : plugins, scratch);
        if ((old.plugin() == null) != (now.plugin() == null)) {
            throw new BadInputException(
                    "One side is a plug-in and the other is itinerary-bench itself. Give two jars of one kind.");
        }
        return new Builds(old, now, renames, List.of());
    }

    /** The old build's solvers that the new one has under no name. */
    public List<String> vanished() {
        return old.solvers().stream()
                .filter(solver -> !now.solvers().contains(renames.apply(solver))
                        && !now.solvers().contains(solver))
                .toList();
    }

    /** A job of the new build as the old one does it, or nothing if that lacks the solver. */
    Optional<Job> oldJob(Job job) {
        return old.job(
                old.solvers().stream()
                        .filter(solver -> renames.apply(solver).equals(job.solver()) && !solver.equals(job.solver()))
                        .findFirst()
                        .map(solver -> job.with(new SolverSpec(solver, job.parameters())))
                        .orElse(job),
                now);
    }

    Optional<Job> newJob(Job job) {
        return now.job(job, old);
    }

    public static boolean isJar(String baseline) {
        return new File(baseline).isFile() || baseline.endsWith(".jar");
    }

    /** The candidate, else the last of the plug-ins, else this build. */
    public static Side newSide(@Nullable Path candidate, List<Path> plugins, Path scratch) throws IOException {
        Path jar = candidate != null || plugins.isEmpty() ? candidate : plugins.get(plugins.size() - 1);
        return Side.of(
                jar == null ? "this build" : jar.toString(),
                jar == null ? CodeHash.locationOf(Solver.class) : jar,
                scratch.resolve("new"));
    }
}
