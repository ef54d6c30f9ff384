package org.itinerarybench.benchmarks.reach;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.builds.Build;
import org.itinerarybench.inputs.internal.Lists;

/** What the checkouts tell: which classes are the project's own, and which of its other files have changed. */
final class ProjectFiles {
    /** Starts the name of a file of the checkout, which a file on the class path may share. */
    static final String HERE = "./";

    private static final Pattern SETTINGS =
            Pattern.compile("(?s).*\\.(xml|properties|ya?ml|json|toml|conf|cfg|ini|txt|ser)");
    /** Documentation and build files, which most commits touch. */
    private static final Pattern PAPERWORK = Pattern.compile(
            "(?s)\\./(docs?/|\\.git|\\.itinerary-bench).*|.*/(src/(site|changes)/.*|(README|CHANGE|RELEASE|CONTRIBUTING)[^/]*|pom\\.xml|[^/]*\\.gradle(\\.kts)?)");

    /** The folders of packages, and those above what a build makes. Their names are words of any message. */
    private static final Pattern CONVENTIONAL = Pattern.compile(
            "(?s)(?<=/src)/\\w+/(java|kotlin|scala|groovy)/.*|^.*/(target|build)/((test-)?classes/.*)?");

    private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)");

    /** The start that the packages of one project share. */
    private static final Pattern FAMILY = Pattern.compile("^(org/apache/|(org|com|net|dev|edu|[a-z]{2})/)?[^/]+/|^");

    private final Difference files;
    private final Set<String> checkedOut = new HashSet<>();
    private final Set<String> packages = new HashSet<>();
    private final List<String> nameable;

    /** Without sources, the project is taken to be the families of its benchmarks and of the changed classes. */
    ProjectFiles(Build old, Build now, Difference files, Difference classPath) {
        this.files = files;
        old.sources().ifPresent(sources -> checkedOut.addAll(sources.files()));
        now.sources().ifPresent(sources -> checkedOut.addAll(sources.files()));
        // What an earlier gate has left is no data.
        List<String> results = Lists.map(
                Lists.filter(checkedOut, name -> name.endsWith("/comparison.json")),
                name -> name.replace("comparison.json", ""));
        checkedOut.removeIf(
                name -> !files.old().containsKey(name) && results.stream().anyMatch(name::startsWith));
        checkedOut.stream()
                .filter(Difference.SOURCE.asMatchPredicate())
                .flatMap(files::read)
                .map(bytes -> PACKAGE.matcher(new String(bytes, UTF_8)))
                .forEach(found -> packages.add(found.find() ? found.group(1).replace('.', '/') + "/" : ""));
        boolean known = !packages.isEmpty();

        for (String name : classPath.now().keySet()) {
            boolean benchmark = name.endsWith("_jmhTest.class");
            boolean changed =
                    name.endsWith(Difference.CLASS) && classPath.changed().contains(name);
            if (known && benchmark) {
                packages.add(name.replaceFirst("([^/]+/)?[^/]+$", ""));
            } else if (!known && (benchmark || changed)) {
                FAMILY.matcher(name).results().limit(1).forEach(family -> packages.add(family.group()));
            }
        }
        Set<String> names = new LinkedHashSet<>(files.changed());
        names.addAll(Lists.filter(checkedOut, SETTINGS.asMatchPredicate()));
        this.nameable = Lists.map(names, name -> HERE + name);
    }

    boolean owns(String type) {
        return type.contains("/")
                ? IntStream.range(0, type.length())
                        .anyMatch(end -> type.charAt(end) == '/' && packages.contains(type.substring(0, end + 1)))
                : packages.contains("");
    }

    Stream<String> changed() {
        return files.changed().stream().map(name -> HERE + name);
    }

    /** Whether it is neither a source, nor paperwork, nor made by the build. Those count only where a benchmark names them. */
    boolean isData(String file) {
        return checkedOut.contains(file.substring(HERE.length()))
                && !Difference.SOURCE.matcher(file).matches()
                && !PAPERWORK.matcher(file).matches();
    }

    /** The files that this word may be a part of the path of, and that have changed or may name classes. */
    Stream<String> namedBy(String word) {
        if (word.matches("\\.\\p{L}\\w*")) {
            return changed().filter(file -> file.endsWith(word));
        }
        String part = "/" + word.replaceFirst("^[./]*/", "");
        boolean path = part.lastIndexOf('/') > 0 || part.contains(".");
        Predicate<String> inFolder =
                file -> CONVENTIONAL.matcher(file).replaceAll("/").contains(part + "/");
        return nameable.stream()
                .filter(file -> part.length() > 3 && file.contains(part))
                .filter(file -> path || isData(file) || inFolder.test(file));
    }

    Stream<byte[]> read(String file) {
        return isData(file) ? files.read(file.substring(HERE.length())) : Stream.empty();
    }

    /** The changed sources, other than tests, that are named like none of these classes. */
    Stream<String> changedBeside(Stream<String> classes) {
        Set<String> built =
                classes.filter(Difference::isClass).map(Difference::stem).collect(toSet());
        return files.changed().stream()
                .filter(name -> Difference.SOURCE.matcher(name).matches()
                        && files.now().containsKey(name)
                        && checkedOut.contains(name)
                        && !name.matches("(?s)(.*/)?tests?/.*|.*-info\\.java")
                        && !built.contains(Difference.stem(name)));
    }
}
