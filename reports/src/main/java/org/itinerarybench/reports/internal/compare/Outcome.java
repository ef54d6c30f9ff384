package org.itinerarybench.reports.internal.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.results.Aspect;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.formats.internal.results.Measure;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.tables.Digits;

/**
 * All comparisons of two builds.
 *
 * @param incomplete whether something that should have been measured was not
 * @param caveats doubts that the right two things were compared. They lead the result in every format
 * @param accepted the benchmarks whose verdicts are shown, and fail nothing
 * @param conditions under what it was measured
 */
public record Outcome(
        String oldName,
        String newName,
        List<Comparison> comparisons,
        List<String> warnings,
        boolean incomplete,
        List<String> caveats,
        Set<Factors> accepted,
        List<String> conditions,
        Origin origin) {
    /**
     * Which gate it comes from.
     *
     * @param oldId a commit or a jar's digest, as is {@code newId}
     * @param shard as in 2/3, or empty for a whole gate
     * @param benchmarks in a shard, the names of those of all shards
     * @param options a digest of those that all shards must share
     * @param strict whether an inconclusive verdict fails it
     */
    public record Origin(
            String oldId, String newId, String shard, List<String> benchmarks, String options, boolean strict) {
        /** Of stored results. */
        public static final Origin NONE = new Origin("", "", "", List.of(), "", false);

        public Origin {
            Stream.of(oldId, newId, shard).forEach(Objects::requireNonNull);
            benchmarks = List.copyOf(benchmarks);
        }

        /** What a user's patterns are matched against. A pattern may be meant for another shard. */
        List<Factors> named(List<Comparison> rows) {
            return Lists.concat(Lists.map(rows, Comparison::factors), Lists.map(benchmarks, Factors.Named::new));
        }
    }

    public Outcome(
            String oldName, String newName, List<Comparison> comparisons, List<String> warnings, boolean incomplete) {
        this(oldName, newName, comparisons, warnings, incomplete, List.of(), Set.of(), List.of(), Origin.NONE);
    }

    public Outcome withWarnings(List<String> more) {
        List<String> all = Lists.concat(warnings, more).stream().distinct().toList();
        return new Outcome(oldName, newName, comparisons, all, incomplete, caveats, accepted, conditions, origin);
    }

    List<String> notices() {
        return Lists.concat(caveats, warnings);
    }

    /** Accepts the benchmarks that match a pattern, and warns of patterns that match none. */
    public Outcome accepting(List<String> patterns) {
        List<String> unused = new ArrayList<>();
        Set<Factors> named = NamePattern.accepted(patterns, origin.named(comparisons), unused::add);
        named.addAll(accepted);
        return new Outcome(oldName, newName, comparisons, warnings, incomplete, caveats, named, conditions, origin)
                .withWarnings(unused);
    }

    /** Whether the verdict could fail the comparison, had it not been accepted. */
    boolean excused(Comparison row) {
        return row.verdict().compareTo(Verdict.INCONCLUSIVE) <= 0 && accepted.contains(row.factors());
    }

    /** Among those that are not accepted. */
    public boolean has(Verdict verdict) {
        return comparisons.stream().anyMatch(row -> row.verdict() == verdict && !excused(row));
    }

    /** Reads a gate's {@code --out}. Empty if the path is none. */
    public static Optional<Outcome> read(Path path) {
        return OutcomeJson.read(path);
    }

    public static Outcome ofShards(Map<Path, Outcome> shards) {
        return Shards.merge(shards);
    }

    public boolean inconclusive() {
        return has(Verdict.INCONCLUSIVE);
    }

    public boolean regressed() {
        return has(Verdict.REGRESSED);
    }

    /** Whether the result says nothing for some benchmarks, or for all. */
    public boolean lacking() {
        return incomplete
                || has(Verdict.MISSING)
                || (origin.shard.isEmpty() && comparisons.stream().allMatch(row -> row.verdict() == Verdict.NEW));
    }

    /** Such as "1 regressed, 7 unchanged". */
    public String tally() {
        List<String> counts = new ArrayList<>();
        for (Verdict verdict : Verdict.values()) {
            List<Comparison> rows = Lists.filter(comparisons, row -> row.verdict() == verdict && !row.passedOver());
            long excused = rows.stream().filter(this::excused).count();
            if (!rows.isEmpty()) {
                counts.add(rows.size() + " " + verdict.word() + (excused == 0 ? "" : " (" + excused + " accepted)"));
            }
        }
        long passed = comparisons.stream().filter(Comparison::passedOver).count();
        if (passed > 0 || counts.isEmpty()) {
            counts.add(passed + (passed == 0 ? " compared" : " passed over"));
        }
        return String.join(", ", counts);
    }

    public boolean improved() {
        return has(Verdict.IMPROVED);
    }

    public Set<Aspect> regressions() {
        return aspects(Verdict.REGRESSED);
    }

    public Set<Aspect> undecided() {
        return aspects(Verdict.INCONCLUSIVE);
    }

    public Set<Aspect> cleared() {
        return aspects(Verdict.UNCHANGED, Verdict.IMPROVED);
    }

    /** A benchmark that is broken in either build says nothing about a slowdown. */
    private Set<Aspect> aspects(Verdict... verdicts) {
        Set<Factors> broken = Set.copyOf(broken());
        List<Comparison> sound = Lists.filter(comparisons, row -> !excused(row) && !broken.contains(row.factors()));
        List<Comparison> rows = Lists.filter(sound, row -> List.of(verdicts).contains(row.verdict()));
        return new HashSet<>(Lists.map(rows, Comparison::aspect));
    }

    /** The benchmarks that not both builds ran, once for each comparison that says so. */
    public List<Factors> broken() {
        return Lists.map(Lists.filter(comparisons, Outcome::failed), Comparison::factors);
    }

    static boolean failed(Comparison row) {
        return row.verdict() == Verdict.MISSING || row.verdict() == Verdict.NEW || row.measure() == Measure.FAILURES;
    }

    /** With those comparisons alone, and any failures. An empty focus keeps all. */
    public Outcome about(Set<Aspect> focus) {
        return with(Lists.filter(comparisons, row -> focus.isEmpty() || focus.contains(row.aspect()) || failed(row)));
    }

    /** With a later gate's comparisons in the place of its own. */
    public Outcome revised(Outcome later) {
        Set<Aspect> again = Set.copyOf(Lists.map(later.comparisons, Comparison::aspect));
        List<Comparison> kept = Lists.filter(comparisons, row -> !again.contains(row.aspect()));
        return with(Lists.concat(later.comparisons, kept)).withWarnings(later.warnings);
    }

    private Outcome with(List<Comparison> rows) {
        return new Outcome(oldName, newName, rows, warnings, incomplete, caveats, accepted, conditions, origin);
    }

    /** The regressions that {@code part} does not have, or has clearly less of. */
    public Set<Aspect> worseThan(Outcome part) {
        Set<Aspect> more = new HashSet<>(regressions());
        for (Comparison whole : comparisons) {
            part.comparisons.stream()
                    .filter(own -> own.aspect().equals(whole.aspect()) && own.verdict() == Verdict.REGRESSED)
                    .filter(own -> !whole.isBeyond(own))
                    .forEach(own -> more.remove(own.aspect()));
        }
        return more;
    }

    /** Such as "time of Cart.total 1.102", or why there is no such number. */
    public String figures(Set<Aspect> focus) {
        List<Comparison> rows = about(focus).comparisons;
        if (rows.isEmpty()) {
            return "It lacks the benchmark.";
        }
        Comparison first = rows.get(0);
        double ratio = first.ratio().value();
        String doubt = first.verdict() == Verdict.INCONCLUSIVE ? ", inconclusive" : "";
        String figure = first.aspect().describe() + " " + Digits.fixed(ratio, 3) + doubt;
        String more = rows.size() > 1 ? ", and " + (rows.size() - 1) + " more" : "";
        return (Double.isNaN(ratio) ? first.name() + ": " + first.note() : figure) + more;
    }
}
