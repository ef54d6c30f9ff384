package org.itinerarybench.benchmarks.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.itinerarybench.formats.internal.results.ResultFolder;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.BestKnown;
import org.itinerarybench.inputs.TableOptions;
import org.itinerarybench.reports.ReportOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Draws one report from result folders, JMH JSON files and sample CSVs. It runs nothing.",
        footer = {
            "  itinerary-bench report results/paper",
            "  itinerary-bench report results/paper python-runs.csv --maximise --out joint",
            "  itinerary-bench report jmh-result.json --out report"
        })
final class ReportCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description = "A result folder, any JMH JSON file, or a CSV with dataset, algorithm and fitness columns.")
    List<Path> inputs;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where index.html goes (default: report/ in a lone result folder, or else here).")
    @Nullable
    Path out;

    @Option(
            names = {"--minimise", "--minimize"},
            description = "Lower values are better in imported samples.")
    boolean minimise;

    @Option(
            names = {"--maximise", "--maximize"},
            description = "Higher values are better in imported samples.")
    boolean maximise;

    @Option(
            names = "--best-known",
            paramLabel = "FILE",
            description = "A table of dataset and best, for gaps where no optimum is proven.")
    @Nullable
    Path bestKnown;

    @Option(
            names = "--column",
            paramLabel = "FIELD=HEADER",
            description = "The column for dataset, algorithm, fitness, runtime and so on.")
    Map<String, String> columns = Map.of();

    @Option(names = "--encoding", paramLabel = "NAME", description = "Code page of tables that are not Unicode.")
    @Nullable
    String encoding;

    @Option(
            names = "--decimal",
            paramLabel = "comma|point",
            description = "The decimal mark, where a table does not show it.")
    @Nullable
    String decimal;

    @Option(
            names = "--sheet",
            paramLabel = "NAME|N",
            description = "The sheet of a workbook of samples (default: the first).")
    @Nullable
    String sheet;

    @Mixin
    ReportFlags reportFlags;

    @Override
    public Integer call() throws IOException {
        if (minimise && maximise) {
            throw new BadInputException("--minimise and --maximise contradict each other. Give one.");
        }
        TableOptions tables = TableOptions.parse(encoding, decimal);
        ReportOptions options = reportFlags
                .addedTo(ReportOptions.DEFAULTS)
                .withTables(tables.withSheet(sheet))
                .withColumns(columns)
                .withBestKnown(bestKnown == null ? Map.of() : BestKnown.read(bestKnown, tables));
        Path folder = out != null
                ? out
                : inputs.size() == 1 && Files.isDirectory(inputs.get(0))
                        ? new ResultFolder(inputs.get(0)).report()
                        : Path.of("report");
        return report(inputs, folder, minimise || maximise ? options.withMinimised(minimise) : options)
                ? ExitCode.DONE
                : ExitCode.INCOMPLETE;
    }
}
