package org.itinerarybench.benchmarks.gate;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.itinerarybench.benchmarks.experiment.CodeHash;
import org.itinerarybench.inputs.BadInputException;

/** Looks into jars, and into folders of classes. */
final class Jars {
    private Jars() {}

    /** Copies the files at or below the paths {@code parts} into a folder. */
    static void extract(Path jar, List<String> parts, Path folder) throws IOException {
        CodeHash.withRoot(jar, root -> {
            for (Path part :
                    parts.stream().map(root::resolve).filter(Files::exists).toList()) {
                try (Stream<Path> files = Files.walk(part)) {
                    for (Path file : files.filter(Files::isRegularFile).toList()) {
                        Path copy = folder.resolve(root.relativize(file).toString());
                        Files.createDirectories(requireNonNull(copy.getParent()));
                        Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
                    }
                }
            }
            return folder;
        });
    }

    /** A checksum for each file that a JVM would find, also in the jars that the manifest names. */
    static Map<String, Long> contents(Path jar) throws IOException {
        Map<String, Long> sums = new TreeMap<>();
        for (Path part : withClassPath(jar)) {
            CodeHash.withRoot(part, root -> {
                try (Stream<Path> files = Files.walk(root)) {
                    for (Path file : files.filter(Files::isRegularFile).toList()) {
                        CRC32 sum = new CRC32();
                        sum.update(Files.readAllBytes(file));
                        sums.putIfAbsent(root.relativize(file).toString().replace('\\', '/'), sum.getValue());
                    }
                }
                return sums;
            });
        }
        return sums;
    }

    /** The jar, and what its manifest adds to the class path. */
    static List<Path> withClassPath(Path jar) throws IOException {
        List<Path> all = new ArrayList<>(List.of(jar));
        if (Files.isRegularFile(jar)) {
            try (JarFile file = new JarFile(jar.toFile())) {
                String more = file.getManifest() == null
                        ? null
                        : file.getManifest().getMainAttributes().getValue("Class-Path");
                for (String entry : more == null ? new String[0] : more.strip().split("\\s+", -1)) {
                    try {
                        Stream.of(Path.of(jar.toRealPath().toUri().resolve(entry)))
                                .filter(Files::exists)
                                .forEach(all::add);
                    } catch (IllegalArgumentException | FileSystemNotFoundException e) {
                        // The JVM passes over such an entry too.
                    }
                }
            }
        }
        return all;
    }

    /** Whether a JVM with this jar alone would find the file. */
    static boolean has(Path jar, String name) {
        try {
            for (Path part : withClassPath(jar)) {
                if (CodeHash.withRoot(part, root -> Files.exists(root.resolve(name)))) {
                    return true;
                }
            }
            return false;
        } catch (IOException | ProviderNotFoundException e) {
            throw new BadInputException(
                    jar + (Files.exists(jar) ? " is not a jar file, or is cut off." : " does not exist.")
                            + " Name a jar that has been built.",
                    e);
        }
    }
}
