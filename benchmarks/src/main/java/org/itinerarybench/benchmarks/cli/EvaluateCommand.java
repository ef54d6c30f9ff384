package org.itinerarybench.benchmarks.cli;

import org.itinerarybench.benchmarks.trip.Journey;
import org.itinerarybench.benchmarks.trip.JourneyFormats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "evaluate",
        description = "Scores an itinerary, or says why it is infeasible.",
        footer = "  itinerary-bench evaluate study-9 --day 240 --stops 5,7")
final class EvaluateCommand extends DatasetCommand {

    @Option(
            names = "--stops",
            required = true,
            paramLabel = "ID,ID",
            description =
                    "Venue ids or names in order, without the start, and with | between days. The form in samples.csv works too.")
    String stops;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text or json.")
    String format = "text";

    @Override
    public Integer call() {
        choice("--format", format, "text", "json");
        out().print(new JourneyFormats(Journey.parse(dataset(), stops), null).as(format));
        return ExitCode.DONE;
    }
}
