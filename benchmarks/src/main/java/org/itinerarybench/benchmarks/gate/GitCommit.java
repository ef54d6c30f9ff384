package org.itinerarybench.benchmarks.gate;

import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.itinerarybench.timing.internal.system.Children;

/**
 * A commit of the checkout that the user stands in.
 *
 * @param time its commit time, or just after its latest ancestor's. A rebase can leave a commit older than its parent
 */
public record GitCommit(String id, Instant time) {
    public static Optional<GitCommit> find(String ref) {
        Children.Exit ancestry = new Git(Path.of(""))
                .run(
                        "rev-list",
                        "--timestamp",
                        "--parents",
                        "--topo-order",
                        "--reverse",
                        "--end-of-options",
                        ref + "^{commit}",
                        "--");
        Map<String, Instant> times = new HashMap<>();
        GitCommit last = null;
        for (String line : ancestry.ok() ? ancestry.output().lines().toList() : List.<String>of()) {
            List<String> words = List.of(line.split(" ", -1));
            Instant own = Instant.ofEpochSecond(Long.parseLong(words.get(0)));
            last = new GitCommit(
                    words.get(1),
                    words.stream()
                            .skip(2)
                            .map(parent ->
                                    times.getOrDefault(parent, Instant.MIN).plusMillis(1))
                            .reduce(own, (a, b) -> a.isAfter(b) ? a : b));
            times.put(last.id, last.time);
        }
        return Optional.ofNullable(last);
    }
}
