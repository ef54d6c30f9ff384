package org.itinerarybench.benchmarks.gate;

import java.io.File;
import java.util.List;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.reports.internal.tables.Digits;
import org.itinerarybench.timing.internal.system.Children;

/**
 * What {@code --baseline} names: a jar, or a commit.
 *
 * @param commit its id, or empty for a jar
 * @param caveats reasons to doubt that it is the right one
 */
public record Baseline(String name, String commit, List<String> caveats) {
    /** With {@code mergeBase}, a ref stands for the commit at which this checkout left it. */
    public static Baseline of(String text, boolean mergeBase, Git git) {
        if (new File(text).isFile() || text.endsWith(".jar")) {
            if (mergeBase) {
                throw new BadInputException(
                        "--merge-base needs a git ref as the baseline, and " + text + " is a jar. Leave it out.");
            }
            return new Baseline(text, "", List.of());
        }
        Children.Exit commit = git.run("rev-parse", "--verify", "--quiet", "--end-of-options", text + "^{commit}");
        if (!commit.ok()) {
            throw new BadInputException(
                    "The baseline " + Suggestions.quote(text) + " is neither a jar file nor a git ref here. "
                            + (commit.output().isEmpty()
                                    ? "In a shallow clone, fetch it first."
                                    : Suggestions.oneLine(commit.output())));
        }
        if (mergeBase) {
            Children.Exit fork = git.run("merge-base", "HEAD", commit.output());
            if (!fork.ok()) {
                throw new BadInputException("--merge-base: git finds no commit that this checkout shares with " + text
                        + ". In a shallow clone, fetch the history first (git fetch --unshallow).");
            }
            return new Baseline(
                    fork.output().substring(0, 12) + ", where this checkout left " + text, fork.output(), List.of());
        }
        Children.Exit ahead = git.run("rev-list", "--count", "HEAD.." + commit.output(), "--");
        return new Baseline(
                text,
                commit.output(),
                !ahead.ok() || ahead.output().equals("0")
                        ? List.of()
                        : List.of(
                                "The baseline " + text + " is ahead of this checkout by "
                                        + Digits.count(Long.parseLong(ahead.output()), "commit")
                                        + ", so a difference may not be this change's. --merge-base compares with the commit where they parted."));
    }

    public boolean isJar() {
        return commit.isEmpty();
    }
}
