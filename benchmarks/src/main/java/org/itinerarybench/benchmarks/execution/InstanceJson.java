package org.itinerarybench.benchmarks.execution;

import com.fasterxml.jackson.databind.node.NullNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.datasets.Place;
import org.itinerarybench.formats.internal.files.Format;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.solvers.Problem;

/** Writes the problem that a program is given. Times are whole ticks, so that it can check a plan exactly. */
final class InstanceJson {
    private static final Format FORMAT = Format.FIRST;

    static void write(Dataset dataset, Path file) throws IOException {
        Problem problem = dataset.problem();
        int places = problem.venues() + 1;
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("format", FORMAT.version());
        json.put("name", dataset.name());
        json.put("objective", problem.objective().name().toLowerCase(Locale.ROOT));
        json.put("ticks_per_minute", Math.round(1 / problem.minutes(1)));
        json.put("days", problem.days());
        json.put("day", problem.day());
        json.put("places", each(places, place -> place(dataset, place)));
        json.put("final_legs", legs(places, problem::finalLeg));
        json.put("commutes", each(places, from -> legs(places, to -> problem.commute(from, to))));
        Json.MAPPER.writeValue(file.toFile(), json);
    }

    private static Map<String, Object> place(Dataset dataset, int place) {
        Problem problem = dataset.problem();
        Place named = dataset.places().get(place);
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("id", Sample.joinStops(List.of(named.id())));
        json.put("name", named.name());
        json.put("rating", problem.rating(place));
        json.put("duration", problem.duration(place));
        Optional.ofNullable(named.position()).ifPresent(at -> json.put("position", List.of(at.x(), at.y())));
        IntFunction<Object> starts = day -> problem.periods(day, place).stream()
                .map(period -> List.of(period.opens(), problem.latestStart(day, place, period.closes())))
                .filter(window -> window.get(0) <= window.get(1))
                .toList();
        json.put("starts", each(problem.days(), starts));
        return json;
    }

    private static Iterator<?> legs(int places, IntToLongFunction leg) {
        return each(places, to -> leg.applyAsLong(to) == Problem.NO_LINK ? NullNode.instance : leg.applyAsLong(to));
    }

    /** Made while it is written, since all commutes may not fit in memory together. */
    private static Iterator<?> each(int count, IntFunction<?> item) {
        return IntStream.range(0, count).mapToObj(item).iterator();
    }
}
