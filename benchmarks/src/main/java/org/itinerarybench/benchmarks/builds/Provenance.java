package org.itinerarybench.benchmarks.builds;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/**
 * The checkout that a build was made from.
 *
 * @param commit with a digest of any edits. Empty if the user has built it, and so from we know not what
 * @param files those that it had before the build, with slashes
 */
public record Provenance(Optional<String> commit, Path tree, Set<String> files) {}
