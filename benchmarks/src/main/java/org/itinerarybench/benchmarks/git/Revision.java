package org.itinerarybench.benchmarks.git;

import java.util.List;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.reports.internal.tables.Digits;
import org.itinerarybench.timing.internal.system.Children;

/**
 * A commit that the user has named.
 *
 * @param name what messages call it
 * @param caveats reasons to doubt that it is the right one
 */
public record Revision(String name, String commit, List<String> caveats) {
    public static Revision of(String commit) {
        return new Revision(Commits.brief(commit), commit, List.of());
    }

    /** With {@code mergeBase}, a ref stands for the commit at which this checkout left it. */
    public static Revision baseline(String ref, boolean mergeBase, Git git) {
        Children.Exit commit = git.run("rev-parse", "--verify", "--quiet", "--end-of-options", ref + "^{commit}");
        if (!commit.ok()) {
            String said = commit.output();
            String advice = said.isEmpty() ? "In a shallow clone, fetch it first." : Suggestions.oneLine(said);
            throw new BadInputException(
                    "The baseline " + Suggestions.quote(ref) + " is neither a jar file nor a git ref here. " + advice);
        }
        if (mergeBase) {
            String none = "--merge-base: git finds no commit that this checkout shares with " + ref
                    + ". In a shallow clone, fetch the history first (git fetch --unshallow).";
            String fork =
                    new Commits(git).shared("HEAD", commit.output()).orElseThrow(() -> new BadInputException(none));
            return new Revision(Commits.brief(fork) + ", where this checkout left " + ref, fork, List.of());
        }
        String ahead = git.answer("rev-list", "--count", "HEAD.." + commit.output(), "--")
                .orElse("0");
        String caveat = "The baseline " + ref + " is ahead of this checkout by "
                + Digits.count(Long.parseLong(ahead), "commit")
                + ", so a difference may not be this change's. --merge-base compares with the commit where they parted.";
        return new Revision(ref, commit.output(), ahead.equals("0") ? List.of() : List.of(caveat));
    }
}
