package org.itinerarybench.datasets.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.itinerarybench.datasets.Place;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.solvers.Objective;

/** The order in which a benchmark file's nodes become places. */
public final class Nodes {
    /** The start, the venues, then the end if it is another node. The options may replace the file's own start and end. */
    public static List<Integer> order(
            List<Place> places, int ownStart, int ownEnd, ParsedOptions settings, Draft draft, Path file) {
        String source = file.toString();
        Function<String, Optional<Integer>> typed =
                option -> settings.text(option).map(text -> StartChoice.find(option, text, places, source));
        int start = typed.apply("start").orElse(ownStart);
        int end = typed.apply("end").orElse(ownEnd == ownStart || settings.has("return") ? start : ownEnd);
        draft.returns = true;
        draft.endsElsewhere = end != start;
        draft.objective = Objective.SCORE;
        draft.timesOfDay = false;
        // Only a table of places has a use for these.
        settings.warnUnused(
                draft, source, "speed", "detour", "column", "where", "default-rating", "rating-scale", "commute");
        List<Integer> venues = Lists.filter(Lists.indices(places.size()), node -> node != start && node != end);
        return Lists.concat(List.of(start), venues, draft.endsElsewhere ? List.of(end) : List.of());
    }

    public static <T> double[][] matrix(List<T> nodes, ToDoubleBiFunction<T, T> leg) {
        return nodes.stream()
                .map(from -> Lists.doubles(nodes, to -> leg.applyAsDouble(from, to)))
                .toArray(double[][]::new);
    }
}
