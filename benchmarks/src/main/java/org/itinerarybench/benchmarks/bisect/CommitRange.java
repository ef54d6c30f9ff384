package org.itinerarybench.benchmarks.bisect;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.itinerarybench.benchmarks.git.Commits;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.reports.internal.tables.Digits;

/**
 * The commits after a good one, up to a bad one.
 *
 * @param parents of each of them. Children come first
 */
public record CommitRange(String good, Map<String, List<String>> parents) {
    public static CommitRange of(String goodRef, String badRef, Commits commits) {
        String good = id(goodRef, commits);
        String bad = id(badRef, commits);
        if (good.equals(bad)) {
            throw new BadInputException(
                    "GOOD and BAD are the same commit, " + Commits.brief(good) + ". Give an older one as GOOD.");
        }
        Optional<String> shared = commits.shared(good, bad);
        if (!shared.equals(Optional.of(good))) {
            String parted = shared.map(id -> "Give the commit where they parted as GOOD: " + Commits.brief(id) + ".")
                    .orElse("In a shallow clone, fetch the history first (git fetch --unshallow).");
            throw new BadInputException(
                    Suggestions.quote(goodRef) + " is not an ancestor of " + Suggestions.quote(badRef) + ". "
                            + (shared.equals(Optional.of(bad)) ? "Give the older commit first." : parted));
        }
        return new CommitRange(good, commits.between(good, bad));
    }

    private static String id(String ref, Commits commits) {
        try {
            return commits.id(ref);
        } catch (BadInputException e) {
            String problem = " is no commit here. In a shallow clone, fetch it first. ";
            throw new BadInputException(Suggestions.quote(ref) + problem + e.getMessage(), e);
        }
    }

    public String describe() {
        return "The first bad commit is sought among " + Digits.count(parents.size(), "commit") + " after "
                + Commits.brief(good) + ". That takes about " + Digits.count(2 + halvings(parents.size()), "gate")
                + ", and as many builds.\n";
    }

    static int halvings(int commits) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(commits - 1);
    }
}
