package org.itinerarybench.benchmarks.gate;

import static java.util.stream.Collectors.toCollection;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import org.itinerarybench.benchmarks.execution.Host;
import org.itinerarybench.benchmarks.experiment.Catalog;
import org.itinerarybench.benchmarks.experiment.CodeHash;
import org.itinerarybench.benchmarks.worker.Job;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.solvers.Solver;
import org.jspecify.annotations.Nullable;

/**
 * One of the two builds: a jar of the product or of a plug-in. Both sides are measured by this build's harness, so a
 * product jar contributes only its solvers and dataset readers.
 *
 * @param measured the jar or folder with the code that it contributes
 * @param plugin the side's own version of the plug-in under test, or null when the product is
 * @param solvers the names of the solvers that its jar has
 */
public record Side(
        String name,
        Path measured,
        String classPath,
        @Nullable Path plugin,
        Set<String> solvers) {
    private static final String SERVICES = "META-INF/services/" + Solver.class.getName();
    private static final List<String> MEASURED =
            List.of("org/itinerarybench/solvers", "org/itinerarybench/datasets", "org/itinerarybench/inputs", SERVICES);

    /** Takes a jar apart into {@code folder}, unless it is a plug-in. */
    static Side of(String name, Path jar, Path folder) throws IOException {
        if (!isProduct(jar)) {
            if (!Jars.has(jar, SERVICES) && JmhJar.hasBenchmarks(jar)) {
                throw new BadInputException(
                        name + " has JMH benchmarks and no solvers. Choose among them with --benchmarks REGEX.");
            }
            Catalog catalog = new Catalog(List.of(jar));
            return new Side(
                    name,
                    jar,
                    Host.classPath(),
                    jar.toAbsolutePath(),
                    catalog.solvers().stream()
                            .map(Solver::name)
                            .filter(solver -> catalog.jarOf(solver).isPresent())
                            .collect(toCollection(LinkedHashSet::new)));
        }
        Jars.extract(jar, MEASURED, folder);
        return new Side(name, folder, folder + File.pathSeparator + Host.classPath(), null, solversIn(folder));
    }

    static boolean isProduct(Path jar) {
        try {
            return CodeHash.withRoot(
                    jar,
                    root -> Files.exists(root.resolve("org/itinerarybench/solvers/internal"))
                            && Files.exists(root.resolve(SERVICES))
                            && Files.readString(root.resolve(SERVICES))
                                    .contains("org.itinerarybench.solvers.internal"));
        } catch (IOException | ProviderNotFoundException e) {
            throw new BadInputException(
                    jar + (Files.exists(jar) ? " is not a jar file, or is cut off." : " does not exist.")
                            + " Name a built itinerary-bench.jar or plug-in jar.",
                    e);
        }
    }

    /** Asks the extracted classes alone, since on the class path this build's solvers would fill any gaps. */
    private static Set<String> solversIn(Path folder) throws IOException {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            Class<?> api = loader.loadClass(Solver.class.getName());
            Set<String> names = new LinkedHashSet<>();
            for (Object solver : ServiceLoader.load(api, loader)) {
                names.add(String.valueOf(api.getMethod("name").invoke(solver)));
            }
            return names;
        } catch (ReflectiveOperationException | ServiceConfigurationError | LinkageError e) {
            throw new BadInputException(
                    "The solvers of a build cannot be loaded: " + e + ". Build it again with this Java.", e);
        }
    }

    /** The job on this side, or nothing if the side lacks its solver. */
    Optional<Job> job(Job job, Side other) {
        boolean own = solvers.contains(job.solver());
        if (!own
                && (other.solvers.contains(job.solver())
                        || (plugin == null && job.plugins().isEmpty()))) {
            return Optional.empty();
        }
        return Optional.of(new Job(
                job.source(),
                job.options(),
                job.solver(),
                job.parameters(),
                own && plugin != null ? List.of(plugin.toString()) : job.plugins(),
                job.budget(),
                job.seed()));
    }
}
