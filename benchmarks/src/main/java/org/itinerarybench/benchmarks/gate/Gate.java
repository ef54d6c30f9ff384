package org.itinerarybench.benchmarks.gate;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.function.IOTriFunction;
import org.itinerarybench.benchmarks.builds.Build;
import org.itinerarybench.benchmarks.execution.Progress;
import org.itinerarybench.benchmarks.experiment.Amounts;
import org.itinerarybench.benchmarks.experiment.Shard;
import org.itinerarybench.benchmarks.reach.Change;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.compare.GateJudge;
import org.itinerarybench.reports.internal.compare.Outcome;
import org.itinerarybench.reports.internal.tables.Digits;
import org.itinerarybench.timing.internal.local.LocalPlatform;
import org.itinerarybench.timing.internal.system.Scratch;

/** Finds out whether a new build is worse than an old one. */
public record Gate(Suite suite, Extent extent, PrintWriter err) {
    /** Does something with the benchmarks of two builds, while their files are at hand. */
    private <T> T on(Build old, Build now, Terms terms, IOTriFunction<Selection, Change, Suite.Means, T> work)
            throws IOException {
        try (Scratch scratch = new Scratch();
                Progress progress = new Progress(err);
                LocalPlatform platform = new LocalPlatform(progress::say);
                Change change = new Change(old, now, suite.measuredIn(now))) {
            Suite.Means means =
                    new Suite.Means(terms, platform, progress, scratch.root, new ArrayList<>(), new HashMap<>());
            return work.apply(new Selection(suite.entries(old, now, means), extent, terms, change), change, means);
        }
    }

    public Outcome run(Build old, Build now, Terms terms) throws IOException {
        return on(old, now, terms, (selection, change, means) -> {
            GateJudge judge = measure(selection, means);
            // In a working copy, the same code is what --only-changed is there to find.
            boolean expected = extent.onlyChanged() && now.sources().isPresent();
            Optional<String> sameCode = expected ? Optional.empty() : change.sameCode();
            List<String> caveats = Lists.concat(sameCode.stream().toList(), now.caveats(), old.caveats());
            String shard = extent.shard().map(Shard::toString).orElse("");
            Outcome.Origin origin =
                    new Outcome.Origin(old.id(), now.id(), shard, selection.dealt, extent.options(), extent.strict());
            Outcome outcome = judge.outcome(old.name(), now.name(), origin, selection.findings, caveats);
            return outcome.withWarnings(means.warnings());
        });
    }

    private GateJudge measure(Selection selection, Suite.Means means) throws IOException {
        selection.findings.forEach(means.progress()::say);
        selection.overrun().ifPresent(means.progress()::say);
        GateJudge judge = new GateJudge(selection.times, means.terms().thresholds());
        List<Contest> contests = new ArrayList<>();
        for (Suite.Entry entry : selection.entries) {
            means.progress().working(entry.factors().describe());
            GateJudge.Row row = judge.row(entry.factors());
            selection.cause(entry).ifPresent(cause -> row.chosenSince(cause.sentence()));
            if (entry.measured() && extent.overdue().getAsBoolean()) {
                row.isMissing(Scheduler.TOO_LATE);
            } else {
                entry.opening().open(row).ifPresent(contests::add);
            }
        }
        new Scheduler(means.terms(), means.platform()::ownNanos, extent.overdue(), means.progress())
                .run(contests, judge);
        return judge;
    }

    /** Whether {@code --only-changed} would pass over all that is asked for. */
    public boolean findsNoChange(Build old, Build now, Terms terms) throws IOException {
        return extent.onlyChanged() && on(old, now, terms, (selection, change, means) -> selection.passesOverAll());
    }

    /** What would be gated, a line each, and how long that may take. Without {@code --only-changed}, one build can stand for both. */
    public String describe(Build old, Build now, Terms terms) throws IOException {
        return on(old, now, terms, (selection, change, means) -> {
            List<String> lines = new ArrayList<>();
            for (Suite.Entry entry : selection.measured()) {
                Optional<String> cause = selection.cause(entry).map(found -> ": " + found.sentence());
                lines.add(entry.factors().describe() + cause.orElse(""));
            }
            int count = lines.size();
            lines.add("");
            lines.add(Digits.count(count, "benchmark") + ". The gate stops adding pairs after "
                    + Amounts.roughly(terms.limitFor(count).toMillis() / 1000.0)
                    + (terms.limit() == null ? ", and its plain forks come on top." : "."));
            lines.addAll(selection.findings);
            return Lists.join(lines, line -> Suggestions.oneLine(line) + "\n", "");
        });
    }
}
