package org.itinerarybench.benchmarks.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.itinerarybench.benchmarks.git.Git;
import org.itinerarybench.benchmarks.store.Merger;
import org.itinerarybench.formats.internal.results.Renames;
import org.itinerarybench.formats.internal.results.ResultFolder;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.reports.ReportOptions;
import org.itinerarybench.reports.internal.compare.Outcome;
import org.itinerarybench.reports.internal.compare.OutcomeFormats;
import org.itinerarybench.reports.internal.compare.OutcomeJson;
import org.itinerarybench.reports.internal.compare.Shards;
import org.itinerarybench.reports.internal.content.ReportChecks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "merge",
        description = "Joins the shards of an experiment and reports on it, or those of a gate into one verdict.",
        footer = {
            "  itinerary-bench merge shard-1 shard-2 shard-3 --out results/paper",
            "  itinerary-bench merge gate-1 gate-2 --out gate --format markdown"
        })
final class MergeCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "DIR", description = "The folders that run --shard or gate --shard wrote.")
    List<Path> shards;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The result folder.")
    Path out;

    @Option(names = "--no-report", description = "Write only the result files.")
    boolean noReport;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "Of a gate's verdict: text, markdown, json or junit.")
    String format = "text";

    @Override
    public Integer call() throws IOException {
        List<Path> replaced = List.of(Git.real(out), Git.real(out.resolve("comparison.json")));
        if (shards.stream().map(Git::real).noneMatch(replaced::contains)) {
            OutcomeFormats.withdraw(out);
        }
        // A gate that failed has left no folder or an empty one, and its shard is then missing.
        Map<Path, Outcome> gates = new LinkedHashMap<>();
        shards.forEach(shard -> OutcomeJson.read(shard).ifPresent(outcome -> gates.put(shard, outcome)));
        if (!gates.isEmpty()) {
            return verdict(Shards.merge(gates));
        }
        List<String> gaps = Merger.merge(shards, out);
        ignores("these are no shards of a gate", "--format");
        gaps.forEach(gap -> err().println("error: " + gap));
        if (noReport) {
            out().println("Results: " + out.toAbsolutePath().normalize());
        }
        boolean complete = noReport
                ? ReportChecks.complete(out)
                : report(List.of(out), new ResultFolder(out).report(), ReportOptions.DEFAULTS);
        return complete && gaps.isEmpty() ? ExitCode.DONE : ExitCode.INCOMPLETE;
    }

    private int verdict(Outcome whole) throws IOException {
        if (Files.exists(out.resolve("comparison.json"))) {
            throw new BadInputException("--out is one of the shards, and would overwrite it. Give another folder.");
        }
        VerdictFlags verdicts = new VerdictFlags();
        verdicts.format = choice("--format", format, "text", "markdown", "json", "junit");
        verdicts.out = out;
        verdicts.noReport = noReport;
        verdicts.strict = whole.origin().strict();
        return verdicts.conclude(whole, new Renames(List.of()), this);
    }
}
