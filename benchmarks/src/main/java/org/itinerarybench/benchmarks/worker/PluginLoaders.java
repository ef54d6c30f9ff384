package org.itinerarybench.benchmarks.worker;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.itinerarybench.solvers.Solver;

/** Gives each plug-in jar one class loader for the life of the JVM, so that its code is compiled once. */
public final class PluginLoaders {
    private static final Map<String, ClassLoader> LOADERS = new ConcurrentHashMap<>();

    /** The solvers that the jar itself provides. */
    public static List<Solver> solversIn(String jar) {
        ClassLoader loader = LOADERS.computeIfAbsent(jar, PluginLoaders::open);
        return ServiceLoader.load(Solver.class, loader).stream()
                .filter(provider -> provider.type().getClassLoader() == loader)
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    /** Also makes the solver's loader this thread's context loader, where its libraries look for their parts. */
    public static Optional<Solver> find(String name, List<String> jars) {
        Optional<Solver> found = Stream.concat(
                        jars.stream().flatMap(jar -> solversIn(jar).stream()),
                        ServiceLoader.load(Solver.class, Solver.class.getClassLoader()).stream()
                                .map(ServiceLoader.Provider::get))
                .filter(solver -> solver.name().equals(name))
                .findFirst();
        found.ifPresent(solver ->
                Thread.currentThread().setContextClassLoader(solver.getClass().getClassLoader()));
        return found;
    }

    private static ClassLoader open(String jar) {
        return new URLClassLoader(new URL[] {Uncheck.get(Path.of(jar).toUri()::toURL)}, Solver.class.getClassLoader());
    }
}
