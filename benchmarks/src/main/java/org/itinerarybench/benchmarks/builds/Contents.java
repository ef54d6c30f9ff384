package org.itinerarybench.benchmarks.builds;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.results.ResultFolder;

/** Finds the files on class paths. Their jars stay open until it is closed. */
public final class Contents implements Closeable {
    /** The folder in which a jar has the classes for one version of Java. */
    public static final Pattern VERSIONED = Pattern.compile("META-INF/versions/\\d+/");

    private final Map<Path, FileSystem> jars = new HashMap<>();

    /** All copies of each wanted file in the order of the class path, also in the jars that a manifest names. */
    public Map<String, List<Path>> of(List<Path> classPath, Predicate<String> wanted) throws IOException {
        Map<String, List<Path>> files = new HashMap<>();
        for (Path entry : classPath) {
            for (Path part : Jars.withClassPath(entry)) {
                Path root = rootOf(part.toRealPath());
                Path manifest = root.resolve(JarFile.MANIFEST_NAME);
                boolean versions = Files.exists(manifest)
                        && Files.readString(manifest, ISO_8859_1).matches("(?is).*Multi-Release: true.*");
                below(root, FileVisitOption.FOLLOW_LINKS).forEach((path, file) -> {
                    String name = versions ? VERSIONED.matcher(path).replaceFirst("") : path;
                    if (wanted.test(name)) {
                        files.computeIfAbsent(name, unused -> new ArrayList<>()).add(file);
                    }
                });
            }
        }
        return files;
    }

    private Path rootOf(Path part) throws IOException {
        if (!Files.isDirectory(part) && !jars.containsKey(part)) {
            jars.put(part, FileSystems.newFileSystem(part));
        }
        return jars.containsKey(part) ? jars.get(part).getPath("/") : part;
    }

    /** By their relative paths with slashes, and without git's own. */
    public static Map<String, Path> below(Path root, FileVisitOption... links) throws IOException {
        Map<String, Path> found = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root, links)) {
            files.filter(file -> !Files.isDirectory(file))
                    .forEach(file -> found.put(ResultFolder.slashed(root.relativize(file)), file));
        }
        found.keySet().removeIf(name -> name.startsWith(".git/") || name.contains("/.git/"));
        return found;
    }

    @Override
    public void close() throws IOException {
        for (FileSystem jar : jars.values()) {
            jar.close();
        }
    }
}
