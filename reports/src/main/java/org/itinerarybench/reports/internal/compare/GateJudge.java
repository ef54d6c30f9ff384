package org.itinerarybench.reports.internal.compare;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.formats.internal.results.Status;
import org.itinerarybench.reports.internal.tables.Digits;

/** Judges what a gate measures, cell by cell, and says which cells need more pairs of JVMs. */
public final class GateJudge {
    private final Thresholds thresholds;
    private final int cellCount;
    private final Map<Cell, Findings> cells = new LinkedHashMap<>();
    private final List<Comparison> vanished = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private boolean incomplete;

    /** One pair of forks: each build's milliseconds and bytes for a run, and whether both had settled. */
    public record Pair(double oldMillis, double newMillis, double oldBytes, double newBytes, boolean settled) {}

    private record Findings(
            String name, double threshold, PairedTrial trial, List<Pair> pairs, List<Comparison> checks) {}

    public GateJudge(List<Cell> planned, Thresholds thresholds) {
        this.thresholds = thresholds;
        this.cellCount = planned.size();
        for (Cell cell : planned) {
            String name = Comparison.nameOf(cell);
            double threshold = thresholds.of(name);
            cells.put(
                    cell,
                    new Findings(
                            name,
                            threshold,
                            new PairedTrial(name, threshold, cellCount),
                            new ArrayList<>(),
                            new ArrayList<>()));
        }
    }

    /** Notes that only one build has the cell's solver. */
    public void absent(Cell cell, boolean fromNew) {
        check(
                cell,
                Comparison.TIME,
                fromNew ? Verdict.MISSING : Verdict.NEW,
                "The " + (fromNew ? "new" : "old") + " build has no such solver.");
    }

    /** Notes a solver of the old build that no cell could be made for. */
    public void vanished(String solver) {
        vanished.add(Comparison.bare(solver, Comparison.TIME, Verdict.MISSING, "The new build has no such solver."));
    }

    public void datasetsDiffer(Cell cell) {
        check(cell, Comparison.QUALITY, Verdict.INCONCLUSIVE, "The builds read the dataset differently.");
        warn("The builds differ in the dataset " + cell.dataset()
                + ", so it was not compared. Gate on one that they share.");
    }

    /** Notes that a build's JVM was lost. */
    public void failed(Cell cell, String reason) {
        incomplete = true;
        check(cell, Comparison.QUALITY, Verdict.MISSING, reason);
    }

    /**
     * Compares quality and evaluations, and tells whether all runs were valid.
     *
     * @param overloaded whether the runs often waited for a core, which decides their quality under a time budget
     */
    public boolean addRuns(Cell cell, List<Sample> old, List<Sample> now, boolean overloaded) {
        Findings findings = of(cell);
        if (overloaded
                && Cell.isTime(cell.budget())
                && Stream.concat(old.stream(), now.stream())
                        .allMatch(run -> run.ok() || run.status().equals(Status.OVERRUN))) {
            check(
                    cell,
                    Comparison.QUALITY,
                    Verdict.INCONCLUSIVE,
                    "The machine was too busy for a time budget. Gate under a budget of evaluations, or when it is free.");
            return false;
        }
        findings.checks.addAll(RunChecks.of(cell, old, now, findings.threshold, cellCount));
        boolean newValid = now.stream().allMatch(Sample::ok);
        boolean valid = newValid && old.stream().allMatch(Sample::ok);
        if (!valid) {
            incomplete = true;
            warn(findings.name + " was not timed, because runs failed in the " + (newValid ? "old" : "new")
                    + " build.");
        }
        return valid;
    }

    /** Adds one pair of forks, and whether its core was hardly ever free. */
    public void addPair(Cell cell, Pair pair, boolean overloaded) {
        of(cell).pairs.add(pair);
        of(cell).trial.add(pair.newMillis / pair.oldMillis, pair.oldMillis, overloaded);
    }

    /** Forgets the pairs so far, since the next ones are timed in another way. */
    public void dropPairs(Cell cell) {
        Findings old = of(cell);
        cells.put(
                cell,
                new Findings(
                        old.name,
                        old.threshold,
                        new PairedTrial(old.name, old.threshold, cellCount),
                        new ArrayList<>(),
                        old.checks));
    }

    public boolean settled(Cell cell) {
        return of(cell).trial.settled();
    }

    public int pairs(Cell cell) {
        return of(cell).pairs.size();
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Ask once, when no more pairs will come. */
    public Outcome outcome(String oldName, String newName) {
        List<Comparison> all = new ArrayList<>();
        for (Findings findings : cells.values()) {
            if (!findings.pairs.isEmpty()) {
                all.add(findings.trial.conclusion());
                long unsettled =
                        findings.pairs.stream().filter(pair -> !pair.settled).count();
                if (unsettled > 0) {
                    warn("A fork had not settled in " + unsettled + " of " + Digits.count(findings.pairs.size(), "pair")
                            + " for " + findings.name + ": its speed was still changing while it was measured.");
                }
                all.add(Judge.pairedAllocation(
                        findings.name,
                        findings.pairs.stream().mapToDouble(Pair::oldBytes).toArray(),
                        findings.pairs.stream().mapToDouble(Pair::newBytes).toArray(),
                        findings.threshold));
            }
            all.addAll(findings.checks);
        }
        all.addAll(vanished);
        warnings.addAll(thresholds.unused(all.stream().map(Comparison::name).toList()));
        return new Outcome(oldName, newName, all, List.copyOf(warnings), incomplete);
    }

    private void check(Cell cell, String metric, Verdict verdict, String note) {
        of(cell).checks.add(Comparison.bare(of(cell).name, metric, verdict, note));
    }

    private Findings of(Cell cell) {
        return requireNonNull(cells.get(cell));
    }
}
