package org.itinerarybench.benchmarks.trip;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.datasets.Position;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.inputs.BadInputException;

/** A journey as an RFC 7946 feature collection: for each day, a point for each place, then the route. */
public final class GeoJson {
    private record FeatureCollection(String type, List<Feature> features) {}

    private record Feature(String type, Geometry geometry, Map<String, Object> properties) {}

    private record Geometry(String type, List<?> coordinates) {}

    public static void requirePositions(Dataset dataset) {
        if (!dataset.geographic()
                || dataset.end().position() == null
                || dataset.places().stream().anyMatch(place -> place.position() == null)) {
            throw new BadInputException("GeoJSON needs a latitude and longitude for every place, and " + dataset.name()
                    + " lacks them. Use --format json.");
        }
    }

    static String of(Journey journey, Map<String, Object> summary) {
        List<Feature> features = new ArrayList<>();
        for (int day = 0; day < journey.days().size(); day++) {
            List<Position> route = new ArrayList<>();
            for (Journey.Halt halt : journey.halts(day)) {
                Position at = requireNonNull(halt.place().position());
                Map<String, Object> properties = JourneyFormats.fields(journey, halt);
                properties.put("order", route.size());
                features.add(new Feature("Feature", new Geometry("Point", List.of(at.x(), at.y())), properties));
                route.add(at);
            }
            Map<String, Object> own = new LinkedHashMap<>(summary);
            if (journey.days().size() > 1) {
                own.put("day_number", day + 1);
            }
            if (route.size() > 1) {
                features.add(new Feature("Feature", cutAtAntimeridian(route), own));
            }
        }
        return Json.text(new FeatureCollection("FeatureCollection", features));
    }

    /** The RFC's section 3.1.9: a line that crosses 180 degrees is cut there, or maps draw it round the globe. */
    private static Geometry cutAtAntimeridian(List<Position> route) {
        List<List<List<Double>>> lines = new ArrayList<>(List.of(new ArrayList<>()));
        Position from = route.get(0);
        for (Position to : route) {
            if (Math.abs(to.x() - from.x()) > 180) {
                double edge = Math.copySign(180, from.x());
                double span = to.x() + 2 * edge - from.x();
                double latitude = from.y() + (span == 0 ? 0 : (to.y() - from.y()) * (edge - from.x()) / span);
                lines.get(lines.size() - 1).add(List.of(edge, latitude));
                lines.add(new ArrayList<>(List.of(List.of(-edge, latitude))));
            }
            lines.get(lines.size() - 1).add(List.of(to.x(), to.y()));
            from = to;
        }
        return lines.size() == 1 ? new Geometry("LineString", lines.get(0)) : new Geometry("MultiLineString", lines);
    }
}
