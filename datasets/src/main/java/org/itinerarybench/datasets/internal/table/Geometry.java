package org.itinerarybench.datasets.internal.table;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import org.itinerarybench.datasets.Position;
import org.jspecify.annotations.Nullable;

/** The centre of a GeoJSON geometry: of its area if it has one, and otherwise of its points. */
final class Geometry {
    private @Nullable Position origin;
    private final double[] area = new double[3];
    private final double[] points = new double[3];

    /** Null if it has no points, or one that is no pair of numbers. */
    static @Nullable Position centre(JsonNode geometry) {
        Geometry sums = new Geometry();
        sums.add(geometry);
        if (sums.origin == null) {
            return null;
        }
        double[] used = sums.area[2] > 1e-16 ? sums.area : sums.points;
        double x = sums.origin.x() + used[0] / used[2];
        double y = sums.origin.y() + used[1] / used[2];
        x = Math.abs(x) > 180 && Math.abs(sums.origin.x()) <= 180 ? Math.IEEEremainder(x, 360) : x;
        return Double.isFinite(x + y) ? new Position(x, y) : null;
    }

    private void add(JsonNode geometry) {
        geometry.path("geometries").forEach(this::add);
        JsonNode coordinates = geometry.path("coordinates");
        addPoints(coordinates);
        String type = geometry.path("type").asText();
        Iterable<JsonNode> polygons = type.equals("MultiPolygon") ? coordinates : List.of();
        for (JsonNode polygon : type.equals("Polygon") ? List.of(coordinates) : polygons) {
            // Rings after the first are holes.
            for (int ring = 0; ring < polygon.size(); ring++) {
                addRing(polygon.path(ring), ring == 0 ? 1 : -1);
            }
        }
    }

    private void addPoints(JsonNode node) {
        if (node.path(0).isArray()) {
            node.forEach(this::addPoints);
        } else if (node.size() >= 2) {
            Position at = relative(node);
            points[0] += at.x();
            points[1] += at.y();
            points[2]++;
        }
    }

    private void addRing(JsonNode ring, int sign) {
        double[] own = new double[3];
        for (int i = 0; i < ring.size(); i++) {
            Position a = relative(ring.path(i));
            Position b = relative(ring.path((i + 1) % ring.size()));
            double cross = a.x() * b.y() - b.x() * a.y();
            own[0] += (a.x() + b.x()) * cross / 3;
            own[1] += (a.y() + b.y()) * cross / 3;
            own[2] += cross;
        }
        Arrays.setAll(area, i -> area[i] + sign * Math.signum(own[2]) * own[i]);
    }

    /** From the first point, which keeps the digits and joins an outline across 180 degrees. */
    private Position relative(JsonNode point) {
        Position at =
                new Position(point.path(0).asDouble(Double.NaN), point.path(1).asDouble(Double.NaN));
        origin = requireNonNullElse(origin, at);
        return new Position(Math.IEEEremainder(at.x() - origin.x(), 360), at.y() - origin.y());
    }
}
