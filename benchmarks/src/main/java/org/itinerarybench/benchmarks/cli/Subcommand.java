package org.itinerarybench.benchmarks.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.reports.Report;
import org.itinerarybench.reports.ReportOptions;

/** What all commands share. */
abstract class Subcommand extends Flags implements Callable<Integer> {
    private final Set<String> ignored = new HashSet<>();

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    PrintWriter err() {
        return spec.commandLine().getErr();
    }

    void warn(List<String> warnings) {
        warnings.forEach(warning -> err().println("warning: " + warning));
    }

    /** Warns, once for each, of those of the options that were typed. The reason follows "since". */
    void ignores(String reason, String... flags) {
        for (String flag : flags) {
            if (spec.commandLine().getParseResult().hasMatchedOption(flag) && ignored.add(flag)) {
                warn(List.of(flag + " has no effect, since " + reason + "."));
            }
        }
    }

    /** Writes a report, prints its summary and path, and tells whether the results are complete. */
    boolean report(List<Path> inputs, Path folder, ReportOptions options) throws IOException {
        Report report = Report.write(inputs, folder, options);
        warn(report.warnings());
        out().println(report.summary());
        out().println("Report: " + report.page().toAbsolutePath().normalize());
        return report.complete();
    }

    /** Reads an option's text, adding the option's name to any complaint. */
    static <T> T option(String name, String text, Function<String, T> reader) {
        try {
            return reader.apply(text);
        } catch (BadInputException e) {
            throw new BadInputException(name + ": " + e.getMessage(), e);
        }
    }

    static String choice(String name, String text, String... choices) {
        if (!List.of(choices).contains(text)) {
            throw new BadInputException(name + ": " + Suggestions.quote(text) + " is not a choice. "
                    + Suggestions.choose(text, List.of(choices)));
        }
        return text;
    }
}
