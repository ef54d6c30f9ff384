package org.itinerarybench.benchmarks.builds;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.itinerarybench.benchmarks.git.Git;
import org.itinerarybench.inputs.internal.Lists;

/** Signs that a gate does not compare the two things that its user has in mind. */
public final class Caveats {
    private static final Pattern SOURCE = Pattern.compile("(?:.*/)?([^/]+)\\.(?:java|kt|scala|groovy)");

    /** A jar that the gate has not built itself, with a caveat if it is older than its sources. */
    public static Build checked(Build given, Predicate<String> measured, boolean againstJar, Git git)
            throws IOException {
        if (!Files.isRegularFile(given.jar())) {
            return given;
        }
        try (Contents contents = new Contents()) {
            Set<String> files = contents.of(given.classPath(), measured).keySet();
            return newerSource(given.jar(), files, againstJar, git)
                    .map(file ->
                            given.doubted(List.of("The candidate " + given.jar().getFileName()
                                    + " is older than its sources: " + file + " has changed since. Build it again.")))
                    .orElse(given);
        }
    }

    /** A file that goes into the jar, by its name, or a pom above it. Other modules' files would be false alarms. */
    private static Optional<String> newerSource(Path candidate, Set<String> contents, boolean againstJar, Git git)
            throws IOException {
        Path jar = Git.real(candidate);
        Path top = git.top().map(Git::real).orElse(null);
        // Two released jars may lie anywhere, and have nothing to do with the checkout.
        if (top == null || (againstJar && !builtIn(top, jar))) {
            return Optional.empty();
        }
        Set<String> names = Set.copyOf(Lists.map(contents, name -> name.substring(name.lastIndexOf('/') + 1)));
        long built = Files.getLastModifiedTime(jar).toMillis();
        for (String name : new Git(top).files()) {
            Matcher source = SOURCE.matcher(name);
            Path file = top.resolve(name);
            boolean belongs = source.matches()
                    ? names.contains(source.group(1) + ".class") || names.contains(source.group(1) + "Kt.class")
                    : file.endsWith("pom.xml")
                            ? jar.startsWith(requireNonNull(file.getParent()))
                            : name.contains("resources/") && contents.contains(name.replaceFirst(".*?resources/", ""));
            if (belongs && file.toFile().lastModified() > built) {
                return Optional.of(name);
            }
        }
        return Optional.empty();
    }

    private static boolean builtIn(Path top, Path jar) {
        return jar.startsWith(top)
                && ("/" + top.relativize(jar)).replace('\\', '/').matches(".*/(target|build)/.*");
    }
}
