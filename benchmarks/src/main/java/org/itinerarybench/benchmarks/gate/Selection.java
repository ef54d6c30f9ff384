package org.itinerarybench.benchmarks.gate;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.itinerarybench.benchmarks.experiment.Amounts;
import org.itinerarybench.benchmarks.experiment.Shard;
import org.itinerarybench.benchmarks.reach.Change;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.tables.Digits;

/** Which benchmarks one gate has, which of them it measures, and in what order. */
final class Selection {
    /** Without a limit of its own, a gate that will take this long says so. */
    private static final Duration LONG = Duration.ofMinutes(30);

    /** Those of this shard, the most changed first. */
    final List<Suite.Entry> entries = new ArrayList<>();

    /** In a shard, the names of those of all shards, in the order in which they are dealt out. */
    final List<String> dealt;

    /** What {@code --only-changed} has found. */
    final List<String> findings = new ArrayList<>();

    private final Map<Factors, Change.Cause> causes = new HashMap<>();

    /** How many times are compared in all shards together, and so share the rate of false alarms. */
    final int times;

    private final Terms terms;
    private int passedOver;

    Selection(List<Suite.Entry> listed, Extent extent, Terms terms, Change change) throws IOException {
        this.terms = terms;
        List<Suite.Entry> all = new ArrayList<>();
        for (Suite.Entry entry : listed) {
            if (terms.covers(entry.factors())) {
                all.add(extent.onlyChanged() && entry.measured() ? ifReached(entry, change) : entry);
            }
        }
        this.times = all.stream().mapToInt(Suite.Entry::times).sum();
        if (extent.onlyChanged() && terms.focus().isEmpty()) {
            findings.add("--only-changed passed over " + passedOver + " of " + Digits.count(all.size(), "benchmark")
                    + ", which the change cannot reach.");
            change.uncovered().ifPresent(findings::add);
        }
        // By name and not by what is chosen, so that no benchmark is lost if two jobs' builds differ a little.
        Function<Suite.Entry, String> name = entry -> entry.factors().describe();
        extent.shard().ifPresent(unused -> all.sort(Comparator.comparing(name)));
        this.dealt = extent.shard().isEmpty() ? List.of() : Lists.map(all, name);
        Shard shard = extent.shard().orElse(Shard.WHOLE);
        for (int i = shard.index() - 1; i < all.size(); i += shard.count()) {
            entries.add(all.get(i));
        }
        entries.sort(Comparator.comparingInt(
                entry -> -cause(entry).map(Change.Cause::changes).orElse(-1)));
    }

    private Suite.Entry ifReached(Suite.Entry entry, Change change) throws IOException {
        Optional<Change.Cause> cause =
                change.reaching(entry.starts().get(0), entry.starts().get(1));
        cause.ifPresentOrElse(found -> causes.put(entry.factors(), found), () -> passedOver++);
        return cause.isPresent()
                ? entry
                : Suite.Entry.unmeasured(entry.factors(), row -> row.passOver(terms.aspectsOf(entry.factors())));
    }

    Optional<Change.Cause> cause(Suite.Entry entry) {
        return Optional.ofNullable(causes.get(entry.factors()));
    }

    boolean passesOverAll() {
        return passedOver > 0 && passedOver == entries.size();
    }

    List<Suite.Entry> measured() {
        return entries.stream().filter(Suite.Entry::measured).toList();
    }

    /** What to say at the start, if the pairs that every verdict needs will not fit the limit. */
    Optional<String> overrun() {
        int count = measured().size();
        Duration least = measured().stream().map(Suite.Entry::least).reduce(Duration.ZERO, Duration::plus);
        Duration allowed = terms.limit() == null ? LONG : terms.limitFor(count);
        String beyond =
                terms.limit() == null ? " or more" : ", which is past the --max-time of " + Amounts.text(allowed);
        String warning = "warning: the verdicts on " + Digits.count(count, "benchmark") + " will take about "
                + Amounts.roughly(least.toMillis() / 1000.0) + beyond + ". To do less, give "
                + (causes.isEmpty() ? "--only-changed, " : "")
                + "a narrower --benchmarks or --param, or --shard K/N in several jobs. --deadline ends it in time, with the rest missing.";
        return least.compareTo(allowed) <= 0 ? Optional.empty() : Optional.of(warning);
    }
}
