package org.itinerarybench.benchmarks.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.itinerarybench.benchmarks.experiment.Catalog;
import org.itinerarybench.benchmarks.experiment.ExperimentFile;
import org.itinerarybench.datasets.Datasets;
import org.itinerarybench.solvers.Parameter;
import org.itinerarybench.solvers.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "list",
        description = "Lists the algorithms with their parameters, the bundled datasets and the presets.",
        footer = {"  itinerary-bench list", "  itinerary-bench list --plugin my.jar"})
final class ListCommand extends Subcommand {
    @Option(names = "--plugin", paramLabel = "JAR", description = "A jar with more solvers.")
    List<Path> plugins = List.of();

    @Override
    public Integer call() {
        Catalog catalog = new Catalog(plugins);
        out().println("Algorithms (set parameters as in sa:accepts=5:cooling=0.95)");
        for (Solver solver : catalog.solvers()) {
            out().println("\n  " + solver.name() + ": " + solver.description()
                    + solver.features().stream()
                            .sorted()
                            .map(feature -> feature.name().toLowerCase(Locale.ROOT))
                            .collect(joining(", ", " [", "]"))
                            .replace(" []", ""));
            for (Parameter<?> parameter : solver.parameters()) {
                out().printf(
                                Locale.ROOT,
                                "    %-26s %s (%s)%n",
                                parameter.name() + "=" + parameter.defaultValue(),
                                parameter.help(),
                                parameter.range().replaceFirst("^a .*from ", "")
                                        + (parameter.searchRange().contains("..")
                                                ? "; tuned over " + parameter.searchRange()
                                                : ""));
            }
        }
        out().println("\nDatasets\n");
        Datasets.bundled().forEach((name, description) -> out().printf(Locale.ROOT, "  %-13s %s%n", name, description));
        out().println(
                        "  city-N        A generated city of N venues; city-N@SEED gives another, and city-hours-N adds opening hours");
        out().println("\nPresets\n\n  " + String.join(", ", ExperimentFile.PRESETS));
        return ExitCode.DONE;
    }
}
