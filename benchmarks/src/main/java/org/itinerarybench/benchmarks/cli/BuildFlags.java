package org.itinerarybench.benchmarks.cli;

import static org.itinerarybench.inputs.internal.Purpose.WHAT_TO_COMPARE;

import org.itinerarybench.benchmarks.builds.Build;
import org.itinerarybench.benchmarks.builds.Recipe;
import org.itinerarybench.inputs.internal.Declaration;

/** How {@code gate} and {@code bisect} build a checkout. */
final class BuildFlags extends Flags {
    final Declaration build = text(
            WHAT_TO_COMPARE,
            "build",
            "COMMAND",
            "The shell command that builds a git ref (default: the project's Maven or Gradle).");
    final Declaration artifact = file(
            WHAT_TO_COMPARE,
            "artifact",
            "PATH",
            "The jar that it makes. It is taken from the same place in the ref's own checkout.");
    final Declaration classPath = texts(
            WHAT_TO_COMPARE,
            "class-path",
            "LIST",
            "The jars, folders and globs that --build makes, relative to each side's checkout. With two jars, the libraries that both need.");

    Build withLibraries(Build jar) {
        return values(classPath).isEmpty() ? jar : jar.with(values(classPath));
    }

    Recipe recipe() {
        return new Recipe(orNull(build), path(artifact).orElse(null), values(classPath));
    }
}
