package org.itinerarybench.reports.internal.compare;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * All comparisons of two builds.
 *
 * @param incomplete whether something that should have been measured was not
 */
public record Outcome(
        String oldName, String newName, List<Comparison> comparisons, List<String> warnings, boolean incomplete) {
    public boolean has(Verdict verdict) {
        return comparisons.stream().anyMatch(comparison -> comparison.verdict() == verdict);
    }

    public boolean regressed() {
        return has(Verdict.REGRESSED);
    }

    public boolean inconclusive() {
        return has(Verdict.INCONCLUSIVE);
    }

    /** Whether the result says nothing for some benchmarks, or for all. */
    public boolean lacking() {
        return incomplete
                || has(Verdict.MISSING)
                || comparisons.stream().allMatch(comparison -> comparison.verdict() == Verdict.NEW);
    }

    /** Such as "1 regressed, 7 unchanged". */
    public String tally() {
        return comparisons.stream()
                .collect(groupingBy(Comparison::verdict, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(count -> count.getValue() + " " + count.getKey().word())
                .collect(joining(", "));
    }
}
