package org.itinerarybench.benchmarks.reach;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.builds.Build;
import org.itinerarybench.benchmarks.builds.Contents;
import org.itinerarybench.benchmarks.builds.Provenance;
import org.itinerarybench.inputs.BadInputException;

/** The files of two class paths or two checkouts, each with all of its copies, and those that differ. */
record Difference(Map<String, List<Path>> old, Map<String, List<Path>> now, Set<String> changed) {
    static final String CLASS = ".class";
    static final Pattern SOURCE = Pattern.compile("(?s).*\\.(java|kt|scala|groovy)");

    /** They hold versions, build times and signatures, or JMH makes them from annotations that the classes have. */
    private static final Pattern IDLE = Pattern.compile(
            "(?s)(.*/)?(module-info\\.class|META-INF/(maven/.*|[^/]*\\.(MF|SF|RSA|DSA|EC|LIST|kotlin_module)"
                    + "|(LICENSE|NOTICE|DEPENDENCIES)[^/]*|BenchmarkList|CompilerHints))");

    static Difference ofClassPaths(Build old, Build now, Predicate<String> measured, Contents contents)
            throws IOException {
        Predicate<String> wanted = measured.and(IDLE.asMatchPredicate().negate());
        return of(compiled(contents.of(old.classPath(), wanted)), compiled(contents.of(now.classPath(), wanted)));
    }

    /** Without the sources that a jar carries beside their classes. Any other source may be a parser's input. */
    private static Map<String, List<Path>> compiled(Map<String, List<Path>> files) {
        Set<String> sources = files.keySet().stream()
                .filter(Difference::isClass)
                .flatMap(name -> Stream.of(name.replace(CLASS, ".java"), stem(name) + ".java"))
                .collect(toSet());
        files.keySet().removeAll(sources);
        return files;
    }

    /** What the names of a source and its class have in common. */
    static String stem(String name) {
        return name.substring(name.lastIndexOf('/') + 1, name.lastIndexOf('.')).replaceFirst("Kt$", "");
    }

    /** As the builds have left them. Forks of two jars share their folder, so nothing differs then. */
    static Difference ofCheckouts(Build old, Build now, Predicate<String> measured) throws IOException {
        return old.sources().isEmpty() || now.sources().isEmpty()
                ? of(Map.of(), Map.of())
                : of(besideClassPath(old, measured), besideClassPath(now, measured));
    }

    private static Map<String, List<Path>> besideClassPath(Build build, Predicate<String> measured) throws IOException {
        Provenance sources = build.sources().orElseThrow();
        return Contents.below(sources.tree()).entrySet().stream()
                .filter(file -> measured.test(file.getKey())
                        && !IDLE.matcher(file.getKey()).matches())
                .filter(file -> sources.files().contains(file.getKey())
                        || build.classPath().stream().noneMatch(file.getValue()::startsWith))
                .collect(toMap(Map.Entry::getKey, file -> List.of(file.getValue())));
    }

    private static Difference of(Map<String, List<Path>> old, Map<String, List<Path>> now) throws IOException {
        Set<String> changed = new TreeSet<>(old.keySet());
        changed.removeAll(now.keySet());
        for (Map.Entry<String, List<Path>> file : now.entrySet()) {
            List<Path> before = old.getOrDefault(file.getKey(), List.of());
            boolean same = before.size() == file.getValue().size();
            for (int i = 0; same && i < before.size(); i++) {
                Path later = file.getValue().get(i);
                same = version(before.get(i)).equals(version(later)) && same(before.get(i), later);
            }
            if (!same) {
                changed.add(file.getKey());
            }
        }
        return new Difference(old, now, changed);
    }

    private static List<String> version(Path file) {
        Matcher folders = Contents.VERSIONED.matcher(file.toString());
        return folders.results().map(MatchResult::group).toList();
    }

    private static boolean same(Path old, Path now) throws IOException {
        if (!Files.isRegularFile(old) || !Files.isRegularFile(now)) {
            return Files.isSymbolicLink(old)
                    && Files.isSymbolicLink(now)
                    && Files.readSymbolicLink(old).equals(Files.readSymbolicLink(now));
        }
        return Files.mismatch(old, now) < 0
                || (now.toString().endsWith(CLASS)
                        && Arrays.equals(
                                Bytecode.essence(Files.readAllBytes(old)), Bytecode.essence(Files.readAllBytes(now))));
    }

    /** The bytes of each copy that the new side has, or else the old. */
    Stream<byte[]> read(String name) {
        return now.getOrDefault(name, old.getOrDefault(name, List.of())).stream()
                .filter(Files::isRegularFile)
                .map(file -> {
                    try (InputStream in = Files.newInputStream(file)) {
                        // Only names are sought in other files, and a large one is data.
                        return in.readNBytes(name.endsWith(CLASS) ? Integer.MAX_VALUE : 1 << 20);
                    } catch (IOException e) {
                        throw BadInputException.unreadable(file, e);
                    }
                });
    }

    boolean has(String name) {
        return now.containsKey(name) || old.containsKey(name);
    }

    static boolean isClass(String name) {
        return name.endsWith(CLASS) && !name.startsWith(ProjectFiles.HERE);
    }

    /** What people call a file: a class by its outermost name. */
    static String shown(String name) {
        return isClass(name)
                ? name.replaceFirst("(?<=[^/])\\$[^/]*$|\\.class$", "").replace('/', '.')
                : name;
    }
}
