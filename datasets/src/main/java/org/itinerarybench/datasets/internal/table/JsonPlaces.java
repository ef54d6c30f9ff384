package org.itinerarybench.datasets.internal.table;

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
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.io.function.IOConsumer;
import org.itinerarybench.datasets.internal.ParsedOptions;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Row;
import org.itinerarybench.inputs.Rows;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.TextFile;
import org.itinerarybench.inputs.internal.Lists;

/** Reads GeoJSON, or other JSON with places, as a table with a column for each property. Places are read one at a time. */
public record JsonPlaces(TextFile file, JsonLists.Found list, Reading reading) {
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
            .enable(
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    /** Gives the parser at the first token, and puts what is wrong with the JSON into words. */
    static void parse(TextFile file, IOConsumer<JsonParser> reading) {
        try (Reader reader = file.open();
                JsonParser parser = MAPPER.createParser(reader)) {
            parser.nextToken();
            reading.accept(parser);
        } catch (StreamConstraintsException e) {
            String limit = MAX_DEPTH + " levels of nesting, or of 1 MB for one value";
            throw new BadInputException(file.path() + " is past the limit of " + limit + ". Simplify it.", e);
        } catch (JsonProcessingException e) {
            String line =
                    e.getLocation() == null ? "" : " line " + e.getLocation().getLineNr();
            String complaint = String.valueOf(e.getMessage()).contains("end-of-input")
                    ? ": the JSON is cut off. Copy the file again."
                    : ": this is not valid JSON. Check the quotes, commas and brackets there.";
            throw new BadInputException(file.path() + line + complaint, e);
        } catch (IOException e) {
            throw BadInputException.unreadable(file.path(), e);
        } catch (OutOfMemoryError e) {
            String fix = "Simplify it, or give Java more, as in java -Xmx2g.";
            throw new BadInputException(
                    file.path() + " has a part that is past the limit of this JVM's memory. " + fix, e);
        }
    }

    static TextFile asTable(TextFile file, ParsedOptions settings) {
        List<JsonLists.Found> lists = JsonLists.in(file);
        Reading reading = Reading.of(settings);
        Optional<String> named = settings.text("sheet").filter(unused -> reading.has(Reading.Step.KNOW_JSON_EXPORTS));
        JsonPlaces places = new JsonPlaces(file, JsonLists.choose(file.path(), lists, named), reading);
        List<String> columns = places.columns();
        List<String> notes = JsonLists.besides(places.list, lists).stream()
                .limit(named.isPresent() ? 0 : 1)
                .map(other -> file.path() + ": the list " + Suggestions.quote(places.list.name()) + " is read, and not "
                        + Suggestions.quote(other.name()) + ". --sheet chooses another.")
                .toList();
        Rows rows = action -> places.read(columns, action);
        return TextFile.ofRows(
                file.path(), rows, "JSON", line -> line == 1 ? "properties" : "entry " + (line - 1), notes);
    }

    /** Whether a file in a folder is a list of places, and not other JSON. One that is damaged counts, so that it is reported. */
    public static boolean holds(Path path) {
        try {
            TextFile file = TextFile.of(path, StandardCharsets.ISO_8859_1);
            for (JsonLists.Found list : file.isJson() ? JsonLists.in(file) : List.<JsonLists.Found>of()) {
                Set<String> keys = new HashSet<>();
                new JsonPlaces(file, list, Reading.TODAY).forEachPlace(true, cells -> {
                    keys.addAll(cells.keySet());
                    return keys.size() < MAX_COLUMNS;
                });
                if (VenueTable.describesPlaces(keys)) {
                    return true;
                }
            }
            return false;
        } catch (BadInputException e) {
            return true;
        }
    }

    static BadInputException empty(Path path) {
        return new BadInputException(path + " is JSON, but has no places."
                + " Give a GeoJSON FeatureCollection, or an array with an object for each place.");
    }

    private List<String> columns() {
        Set<String> columns = new LinkedHashSet<>();
        forEachPlace(false, cells -> {
            columns.addAll(cells.keySet());
            if (columns.size() > MAX_COLUMNS) {
                throw new BadInputException(file.path() + " has more than the limit of " + MAX_COLUMNS
                        + " kinds of property. Keep the ones that you need.");
            }
            return true;
        });
        if (columns.isEmpty()) {
            throw empty(file.path());
        }
        return List.copyOf(columns);
    }

    private void read(List<String> columns, Predicate<Row> action) {
        long[] line = {1};
        if (action.test(new Row(1, columns))) {
            forEachPlace(false, cells -> {
                List<String> row = Lists.map(columns, name -> cells.getOrDefault(name, ""));
                return action.test(new Row(++line[0], row));
            });
        }
    }

    /** For as long as {@code action} returns true. A {@code lenient} reading ends at an entry that is no place. */
    private void forEachPlace(boolean lenient, Predicate<Map<String, String>> action) {
        parse(file, parser -> {
            for (String key : list.keys()) {
                while (parser.nextToken() == JsonToken.FIELD_NAME
                        && !parser.currentName().equals(key)) {
                    parser.nextToken();
                    parser.skipChildren();
                }
                parser.nextToken();
            }
            JsonToken token = list.shape() == JsonLists.Shape.LINES ? parser.currentToken() : parser.nextToken();
            for (int entry = 1; token != null && !token.isStructEnd(); entry++, token = parser.nextToken()) {
                String key = token == JsonToken.FIELD_NAME ? parser.currentName() : "";
                if ((token == JsonToken.FIELD_NAME ? parser.nextToken() : token) != JsonToken.START_OBJECT) {
                    if (lenient) {
                        return;
                    }
                    throw new BadInputException(
                            file.path() + " entry " + entry
                                    + " is not an object with a place's properties. If this is a matrix, give it with --commute.");
                }
                long start = parser.currentLocation().getCharOffset();
                JsonNode place = MAPPER.readTree(parser);
                if (parser.currentLocation().getCharOffset() - start > MAX_PLACE_CHARACTERS) {
                    throw new BadInputException(file.path() + " entry " + entry
                            + " is larger than the limit of 2 MB for a place. Simplify its outline.");
                }
                if (!action.test(JsonCells.of(place, key, reading))) {
                    return;
                }
            }
        });
    }
}
