package org.itinerarybench.benchmarks.trip;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.datasets.Place;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.inputs.internal.Lists;

/** Reads stops as people and programs write them: ids or names, between commas or spaces, with | between days. */
final class TypedStops {
    static List<String> ids(Dataset dataset, String stops) {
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
        List<Place> named = Lists.filter(dataset.places(), place -> place.name().equalsIgnoreCase(name));
        return named.size() == 1 ? named.get(0).id() : name;
    }
}
