package org.itinerarybench.benchmarks.reach;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.builds.Build;
import org.itinerarybench.benchmarks.builds.Contents;
import org.itinerarybench.benchmarks.git.Git;
import org.jspecify.annotations.Nullable;

/** How two builds differ, and which benchmarks that can reach. Their jars stay open until it is closed. */
public final class Change implements Closeable {
    private static final int MOST_LISTED = 3;

    private final Contents contents = new Contents();
    private final Build old;
    private final Build now;
    private final Predicate<String> measured;
    private final Map<List<List<Path>>, Difference> classPaths = new HashMap<>();
    private final IdentityHashMap<Difference, Reach> reaches = new IdentityHashMap<>();
    private final Set<String> covered = new HashSet<>();
    private @Nullable ProjectFiles project;

    /**
     * How one side's forks of a benchmark begin.
     *
     * @param settings the classes that are run, the values of params, and flags
     */
    public record Start(Build module, List<String> settings) {}

    /** Why a benchmark is measured, and how many changed classes and files it is sure to reach. */
    public record Cause(String sentence, int changes) {}

    /** Only the files that are {@code measured} count. */
    public Change(Build old, Build now, Predicate<String> measured) {
        this.old = old;
        this.now = now;
        this.measured = measured;
    }

    /** Empty if the benchmark runs the same code on the same files in both builds. */
    public Optional<Cause> reaching(Start before, Start after) throws IOException {
        Difference classPath = between(before.module, after.module);
        if (project == null) {
            project = new ProjectFiles(old, now, Difference.ofCheckouts(old, now, measured), classPath);
        }
        ProjectFiles own = project;
        List<String> settings = settings(after, now);
        Optional<Cause> cause = reaches.computeIfAbsent(classPath, unused -> new Reach(classPath, own, covered))
                .from(settings);
        boolean alike =
                settings.equals(settings(before, old)) && folder(before, old).equals(folder(after, now));
        return alike || cause.isPresent()
                ? cause
                : Optional.of(new Cause("Its forks have other flags, params or another folder.", 1));
    }

    /** Paths are taken from the root of the checkout, which differs between the sides. */
    private static List<String> settings(Start start, Build build) {
        Optional<String> tree = build.sources().map(sources -> sources.tree().toString());
        return start.settings.stream()
                .map(text -> tree.map(root -> text.replace(root, ".")).orElse(text))
                .toList();
    }

    private static Optional<Path> folder(Start start, Build build) {
        return build.sources().map(sources -> sources.tree().relativize(Git.real(start.module.folder())));
    }

    private Difference between(Build before, Build after) throws IOException {
        List<List<Path>> sides = List.of(before.classPath(), after.classPath());
        if (!classPaths.containsKey(sides)) {
            classPaths.put(sides, Difference.ofClassPaths(before, after, measured, contents));
        }
        return classPaths.get(sides);
    }

    /** Names the changes that none of the benchmarks asked about can reach. */
    public Optional<String> uncovered() {
        Stream<String> built = reaches.keySet().stream()
                .flatMap(classPath -> classPath.changed().stream().filter(classPath.now()::containsKey))
                .filter(file -> !covered.contains(file) && !file.matches("(?s).*(_jmh\\w+|package-info)\\.class"))
                .map(Difference::shown);
        Stream<String> classes = reaches.keySet().stream().flatMap(classPath -> classPath.now().keySet().stream());
        Stream<String> unbuilt = project == null ? Stream.empty() : project.changedBeside(classes);
        List<String> all = Stream.concat(built, unbuilt).distinct().sorted().toList();
        return all.isEmpty()
                ? Optional.empty()
                : Optional.of("Uncovered: no benchmark of this gate reaches the changed " + listed(all) + ".");
    }

    /** A doubt that the right two builds were compared, if no class differs. */
    public Optional<String> sameCode() throws IOException {
        if (old.modules().size() != now.modules().size()) {
            return Optional.empty();
        }
        Set<String> differing = new TreeSet<>();
        for (int i = 0; i < now.modules().size(); i++) {
            differing.addAll(between(old.modules().get(i), now.modules().get(i)).changed());
        }
        String how = differing.isEmpty()
                ? ", so this compares a build with itself"
                : ", and differ only in other files, such as "
                        + differing.iterator().next();
        String advice = ". If the change has code in it, check that each side was built from its own sources.";
        return differing.stream().anyMatch(Difference::isClass)
                ? Optional.empty()
                : Optional.of("Both sides have the same code" + how + advice);
    }

    static String listed(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(MOST_LISTED, names.size())))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }

    @Override
    public void close() throws IOException {
        contents.close();
    }
}
