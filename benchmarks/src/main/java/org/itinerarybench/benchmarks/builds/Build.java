package org.itinerarybench.benchmarks.builds;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.function.Uncheck;
import org.itinerarybench.benchmarks.experiment.CodeHash;
import org.itinerarybench.benchmarks.git.Git;
import org.itinerarybench.inputs.internal.Lists;

/**
 * One side of a gate: a jar that the user has named, or what a checkout was built into.
 *
 * @param name what messages call it
 * @param classPath jars and folders
 * @param folder where its forks run, and so find their files
 * @param flags what its build file gives the JVMs that run its benchmarks
 * @param caveats reasons to doubt that it is the right one
 * @param parts its modules, if several have benchmarks. Each has a class path, a folder and flags of its own
 * @param sources empty for a jar that is gated against another
 */
public record Build(
        String name,
        List<Path> classPath,
        Path folder,
        List<String> flags,
        List<String> caveats,
        List<Build> parts,
        Optional<Provenance> sources) {
    public Build(String name, List<Path> classPath, Path folder, List<String> flags) {
        this(name, classPath, folder, flags, List.of(), List.of(), Optional.empty());
    }

    static Build of(String name, List<Build> modules) {
        List<Build> named =
                Lists.map(modules, module -> new Build(name, module.classPath, module.folder, module.flags));
        List<Path> all = named.stream()
                .flatMap(module -> module.classPath.stream())
                .distinct()
                .toList();
        return named.size() == 1
                ? named.get(0)
                : new Build(name, all, named.get(0).folder, List.of(), List.of(), named, Optional.empty());
    }

    public static Build ofJar(Path jar) {
        return new Build(jar.toString(), List.of(jar), Path.of(""), List.of());
    }

    /** The one that is running, as far as it holds this class. */
    public static Build ofThis(Class<?> part) {
        return new Build("this build", List.of(CodeHash.locationOf(part)), Path.of(""), List.of());
    }

    /** A build of solvers is one jar. */
    public Path jar() {
        return classPath.get(0);
    }

    /** What its benchmarks are run on: its parts, or else itself. */
    public List<Build> modules() {
        return parts.isEmpty() ? List.of(this) : parts;
    }

    /** Whether its forks would find the file. */
    public boolean has(String file) {
        return classPath.stream().anyMatch(part -> Jars.has(part, file));
    }

    /** With more on its class path, named as for {@code --class-path} from the current folder. */
    public Build with(List<String> libraries) {
        Path here = Git.real(folder);
        // Nothing is built, so all files are the user's own.
        Workplace place = new Workplace("The jar " + name, here.getRoot(), here, unused -> {});
        List<Path> more = Uncheck.get(() -> new NamedClassPath(libraries, here).in(place));
        return new Build(name, Lists.concat(classPath, more), folder, flags);
    }

    public Build doubted(List<String> reasons) {
        return new Build(name, classPath, folder, flags, Lists.concat(caveats, reasons), parts, sources);
    }

    Build from(Provenance checkout) {
        return new Build(name, classPath, folder, flags, caveats, parts, Optional.of(checkout));
    }

    /** Its commit, or else a digest of its classes, which does not depend on when they were built. */
    public String id() {
        return sources.flatMap(Provenance::commit)
                .orElseGet(() -> CodeHash.of(jar(), "", name -> name.endsWith(".class")));
    }
}
