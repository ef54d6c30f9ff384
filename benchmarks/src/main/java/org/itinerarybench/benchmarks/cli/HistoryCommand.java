package org.itinerarybench.benchmarks.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import org.itinerarybench.benchmarks.execution.Host;
import org.itinerarybench.benchmarks.gate.GitCommit;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.reports.internal.compare.Thresholds;
import org.itinerarybench.reports.internal.history.History;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "history",
        description = "Keeps results by commit and machine, and finds where they stepped or drifted.",
        subcommands = {HistoryCommand.Add.class, HistoryCommand.Show.class},
        footer = {"  itinerary-bench history add results/nightly", "  itinerary-bench history report"})
final class HistoryCommand {
    private static final String STORE = "The store: a folder of small text files, fit for git (default: history).";

    private HistoryCommand() {}

    @Command(
            name = "add",
            description = "Adds a result. Adding it again changes nothing.",
            footer = {
                "  itinerary-bench history add results/nightly",
                "  itinerary-bench history add jmh.json --commit v1.2 --machine runner-a --store perf"
            })
    static final class Add extends Subcommand {
        @Parameters(paramLabel = "RESULT", description = "A result folder, a JMH file, or a folder of JMH files.")
        Path result;

        @Option(names = "--store", paramLabel = "DIR", description = STORE)
        Path store = Path.of("history");

        @Option(names = "--commit", paramLabel = "REF", description = "What was measured (default: git's HEAD here).")
        @Nullable
        String commit;

        @Option(
                names = "--machine",
                paramLabel = "NAME",
                description = "Where (default: the result's machine, or this one).")
        @Nullable
        String machine;

        @Option(
                names = "--date",
                paramLabel = "TIME",
                description =
                        "Its place in the history, as 2026-03-01 or 2026-03-01T12:00:00Z (default: the commit's time, or now).")
        @Nullable
        String date;

        @Override
        public Integer call() throws IOException {

            Optional<GitCommit> known = GitCommit.find(commit == null ? "HEAD" : commit);
            String name = known.map(GitCommit::id)
                    .or(() -> Optional.ofNullable(commit))
                    .map(Suggestions::oneLine)
                    .orElseThrow(() ->
                            new BadInputException("This is not a git checkout. Say what was measured with --commit."));
            Instant time =
                    date != null ? parse(date) : known.map(GitCommit::time).orElseGet(Instant::now);
            out().print(History.add(
                    result,
                    name,
                    time,
                    machine == null ? null : Suggestions.oneLine(machine),
                    Host.machine().describe(),
                    store));
            return ExitCode.DONE;
        }

        private static Instant parse(String text) {
            try {
                return Instant.parse(text.contains("T") ? text : text + "T00:00:00Z");
            } catch (DateTimeParseException e) {
                throw new BadInputException(
                        "--date: " + Suggestions.quote(text)
                                + " is not a time. Times look like 2026-03-01 or 2026-03-01T12:00:00Z.",
                        e);
            }
        }
    }

    @Command(
            name = "report",
            description = "Draws the trends, and names the commits where they changed.",
            footer = "  itinerary-bench history report --store perf --out trends")
    static final class Show extends Subcommand {
        @Option(names = "--store", paramLabel = "DIR", description = STORE)
        Path store = Path.of("history");

        @Option(names = "--out", paramLabel = "DIR", description = "Where index.html goes (default: history-report).")
        Path out = Path.of("history-report");

        @Option(
                names = "--threshold",
                paramLabel = "[PATTERN=]N%",
                description = "The smallest change to report (default: 5%%).")
        List<String> thresholds = List.of();

        @Override
        public Integer call() throws IOException {
            out().print(History.report(store, out, new Thresholds(thresholds)));
            return ExitCode.DONE;
        }
    }
}
