package org.itinerarybench.benchmarks.builds;

import java.nio.file.Path;
import java.util.List;
import org.itinerarybench.inputs.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about how to build.
 *
 * @param command a shell command, or null for the project's Maven or Gradle
 * @param artifact the jar that is made, or null to look for it
 * @param classPath lists of what the command makes, if that is not one jar
 */
public record Recipe(@Nullable String command, @Nullable Path artifact, List<String> classPath) {
    public Recipe {
        if (!classPath.isEmpty() && command == null) {
            throw new BadInputException(
                    "--class-path names what --build makes. Give --build too, or neither for Maven and Gradle.");
        }
        if (!classPath.isEmpty() && artifact != null) {
            throw new BadInputException(
                    "--artifact and --class-path both name what is built. Put the jar in --class-path.");
        }
    }

    boolean namesOutput() {
        return artifact != null || !classPath.isEmpty();
    }
}
