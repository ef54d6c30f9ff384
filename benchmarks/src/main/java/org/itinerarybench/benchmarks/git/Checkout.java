package org.itinerarybench.benchmarks.git;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.timing.internal.system.Children;
import org.itinerarybench.timing.internal.system.Scratch;

/** A commit's files in a repository of their own, whose {@code .git} is a folder. The user's files, index and refs stay as they are. */
public final class Checkout {
    private static final String NO_HOOKS = "core.hooksPath=/dev/null";

    /** {@code top} is the root of the user's working copy. */
    public static void of(String commit, Path top, Path tree, Consumer<String> say) throws IOException {
        Git users = new Git(top);
        Runnable remove = () -> users.run("worktree", "remove", "--force", tree.toString());
        Children.onExit(remove);
        // Only a worktree gets the user's filters, and fetches what a partial clone lacks.
        require(users.run("-c", NO_HOOKS, "worktree", "add", "--detach", tree.toString(), commit));
        Git own = new Git(tree);
        Scratch.delete(Path.of(require(own.run("rev-parse", "--absolute-git-dir"))));
        Files.delete(tree.resolve(".git"));
        Children.forget(remove);
        require(
                commit.length() > 40
                        ? own.run("init", "--quiet", "--template=", "--object-format=sha256")
                        : own.run("init", "--quiet", "--template="));
        Path shared = top.resolve(require(users.run("rev-parse", "--git-common-dir")));
        Path git = tree.resolve(".git");
        Path info = Files.createDirectories(git.resolve("objects/info"));
        Files.writeString(info.resolve("alternates"), shared.resolve("objects") + "\n");
        if (Files.exists(shared.resolve("shallow"))) {
            Files.copy(shared.resolve("shallow"), git.resolve("shallow"));
        }
        // Builds take their versions from tags and remotes.
        String refs = require(users.run(
                "for-each-ref", "--format=%(objectname) %(refname)", "refs/heads", "refs/tags", "refs/remotes"));
        Files.writeString(git.resolve("packed-refs"), refs.isEmpty() ? "" : refs + "\n");
        for (String setting :
                users.list("config", "--local", "-z", "--get-regexp", "^(remote|submodule)\\..*\\.url$")) {
            String[] parts = setting.split("\n", 2);
            own.run("config", "--", parts[0], parts[parts.length - 1]);
        }
        require(own.run("-c", NO_HOOKS, "update-ref", "--no-deref", "HEAD", commit));
        require(own.run("-c", NO_HOOKS, "read-tree", commit));
        fillSubmodules(top, tree, say);
    }

    /** The same for the working copy as it is now, without what git ignores. */
    public static void ofWorkingCopy(Path top, Path tree, Consumer<String> say) throws IOException {
        Git users = new Git(top);
        of(require(users.run("rev-parse", "HEAD")), top, tree, say);
        // Unlike git diff, these do not refresh the user's index.
        Set<String> names = new LinkedHashSet<>();
        names.addAll(users.list("diff-index", "-z", "--name-only", "--ignore-submodules=none", "HEAD", "--"));
        names.addAll(users.list("ls-files", "-z", "--others", "--exclude-standard"));
        names.addAll(unwatched(users));
        names.addAll(submodules(users).keySet());
        for (String name : names) {
            Path changed = top.resolve(name);
            Path copy = tree.resolve(name);
            if (!Files.isSymbolicLink(changed) && Files.exists(changed.resolve(".git"))) {
                Scratch.delete(copy);
                ofWorkingCopy(changed, copy, say);
            } else if (!Files.isDirectory(changed, LinkOption.NOFOLLOW_LINKS)) {
                Scratch.delete(copy);
                if (Files.exists(changed, LinkOption.NOFOLLOW_LINKS)) {
                    Files.createDirectories(requireNonNull(copy.getParent()));
                    Files.copy(changed, copy, LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
                }
            } else if (!Files.isDirectory(copy)) {
                Files.deleteIfExists(copy);
            }
        }
    }

    private static String require(Children.Exit exit) {
        if (!exit.ok()) {
            throw new BadInputException(
                    "git cannot check out a copy to build in: " + Suggestions.oneLine(exit.output()));
        }
        return exit.output();
    }

    /** The files that are there, and whose edits git was told to overlook with assume-unchanged or skip-worktree. */
    private static List<String> unwatched(Git git) {
        return git.list("ls-files", "-z", "-v").stream()
                .filter(entry -> entry.charAt(0) == 'S' || Character.isLowerCase(entry.charAt(0)))
                .map(entry -> entry.substring(2))
                .filter(name -> Files.exists(git.folder().resolve(name)))
                .toList();
    }

    /** Each submodule's commit, by its path. */
    private static Map<String, String> submodules(Git git) {
        Map<String, String> commits = new TreeMap<>();
        Pattern.compile("(?:^|\0)160000 (\\p{XDigit}+) \\d\t([^\0]+)")
                .matcher(git.run("ls-files", "--stage", "-z").output())
                .results()
                .forEach(link -> commits.put(link.group(2), link.group(1)));
        return commits;
    }

    /** From the user's own copy where that has the commit, which needs no network, and otherwise from its address. */
    private static void fillSubmodules(Path users, Path tree, Consumer<String> say) throws IOException {
        Git git = new Git(tree);
        for (Map.Entry<String, String> link : submodules(git).entrySet()) {
            String path = link.getKey();
            Path own = users.resolve(path);
            String commit = link.getValue();
            if (Files.exists(own.resolve(".git"))
                    && new Git(own).run("cat-file", "-e", commit).ok()) {
                of(commit, own, tree.resolve(path), say);
                continue;
            }
            // A shallow clone would get the tip of a branch, which may not be this commit.
            String[] fetch = {"-c", NO_HOOKS, "submodule", "update", "--init", "--no-recommend-shallow", "--", path};
            if (git.run(fetch).ok()) {
                fillSubmodules(own, tree.resolve(path), say);
            } else {
                say.accept("warning: the submodule " + Suggestions.quote(path) + " stays empty, since its commit "
                        + Commits.brief(commit)
                        + " is neither in your copy nor at its address. If the build needs it, fetch it there first.");
            }
        }
    }
}
