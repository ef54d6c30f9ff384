package org.itinerarybench.benchmarks.trip;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.datasets.Position;
import org.itinerarybench.inputs.BadInputException;

/** A journey as an RFC 7946 feature collection: for each day, a point for each place, then the route. */
public final class GeoJson {
    private GeoJson() {}

    public static void requirePositions(Dataset dataset) {
        if (!dataset.geographic()
                || dataset.end().position() == null
                || dataset.places().stream().anyMatch(place -> place.position() == null)) {
            throw new BadInputException("GeoJSON needs a latitude and longitude for every place, and " + dataset.name()
                    + " lacks them. Use --format json.");
        }
    }

    static Map<String, Object> of(Journey journey, Map<String, Object> summary) {
        List<Map<String, Object>> features = new ArrayList<>();
        for (int day = 0; day < journey.days().size(); day++) {
            Map<String, Object> own = new LinkedHashMap<>(summary);
            if (journey.days().size() > 1) {
                own.put("day_number", day + 1);
            }
            addDay(journey, day, own, features);
        }
        return typed("FeatureCollection", Map.of("features", features));
    }

    private static void addDay(
            Journey journey, int day, Map<String, Object> summary, List<Map<String, Object>> features) {
        List<Position> route = new ArrayList<>();
        for (Journey.Halt halt : journey.halts(day)) {
            Position at = requireNonNull(halt.place().position());
            Map<String, Object> properties = JourneyFormats.fields(journey, halt);
            properties.put("order", route.size());
            features.add(feature("Point", List.of(at.x(), at.y()), properties));
            route.add(at);
        }
        if (route.size() > 1) {
            List<List<List<Double>>> lines = cutAtAntimeridian(route);
            features.add(
                    lines.size() == 1
                            ? feature("LineString", lines.get(0), summary)
                            : feature("MultiLineString", lines, summary));
        }
    }

    /** The RFC's section 3.1.9: a line that crosses 180 degrees is cut there, or maps draw it round the globe. */
    private static List<List<List<Double>>> cutAtAntimeridian(List<Position> route) {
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
        return lines;
    }

    private static Map<String, Object> feature(String type, List<?> coordinates, Map<String, Object> properties) {
        return typed(
                "Feature",
                Map.of("geometry", typed(type, Map.of("coordinates", coordinates)), "properties", properties));
    }

    private static Map<String, Object> typed(String type, Map<String, Object> members) {
        Map<String, Object> object = new LinkedHashMap<>(Map.of("type", type));
        object.putAll(new TreeMap<>(members));
        return object;
    }
}
