package org.itinerarybench.benchmarks.builds;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import org.itinerarybench.benchmarks.experiment.CodeHash;
import org.itinerarybench.inputs.BadInputException;

/** Looks into jars, and into folders of classes. */
public final class Jars {
    public static final String BENCHMARK_LIST = "META-INF/BenchmarkList";
    public static final String JMH_RUNNER = "org/openjdk/jmh/runner/Runner.class";

    /** Copies the files at or below the paths {@code parts} into a folder. */
    public static void extract(Path jar, List<String> parts, Path folder) throws IOException {
        CodeHash.withRoot(jar, root -> {
            for (Path part :
                    parts.stream().map(root::resolve).filter(Files::exists).toList()) {
                for (Path file : Contents.below(part).values()) {
                    Path copy = folder.resolve(root.relativize(file).toString());
                    Files.createDirectories(requireNonNull(copy.getParent()));
                    Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
                }
            }
            return folder;
        });
    }

    /** The jar, and what its manifest adds to the class path. */
    static List<Path> withClassPath(Path jar) throws IOException {
        List<Path> all = new ArrayList<>();
        addWithClassPath(jar, all);
        return all;
    }

    private static void addWithClassPath(Path jar, List<Path> all) throws IOException {
        all.add(jar);
        if (Files.isRegularFile(jar)) {
            try (JarFile file = new JarFile(jar.toFile())) {
                String more = file.getManifest() == null
                        ? null
                        : file.getManifest().getMainAttributes().getValue("Class-Path");
                for (String entry : more == null ? new String[0] : more.strip().split("\\s+", -1)) {
                    try {
                        Path named = Path.of(jar.toRealPath().toUri().resolve(entry));
                        if (Files.exists(named) && !all.contains(named)) {
                            addWithClassPath(named, all);
                        }
                    } catch (IllegalArgumentException | FileSystemNotFoundException e) {
                        // The JVM passes over such an entry too.
                    }
                }
            }
        }
    }

    /** Whether a JVM with this jar alone would find the file. */
    public static boolean has(Path jar, String name) {
        try {
            for (Path part : withClassPath(jar)) {
                if (CodeHash.withRoot(part, root -> Files.exists(root.resolve(name)))) {
                    return true;
                }
            }
            return false;
        } catch (IOException | ProviderNotFoundException e) {
            throw unreadable(jar, "Name a jar that has been built.", e);
        }
    }

    public static BadInputException unreadable(Path jar, String advice, Exception cause) {
        String fault = Files.exists(jar) ? " is not a jar file, or is cut off. " : " does not exist. ";
        return new BadInputException(jar + fault + advice, cause);
    }

    public static boolean hasBenchmarks(Path jar) {
        return has(jar, BENCHMARK_LIST);
    }

    /** The first of the jars that needs no other to run its benchmarks. */
    static Optional<Path> uberJar(List<String> jars) throws IOException {
        for (Path jar : jars.stream().map(Path::of).toList()) {
            // A manifest's class path may lead to a repository, which both sides would share.
            if (withClassPath(jar).size() == 1 && hasBenchmarks(jar) && has(jar, JMH_RUNNER)) {
                return Optional.of(jar);
            }
        }
        return Optional.empty();
    }

    /** JMH also writes a list, an empty one, for a module that has only states. */
    static boolean listsBenchmarks(Path part) throws IOException {
        return CodeHash.withRoot(
                part,
                root -> Files.exists(root.resolve(BENCHMARK_LIST)) && Files.size(root.resolve(BENCHMARK_LIST)) > 0);
    }
}
