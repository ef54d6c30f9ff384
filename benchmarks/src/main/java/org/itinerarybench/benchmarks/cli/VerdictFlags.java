package org.itinerarybench.benchmarks.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.itinerarybench.formats.internal.results.Renames;
import org.itinerarybench.formats.internal.results.ReportChoices;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.internal.Purpose;
import org.itinerarybench.reports.internal.compare.Outcome;
import org.itinerarybench.reports.internal.compare.OutcomeFormats;
import org.itinerarybench.reports.internal.compare.Thresholds;
import org.itinerarybench.reports.internal.compare.Verdict;
import org.itinerarybench.reports.internal.content.ReportChecks;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that {@code compare}, {@code gate} and {@code bisect} share, and how they end. */
final class VerdictFlags {
    @HelpGroup(Purpose.VERDICTS)
    @Option(
            names = "--threshold",
            paramLabel = "[PATTERN=]N%",
            description =
                    "The smallest change that matters (default: 5%%). Repeat it as aco*=10%% for some benchmarks.")
    List<String> thresholds = List.of();

    @HelpGroup(Purpose.VERDICTS)
    @Option(
            names = "--accept",
            paramLabel = "PATTERN",
            description = "Show the verdicts of the benchmarks that match, but do not fail on them.")
    List<String> accepted = List.of();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text, markdown, json or junit.")
    String format = "text";

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also write every format there, with a chart of the ratios.")
    @Nullable
    Path out;

    @Option(names = "--no-report", description = "With --out, leave out the chart.")
    boolean noReport;

    @HelpGroup(Purpose.VERDICTS)
    @Option(names = "--fail-on-inconclusive", description = "Exit with 3 if any verdict is inconclusive.")
    boolean strict;

    /** Takes any earlier verdict out of {@link #out}. Do it before anything can fail. */
    void withdraw() throws IOException {
        if (out != null) {
            OutcomeFormats.withdraw(out);
        }
    }

    /** The same for a command line that could not be read. */
    static void withdraw(List<String> args) {
        for (int i = 1; i < args.size() && List.of("gate", "compare", "bisect").contains(args.get(0)); i++) {
            try {
                if (args.get(i - 1).equals("--out") || args.get(i).startsWith("--out=")) {
                    OutcomeFormats.withdraw(Path.of(args.get(i).replaceFirst("^--out=", "")));
                }
            } catch (IOException | InvalidPathException e) {
                // The usage error is what the user must hear of first.
            }
        }
    }

    /** Checks the options before anything is measured. */
    Thresholds thresholds() {
        if (accepted.stream().anyMatch(String::isBlank)) {
            throw new BadInputException("--accept is empty. Give a benchmark's name, or words of it.");
        }
        Subcommand.choice("--format", format, "text", "markdown", "json", "junit");
        if (out != null && !noReport) {
            ReportChecks.requireFonts(ReportChoices.NONE);
        }
        return new Thresholds(thresholds);
    }

    int conclude(Outcome found, Renames followed, Subcommand command) throws IOException {
        Outcome outcome = found.withWarnings(followed.unused()).accepting(accepted);
        print(outcome, OutcomeFormats.Blame.NONE, command);
        if (outcome.lacking()) {
            return ExitCode.INCOMPLETE;
        }
        return outcome.regressed()
                ? ExitCode.REGRESSION
                : strict && outcome.has(Verdict.INCONCLUSIVE) ? ExitCode.INCOMPLETE : ExitCode.DONE;
    }

    void print(Outcome outcome, OutcomeFormats.Blame blame, Subcommand command) throws IOException {
        OutcomeFormats formats = new OutcomeFormats(outcome, strict, blame);
        // Only text shows its caveats to someone who watches a log.
        command.warn(format.equals("text") ? List.of() : outcome.caveats());
        command.warn(outcome.warnings());
        command.out().print(formats.as(format));
        command.out().flush();
        if (out != null) {
            Path report = formats.writeAll(out, !noReport);
            command.err().println("Report: " + report.toAbsolutePath().normalize());
        }
    }
}
