package org.itinerarybench.datasets.internal.table;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.itinerarybench.datasets.Place;
import org.itinerarybench.datasets.Position;
import org.itinerarybench.datasets.internal.Site;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.TextFile;

/** Checks that the rows and columns of OSRM's table are at the places that they are taken for. */
final class OsrmOrder {
    /** OSRM moves a place to the nearest street, so its own row may be somewhat further off than another. */
    private static final double SNAP_KM = 0.1;

    private static final double KM_IN_A_DEGREE = 111.2;

    /** @param order the id of every row of the venue file */
    static void require(TextFile file, List<String> order, List<Site> sites) {
        JsonPlaces.parse(file, parser -> {
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                if (parser.nextToken() == JsonToken.START_ARRAY
                        && (key.equals("sources") || key.equals("destinations"))) {
                    JsonNode points = parser.readValueAsTree();
                    sites.forEach(site -> check(file.path(), key, points, order, site.place()));
                } else {
                    parser.skipChildren();
                }
            }
        });
    }

    private static void check(Path path, String key, JsonNode points, List<String> order, Place place) {
        int own = order.indexOf(place.id());
        Position at = place.position();
        if (at == null || !points.path(own).has("location")) {
            return;
        }
        double[] km = new double[points.size()];
        int nearest = 0;
        for (int i = 0; i < km.length; i++) {
            JsonNode location = points.path(i).path("location");
            double east =
                    Math.IEEEremainder(location.path(0).asDouble() - at.x(), 360) * Math.cos(Math.toRadians(at.y()));
            km[i] = KM_IN_A_DEGREE * Math.hypot(east, location.path(1).asDouble() - at.y());
            nearest = Double.compare(km[i], km[nearest]) < 0 ? i : nearest;
        }
        if (km[own] > 3 * km[nearest] + SNAP_KM) {
            throw new BadInputException(path + " is not in the order of the places: " + Suggestions.quote(place.name())
                    + " is number " + (own + 1) + " of them, but number " + (nearest + 1) + " of the table's " + key
                    + ". Ask OSRM for the places in their file's order.");
        }
    }
}
