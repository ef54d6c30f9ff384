package org.itinerarybench.benchmarks.cli;

import static java.util.stream.Collectors.joining;
import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.PLUGINS;

import java.util.Locale;
import org.itinerarybench.benchmarks.experiment.Catalog;
import org.itinerarybench.benchmarks.experiment.ExperimentFile;
import org.itinerarybench.datasets.Datasets;
import org.itinerarybench.inputs.internal.Declaration;
import org.itinerarybench.solvers.Parameter;
import org.itinerarybench.solvers.Solver;
import picocli.CommandLine.Command;

@Command(
        name = "list",
        description = "Lists the algorithms with their parameters, the bundled datasets and the presets.",
        footer = {"  itinerary-bench list", "  itinerary-bench list --plugin my.jar"})
final class ListCommand extends Subcommand {
    final Declaration plugins = takes(PLUGINS);

    @Override
    public Integer call() {
        Catalog catalog = new Catalog(paths(plugins));
        out().println("Algorithms (set parameters as in sa:accepts=5:cooling=0.95)");
        for (Solver solver : catalog.solvers()) {
            String features = solver.features().stream()
                    .sorted()
                    .map(feature -> feature.name().toLowerCase(Locale.ROOT))
                    .collect(joining(", "));
            out().println("\n  " + solver.name() + ": " + solver.description()
                    + (features.isEmpty() ? "" : " [" + features + "]"));
            for (Parameter<?> parameter : solver.parameters()) {
                String setting = parameter.name() + "=" + parameter.defaultValue();
                String range = parameter.range().replaceFirst("^a .*from ", "")
                        + (parameter.searchRange().contains("..") ? "; tuned over " + parameter.searchRange() : "");
                out().printf(Locale.ROOT, "    %-26s %s (%s)%n", setting, parameter.help(), range);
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
