package org.itinerarybench.datasets.internal.table;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.itinerarybench.datasets.Position;
import org.itinerarybench.datasets.internal.Limits;
import org.itinerarybench.datasets.internal.hours.Weekdays;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Columns;
import org.itinerarybench.inputs.CsvBuilder;
import org.itinerarybench.inputs.TextFile;

/** Turns GeoJSON, or a JSON array of places, into a table with a column for each property. Places are read one at a time. */
final class JsonPlaces {
    private static final int MAX_DEPTH = 40;
    private static final int MAX_COLUMNS = 2000;

    /** The most of a file that one place may take. */
    private static final int MAX_PLACE_CHARACTERS = 2 << 20;

    private static final ObjectMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MAX_DEPTH)
                            .maxStringLength(1 << 20)
                            .build())
                    .build())
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();
    private static final Set<String> LISTS =
            Set.of("features", "places", "venues", "attractions", "pois", "results", "elements", "items", "data");

    private final Path path;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final List<Map<Integer, String>> rows = new ArrayList<>();
    private long characters;

    private JsonPlaces(Path path) {
        this.path = path;
    }

    /** Reads part of a JSON file. */
    interface Reading {
        void from(JsonParser parser) throws IOException;
    }

    /** Gives the parser at the first token, and puts what is wrong with the JSON into words. */
    static void parse(TextFile file, Reading reading) {
        try (Reader reader = file.open();
                JsonParser parser = MAPPER.createParser(reader)) {
            parser.nextToken();
            reading.from(parser);
        } catch (StreamConstraintsException e) {
            throw new BadInputException(
                    file.path() + " is past the limit of " + MAX_DEPTH
                            + " levels of nesting, or of 1 MB for one value. Simplify it.",
                    e);
        } catch (JsonProcessingException e) {
            throw new BadInputException(
                    file.path()
                            + (e.getLocation() == null
                                    ? ""
                                    : " line " + e.getLocation().getLineNr())
                            + (String.valueOf(e.getMessage()).contains("end-of-input")
                                    ? ": the JSON is cut off. Copy the file again."
                                    : ": this is not valid JSON. Check the quotes, commas and brackets there."),
                    e);
        } catch (IOException e) {
            throw BadInputException.unreadable(file.path(), e);
        } catch (OutOfMemoryError e) {
            throw new BadInputException(
                    file.path()
                            + " has a part that is past the limit of this JVM's memory. Simplify it, or give Java more, as in java -Xmx2g.",
                    e);
        }
    }

    static TextFile asTable(TextFile file) {
        JsonPlaces places = new JsonPlaces(file.path());
        parse(file, parser -> {
            places.readRoot(parser);
            if (parser.nextToken() != null) {
                throw new BadInputException(
                        file.path() + " has more after its JSON ends. Put all places in one array.");
            }
        });
        if (places.rows.isEmpty()) {
            throw new BadInputException(
                    file.path()
                            + " is JSON, but has no places. Give a GeoJSON FeatureCollection, or an array with an object for each place.");
        }
        CsvBuilder csv = new CsvBuilder(file.path());
        csv.add(0, List.copyOf(places.columns.keySet()));
        places.rows.forEach(row -> csv.add(
                0,
                IntStream.range(0, places.columns.size())
                        .mapToObj(column -> row.getOrDefault(column, ""))
                        .toList()));
        return csv.build("JSON", line -> line == 1 ? "properties" : "entry " + (line - 1));
    }

    private void readRoot(JsonParser parser) throws IOException {
        if (parser.isExpectedStartArrayToken()) {
            readList(parser);
            return;
        }
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            boolean list = LISTS.contains(parser.currentName().toLowerCase(Locale.ROOT)) && rows.isEmpty();
            if (parser.nextToken() == JsonToken.START_ARRAY && list) {
                readList(parser);
            } else {
                parser.skipChildren();
            }
        }
    }

    private void readList(JsonParser parser) throws IOException {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            long start = parser.currentLocation().getCharOffset();
            JsonNode place = MAPPER.readTree(parser);
            String at = path + " entry " + (rows.size() + 1);
            if (place == null || !place.isObject()) {
                throw new BadInputException(at
                        + " is not an object with a place's properties. If this is a matrix, give it with --commute.");
            }
            if (parser.currentLocation().getCharOffset() - start > MAX_PLACE_CHARACTERS) {
                throw new BadInputException(
                        at + " is larger than the limit of 2 MB for a place. Simplify its outline.");
            }
            Map<String, String> cells = new LinkedHashMap<>();
            if (place.path("type").asText().equals("Feature")) {
                addFeature(place, cells);
            } else {
                flatten("", place, cells);
            }
            add(cells);
        }
    }

    private static void addFeature(JsonNode feature, Map<String, String> cells) {
        flatten("", feature.path("properties"), cells);
        if (feature.hasNonNull("id")
                && cells.keySet().stream().noneMatch(key -> Columns.words(key).equals(List.of("id")))) {
            cells.put("id", feature.path("id").asText());
        }
        // The geometry is where the place is, whatever its properties repeat.
        cells.keySet()
                .removeIf(key -> !Collections.disjoint(
                        Columns.words(key), List.of("lat", "latitude", "lon", "lng", "long", "longitude")));
        Optional<Position> centre = Geometry.centre(feature.path("geometry"));
        cells.put(
                "latitude",
                centre.map(at -> BigDecimal.valueOf(at.y()).toPlainString()).orElse(""));
        cells.put(
                "longitude",
                centre.map(at -> BigDecimal.valueOf(at.x()).toPlainString()).orElse(""));
    }

    /** Nested properties get names such as location.lat. OpenStreetMap's tags keep their own, and hours stay in one cell. */
    private static void flatten(String name, JsonNode value, Map<String, String> cells) {
        if (value.isObject() && value.has("coordinates") && value.has("type")) {
            cells.put(
                    name,
                    Geometry.centre(value)
                            .map(at -> "POINT (" + at.x() + " " + at.y() + ")")
                            .orElse(""));
        } else if (value.isObject()
                && (name.isEmpty()
                        || !value.propertyStream()
                                .allMatch(day -> !Weekdays.of(day.getKey().toLowerCase(Locale.ROOT))
                                        .isEmpty()))) {
            value.properties()
                    .forEach(part -> flatten(
                            (name.isEmpty() || name.equals("tags") ? "" : name + ".") + part.getKey(),
                            part.getValue(),
                            cells));
        } else if (!name.isEmpty()) {
            boolean list = value.isArray() && value.valueStream().allMatch(JsonNode::isValueNode);
            cells.put(
                    name,
                    value.isNull()
                            ? ""
                            : list
                                    ? value.valueStream().map(JsonNode::asText).collect(joining("; "))
                                    : value.isContainerNode() ? value.toString() : value.asText());
        }
    }

    private void add(Map<String, String> cells) {
        Map<Integer, String> row = new HashMap<>();
        cells.forEach((name, cell) -> row.put(columns.computeIfAbsent(name, unused -> columns.size()), cell));
        rows.add(row);
        // Empty cells and rows take memory too.
        characters +=
                cells.values().stream().mapToLong(cell -> cell.length() + 8L).sum() + 30;
        if (columns.size() > MAX_COLUMNS || rows.size() > 2 * Limits.MAX_PLACES) {
            throw new BadInputException(path + " has more than the limit of " + MAX_COLUMNS + " kinds of property or "
                    + 2 * Limits.MAX_PLACES + " entries. Keep the ones that you need.");
        }
        if (characters > CsvBuilder.MAX_CHARACTERS) {
            throw CsvBuilder.tooMuchText(path);
        }
    }
}
