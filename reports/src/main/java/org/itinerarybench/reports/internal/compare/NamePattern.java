package org.itinerarybench.reports.internal.compare;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.regex.Pattern;

/** What {@code --threshold} and {@code --accept} pick benchmarks by: words of a name, with * for anything. */
final class NamePattern {
    private NamePattern() {}

    /** Whole words only, so that "ts" does not match "results", nor "load=1" "load=1.5". */
    static boolean matches(String pattern, String name) {
        return Pattern.compile(Arrays.stream(pattern.split("\\*", -1))
                        .map(Pattern::quote)
                        .collect(joining(".*", "(?<!\\w)(?!(?<=\\d\\.)\\d)", "(?!\\w|(?<=\\d)\\.\\d)")))
                .matcher(name)
                .find();
    }
}
