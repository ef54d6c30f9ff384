package org.itinerarybench.benchmarks.builds;

import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.itinerarybench.benchmarks.builds.maven.Launch;
import org.itinerarybench.benchmarks.experiment.CodeHash;
import org.itinerarybench.inputs.internal.Lists;

/** Checks what a build tool says of a module, and makes a side of it. */
final class Launches {
    /** Empty if no benchmarks were generated for the module. */
    static Optional<Build> build(Launch launch, Workplace place) throws IOException {
        String module = place.nameOf(Path.of(launch.module()));
        List<Path> classPath = launch.classPath().stream()
                .map(Path::of)
                .filter(path -> Files.isDirectory(path)
                        || (Files.exists(path) && path.toString().endsWith(".jar")))
                .distinct()
                .toList();
        boolean listed = false;
        for (Path part : classPath) {
            listed |= part.startsWith(place.tree()) && Jars.listsBenchmarks(part);
        }
        if (!listed) {
            place.warn(module + " uses JMH's annotations, but its build generated no benchmarks.");
            return Optional.empty();
        }
        refuseCopies(classPath, place);
        JmhCommand command = JmhCommand.of(launch.command());
        if (!command.flags().isEmpty()) {
            place.say().accept("The forks of " + module + " get its build's flags: " + shown(command.flags()));
        }
        List<String> unused = Lists.concat(launch.unused(), command.unused());
        if (!unused.isEmpty()) {
            place.warn("of the build of " + module + ", this does not reach the forks: " + shown(unused)
                    + ". Give the gate's own options for what matters.");
        }
        Path folder = Path.of(launch.module()).resolve(launch.workingFolder());
        return Optional.of(new Build(place.what(), classPath, Files.createDirectories(folder), command.flags()));
    }

    /** A property's value may be a secret. */
    private static String shown(List<String> settings) {
        return Lists.join(settings, text -> text.replaceFirst("(?s)^(-D[^=]*)=.*", "$1"), ", ");
    }

    /** A jar from elsewhere whose classes are mostly the checkout's would be the same on both sides, whatever had changed. */
    private static void refuseCopies(List<Path> classPath, Workplace place) throws IOException {
        Map<String, List<String>> sources = Contents.below(place.tree()).keySet().stream()
                .map(name -> "/" + name)
                .filter(name -> name.matches(".*\\.(java|kt|scala|groovy)"))
                .map(name -> name.substring(0, name.lastIndexOf('.')))
                .collect(groupingBy(name -> name.substring(name.lastIndexOf('/'))));
        Set<String> earlier = new HashSet<>();
        for (Path part : classPath) {
            List<String> classes = classesIn(part);
            List<String> copied = new ArrayList<>();
            for (String name : classes) {
                List<String> namesakes = sources.getOrDefault(name.substring(name.lastIndexOf('/')), List.of());
                if (earlier.add(name) && namesakes.stream().anyMatch(source -> source.endsWith(name))) {
                    copied.add(name);
                }
            }
            if (!part.startsWith(place.tree()) && copied.size() * 2 > classes.size()) {
                throw new BuildFailure(
                        place.what() + " takes " + copied.get(0).substring(1).replace('/', '.') + " from " + part
                                + ", and not from its own sources, so no change to it would be measured.",
                        "Have the benchmarks depend on the module that holds it, or give --build with --class-path.");
            }
        }
    }

    /** The top-level classes, as in {@code /shop/Cart}. */
    private static List<String> classesIn(Path part) throws IOException {
        return Lists.map(
                Lists.filter(CodeHash.withRoot(part, Contents::below).keySet(), name -> name.matches("[^$-]*\\.class")),
                name -> "/" + name.substring(0, name.lastIndexOf('.')));
    }
}
