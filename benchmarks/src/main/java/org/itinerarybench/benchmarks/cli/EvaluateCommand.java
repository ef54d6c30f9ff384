package org.itinerarybench.benchmarks.cli;

import static org.itinerarybench.inputs.internal.Purpose.OWN;

import org.itinerarybench.benchmarks.trip.Journey;
import org.itinerarybench.benchmarks.trip.JourneyFormats;
import org.itinerarybench.inputs.internal.Declaration;
import picocli.CommandLine.Command;

@Command(
        name = "evaluate",
        description = "Scores an itinerary, or says why it is infeasible.",
        footer = "  itinerary-bench evaluate study-9 --day 240 --stops 5,7")
final class EvaluateCommand extends DatasetCommand {
    final Declaration stops = takes(
            OWN.option(
                    "stops",
                    "ID,ID",
                    "Venue ids or names in order, without the start, and with | between days. The form in samples.csv works too."),
            usual -> usual.required(true));
    final Declaration format = text(OWN, "format", "FORMAT", "text or json.");

    @Override
    public Integer call() {
        String chosen = oneOf(format, "text", "json");
        out().print(new JourneyFormats(Journey.parse(dataset(), typed(stops, "")), null).as(chosen));
        return ExitCode.DONE;
    }
}
