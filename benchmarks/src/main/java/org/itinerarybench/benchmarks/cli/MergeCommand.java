package org.itinerarybench.benchmarks.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.itinerarybench.benchmarks.store.Merger;
import org.itinerarybench.formats.internal.results.ResultFolder;
import org.itinerarybench.reports.ReportOptions;
import org.itinerarybench.reports.internal.content.ReportChecks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "merge",
        description = "Joins the shards of an experiment, and reports on it.",
        footer = "  itinerary-bench merge shard-1 shard-2 shard-3 --out results/paper")
final class MergeCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "DIR", description = "The folders that run --shard wrote.")
    List<Path> shards;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The result folder.")
    Path out;

    @Option(names = "--no-report", description = "Write only the result files.")
    boolean noReport;

    @Override
    public Integer call() throws IOException {
        List<String> gaps = Merger.merge(shards, out);
        gaps.forEach(gap -> err().println("error: " + gap));
        if (noReport) {
            out().println("Results: " + out.toAbsolutePath().normalize());
        }
        boolean complete = noReport
                ? ReportChecks.complete(out)
                : report(List.of(out), new ResultFolder(out).report(), ReportOptions.DEFAULTS);
        return complete && gaps.isEmpty() ? ExitCode.DONE : ExitCode.INCOMPLETE;
    }
}
