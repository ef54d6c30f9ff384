package org.itinerarybench.benchmarks.cli;

import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.BEST_KNOWN;
import static org.itinerarybench.inputs.internal.Purpose.OWN;
import static org.itinerarybench.inputs.internal.Purpose.REPORT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.itinerarybench.formats.internal.results.ReportChoices;
import org.itinerarybench.formats.internal.results.ResultFolder;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.BestKnown;
import org.itinerarybench.inputs.TableOptions;
import org.itinerarybench.inputs.internal.Declaration;
import org.itinerarybench.inputs.internal.Declaration.Kind;
import org.itinerarybench.reports.ReportOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

    final Declaration bestKnown = takes(BEST_KNOWN);
    final Declaration out =
            file(OWN, "out", "DIR", "Where index.html goes (default: report/ in a lone result folder, or else here).");
    final Declaration minimise = takes(
            REPORT.option("minimise", "", "Lower values are better in imported samples.")
                    .as(Kind.SWITCH),
            usual -> usual.names("--minimise", "--minimize"));
    final Declaration maximise = takes(
            REPORT.option("maximise", "", "Higher values are better in imported samples.")
                    .as(Kind.SWITCH),
            usual -> usual.names("--maximise", "--maximize"));
    final Declaration columns =
            pairs(OWN, "column", "FIELD=HEADER", "The column for dataset, algorithm, fitness, runtime and so on.");
    final Declaration encoding = text(OWN, "encoding", "NAME", "Code page of tables that are not Unicode.");
    final Declaration decimal =
            text(OWN, "decimal", "comma|point", "The decimal mark, where a table does not show it.");
    final Declaration sheet = text(OWN, "sheet", "NAME|N", "The sheet of a workbook of samples (default: the first).");

    @Mixin
    ReportFlags reportFlags;

    @Override
    public Integer call() throws IOException {
        if (isOn(minimise) && isOn(maximise)) {
            throw new BadInputException("--minimise and --maximise contradict each other. Give one.");
        }
        if (inputs.stream().allMatch(Files::isDirectory)) {
            ignores("no input is a table of samples", "--minimise", "--maximise", "--column", "--sheet");
        }
        TableOptions tables = TableOptions.parse(orNull(encoding), orNull(decimal));
        ReportOptions options = ReportOptions.DEFAULTS.withTables(tables.withSheet(orNull(sheet)));
        ReportChoices choices = reportFlags.choices(ReportChoices.OPTIONS);
        for (String key : choices.values().keySet()) {
            options = options.withChoice(key, choices.all(key));
        }
        Optional<Map<String, Double>> best = path(bestKnown).map(file -> BestKnown.read(file, tables));
        options = options.withColumns(typed(columns, Map.of())).withBestKnown(best.orElse(Map.of()));
        boolean lone = inputs.size() == 1 && Files.isDirectory(inputs.get(0));
        Path folder = path(out).orElse(lone ? new ResultFolder(inputs.get(0)).report() : Path.of("report"));
        boolean directed = isOn(minimise) || isOn(maximise);
        boolean complete = report(inputs, folder, directed ? options.withMinimised(isOn(minimise)) : options);
        return complete ? ExitCode.DONE : ExitCode.INCOMPLETE;
    }
}
