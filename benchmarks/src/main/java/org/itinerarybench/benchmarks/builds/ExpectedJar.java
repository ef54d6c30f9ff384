package org.itinerarybench.benchmarks.builds;

import static org.itinerarybench.benchmarks.git.Git.real;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.itinerarybench.inputs.internal.Lists;
import org.jspecify.annotations.Nullable;

/** The one jar that a build is to make. Create it before the build, so that it can tell a new jar from an old one. */
record ExpectedJar(Builder.Wanted wanted, @Nullable Path artifact, Optional<Path> path, long modified) {
    /** {@code artifact} is the user's name for it, if any, and {@code path} its place, if that is known. */
    ExpectedJar(Builder.Wanted wanted, @Nullable Path artifact, Optional<Path> path) {
        this(
                wanted,
                artifact,
                path,
                path.map(jar -> jar.toFile().lastModified()).orElse(0L));
    }

    Optional<Path> module() {
        return path.flatMap(BuildFiles::moduleOf);
    }

    /** In its module, or else where the user stands. */
    Build find(Workplace place) throws IOException {
        return find(place, module().orElse(place.folder()));
    }

    /** Unless the user has named it, it may be anywhere {@code under} a folder. Its forks run where the user stands. */
    Build find(Workplace place, Path under) throws IOException {
        Path tree = place.tree();
        Optional<Path> made = path.filter(Files::isRegularFile);
        boolean outside = made.isPresent() && !made.get().startsWith(tree);
        if (outside && made.get().toFile().lastModified() != modified) {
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
        List<Path> jars = Lists.map(Contents.matching(under, made), under::resolve);
        if (benchmarks) {
            jars = Lists.filter(jars, Jars::hasBenchmarks);
            jars = jars.size() > 1 ? Lists.filter(jars, jar -> Jars.has(jar, Jars.JMH_RUNNER)) : jars;
        }
        return jars.size() == 1 ? Optional.of(jars.get(0)) : Optional.empty();
    }
}
