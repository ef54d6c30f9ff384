package org.itinerarybench.benchmarks.cli;

import static org.itinerarybench.inputs.internal.Purpose.OWN;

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
import org.itinerarybench.inputs.internal.Declaration;
import org.itinerarybench.inputs.internal.Declaration.Kind;
import org.itinerarybench.reports.ReportOptions;
import org.itinerarybench.reports.internal.compare.Outcome;
import org.itinerarybench.reports.internal.compare.OutcomeFormats;
import org.itinerarybench.reports.internal.content.ReportChecks;
import picocli.CommandLine.Command;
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

    final Declaration folder =
            takes(OWN.option("out", "DIR", "The result folder.").as(Kind.PATH), usual -> usual.required(true));
    final Declaration noReport = toggle(OWN, "no-report", "Write only the result files.");
    final Declaration format = text(OWN, "format", "FORMAT", "Of a gate's verdict: text, markdown, json or junit.");

    @Override
    public Integer call() throws IOException {
        Path out = path(folder).orElseThrow();
        List<Path> replaced = List.of(Git.real(out), Git.real(out.resolve("comparison.json")));
        if (shards.stream().map(Git::real).noneMatch(replaced::contains)) {
            OutcomeFormats.withdraw(out);
        }
        // A gate that failed has left no folder or an empty one, and its shard is then missing.
        Map<Path, Outcome> gates = new LinkedHashMap<>();
        shards.forEach(shard -> Outcome.read(shard).ifPresent(outcome -> gates.put(shard, outcome)));
        if (!gates.isEmpty()) {
            return verdict(Outcome.ofShards(gates), out);
        }
        List<String> gaps = Merger.merge(shards, out);
        ignores("these are no shards of a gate", "--format");
        gaps.forEach(gap -> err().println("error: " + gap));
        if (isOn(noReport)) {
            out().println("Results: " + out.toAbsolutePath().normalize());
        }
        boolean complete = isOn(noReport)
                ? ReportChecks.complete(out)
                : report(List.of(out), new ResultFolder(out).report(), ReportOptions.DEFAULTS);
        return complete && gaps.isEmpty() ? ExitCode.DONE : ExitCode.INCOMPLETE;
    }

    private int verdict(Outcome whole, Path out) throws IOException {
        if (Files.exists(out.resolve("comparison.json"))) {
            throw new BadInputException("--out is one of the shards, and would overwrite it. Give another folder.");
        }
        String chosen = oneOf(format, "text", "markdown", "json", "junit");
        boolean strict = whole.origin().strict();
        return new VerdictFlags.Ending(chosen, out, !isOn(noReport), strict, List.of())
                .conclude(whole, new Renames(List.of()), this);
    }
}
