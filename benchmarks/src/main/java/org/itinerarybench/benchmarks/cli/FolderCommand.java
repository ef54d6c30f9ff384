package org.itinerarybench.benchmarks.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.itinerarybench.formats.internal.results.ResultFolder;
import org.itinerarybench.reports.ReportOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that writes into a folder, which is a new one unless the user names it. */
abstract class FolderCommand extends Subcommand {
    @Option(names = "--out", paramLabel = "DIR", description = "The folder (default: a new one under results/).")
    @Nullable
    Path out;

    Path folder() {
        if (out != null) {
            return out;
        }
        ignores("a new folder has no failures. Name the old one with --out", "--retry-failed");
        String stamp = LocalDateTime.now(ZoneId.systemDefault())
                .format(DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT));
        Path folder = Path.of("results", stamp);
        for (int number = 2; Files.exists(folder); number++) {
            folder = Path.of("results", stamp + "-" + number);
        }
        return folder;
    }

    /** Says what is begun, and how to resume it. */
    void announce(String work, Path folder) {
        err().println(work + " into " + folder + (out == null ? " (to resume, add --out " + folder + ")" : ""));
    }

    /** Reports on a result folder, or only names it. */
    void show(Path folder, boolean reporting, ReportOptions options) throws IOException {
        if (reporting) {
            report(List.of(folder), new ResultFolder(folder).report(), options);
        } else {
            out().println("Results: " + folder.toAbsolutePath().normalize());
        }
    }
}
