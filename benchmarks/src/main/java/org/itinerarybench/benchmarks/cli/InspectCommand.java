package org.itinerarybench.benchmarks.cli;

import org.itinerarybench.benchmarks.trip.Inspection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "inspect",
        description = "Shows how a dataset was understood.",
        footer = {
            "  itinerary-bench inspect toronto-75",
            "  itinerary-bench inspect places.csv --default-duration 60 --start Hotel"
        })
final class InspectCommand extends Subcommand {
    @Parameters(paramLabel = "DATASET", description = DatasetFlags.DATASET)
    String source;

    @Mixin
    DatasetFlags datasetFlags;

    @Override
    public Integer call() {
        out().print(Inspection.of(datasetFlags.load(source, this)));
        return ExitCode.DONE;
    }
}
