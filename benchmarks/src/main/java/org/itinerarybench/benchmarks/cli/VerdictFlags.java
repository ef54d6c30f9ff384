package org.itinerarybench.benchmarks.cli;

import static org.itinerarybench.inputs.internal.Purpose.OWN;
import static org.itinerarybench.inputs.internal.Purpose.VERDICTS;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.itinerarybench.formats.internal.results.Renames;
import org.itinerarybench.formats.internal.results.ReportChoices;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.internal.Declaration;
import org.itinerarybench.reports.internal.compare.Outcome;
import org.itinerarybench.reports.internal.compare.OutcomeFormats;
import org.itinerarybench.reports.internal.compare.Thresholds;
import org.itinerarybench.reports.internal.content.ReportChecks;
import org.jspecify.annotations.Nullable;

/** The options that {@code compare}, {@code gate} and {@code bisect} share, and how they end. */
final class VerdictFlags extends Flags {
    final Declaration thresholds = texts(
            VERDICTS,
            "threshold",
            "[PATTERN=]N%",
            "The smallest change that matters (default: 5%). Repeat it as aco*=10% for some benchmarks.");
    final Declaration accepted = texts(
            VERDICTS, "accept", "PATTERN", "Show the verdicts of the benchmarks that match, but do not fail on them.");
    final Declaration format = text(OWN, "format", "FORMAT", "text, markdown, json or junit.");
    final Declaration out = file(OWN, "out", "DIR", "Also write every format there, with a chart of the ratios.");
    final Declaration noReport = toggle(OWN, "no-report", "With --out, leave out the chart.");
    final Declaration strict = toggle(VERDICTS, "fail-on-inconclusive", "Exit with 3 if any verdict is inconclusive.");

    /** Takes any earlier verdict out of {@link #out}. Do it before anything can fail. */
    void withdraw() throws IOException {
        for (Path folder : paths(out)) {
            OutcomeFormats.withdraw(folder);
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
        if (values(accepted).stream().anyMatch(String::isBlank)) {
            throw new BadInputException("--accept is empty. Give a benchmark's name, or words of it.");
        }
        Ending ending = ending();
        if (ending.out() != null && ending.charted()) {
            ReportChecks.requireFonts(ReportChoices.NONE);
        }
        return new Thresholds(values(thresholds));
    }

    Ending ending() {
        String chosen = oneOf(format, "text", "markdown", "json", "junit");
        return new Ending(chosen, path(out).orElse(null), !isOn(noReport), isOn(strict), values(accepted));
    }

    /** How a verdict is given. */
    record Ending(String format, @Nullable Path out, boolean charted, boolean strict, List<String> accepted) {
        int conclude(Outcome found, Renames followed, Subcommand command) throws IOException {
            Outcome outcome = found.withWarnings(followed.unused()).accepting(accepted);
            print(outcome, OutcomeFormats.Blame.NONE, command);
            if (outcome.lacking()) {
                return ExitCode.INCOMPLETE;
            }
            return outcome.regressed()
                    ? ExitCode.REGRESSION
                    : strict && outcome.inconclusive() ? ExitCode.INCOMPLETE : ExitCode.DONE;
        }

        void print(Outcome outcome, OutcomeFormats.Blame blame, Subcommand command) throws IOException {
            OutcomeFormats formats = new OutcomeFormats(outcome, strict, blame);
            // Only text shows its caveats to someone who watches a log.
            command.warn(format.equals("text") ? List.of() : outcome.caveats());
            command.warn(outcome.warnings());
            command.out().print(formats.as(format));
            command.out().flush();
            if (out != null) {
                Path report = formats.writeAll(out, charted);
                command.err().println("Report: " + report.toAbsolutePath().normalize());
            }
        }
    }
}
