package org.itinerarybench.benchmarks.cli;

import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.BEST_KNOWN;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.itinerarybench.formats.internal.results.ResultFolder;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.BestKnown;
import org.itinerarybench.inputs.TableOptions;
import org.itinerarybench.inputs.internal.Declaration;
import org.itinerarybench.inputs.internal.Purpose;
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
            description =
                    "A result folder, any JMH result file or log, or a CSV with dataset, algorithm and fitness columns.")
    List<Path> inputs;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where index.html goes (default: report/ in a lone result folder, or else here).")
    @Nullable
    Path out;

    @HelpGroup(Purpose.REPORT)
    @Option(
            names = {"--minimise", "--minimize"},
            description = "Lower values are better in imported samples.")
    boolean minimise;

    @HelpGroup(Purpose.REPORT)
    @Option(
            names = {"--maximise", "--maximize"},
            description = "Higher values are better in imported samples.")
    boolean maximise;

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
    List<Declaration> declared() {
        return List.of(BEST_KNOWN);
    }

    @Override
    public Integer call() throws IOException {
        if (minimise && maximise) {
            throw new BadInputException("--minimise and --maximise contradict each other. Give one.");
        }
        if (inputs.stream().allMatch(Files::isDirectory)) {
            ignores("no input is a table of samples", "--minimise", "--maximise", "--column", "--sheet");
        }
        TableOptions tables = TableOptions.parse(encoding, decimal);
        ReportOptions options = reportFlags
                .addedTo(ReportOptions.DEFAULTS)
                .withTables(tables.withSheet(sheet))
                .withColumns(columns)
                .withBestKnown(path(BEST_KNOWN)
                        .map(file -> BestKnown.read(file, tables))
                        .orElse(Map.of()));
        boolean lone = inputs.size() == 1 && Files.isDirectory(inputs.get(0));
        Path folder = out != null ? out : lone ? new ResultFolder(inputs.get(0)).report() : Path.of("report");
        boolean complete = report(inputs, folder, minimise || maximise ? options.withMinimised(minimise) : options);
        return complete ? ExitCode.DONE : ExitCode.INCOMPLETE;
    }
}
