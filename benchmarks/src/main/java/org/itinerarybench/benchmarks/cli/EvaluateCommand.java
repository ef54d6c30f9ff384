package org.itinerarybench.benchmarks.cli;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.itinerary.Day;
import org.itinerarybench.benchmarks.itinerary.DayFormats;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.datasets.Place;
import org.itinerarybench.formats.internal.results.Sample;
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
            description = "Venue ids or names in order, without the start. The form in samples.csv works too.")
    String stops;

    @Option(names = "--depart", paramLabel = "HH:MM", description = "When the day begins (default: 09:00).")
    String depart = "09:00";

    @Option(names = "--format", paramLabel = "FORMAT", description = "text or json.")
    String format = "text";

    @Mixin
    DatasetFlags datasetFlags;

    @Override
    public Integer call() {
        choice("--format", format, "text", "json");
        Dataset dataset = datasetFlags.load(source, this);
        out().print(new DayFormats(
                        Day.of(dataset, dataset.stopsOf(ids(dataset)), option("--depart", depart, Day::parseClock)),
                        null)
                .as(format));
        return ExitCode.DONE;
    }

    private List<String> ids(Dataset dataset) {
        Set<String> known = dataset.places().stream().map(Place::id).collect(toSet());
        if (known.containsAll(Sample.splitStops(stops))) {
            return Sample.splitStops(stops);
        }
        UnaryOperator<String> toId = word -> known.contains(word) ? word : idOfName(dataset, word);
        return Pattern.compile(",")
                .splitAsStream(stops)
                .map(String::strip)
                .map(toId)
                .flatMap(id -> known.contains(id) || stops.contains(",")
                        ? Stream.of(id)
                        : Sample.splitStops(id).stream().map(toId))
                .toList();
    }

    private static String idOfName(Dataset dataset, String name) {
        List<Place> named = dataset.places().stream()
                .filter(place -> place.name().equalsIgnoreCase(name))
                .toList();
        return named.size() == 1 ? named.get(0).id() : name;
    }
}
