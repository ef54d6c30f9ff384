package org.itinerarybench.benchmarks.builds;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.git.Git;
import org.itinerarybench.inputs.internal.Lists;

/** Finds the benchmarks' sources in a checkout, and the tools that their build files call for. */
final class BuildFiles {
    static final String POM = "pom.xml";
    private static final List<String> SETTINGS = List.of("settings.gradle", "settings.gradle.kts");
    private static final List<String> SCRIPTS = List.of("build.gradle", "build.gradle.kts");

    /** With {@code oneJar}, the tool is to return that jar, in place of the modules that have benchmarks. */
    static List<BuildTool> tools(Workplace place, ExpectedJar jar, boolean oneJar) {
        Map<Path, List<Path>> maven = new TreeMap<>();
        Map<Path, List<Path>> gradle = new TreeMap<>();
        Path start =
                jar.module().filter(module -> module.startsWith(place.tree())).orElse(place.folder());
        List<Path> sources = jar.wanted == Builder.Wanted.BENCHMARKS ? sources(place, start, oneJar) : List.of();
        for (Path path : sources.isEmpty() ? List.of(start) : sources) {
            place.upFrom(path).filter(BuildFiles::isModule).findFirst().ifPresent(module -> {
                // Where both tools can build a module, src/jmh belongs to Gradle's plug-in.
                boolean byMaven = Files.exists(module.resolve(POM))
                        && !(has(module, SCRIPTS) && path.startsWith(module.resolve("src/jmh")));
                Path root = place.upFrom(module)
                        .filter(above -> has(above, SETTINGS))
                        .findFirst()
                        .orElse(module);
                (byMaven ? maven : gradle)
                        .computeIfAbsent(byMaven ? module : root, unused -> new ArrayList<>())
                        .addAll(sources.isEmpty() ? List.of() : List.of(path));
            });
        }
        // Sources that are generated, or in another language, may still end up in a jar.
        Optional<ExpectedJar> expected = Optional.of(jar).filter(unused -> oneJar || sources.isEmpty());
        List<BuildTool> tools = new ArrayList<>();
        if (!maven.isEmpty()) {
            tools.add(new MavenBuild(maven, expected));
        }
        gradle.forEach((root, own) -> tools.add(new GradleBuild(root, own, expected)));
        if (tools.isEmpty()) {
            throw new BuildFailure(
                    place.what() + " has no pom.xml or build.gradle above "
                            + (sources.isEmpty() ? "the current folder." : "its benchmarks."),
                    "Give the command that builds it with --build, and what that makes with --class-path or --artifact.");
        }
        return expected.isPresent() ? tools.subList(0, 1) : tools;
    }

    /** The module whose tool would put a jar at this place. */
    static Optional<Path> moduleOf(Path jar) {
        Path folder = jar.resolveSibling(".").normalize();
        return Stream.of("target", "build/libs")
                .filter(folder::endsWith)
                .map(output -> folder.resolve(output.replaceAll("\\w+", "..")).normalize())
                .filter(BuildFiles::isModule)
                .findFirst();
    }

    /** Those below {@code start}, or else all. A submodule's benchmarks are another project's, unless there are no others. */
    private static List<Path> sources(Workplace place, Path start, boolean belowOnly) {
        List<Path> known = grep(place.tree(), "--untracked");
        List<Path> all = known.isEmpty() ? grep(place.tree(), "--no-index") : known;
        List<Path> below = Lists.filter(all, source -> source.startsWith(start));
        return below.isEmpty() && !belowOnly ? all : below;
    }

    private static List<Path> grep(Path tree, String reach) {
        String mark = "org.openjdk.jmh.annotations";
        List<String> names = new Git(tree)
                .list("grep", reach, "-lzF", "--no-color", mark, "--", "*.java", "*.kt", "*.scala", "*.groovy");
        return Lists.map(
                Lists.filter(names, name -> !name.matches("(?s)(.*/)?src/([^/]+/resources|it)/.*")), tree::resolve);
    }

    private static boolean isModule(Path folder) {
        return Files.exists(folder.resolve(POM)) || has(folder, SCRIPTS) || has(folder, SETTINGS);
    }

    private static boolean has(Path folder, List<String> names) {
        return names.stream().map(folder::resolve).anyMatch(Files::exists);
    }
}
