package org.itinerarybench.benchmarks.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.itinerarybench.reports.internal.compare.Outcome;
import org.itinerarybench.reports.internal.compare.OutcomeFormats;
import org.itinerarybench.reports.internal.compare.Thresholds;
import org.itinerarybench.reports.internal.content.ReportChecks;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that {@code compare} and {@code gate} share, and how they end. */
final class VerdictFlags {
    @Option(
            names = "--threshold",
            paramLabel = "[PATTERN=]N%",
            description =
                    "The smallest change that matters (default: 5%%). Repeat it as aco*=10%% for some benchmarks.")
    List<String> thresholds = List.of();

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

    @Option(names = "--fail-on-inconclusive", description = "Exit with 3 if any verdict is inconclusive.")
    boolean strict;

    /** Checks the options before anything is measured. */
    Thresholds thresholds() {
        Subcommand.choice("--format", format, "text", "markdown", "json", "junit");
        if (out != null && !noReport) {
            ReportChecks.requireFonts();
        }
        return new Thresholds(thresholds);
    }

    int conclude(Outcome outcome, Subcommand command) throws IOException {
        OutcomeFormats formats = new OutcomeFormats(outcome, strict);
        command.warn(outcome.warnings());
        command.out().print(formats.as(format));
        command.out().flush();
        if (out != null) {
            command.err()
                    .println("Report: "
                            + formats.writeAll(out, !noReport).toAbsolutePath().normalize());
        }
        if (outcome.lacking()) {
            return ExitCode.INCOMPLETE;
        }
        return outcome.regressed()
                ? ExitCode.REGRESSION
                : strict && outcome.inconclusive() ? ExitCode.INCOMPLETE : ExitCode.DONE;
    }
}
