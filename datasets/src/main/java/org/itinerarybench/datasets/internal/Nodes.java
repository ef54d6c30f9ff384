package org.itinerarybench.datasets.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.datasets.Place;
import org.itinerarybench.solvers.Objective;

/** The order in which a benchmark file's nodes become places. */
public final class Nodes {
    private Nodes() {}

    /** The start, the venues, then the end if it is another node. The options may replace the file's own start and end. */
    public static int[] order(
            List<Place> places, int ownStart, int ownEnd, ParsedOptions settings, Draft draft, Path file) {
        int start = settings.text("start")
                .map(text -> StartChoice.find("start", text, places, file.toString()))
                .orElse(ownStart);
        int end = settings.text("end")
                .map(text -> StartChoice.find("end", text, places, file.toString()))
                .orElse(ownEnd == ownStart || settings.returns().isPresent() ? start : ownEnd);
        draft.returns = true;
        draft.endsElsewhere = end != start;
        draft.objective = Objective.SCORE;
        draft.timesOfDay = false;
        return Stream.of(
                        IntStream.of(start),
                        IntStream.range(0, places.size()).filter(node -> node != start && node != end),
                        IntStream.of(end).filter(node -> node != start))
                .flatMapToInt(nodes -> nodes)
                .toArray();
    }
}
