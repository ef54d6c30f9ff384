package org.itinerarybench.benchmarks.cli;

import static org.itinerarybench.inputs.internal.Purpose.OWN;

import java.io.IOException;
import java.nio.file.Path;
import org.itinerarybench.formats.internal.results.Renames;
import org.itinerarybench.inputs.internal.Declaration;
import org.itinerarybench.reports.internal.compare.Outcome;
import org.itinerarybench.reports.internal.compare.StoredComparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = "Judges two stored results: result folders, or JMH files from any project.",
        footer = {
            "  itinerary-bench compare results/before results/after",
            "  itinerary-bench compare old.json new.json --threshold 10%% --format markdown"
        })
final class CompareCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "OLD", description = "A result folder, a JMH file, or a folder of JMH files.")
    Path old;

    @Parameters(index = "1", paramLabel = "NEW", description = "Another.")
    Path now;

    final Declaration rename =
            texts(OWN, "rename", "OLD=NEW", "Compare a renamed solver or benchmark with its old self.");

    @Mixin
    VerdictFlags verdicts;

    @Override
    public Integer call() throws IOException {
        verdicts.withdraw();
        Renames renames = new Renames(values(rename));
        Outcome found = StoredComparison.of(old, now, verdicts.thresholds(), renames);
        return verdicts.ending().conclude(found, renames, this);
    }
}
