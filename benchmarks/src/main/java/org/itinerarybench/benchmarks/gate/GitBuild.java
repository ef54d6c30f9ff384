package org.itinerarybench.benchmarks.gate;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.timing.internal.system.Children;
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
    private static final String NO_HOOKS = "core.hooksPath=/dev/null";
    private static final int LOG_LINES = 15;

    /** Returns the ref's jar, copied into {@code scratch}. */
    Path build(String ref, boolean plugin, Path scratch, Consumer<String> say) throws IOException {
        String commit = commitOf(ref);
        Path tree = scratch.resolve("worktree");
        Runnable remove = () -> git("worktree", "remove", "--force", tree.toString());
        Children.onExit(remove);
        try {
            Children.Exit added = git("-c", NO_HOOKS, "worktree", "add", "--detach", tree.toString(), commit);
            if (!added.ok()) {
                throw new BadInputException(
                        "The baseline " + ref + " cannot be checked out: " + Suggestions.oneLine(added.output()));
            }
            fillSubmodules(Path.of(git("rev-parse", "--show-toplevel").output()), tree, say);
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

    /** The id of the commit that a ref names. */
    public String commitOf(String ref) {
        Children.Exit commit = git("rev-parse", "--verify", "--quiet", "--end-of-options", ref + "^{commit}");
        if (!commit.ok()) {
            throw new BadInputException(
                    "The baseline " + Suggestions.quote(ref) + " is neither a jar file nor a git ref here. "
                            + (commit.output().isEmpty()
                                    ? "In a shallow clone, fetch it first."
                                    : Suggestions.oneLine(commit.output())));
        }
        return commit.output();
    }

    /** From the user's own copy where that has the commit, which needs no network, and otherwise from its address. */
    private static void fillSubmodules(Path users, Path tree, Consumer<String> say) {
        Git git = new Git(tree);
        for (MatchResult link : Pattern.compile("(?:^|\0)160000 (\\p{XDigit}+) \\d\t([^\0]+)")
                .matcher(git.run("ls-files", "--stage", "-z").output())
                .results()
                .toList()) {
            String path = link.group(2);
            Path own = users.resolve(path);
            boolean atHand = Files.exists(own.resolve(".git"))
                    && new Git(own).run("cat-file", "-e", link.group(1)).ok();
            boolean filled = atHand
                    ? git.run("clone", "--quiet", "--shared", "--no-checkout", "--", own.toString(), path)
                                    .ok()
                            && new Git(tree.resolve(path))
                                    .run("-c", NO_HOOKS, "checkout", "--detach", link.group(1))
                                    .ok()
                    : git.run("-c", NO_HOOKS, "-c", "submodule.active=.", "submodule", "update", "--", path)
                            .ok();
            if (filled) {
                fillSubmodules(own, tree.resolve(path), say);
            } else {
                say.accept("warning: the baseline's submodule " + Suggestions.quote(path)
                        + " stays empty. If the build needs it, run git submodule update --init first.");
            }
        }
    }

    private void compile(String ref, Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(
                    "The baseline " + ref + " does not have the current folder. Run gate from a folder that it has.");
        }
        String line = command != null ? command : "mvn -B -q -Dstyle.color=never -DskipLint -Dmaven.test.skip package";
        Children.Exit build = new Git(folder).shell(line);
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
        return new Git(here).run(args);
    }
}
