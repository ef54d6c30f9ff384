package org.itinerarybench.benchmarks.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.files.Digests;
import org.itinerarybench.inputs.BadInputException;

/** Hashes compiled code by its content, so that rebuilding the same source gives the same hash. */
public final class CodeHash {
    private CodeHash() {}

    /** The jar or folder that a class was loaded from. */
    public static Path locationOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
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
        try {
            return withRoot(location, root -> {
                MessageDigest digest = Digests.sha256();
                try (Stream<Path> files = Files.walk(root.resolve(folder))) {
                    for (Path file : files.filter(Files::isRegularFile)
                            .sorted(Comparator.comparing(Path::toString))
                            .toList()) {
                        String name = root.relativize(file).toString().replace('\\', '/');
                        // Manifests and Maven's descriptors hold build times.
                        if (!name.startsWith("META-INF/")
                                || name.startsWith("META-INF/services/")
                                || name.endsWith(".class")) {
                            digest.update(name.getBytes(UTF_8));
                            digest.update(Files.readAllBytes(file));
                        }
                    }
                }
                return HexFormat.of().formatHex(digest.digest(), 0, 8);
            });
        } catch (IOException e) {
            throw BadInputException.unreadable(location, e);
        }
    }
}
