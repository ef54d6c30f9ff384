package org.itinerarybench.reports.internal.compare;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;

/** What {@code --threshold} and {@code --accept} pick benchmarks by: words of a name, with * for anything. */
public final class NamePattern {
    /** Whole words only, so that "ts" does not match "results", nor "load=1" "load=1.5". */
    static boolean matches(String pattern, Factors factors) {
        String words = Lists.join(List.of(pattern.split("\\*", -1)), Pattern::quote, ".*");
        Pattern whole = Pattern.compile("(?<!\\w)(?!(?<=\\d\\.)\\d)" + words + "(?!\\w|(?<=\\d)\\.\\d)");
        return whole.matcher(factors.describe()).find();
    }

    /** Those that any of the patterns of {@code --accept} matches. {@code warn} is told of a pattern that matches none. */
    public static Set<Factors> accepted(List<String> patterns, Collection<Factors> all, Consumer<String> warn) {
        Set<Factors> accepted = new HashSet<>();
        for (String pattern : patterns) {
            if (pattern.isBlank()) {
                throw new BadInputException("--accept is empty. Give a benchmark's name, or words of it.");
            }
            List<Factors> found = Lists.filter(all, factors -> matches(pattern, factors));
            accepted.addAll(found);
            if (found.isEmpty()) {
                warn.accept("--accept " + Suggestions.quote(pattern) + " matches no benchmark.");
            }
        }
        return accepted;
    }
}
