package org.itinerarybench.benchmarks.cli;

import static org.itinerarybench.inputs.internal.Purpose.OWN;
import static org.itinerarybench.inputs.internal.Purpose.VERDICTS;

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
import org.itinerarybench.inputs.internal.Declaration;
import org.itinerarybench.reports.internal.compare.Thresholds;
import org.itinerarybench.reports.internal.history.History;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "history",
        description = "Keeps results by commit and machine, and finds where they stepped or drifted.",
        subcommands = {HistoryCommand.Add.class, HistoryCommand.Show.class},
        footer = {"  itinerary-bench history add results/nightly", "  itinerary-bench history report"})
final class HistoryCommand {
    abstract static class StoreCommand extends Subcommand {
        final Declaration store =
                file(OWN, "store", "DIR", "The store: a folder of small text files, fit for git (default: history).");

        Path store() {
            return path(store).orElse(Path.of("history"));
        }
    }

    @Command(
            name = "add",
            description = "Adds a result. Adding it again changes nothing.",
            footer = {
                "  itinerary-bench history add results/nightly",
                "  itinerary-bench history add jmh.json --commit v1.2 --machine runner-a --store perf"
            })
    static final class Add extends StoreCommand {
        @Parameters(
                paramLabel = "RESULT",
                description = "A result folder, JMH files, or a gate's --out for its ratios.")
        Path result;

        final Declaration commit = text(OWN, "commit", "REF", "What was measured (default: git's HEAD here).");
        final Declaration machine = text(
                OWN,
                "machine",
                "NAME",
                "Where (default: the result's machine, or else this one's hardware). Gates share one.");
        final Declaration date = text(
                OWN,
                "date",
                "TIME",
                "Its place in the history, as 2026-03-01 or 2026-03-01T12:00:00Z. It is for commits that git does not know.");

        @Override
        public Integer call() throws IOException {
            List<String> warnings = new ArrayList<>();
            HistoryEntry.Commit measured = measured(new Commits(new Git(Path.of(""))), warnings);
            String named = value(machine).map(Suggestions::oneLine).orElse(null);
            out().print(History.add(result, measured, named, Host.machine().hardware(), store(), warnings::add));
            warn(warnings);
            return ExitCode.DONE;
        }

        private HistoryEntry.Commit measured(Commits git, List<String> warnings) {
            String ref = value(commit).orElse("HEAD");
            String given = value(date).map(Add::parse).map(Instant::toString).orElse(null);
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
            List<Path> changed = git.changed(List.of(store(), result));
            git.untrackedSource()
                    .filter(unused -> ref.matches("HEAD|@"))
                    .ifPresent(file -> warnings.add("Git does not track " + Suggestions.quote(file)
                            + ". If it was part of the build, this result is not that of HEAD."));
            boolean uncommitted = !changed.isEmpty() && ref.matches("HEAD|@");
            if (!changed.isEmpty() && id.equals(git.id("HEAD"))) {
                String fate = uncommitted
                        ? "The result" + marked(id)
                        : "The result is stored as that commit's own, since you named it.";
                String file = Suggestions.quote(changed.get(0).toString());
                warnings.add("The checkout has uncommitted changes, as in " + file + ". " + fate);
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
                } else if (recorded.endsWith("-dirty") && !id.equals(typed(commit, ""))) {
                    warnings.add("The result was made with uncommitted changes. It" + marked(id));
                    return true;
                }
            } catch (BadInputException e) {
                // It is another project's history.
            }
            return false;
        }

        private static String marked(String id) {
            return " is marked so, and stays out of reports. If they do not matter, add it with --commit " + id + ".";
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
    static final class Show extends StoreCommand {
        final Declaration out = file(OWN, "out", "DIR", "Where index.html goes (default: history-report).");
        final Declaration thresholds =
                texts(VERDICTS, "threshold", "[PATTERN=]N%", "The smallest change to report (default: 5%).");
        final Declaration commit =
                text(OWN, "commit", "REF", "Report on this commit and its ancestors (default: HEAD).");
        final Declaration ignoredFlags = takes(
                OWN.option(
                        "ignore-flags", "REGEX", "JVM flags that contain this start no new series, such as -Dbuild=."),
                usual -> usual.type(Pattern.class).auxiliaryTypes(Pattern.class));
        final Declaration format = text(OWN, "format", "FORMAT", "text, markdown or json.");
        final Declaration noReport = toggle(OWN, "no-report", "Leave out the page and its charts.");
        final Declaration failing = toggle(
                VERDICTS,
                "fail-on-regression",
                "Exit with 1 while a change for the worse stands, and with 3 if the present cannot be judged.");
        final Declaration since = text(
                VERDICTS, "since", "REF", "Accept the changes up to this commit: they are shown, and do not fail.");
        final Declaration accepted =
                texts(OWN, "accept", "PATTERN", "Fail on nothing of the benchmarks that match, their end included.");
        final Declaration rename =
                texts(OWN, "rename", "OLD=NEW", "Go on with a renamed solver or benchmark in its old series.");

        @Override
        public Integer call() throws IOException {
            String regex = orNull(ignoredFlags);
            Predicate<String> ignored =
                    regex == null ? flag -> false : Pattern.compile(regex).asPredicate();
            Thresholds smallest = new Thresholds(values(thresholds));
            Renames renames = new Renames(values(rename));
            History.Question question =
                    new History.Question(orNull(commit), orNull(since), smallest, ignored, renames, values(accepted));
            String chosen = oneOf(format, "text", "markdown", "json");
            Path page = isOn(noReport) ? null : path(out).orElse(Path.of("history-report"));
            Commits git = new Commits(new Git(Path.of("")));
            History.Answer report = History.report(store(), git, question, chosen, page);
            if (page == null) {
                ignores("--no-report leaves out the page", "--out");
            }
            warn(report.warnings());
            out().print(report.text());
            if (report.page() != null) {
                (chosen.equals("text") ? out() : err()).println("Report: " + report.page());
            }
            if (isOn(failing) && report.regressed()) {
                return ExitCode.REGRESSION;
            }
            return isOn(failing) && report.blind() ? ExitCode.INCOMPLETE : ExitCode.DONE;
        }
    }
}
