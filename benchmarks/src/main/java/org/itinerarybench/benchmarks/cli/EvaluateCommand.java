package org.itinerarybench.benchmarks.cli;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.itinerary.Journey;
import org.itinerarybench.benchmarks.itinerary.JourneyFormats;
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
        out().print(new JourneyFormats(Journey.of(dataset, dataset.stopsOf(ids(dataset))), null).as(format));
        return ExitCode.DONE;
    }

    private List<String> ids(Dataset dataset) {
        Set<String> known = dataset.places().stream().map(Place::id).collect(toSet());
        if (known.containsAll(Sample.splitStops(stops))) {
            return Sample.splitStops(stops);
        }
        List<String> ids = new ArrayList<>();
        // A name may hold a bar too, so a trip of one day is split only if nothing else makes sense.
        boolean oneDay = dataset.problem().days() == 1 && known.containsAll(idsOfDay(dataset, known, stops));
        for (String day : oneDay ? List.of(stops) : List.of(stops.split("\\|", -1))) {
            ids.addAll(idsOfDay(dataset, known, day.strip()));
            ids.add(Dataset.NEXT_DAY);
        }
        return ids.subList(0, ids.size() - 1);
    }

    private static List<String> idsOfDay(Dataset dataset, Set<String> known, String day) {
        UnaryOperator<String> toId = word -> known.contains(word) ? word : idOfName(dataset, word);
        return Pattern.compile(",")
                .splitAsStream(day)
                .map(String::strip)
                .map(toId)
                .flatMap(id -> known.contains(id) || day.contains(",")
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
