package org.itinerarybench.benchmarks.process;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A commit of the checkout that the user stands in. */
public record GitCommit(String id, Instant time) {
    private static final Pattern LINE = Pattern.compile("(?m)^(\\p{XDigit}{40,}) (\\d+)$");

    public static Optional<GitCommit> find(String ref) {
        Matcher line = LINE.matcher(new Git(Path.of(""))
                .run("log", "-1", "--format=%H %ct", "--end-of-options", ref, "--")
                .output());
        return line.find()
                ? Optional.of(new GitCommit(line.group(1), Instant.ofEpochSecond(Long.parseLong(line.group(2)))))
                : Optional.empty();
    }
}
