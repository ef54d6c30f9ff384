package org.itinerarybench.benchmarks.builds;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.itinerarybench.benchmarks.git.Git;

/**
 * The checkout that a build was made from.
 *
 * @param commit with a digest of any edits. Empty if the user has built it, and so from we know not what
 * @param files those that it had before the build, with slashes
 */
public record Provenance(Optional<String> commit, Path tree, Set<String> files) {
    /** Of a temporary checkout that has not been built yet. */
    static Provenance of(String commit, Path tree) throws IOException {
        return new Provenance(Optional.of(commit), tree, Contents.below(tree).keySet());
    }

    static Provenance ofUsers(Path top) {
        List<String> files = new Git(top).list("ls-files", "-z", "--cached", "--others", "--exclude-standard");
        return new Provenance(Optional.empty(), top, Set.copyOf(files));
    }
}
