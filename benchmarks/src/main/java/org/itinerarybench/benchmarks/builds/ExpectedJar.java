package org.itinerarybench.benchmarks.builds;

import static org.itinerarybench.benchmarks.git.Git.real;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one jar that a build is to make. Create it before the build, so that it can tell a new jar from an old one. */
final class ExpectedJar {
    final Builder.Wanted wanted;
    private final @Nullable Path artifact;
    private final Optional<Path> path;
    private final long modified;

    /** {@code artifact} is the user's name for it, if any, and {@code path} its place, if that is known. */
    ExpectedJar(Builder.Wanted wanted, @Nullable Path artifact, Optional<Path> path) {
        this.wanted = wanted;
        this.artifact = artifact;
        this.path = path;
        this.modified = path.map(jar -> jar.toFile().lastModified()).orElse(0L);
    }

    Optional<Path> module() {
        return path.flatMap(BuildFiles::moduleOf);
    }

    /** Unless the user has named it, it may be anywhere {@code under} a folder. Its forks run where the user stands. */
    Build find(Workplace place, Path under) throws IOException {
        Path tree = place.tree();
        Optional<Path> made = path.filter(Files::isRegularFile);
        if (made.isPresent()
                && !made.get().startsWith(tree)
                && made.get().toFile().lastModified() != modified) {
            // The next build would overwrite it.
            made = Optional.of(Files.copy(made.get(), tree.resolveSibling(tree.getFileName() + ".jar")));
        } else {
            made = made.filter(jar -> real(jar).startsWith(tree));
        }
        String wrong = artifact == null
                ? "it is not clear which jar that made."
                : "that did not make " + artifact + " in its own checkout.";
        String advice = "Give the jar's relative path with --artifact"
                + (wanted == Builder.Wanted.BENCHMARKS ? ", or --build with --class-path." : ".");
        Path jar = (made.isEmpty() && artifact == null ? search(under) : made)
                .orElseThrow(() -> new BuildFailure(place.what() + " was built, but " + wrong, advice));
        return new Build(place.what(), List.of(jar), place.folder(), List.of());
    }

    private Optional<Path> search(Path under) throws IOException {
        boolean benchmarks = wanted == Builder.Wanted.BENCHMARKS;
        String made = benchmarks
                ? "(.*/)?(target|build/libs)/(?!original-)[^/]*(?<!-sources|-javadoc)\\.jar"
                : "(target|build/libs)/(?!original-)[^/]*(?<!-sources|-javadoc|-tests)\\.jar";
        List<Path> jars = Contents.below(under).keySet().stream()
                .filter(name -> name.matches(made))
                .map(under::resolve)
                .filter(found -> !benchmarks || Jars.hasBenchmarks(found))
                .toList();
        if (jars.size() > 1 && benchmarks) {
            jars = jars.stream().filter(jar -> Jars.has(jar, Jars.JMH_RUNNER)).toList();
        }
        return jars.size() == 1 ? Optional.of(jars.get(0)) : Optional.empty();
    }
}
