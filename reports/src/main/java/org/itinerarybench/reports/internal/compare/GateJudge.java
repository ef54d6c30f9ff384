package org.itinerarybench.reports.internal.compare;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.results.Aspect;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.formats.internal.results.ForkProfile;
import org.itinerarybench.formats.internal.results.JmhFactors;
import org.itinerarybench.formats.internal.results.Measure;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.formats.internal.results.Status;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.tables.Digits;

/** Judges what a gate measures, benchmark by benchmark, and says which need more pairs of forks. */
public final class GateJudge {
    private final Thresholds thresholds;
    private final int count;
    private final List<Row> rows = new ArrayList<>();
    private final Map<String, Set<Row>> conditions = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /**
     * One pair of forks: each build's milliseconds and bytes for an operation.
     *
     * @param doubtfulBytes how much of the difference in bytes may not be the operation's own
     * @param settled whether both had settled
     * @param overloaded whether the core was hardly ever free
     */
    public record Pair(
            double oldMillis,
            double newMillis,
            double oldBytes,
            double newBytes,
            double doubtfulBytes,
            boolean settled,
            boolean overloaded) {
        private double surelyNewBytes() {
            return Math.max(newBytes - doubtfulBytes, Math.min(oldBytes, newBytes + doubtfulBytes));
        }
    }

    /** So many benchmarks share the rate of false alarms. */
    public GateJudge(int count, Thresholds thresholds) {
        this.thresholds = thresholds;
        this.count = Math.max(1, count);
    }

    public Row row(Factors factors) {
        Row row = new Row(factors);
        rows.add(row);
        return row;
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Ask once, when no more pairs will come. The {@code findings} lead the conditions. */
    public Outcome outcome(
            String oldName, String newName, Outcome.Origin origin, List<String> findings, List<String> caveats) {
        List<Comparison> all = Lists.flatMap(rows, row -> row.comparisons().stream());
        List<String> unsettled = rows.stream()
                .filter(row -> !row.plainDecides() && row.pairs.stream().anyMatch(pair -> !pair.settled))
                .map(row -> row.name + " (" + Lists.count(row.pairs, pair -> !pair.settled) + " of "
                        + Digits.count(row.pairs(), "pair") + ")")
                .toList();
        if (!unsettled.isEmpty()) {
            warn("A fork had not settled, and its speed was still changing while it was measured, for "
                    + String.join(", ", unsettled) + ".");
        }
        warnings.addAll(thresholds.unused(origin.named(all)));
        int timed = Set.copyOf(Lists.flatMap(conditions.values(), Set::stream)).size();
        List<String> told = new ArrayList<>(findings);
        conditions.forEach((sentence, own) -> {
            String others = own.size() > 1 ? " and " + (own.size() - 1) + " more" : "";
            told.add(own.size() == timed ? sentence : own.iterator().next().name + others + ": " + sentence);
        });
        return new Outcome(oldName, newName, all, List.copyOf(warnings), false, caveats, Set.of(), told, origin);
    }

    /** What has been found about one benchmark: the trial of its time, and all else. */
    public final class Row extends CheckedTrial {
        public final Factors factors;
        public final String name;
        public final double threshold;
        private final List<Pair> pairs = new ArrayList<>();
        private final List<Comparison> checks = new ArrayList<>();
        private final Map<Measure, Explanation> explanations = new EnumMap<>(Measure.class);
        private final Map<String, Row> members = new LinkedHashMap<>();
        private final Counters counters = new Counters();

        private boolean takesTurns = true;

        private String method = "";
        private String cause = "";

        private Row(Factors factors) {
            super(factors, thresholds.of(factors), count);
            this.factors = factors;
            this.name = factors.describe();
            this.threshold = thresholds.of(factors);
        }

        /** For the whole result. */
        public void warn(String warning) {
            warnings.add(warning);
        }

        /** Says under what it was measured. Benchmarks with the same conditions share the sentence. */
        public void condition(String sentence) {
            Set<Row> sharing = conditions.computeIfAbsent(sentence, unused -> new LinkedHashSet<>());
            sharing.add(this);
        }

        /** The row of one of a group's methods, which only plain forks score. */
        public Row member(String method) {
            return members.computeIfAbsent(method, unused -> {
                Row member = new Row(((JmhFactors) factors).withPart(method));
                member.withoutTurns("it is a method of a group");
                return member;
            });
        }

        /** Notes that the old build lacks it, or cannot load it. */
        public void isNew(String why) {
            check(Measure.TIME, Verdict.NEW, why);
        }

        /** Notes that the new build lacks it, or that it could not be measured there. */
        public void isMissing(String why) {
            check(Measure.TIME, Verdict.MISSING, why);
        }

        /** Notes that these are not measured, since the change cannot reach it. */
        public void passOver(List<Aspect> aspects) {
            String why = "Not measured: the change cannot reach it.";
            for (Aspect aspect : aspects) {
                Comparison unchanged = Comparison.bare(aspect.factors(), aspect.measure(), Verdict.UNCHANGED, why);
                checks.add(unchanged.restingOn(Comparison.Basis.REACH));
            }
        }

        /** Says which change reaches it. */
        public void chosenSince(String sentence) {
            cause = sentence;
        }

        /** Notes a failure of the old build alone, which must not block the change that mends it. */
        public void mended(String why) {
            check(Measure.FAILURES, Verdict.IMPROVED, why);
            warn("The old build failed on " + name
                    + ", and the new one did not. They were compared only where both worked.");
        }

        public void datasetsDiffer(Cell cell) {
            check(Measure.QUALITY, Verdict.INCONCLUSIVE, "A build reads the dataset differently.");
            warn("The builds differ in the dataset " + cell.dataset()
                    + ", or from the folder that kept it, so it was not compared. Gate on one that they share.");
        }

        /**
         * Compares quality and evaluations, and tells whether the cell can be timed.
         *
         * @param overloaded whether the runs often waited for a core, which decides their quality under a time budget
         */
        public boolean addRuns(Cell cell, List<Sample> old, List<Sample> now, boolean overloaded) {
            List<Sample> broken = Lists.filter(
                    Lists.concat(old, now), run -> !run.ok() && !run.status().equals(Status.OVERRUN));
            if (overloaded && cell.budget().isTime() && broken.isEmpty()) {
                String why =
                        "The machine was too busy for a time budget. Gate under a budget of evaluations, or when it is free.";
                check(Measure.QUALITY, Verdict.INCONCLUSIVE, why);
                return false;
            }

            boolean comparable = old.stream().anyMatch(Sample::ok);
            if (comparable) {
                checks.addAll(RunChecks.of(cell, old, now, threshold, count));
            }
            RunChecks.failures(cell, old, now).ifPresent(failed -> {
                if (failed.verdict() == Verdict.IMPROVED) {
                    mended(failed.note());
                } else {
                    checks.add(failed);
                }
            });

            return comparable && now.stream().allMatch(Sample::ok) && Measure.TIME.appliesTo(cell);
        }

        /** How it is timed, where that is not the usual way. */
        public void method(String sentence) {
            method = sentence;
        }

        public void add(Pair pair) {
            pairs.add(pair);
            addTurns(pair.oldMillis, pair.newMillis, pair.overloaded);
        }

        public void addCounters(Map<String, Double> old, Map<String, Double> now) {
            counters.add(old, now);
        }

        /** Forgets the pairs of turns so far, since the next ones are timed in another way. */
        public void dropPairs() {
            pairs.clear();
            dropTurns();
        }

        /** The same for the plain pairs. */
        @Override
        public void dropPlain() {
            super.dropPlain();
            members.values().forEach(Row::dropPlain);
        }

        /** Leaves it to plain forks, where it can take no turns at all. */
        public void withoutTurns(String reason) {
            takesTurns = false;
            leaveToPlain(reason);
        }

        /** Whether its next pair is to be a plain one. */
        @Override
        public boolean needsPlain() {
            return super.needsPlain() && !allocationOpen();
        }

        /** Bytes hardly vary, so one pair is enough unless they have changed. */
        private boolean allocationOpen() {
            boolean few = takesTurns && pairs.size() < PairedTrial.MIN_PAIRS;
            return few && (pairs.isEmpty() || allocation().verdict() != Verdict.UNCHANGED);
        }

        @Override
        public boolean settled() {
            return super.settled() && timedMembers().allMatch(Row::settled);
        }

        /** Whether it needs another pair whatever the time. */
        @Override
        public boolean owed() {
            return super.owed() || timedMembers().anyMatch(Row::owed);
        }

        private Stream<Row> timedMembers() {
            return members.values().stream().filter(member -> member.plainPairs() > 0);
        }

        /** Those of turns. */
        public int pairs() {
            return pairs.size();
        }

        /** Ask when no more pairs will come. */
        public boolean regressed(Measure measure) {
            return !pairs.isEmpty()
                    && measured().anyMatch(found -> found.measure() == measure && found.verdict() == Verdict.REGRESSED);
        }

        /** Says where the time or the bytes went, from a profile of each build in each of some pairs. */
        public void explain(Measure measure, List<ForkProfile> old, List<ForkProfile> now) {
            Explanation found = measure == Measure.TIME
                    ? Explanation.ofTime(time().orElseThrow(), old, now)
                    : Explanation.ofAllocation(allocation(), old, now);
            explanations.put(measure, found);
        }

        public void unexplained(Measure measure, String why) {
            explanations.put(measure, new Explanation(List.of(), why));
        }

        private Stream<Comparison> measured() {
            return Stream.concat(time().stream(), pairs.isEmpty() ? Stream.empty() : Stream.of(allocation()))
                    .map(found -> found.explained(explanations.getOrDefault(found.measure(), Explanation.NONE)));
        }

        private List<Comparison> comparisons() {
            List<Comparison> counted =
                    factors instanceof JmhFactors benchmark ? counters.comparisons(benchmark) : List.of();
            List<Comparison> moved = Lists.filter(counted, counter -> counter.verdict() == Verdict.INCONCLUSIVE);
            if (!moved.isEmpty()) {
                warn("The counter " + moved.get(0).name()
                        + " has moved, so the builds may not be doing the same work.");
            }
            List<Comparison> all = new ArrayList<>(measured().toList());
            members.values().forEach(member -> all.addAll(member.comparisons()));
            String doubt = "It is not called improved, since a counter has moved. ";
            all.replaceAll(found -> !moved.isEmpty() && found.verdict() == Verdict.IMPROVED
                    ? found.judged(Verdict.INCONCLUSIVE, doubt + found.note())
                    : found);
            all.addAll(counted);
            all.addAll(checks);
            if (!all.isEmpty()) {
                all.set(0, all.get(0).noting(cause));
            }
            return all;
        }

        private Optional<Comparison> time() {
            return conclusion().map(found -> found.noting(plainDecides() ? "" : method));
        }

        private Comparison allocation() {
            double[] old = Lists.doubles(pairs, Pair::oldBytes);
            Comparison seen = Judge.pairedAllocation(factors, old, Lists.doubles(pairs, Pair::newBytes), threshold);
            Comparison sure =
                    Judge.pairedAllocation(factors, old, Lists.doubles(pairs, Pair::surelyNewBytes), threshold);
            String why = "What is allocated once for each iteration could explain the difference.";
            return seen.verdict() == sure.verdict() ? seen : seen.judged(sure.verdict(), why);
        }

        private void check(Measure measure, Verdict verdict, String note) {
            checks.add(Comparison.bare(factors, measure, verdict, note));
        }
    }
}
