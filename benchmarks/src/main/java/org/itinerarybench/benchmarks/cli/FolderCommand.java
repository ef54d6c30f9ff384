package org.itinerarybench.benchmarks.cli;

import static org.itinerarybench.inputs.internal.Purpose.OWN;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.itinerarybench.formats.internal.results.ResultFolder;
import org.itinerarybench.inputs.internal.Declaration;
import org.itinerarybench.reports.ReportOptions;

/** A command that writes into a folder, which is a new one unless the user names it. */
abstract class FolderCommand extends Subcommand {
    /** Each command takes it where its own list has it. */
    static final Declaration OUT = OWN.option("out", "DIR", "The folder (default: a new one under results/).")
            .as(Declaration.Kind.PATH);

    Path folder() {
        if (path(OUT).isPresent()) {
            return path(OUT).get();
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
        err().println(work + " into " + folder + (path(OUT).isEmpty() ? " (to resume, add --out " + folder + ")" : ""));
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
