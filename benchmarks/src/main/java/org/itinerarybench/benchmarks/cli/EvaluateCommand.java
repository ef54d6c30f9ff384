package org.itinerarybench.benchmarks.cli;

import org.itinerarybench.benchmarks.trip.Journey;
import org.itinerarybench.benchmarks.trip.JourneyFormats;
import org.itinerarybench.datasets.Dataset;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "evaluate",
        description = "Scores an itinerary, or says why it is infeasible.",
        footer = "  itinerary-bench evaluate study-9 --day 240 --stops 5,7")
final class EvaluateCommand extends Subcommand {
    @Parameters(paramLabel = "DATASET", description = DatasetFlags.DATASET)
    String source;

    @Option(
            names = "--stops",
            required = true,
            paramLabel = "ID,ID",
            description =
                    "Venue ids or names in order, without the start, and with | between days. The form in samples.csv works too.")
    String stops;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text or json.")
    String format = "text";

    @Mixin
    DatasetFlags datasetFlags;

    @Override
    public Integer call() {
        choice("--format", format, "text", "json");
        Dataset dataset = datasetFlags.load(source, this);
        out().print(new JourneyFormats(Journey.parse(dataset, stops), null).as(format));
        return ExitCode.DONE;
    }
}
