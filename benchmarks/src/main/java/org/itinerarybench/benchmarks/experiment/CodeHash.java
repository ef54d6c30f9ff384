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
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.function.IOFunction;
import org.itinerarybench.formats.internal.files.Digests;
import org.itinerarybench.formats.internal.files.WholeFile;

/** Hashes compiled code by its content, so that rebuilding the same source gives the same hash. */
public final class CodeHash {
    /** The jar or folder that a class was loaded from. */
    public static Path locationOf(Class<?> type) {
        URL location = type.getProtectionDomain().getCodeSource().getLocation();
        return Path.of(URI.create(location.toString()));
    }

    /** Passes on the root of a jar or folder. */
    public static <T> T withRoot(Path location, IOFunction<Path, T> reader) throws IOException {
        if (Files.isDirectory(location)) {
            return reader.apply(location);
        }
        try (FileSystem jar = FileSystems.newFileSystem(location)) {
            return reader.apply(jar.getPath("/"));
        }
    }

    static String of(Path location, String folder) {
        // Manifests and Maven's descriptors hold build times.
        Predicate<String> code = name -> name.startsWith("META-INF/services/") || name.endsWith(".class");
        return of(location, folder, code.or(name -> !name.startsWith("META-INF/")));
    }

    public static String of(Path location, String folder, Predicate<String> counted) {
        IOFunction<Path, String> hash = root -> {
            MessageDigest digest = DigestUtils.getSha256Digest();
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
        };
        return WholeFile.reading(location, () -> withRoot(location, hash));
    }
}
