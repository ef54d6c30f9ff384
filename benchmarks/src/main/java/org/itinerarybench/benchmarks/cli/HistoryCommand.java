package org.itinerarybench.benchmarks.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.itinerarybench.benchmarks.execution.Host;
import org.itinerarybench.benchmarks.git.Commits;
import org.itinerarybench.benchmarks.git.Git;
import org.itinerarybench.formats.internal.history.HistoryEntry;
import org.itinerarybench.formats.internal.results.Renames;
import org.itinerarybench.formats.internal.results.ResultFolder;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Purpose;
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
        @Parameters(
                paramLabel = "RESULT",
                description = "A result folder, JMH files, or a gate's --out for its ratios.")
        Path result;

        @Option(names = "--store", paramLabel = "DIR", description = STORE)
        Path store = Path.of("history");

        @Option(names = "--commit", paramLabel = "REF", description = "What was measured (default: git's HEAD here).")
        @Nullable
        String commit;

        @Option(
                names = "--machine",
                paramLabel = "NAME",
                description = "Where (default: the result's machine, or else this one's hardware). Gates share one.")
        @Nullable
        String machine;

        @Option(
                names = "--date",
                paramLabel = "TIME",
                description =
                        "Its place in the history, as 2026-03-01 or 2026-03-01T12:00:00Z. It is for commits that git does not know.")
        @Nullable
        String date;

        @Override
        public Integer call() throws IOException {
            List<String> warnings = new ArrayList<>();
            HistoryEntry.Commit measured = measured(new Commits(new Git(Path.of(""))), warnings);
            String named = machine == null ? null : Suggestions.oneLine(machine);
            out().print(History.add(result, measured, named, Host.machine().hardware(), store, warnings::add));
            warn(warnings);
            return ExitCode.DONE;
        }

        private HistoryEntry.Commit measured(Commits git, List<String> warnings) {
            String ref = commit == null ? "HEAD" : commit;
            String given = date == null ? null : parse(date).toString();
            if (ref.isBlank()) {
                throw new BadInputException("--commit is empty. Say what was measured, or leave it out for HEAD.");
            }
            String id;
            try {
                id = git.id(ref);
            } catch (BadInputException e) {
                if (ref.matches("HEAD([~^].*)?")) {
                    String problem =
                            "Git cannot tell which commit " + ref + " is. Say what was measured with --commit. ";
                    throw new BadInputException(problem + e.getMessage(), e);
                }
                if (given == null) {
                    warnings.add("Git cannot place " + Suggestions.quote(ref)
                            + ", so it is stored without a date. Give --date, or fetch it if the clone is shallow. "
                            + e.getMessage());
                }
                return new HistoryEntry.Commit(Suggestions.oneLine(ref), given, given != null, List.of(), false);
            }
            List<Path> changed = git.changed(List.of(store, result));
            git.untrackedSource()
                    .filter(unused -> ref.matches("HEAD|@"))
                    .ifPresent(file -> warnings.add("Git does not track " + Suggestions.quote(file)
                            + ". If it was part of the build, this result is not that of HEAD."));
            boolean uncommitted = !changed.isEmpty() && ref.matches("HEAD|@");
            if (!changed.isEmpty() && id.equals(git.id("HEAD"))) {
                warnings.add("The checkout has uncommitted changes, as in "
                        + Suggestions.quote(changed.get(0).toString()) + ". "
                        + (uncommitted
                                ? "The result is marked so, and stays out of reports. If they do not matter, add it with --commit "
                                        + id + "."
                                : "The result is stored as that commit's own, since you named it."));
            }
            String time = given == null ? git.time(id).toString() : given;
            return new HistoryEntry.Commit(
                    id, time, given != null, git.line(id), uncommitted || ranUncommitted(id, git, warnings));
        }

        /** A result folder names the checkout of itinerary-bench that made it, and a gate its own. It may have moved on since. */
        private boolean ranUncommitted(String id, Commits git, List<String> warnings) {
            String recorded = Optional.of(result)
                    .filter(Files::isDirectory)
                    .flatMap(folder -> new ResultFolder(folder).readManifest())
                    .map(manifest -> manifest.origin().commit())
                    .or(() -> History.gated(result))
                    .orElse("");
            try {
                if (!git.id(recorded.replaceFirst("-dirty$", "")).equals(id)) {
                    warnings.add("The result was made by a build of " + recorded
                            + ". If that is what it measured, delete this entry and give --commit.");
                } else if (recorded.endsWith("-dirty") && !id.equals(commit)) {
                    warnings.add(
                            "The result was made with uncommitted changes. It is marked so, and stays out of reports. If they do not matter, add it with --commit "
                                    + id + ".");
                    return true;
                }
            } catch (BadInputException e) {
                // It is another project's history.
            }
            return false;
        }

        private static Instant parse(String text) {
            try {
                return Instant.parse(text.contains("T") ? text : text + "T00:00:00Z");
            } catch (DateTimeParseException e) {
                String problem = " is not a time. Times look like 2026-03-01 or 2026-03-01T12:00:00Z.";
                throw new BadInputException("--date: " + Suggestions.quote(text) + problem, e);
            }
        }
    }

    @Command(
            name = "report",
            description = "Draws the trends, and names the commits where they changed.",
            footer = {
                "  itinerary-bench history report --store perf --out trends",
                "  itinerary-bench history report --format markdown --fail-on-regression --since v2.0"
            })
    static final class Show extends Subcommand {
        @Option(names = "--store", paramLabel = "DIR", description = STORE)
        Path store = Path.of("history");

        @Option(names = "--out", paramLabel = "DIR", description = "Where index.html goes (default: history-report).")
        Path out = Path.of("history-report");

        @HelpGroup(Purpose.VERDICTS)
        @Option(
                names = "--threshold",
                paramLabel = "[PATTERN=]N%",
                description = "The smallest change to report (default: 5%%).")
        List<String> thresholds = List.of();

        @Option(
                names = "--commit",
                paramLabel = "REF",
                description = "Report on this commit and its ancestors (default: HEAD).")
        @Nullable
        String commit;

        @Option(
                names = "--ignore-flags",
                paramLabel = "REGEX",
                description = "JVM flags that contain this start no new series, such as -Dbuild=.")
        @Nullable
        Pattern ignoredFlags;

        @Option(names = "--format", paramLabel = "FORMAT", description = "text, markdown or json.")
        String format = "text";

        @Option(names = "--no-report", description = "Leave out the page and its charts.")
        boolean noReport;

        @HelpGroup(Purpose.VERDICTS)
        @Option(
                names = "--fail-on-regression",
                description =
                        "Exit with 1 while a change for the worse stands, and with 3 if the present cannot be judged.")
        boolean failing;

        @HelpGroup(Purpose.VERDICTS)
        @Option(
                names = "--since",
                paramLabel = "REF",
                description = "Accept the changes up to this commit: they are shown, and do not fail.")
        @Nullable
        String since;

        @Option(
                names = "--accept",
                paramLabel = "PATTERN",
                description = "Fail on nothing of the benchmarks that match, their end included.")
        List<String> accepted = List.of();

        @Option(
                names = "--rename",
                paramLabel = "OLD=NEW",
                description = "Go on with a renamed solver or benchmark in its old series.")
        List<String> rename = List.of();

        @Override
        public Integer call() throws IOException {
            Predicate<String> ignored = ignoredFlags == null ? flag -> false : ignoredFlags.asPredicate();
            History.Question question = new History.Question(
                    commit, since, new Thresholds(thresholds), ignored, new Renames(rename), accepted);
            String chosen = choice("--format", format, "text", "markdown", "json");
            Commits git = new Commits(new Git(Path.of("")));
            History.Answer report = History.report(store, git, question, chosen, noReport ? null : out);
            if (noReport) {
                ignores("--no-report leaves out the page", "--out");
            }
            warn(report.warnings());
            out().print(report.text());
            if (report.page() != null) {
                (format.equals("text") ? out() : err()).println("Report: " + report.page());
            }
            if (failing && report.regressed()) {
                return ExitCode.REGRESSION;
            }
            return failing && report.blind() ? ExitCode.INCOMPLETE : ExitCode.DONE;
        }
    }
}
