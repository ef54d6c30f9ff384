package org.itinerarybench.benchmarks.cli;

import org.itinerarybench.benchmarks.trip.Inspection;
import picocli.CommandLine.Command;

@Command(
        name = "inspect",
        description = "Shows how a dataset was understood.",
        footer = {
            "  itinerary-bench inspect toronto-75",
            "  itinerary-bench inspect places.csv --default-duration 60 --start Hotel"
        })
final class InspectCommand extends DatasetCommand {
    @Override
    public Integer call() {
        out().print(Inspection.of(dataset()));
        return ExitCode.DONE;
    }
}
