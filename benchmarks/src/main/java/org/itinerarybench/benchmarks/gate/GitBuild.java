package org.itinerarybench.benchmarks.gate;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.process.Children;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.jspecify.annotations.Nullable;

/**
 * Builds a git ref in a temporary worktree, which leaves the user's files and index alone.
 *
 * @param command a shell command, or null for Maven
 * @param artifact the jar that it makes, or null to look for it
 */
public record GitBuild(
        Path here, @Nullable String command, @Nullable Path artifact) {
    private static final Path PRODUCT = Path.of("benchmarks", "target", "itinerary-bench.jar");
    private static final int LOG_LINES = 15;

    /** Returns the ref's jar, copied into {@code scratch}. */
    Path build(String ref, boolean plugin, Path scratch, Consumer<String> say) throws IOException {
        Children.Exit commit = git("rev-parse", "--verify", "--quiet", "--end-of-options", ref + "^{commit}");
        if (!commit.ok()) {
            throw new BadInputException(
                    "The baseline " + Suggestions.quote(ref) + " is neither a jar file nor a git ref here. "
                            + (commit.output().isEmpty()
                                    ? "In a shallow clone, fetch it first."
                                    : Suggestions.oneLine(commit.output())));
        }
        Path tree = scratch.resolve("worktree");
        Runnable remove = () -> git("worktree", "remove", "--force", tree.toString());
        Children.onExit(remove);
        try {
            Children.Exit added = git(
                    "-c",
                    "core.hooksPath=" + scratch.resolve("no-hooks"),
                    "worktree",
                    "add",
                    "--detach",
                    tree.toString(),
                    commit.output());
            if (!added.ok()) {
                throw new BadInputException(
                        "The baseline " + ref + " cannot be checked out: " + Suggestions.oneLine(added.output()));
            }
            // The product is built from its root. A plug-in is built where the user stands.
            boolean product = !plugin && artifact == null && Files.exists(tree.resolve("benchmarks/pom.xml"));
            Path folder = product
                    ? tree
                    : tree.resolve(git("rev-parse", "--show-prefix").output());
            say.accept("Building the baseline " + ref + "...");
            compile(ref, folder);
            return Files.copy(jarIn(folder, product, ref), scratch.resolve("baseline.jar"));
        } finally {
            remove.run();
        }
    }

    private void compile(String ref, Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(
                    "The baseline " + ref + " does not have the current folder. Run gate from a folder that it has.");
        }
        String line = command != null ? command : "mvn -B -q -Dstyle.color=never -DskipLint -Dmaven.test.skip package";
        Children.Exit build = Children.run(
                folder, File.separatorChar == '\\' ? List.of("cmd", "/c", line) : List.of("sh", "-c", line));
        if (!build.ok()) {
            Children.unlessStopping();
            List<String> log = build.output().lines().map(Suggestions::oneLine).toList();
            List<String> errors = log.stream()
                    .filter(text -> text.contains("ERROR"))
                    .limit(LOG_LINES / 2)
                    .toList();
            throw new BadInputException("The baseline " + ref + " does not build (" + line
                    + "). Choose another, or give --build.\n"
                    + String.join(
                            "\n",
                            errors.isEmpty() ? log.subList(Math.max(0, log.size() - LOG_LINES), log.size()) : errors));
        }
    }

    private Path jarIn(Path folder, boolean product, String ref) {
        File[] made = folder.resolve("target")
                .toFile()
                .listFiles((unused, name) -> name.matches("(?!original-).*(?<!-sources|-javadoc|-tests)\\.jar"));
        Path jar = artifact != null
                ? folder.resolve(artifact)
                : product ? folder.resolve(PRODUCT) : made != null && made.length == 1 ? made[0].toPath() : folder;
        if (!Files.isRegularFile(jar)) {
            throw new BadInputException("The baseline " + ref
                    + " was built, but its jar was not found. Give the jar's relative path with --artifact.");
        }
        return jar;
    }

    private Children.Exit git(String... args) {
        return Children.run(
                here, Stream.concat(Stream.of("git"), Stream.of(args)).toList());
    }
}
