package org.itinerarybench.datasets.internal.oplib;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.itinerarybench.datasets.Place;
import org.itinerarybench.datasets.Position;
import org.itinerarybench.datasets.internal.Draft;
import org.itinerarybench.datasets.internal.Nodes;
import org.itinerarybench.datasets.internal.ParsedOptions;
import org.itinerarybench.datasets.internal.Site;
import org.itinerarybench.inputs.BadInputException;
import org.jspecify.annotations.Nullable;

/** An OPLib instance as a dataset: a closed route from the depot, scored by sum, with no visit times. */
public final class OplibDataset {
    public static Draft read(Path path, ParsedOptions settings) {
        OplibFile file = OplibFile.read(path, settings.tableOptions().encoding());
        EdgeWeight weight = requireNonNull(file.weight);
        List<Place> places = IntStream.range(0, file.dimension)
                .mapToObj(node -> new Place(Integer.toString(node + 1), "Node " + (node + 1), position(file, node)))
                .toList();
        Draft draft = new Draft();
        List<Integer> nodes = Nodes.order(places, file.depot, file.depot, settings, draft, path);
        double duration = settings.defaultDuration().orElse(0.0);
        for (int node : nodes) {
            draft.sites.add(new Site(places.get(node), file.scores[node][0], duration));
        }
        draft.geographic = weight == EdgeWeight.GEO;
        draft.day = file.costLimit;
        draft.timesOfDay = duration > 0;
        draft.days = Math.max(1, file.vehicles);
        if (file.team && file.vehicles == 0 && !settings.has("days")) {
            throw new BadInputException(
                    path + " has TYPE : TOP, but no VEHICLES line. Give the number of routes with --days.");
        }
        draft.commutes = builder -> {
            if (weight == EdgeWeight.EXPLICIT) {
                builder.commutes(Nodes.matrix(nodes, (from, to) -> file.format.weight(file.matrix, from, to)));
            } else {
                double[][] points =
                        nodes.stream().map(node -> file.coordinates[node]).toArray(double[][]::new);
                builder.symmetricCommutes((from, to) -> weight.between(points[from], points[to]));
            }
        };
        draft.reading.put("Source", path + " (OPLib)");
        draft.reading.put("Commutes", weight + " edge weights, counted as minutes");
        if (duration == 0 && settings.is("objective", "fitness")) {
            draft.warnings.add(
                    path + " has no visit times, so every fitness is 0. Give --default-duration or --objective score.");
        }
        return draft;
    }

    private static @Nullable Position position(OplibFile file, int node) {
        double[][] points = file.coordinates.length > 0 ? file.coordinates : file.display;
        if (points.length == 0) {
            return null;
        }
        double[] point = points[node];
        return file.weight == EdgeWeight.GEO
                ? new Position(EdgeWeight.degrees(point[1]), EdgeWeight.degrees(point[0]))
                : new Position(point[0], point[1]);
    }
}
