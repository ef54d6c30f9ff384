package org.itinerarybench.datasets.internal.table;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.itinerarybench.datasets.Position;
import org.itinerarybench.inputs.Columns;

/** The properties of one place in JSON, as cells by column. Nested ones get names such as location.lat. */
final class JsonCells {
    private static final Pattern AXIS = Pattern.compile("(?i)(.*[._ ])?(lat|latitude|lon|lng|long|longitude)");

    /** What these hold keeps its own name, as OpenStreetMap's tags do. */
    private static final Set<String> WRAPPERS = Set.of("", "tags", "result");

    /** The corners of a box are not where a place is. */
    private static final Set<String> BOXES = Set.of("viewport", "bounds");

    private final Map<String, String> cells = new LinkedHashMap<>();
    private final Reading reading;
    private final boolean knowsExports;

    private JsonCells(Reading reading) {
        this.reading = reading;
        this.knowsExports = reading.has(Reading.Step.KNOW_JSON_EXPORTS);
    }

    /** The place may be listed under a {@code key}, which is otherwise "". */
    static Map<String, String> of(JsonNode place, String key, Reading reading) {
        JsonCells reader = new JsonCells(reading);
        Map<String, String> cells = reader.cells;
        if (place.path("type").asText().equals("Feature")) {
            reader.addFeature(place);
        } else {
            reader.flatten("", place);
        }
        // In Google's Places API, "name" is an address such as places/ID.
        if (cells.containsKey("displayName.text")) {
            cells.put("name", cells.remove("displayName.text"));
        }
        if (!key.isEmpty()) {
            cells.putIfAbsent(reader.has("id") && reader.has("name") ? "key" : reader.has("name") ? "id" : "name", key);
        }
        return cells;
    }

    private boolean has(String word) {
        return cells.keySet().stream()
                .anyMatch(key ->
                        key.length() < word.length() + 4 && Columns.words(key).equals(List.of(word)));
    }

    private void addFeature(JsonNode feature) {
        flatten("", feature.path("properties"));
        if (feature.hasNonNull("id") && !has("id")) {
            cells.put("id", feature.path("id").asText());
        }
        // The geometry is where the place is, whatever its properties repeat.
        Predicate<String> axis = AXIS.asMatchPredicate();
        Predicate<String> inWords = key -> Columns.words(key).stream().anyMatch(axis);
        cells.keySet().removeIf(knowsExports ? axis : inWords);
        Position centre = Geometry.centre(feature.path("geometry"));
        DoubleFunction<String> plain = degrees -> BigDecimal.valueOf(degrees).toPlainString();
        cells.put("latitude", centre == null ? "" : plain.apply(centre.y()));
        cells.put("longitude", centre == null ? "" : plain.apply(centre.x()));
    }

    private void flatten(String name, JsonNode value) {
        boolean geometry = value.has("coordinates") && value.has("type");
        boolean nested = !name.isEmpty() && value.path("coordinates").isArray();
        if (geometry && (nested || !knowsExports)) {
            Position centre = Geometry.centre(value);
            cells.put(name, centre == null ? "" : "POINT (" + centre.x() + " " + centre.y() + ")");
        } else if (value.isObject() && (name.isEmpty() || !reading.isHours(value))) {
            String prefix = WRAPPERS.contains(name) && (knowsExports || !name.equals("result")) ? "" : name + ".";
            value.propertyStream()
                    .filter(part -> !knowsExports || !BOXES.contains(part.getKey()))
                    .forEach(part -> flatten(prefix + part.getKey(), part.getValue()));
        } else if (!name.isEmpty()) {
            cells.put(name, text(value));
        }
    }

    private String text(JsonNode value) {
        if (!value.isContainerNode()) {
            return value.asText("");
        }
        // A pair of numbers keeps its brackets, which show that nothing names their order. So does a list of hours.
        JsonNode first = value.path(0);
        boolean bracketed =
                (value.size() == 2 && first.isNumber()) || first.asText().matches("(?s).*\\d:\\d\\d.*");
        boolean list =
                value.isArray() && value.valueStream().allMatch(JsonNode::isValueNode) && (!knowsExports || !bracketed);
        return list ? value.valueStream().map(JsonNode::asText).collect(joining("; ")) : value.toString();
    }
}
