package org.itinerarybench.benchmarks.execution;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.formats.internal.files.Format;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.solvers.Problem;
import org.jspecify.annotations.Nullable;

/** Writes the problem that a program is given. Times are whole ticks, so that it can check a plan exactly. */
final class InstanceJson {
    private static final Format FORMAT = Format.FIRST;

    private InstanceJson() {}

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
        json.put(
                "places",
                IntStream.range(0, places)
                        .mapToObj(place -> place(dataset, place))
                        .toList());
        json.put("final_legs", legs(places, problem::finalLeg));
        // Row by row, since the whole may not fit in memory.
        json.put(
                "commutes",
                IntStream.range(0, places)
                        .mapToObj(from -> legs(places, to -> problem.commute(from, to)))
                        .iterator());
        Json.MAPPER.writeValue(file.toFile(), json);
    }

    private static Map<String, Object> place(Dataset dataset, int place) {
        Problem problem = dataset.problem();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("id", Sample.joinStops(List.of(dataset.places().get(place).id())));
        json.put("name", dataset.places().get(place).name());
        json.put("rating", problem.rating(place));
        json.put("duration", problem.duration(place));
        Optional.ofNullable(dataset.places().get(place).position())
                .ifPresent(at -> json.put("position", List.of(at.x(), at.y())));
        json.put(
                "starts",
                IntStream.range(0, problem.days())
                        .mapToObj(day -> problem.periods(day, place).stream()
                                .map(period ->
                                        List.of(period.opens(), problem.latestStart(day, place, period.closes())))
                                .filter(window -> window.get(0) <= window.get(1))
                                .toList())
                        .toList());
        return json;
    }

    private static List<@Nullable Long> legs(int places, IntToLongFunction leg) {
        return IntStream.range(0, places)
                .mapToLong(leg)
                .<@Nullable Long>mapToObj(ticks -> ticks == Problem.NO_LINK ? null : Long.valueOf(ticks))
                .toList();
    }
}
