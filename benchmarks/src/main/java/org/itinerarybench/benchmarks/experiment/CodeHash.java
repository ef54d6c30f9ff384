package org.itinerarybench.benchmarks.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Comparator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.files.Digests;
import org.itinerarybench.inputs.BadInputException;

/** Hashes compiled code by its content, so that rebuilding the same source gives the same hash. */
public final class CodeHash {
    private CodeHash() {}

    /** The jar or folder that a class was loaded from. */
    public static Path locationOf(Class<?> type) {
        URL location = type.getProtectionDomain().getCodeSource().getLocation();
        return Path.of(URI.create(location.toString()));
    }

    /** Passes on the root of a jar or folder. */
    public static <T> T withRoot(Path location, RootReader<T> reader) throws IOException {
        if (Files.isDirectory(location)) {
            return reader.read(location);
        }
        try (FileSystem jar = FileSystems.newFileSystem(location)) {
            return reader.read(jar.getPath("/"));
        }
    }

    /** Reads files under a root. */
    public interface RootReader<T> {
        T read(Path root) throws IOException;
    }

    static String of(Path location, String folder) {
        // Manifests and Maven's descriptors hold build times.
        Predicate<String> code = name -> name.startsWith("META-INF/services/") || name.endsWith(".class");
        return of(location, folder, code.or(name -> !name.startsWith("META-INF/")));
    }

    public static String of(Path location, String folder, Predicate<String> counted) {
        try {
            return withRoot(location, root -> {
                MessageDigest digest = Digests.sha256();
                try (Stream<Path> files = Files.walk(root.resolve(folder))) {
                    for (Path file : files.filter(Files::isRegularFile)
                            .sorted(Comparator.comparing(Path::toString))
                            .toList()) {
                        String name = root.relativize(file).toString().replace('\\', '/');
                        if (counted.test(name)) {
                            digest.update(name.getBytes(UTF_8));
                            digest.update(Files.readAllBytes(file));
                        }
                    }
                }
                return Digests.shortHex(digest.digest());
            });
        } catch (IOException e) {
            throw BadInputException.unreadable(location, e);
        }
    }
}
