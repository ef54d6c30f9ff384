package org.itinerarybench.benchmarks.gate;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.apache.commons.io.function.IOFunction;
import org.itinerarybench.benchmarks.builds.Build;
import org.itinerarybench.benchmarks.builds.Jars;
import org.itinerarybench.benchmarks.execution.Host;
import org.itinerarybench.benchmarks.experiment.Catalog;
import org.itinerarybench.benchmarks.experiment.CodeHash;
import org.itinerarybench.benchmarks.reach.Change;
import org.itinerarybench.benchmarks.worker.Job;
import org.itinerarybench.datasets.Datasets;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.solvers.Algorithm;
import org.itinerarybench.solvers.Solver;
import org.jspecify.annotations.Nullable;

/**
 * The solvers in a jar of the product or of a plug-in. Both sides are measured by this build's harness, so a
 * product jar contributes only its solvers and dataset readers.
 *
 * @param plugin the side's own version of the plug-in under test, or null when the product is
 * @param solvers the classes of the solvers that its jar has, by their names
 */
record BuildSolvers(String classPath, @Nullable Path plugin, Map<String, String> solvers) {
    static final String SERVICES = "META-INF/services/" + Solver.class.getName();
    static final List<String> MEASURED =
            List.of("org/itinerarybench/solvers", "org/itinerarybench/datasets", "org/itinerarybench/inputs", SERVICES);

    /** Takes a jar apart into {@code folder}, unless it is a plug-in. */
    static BuildSolvers of(Build build, Path folder) throws IOException {
        Path jar = build.jar();
        if (!isProduct(jar)) {
            if (!Jars.has(jar, SERVICES) && Jars.hasBenchmarks(jar)) {
                throw new BadInputException(build.name()
                        + " has JMH benchmarks and no solvers. Choose among them with --benchmarks REGEX.");
            }
            Catalog catalog = new Catalog(List.of(jar));
            Map<String, String> own = new LinkedHashMap<>();
            catalog.solvers().stream()
                    .filter(solver -> catalog.jarOf(solver.name()).isPresent())
                    .forEach(solver -> own.put(solver.name(), solver.getClass().getName()));
            return new BuildSolvers(Host.classPath(), jar.toAbsolutePath(), own);
        }
        Jars.extract(jar, MEASURED, folder);
        return new BuildSolvers(folder + File.pathSeparator + Host.classPath(), null, solversIn(folder));
    }

    static boolean isProduct(Path jar) {
        IOFunction<Path, Boolean> hasBuiltIns =
                root -> Files.exists(root.resolve("org/itinerarybench/solvers/internal"))
                        && Files.exists(root.resolve(SERVICES))
                        && Files.readString(root.resolve(SERVICES)).contains("org.itinerarybench.solvers.internal");
        try {
            return CodeHash.withRoot(jar, hasBuiltIns);
        } catch (IOException | ProviderNotFoundException e) {
            throw Jars.unreadable(jar, "Name a built itinerary-bench.jar or plug-in jar.", e);
        }
    }

    /** Asks the extracted classes alone, since on the class path this build's solvers would fill any gaps. */
    private static Map<String, String> solversIn(Path folder) throws IOException {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            Class<?> api = loader.loadClass(Solver.class.getName());
            Map<String, String> names = new LinkedHashMap<>();
            for (Object solver : ServiceLoader.load(api, loader)) {
                String name = String.valueOf(api.getMethod("name").invoke(solver));
                names.put(name, solver.getClass().getName());
            }
            return names;
        } catch (ReflectiveOperationException | ServiceConfigurationError | LinkageError e) {
            throw new BadInputException(
                    "The solvers of a build cannot be loaded: " + e + ". Build it again with this Java.", e);
        }
    }

    /** The job on this side, or nothing if the side lacks its solver. */
    Optional<Job> job(Job job, BuildSolvers other) {
        boolean own = solvers.containsKey(job.solver());
        boolean builtIn = plugin == null && job.plugins().isEmpty();
        if (!own && (builtIn || other.solvers.containsKey(job.solver()))) {
            return Optional.empty();
        }
        return Optional.of(own && plugin != null ? job.withPlugins(List.of(plugin.toString())) : job);
    }

    /** A fork runs the job's solver, and what the harness calls to load a dataset and to run a solver on it. Another plug-in's may run any. */
    Change.Start start(Build build, Job job) {
        List<String> harness = List.of(Algorithm.class.getName(), Datasets.class.getName());
        Collection<String> unknown = plugin == null ? solvers.values() : List.of();
        Collection<String> run = solvers.containsKey(job.solver()) ? List.of(solvers.get(job.solver())) : unknown;
        Collection<String> params = job.parameters().values();
        return new Change.Start(build, Lists.concat(harness, run, params));
    }
}
