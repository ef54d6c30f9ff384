package org.itinerarybench.reports.internal.compare;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.itinerarybench.inputs.Suggestions;

/**
 * All comparisons of two builds.
 *
 * @param incomplete whether something that should have been measured was not
 * @param caveats doubts that the right two things were compared. They lead the result in every format
 * @param accepted the benchmarks whose verdicts are shown, and fail nothing
 */
public record Outcome(
        String oldName,
        String newName,
        List<Comparison> comparisons,
        List<String> warnings,
        boolean incomplete,
        List<String> caveats,
        Set<String> accepted) {
    public Outcome(
            String oldName, String newName, List<Comparison> comparisons, List<String> warnings, boolean incomplete) {
        this(oldName, newName, comparisons, warnings, incomplete, List.of(), Set.of());
    }

    public Outcome withCaveats(List<String> doubts) {
        return new Outcome(oldName, newName, comparisons, warnings, incomplete, doubts, accepted);
    }

    public Outcome withWarnings(List<String> more) {
        return new Outcome(
                oldName,
                newName,
                comparisons,
                Stream.concat(warnings.stream(), more.stream()).toList(),
                incomplete,
                caveats,
                accepted);
    }

    /** Accepts the benchmarks that match a pattern, and warns of patterns that match none. */
    public Outcome accepting(List<String> patterns) {
        Set<String> names = new HashSet<>();
        List<String> unused = new ArrayList<>();
        for (String pattern : patterns) {
            List<String> found = comparisons.stream()
                    .map(Comparison::name)
                    .filter(name -> NamePattern.matches(pattern, name))
                    .toList();
            names.addAll(found);
            if (found.isEmpty()) {
                unused.add("--accept " + Suggestions.quote(pattern) + " matches no benchmark.");
            }
        }
        return new Outcome(oldName, newName, comparisons, warnings, incomplete, caveats, names).withWarnings(unused);
    }

    /** Whether the verdict could fail the comparison, had it not been accepted. */
    boolean excused(Comparison row) {
        return row.verdict().compareTo(Verdict.INCONCLUSIVE) <= 0 && accepted.contains(row.name());
    }

    /** Among those that are not accepted. */
    public boolean has(Verdict verdict) {
        return comparisons.stream().anyMatch(row -> row.verdict() == verdict && !excused(row));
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
                .collect(groupingBy(Comparison::verdict, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(rows -> {
                    long excused =
                            rows.getValue().stream().filter(this::excused).count();
                    return rows.getValue().size() + " " + rows.getKey().word()
                            + (excused == 0 ? "" : " (" + excused + " accepted)");
                })
                .collect(joining(", "));
    }
}
