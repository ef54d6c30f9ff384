package org.itinerarybench.benchmarks.cli;

import java.nio.file.Path;
import java.util.List;
import org.itinerarybench.benchmarks.builds.Build;
import org.itinerarybench.benchmarks.builds.Builder;
import org.itinerarybench.benchmarks.builds.Recipe;
import org.itinerarybench.inputs.internal.Purpose;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How {@code gate} and {@code bisect} build a checkout. */
@HelpGroup(Purpose.WHAT_TO_COMPARE)
final class BuildFlags {
    @Option(
            names = "--build",
            paramLabel = "COMMAND",
            description = "The shell command that builds a git ref (default: the project's Maven or Gradle).")
    @Nullable
    String build;

    @Option(
            names = "--artifact",
            paramLabel = "PATH",
            description = "The jar that it makes. It is taken from the same place in the ref's own checkout.")
    @Nullable
    Path artifact;

    @Option(
            names = "--class-path",
            paramLabel = "LIST",
            description =
                    "The jars, folders and globs that --build makes, relative to each side's checkout. With two jars, the libraries that both need.")
    List<String> classPath = List.of();

    Build withLibraries(Build jar) {
        return classPath.isEmpty() ? jar : jar.with(classPath);
    }

    Builder builder(@Nullable Path candidate, Path scratch, Subcommand command) {
        return new Builder(
                Path.of(""), new Recipe(build, artifact, classPath), candidate, scratch, command.err()::println);
    }
}
