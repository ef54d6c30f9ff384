package org.itinerarybench.benchmarks.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.itinerarybench.benchmarks.worker.PluginLoaders;
import org.itinerarybench.benchmarks.worker.SolverSpec;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.solvers.Algorithm;
import org.itinerarybench.solvers.Solver;

/** Finds solvers by name and checks their parameters. */
public final class Catalog {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");
    private static final int CLASS_VERSION_OFFSET = 44;

    private final Map<String, Solver> solvers = new LinkedHashMap<>();
    private final Map<String, Path> jars = new HashMap<>();
    private final Map<Path, String> builds = new HashMap<>();

    public Catalog(List<Path> plugins) {
        ServiceLoader.load(Solver.class, Solver.class.getClassLoader())
                .forEach(solver -> solvers.put(solver.name(), solver));
        plugins.stream().map(jar -> jar.toAbsolutePath().normalize()).distinct().forEach(this::add);
    }

    public Collection<Solver> solvers() {
        return solvers.values();
    }

    /** The plug-in that a solver comes from. */
    public Optional<Path> jarOf(String solver) {
        return Optional.ofNullable(jars.get(solver));
    }

    /** A hash of the code that a solver runs: the built-in solvers' module, and its plug-in's jar. */
    public String buildOf(String solver) {
        Path location = CodeHash.locationOf(Solver.class);
        String builtIn =
                builds.computeIfAbsent(location, unused -> CodeHash.of(location, "org/itinerarybench/solvers/"));
        Path jar = jars.get(solver);
        return jar == null ? builtIn : builtIn + "+" + builds.computeIfAbsent(jar, unused -> CodeHash.of(jar, ""));
    }

    /** Whether a run's claim of a proof can be believed. A plug-in's cannot be checked. */
    public boolean provesOptima(String solver) {
        return jarOf(solver).isEmpty();
    }

    public static SolverSpec parse(String text) {
        try {
            return SolverSpec.parse(text);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(Suggestions.oneLine(String.valueOf(e.getMessage())), e);
        }
    }

    public Algorithm algorithm(SolverSpec spec) {
        Solver solver =
                spec.name().equals(Sample.PROGRAM) ? new ProgramStandIn(spec.parameters()) : solvers.get(spec.name());
        if (solver == null) {
            throw new BadInputException(Suggestions.quote(spec.name()) + " is not an algorithm. "
                    + Suggestions.choose(spec.name(), solvers.keySet()));
        }
        try {
            Algorithm algorithm = Algorithm.of(solver);
            for (Map.Entry<String, String> parameter : spec.parameters().entrySet()) {
                String name = parameter.getKey();
                if (!algorithm.values().containsKey(name)) {
                    throw new BadInputException(spec.name() + " has no parameter " + Suggestions.quote(name) + ". "
                            + Suggestions.choose(name, algorithm.values().keySet()));
                }
                algorithm = algorithm.with(name, parameter.getValue());
            }
            solver.validate(algorithm);
            return algorithm;
        } catch (IllegalArgumentException e) {
            throw new BadInputException(spec.name() + ": " + e.getMessage(), e);
        }
    }

    private void add(Path jar) {
        String plugin = "The plug-in " + jar;
        List<Solver> found = load(jar, plugin);
        if (found.isEmpty()) {
            throw new BadInputException(plugin + " has no solver. List its class in META-INF/services/"
                    + Solver.class.getName() + " inside the jar.");
        }
        for (Solver solver : found) {
            String name = String.valueOf(solver.name());
            if (!NAME.matcher(name).matches()) {
                throw new BadInputException(plugin + " calls a solver " + Suggestions.quote(name)
                        + ". Names are lower-case letters, digits and hyphens.");
            }
            if (solvers.putIfAbsent(name, solver) != null) {
                String other = jars.containsKey(name) ? "one in " + jars.get(name) : "a built-in one";
                throw new BadInputException(
                        plugin + " has a solver called " + name + ", which clashes with " + other + ". Rename it.");
            }
            jars.put(name, jar);
        }
    }

    private static List<Solver> load(Path jar, String plugin) {
        if (!Files.isRegularFile(jar)) {
            throw new BadInputException(plugin + " does not exist. Build it first, and name its jar file.");
        }
        try {
            new JarFile(jar.toFile()).close();
            List<Solver> found = PluginLoaders.solversIn(jar.toString());
            found.forEach(Algorithm::of);
            return found;
        } catch (IOException e) {
            throw new BadInputException(plugin + " is not a jar file. Name the jar that its build made.", e);
        } catch (UnsupportedClassVersionError e) {
            Matcher version = Pattern.compile("class file version (\\d+)").matcher(String.valueOf(e.getMessage()));
            String target = version.find()
                    ? "Java " + (Integer.parseInt(version.group(1)) - CLASS_VERSION_OFFSET)
                    : "a newer Java";
            String problem =
                    " has a class version that is too new: it was compiled for " + target + ", and this is Java "
                            + Runtime.version().feature() + ". Compile it with --release 17, or use a newer java.";
            throw new BadInputException(plugin + problem, e);
        } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
            String why = e + (e.getCause() == null ? "" : " (" + e.getCause() + ")");
            String advice =
                    ". A solver needs a public constructor without arguments, and its libraries inside its jar.";
            throw new BadInputException(plugin + " cannot be loaded: " + why + advice, e);
        }
    }
}
