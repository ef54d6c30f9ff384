package org.itinerarybench.formats.internal.files;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.apache.commons.io.function.Uncheck;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.TextFile;
import org.jspecify.annotations.Nullable;

/** Reads and writes JSON files. */
public final class Json {
    public static final ObjectMapper MAPPER = JsonMapper.builder()
            // Old versions of JMH wrote a bare NaN, and left backslashes in Windows paths.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    public static JsonNode read(Path file) {
        // JMH writes in the platform's code page.
        try (Reader reader = TextFile.of(file, StandardCharsets.ISO_8859_1).open()) {
            JsonNode tree = MAPPER.readTree(reader);
            if (tree.isMissingNode()) {
                throw new BadInputException(file + " is empty. The run that should have written it did not finish.");
            }
            return tree;
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String problem = String.valueOf(e.getOriginalMessage());
            String brief =
                    Suggestions.oneLine(problem.replaceFirst("[(:].*", "").strip());
            String fault = problem.contains("end-of-input")
                    ? "the file is cut off. Copy it again, or repeat the run that wrote it."
                    : "this is not valid JSON (" + brief + "). JMH writes JSON with -rf json.";
            throw new BadInputException(file + (at == null ? "" : " line " + at.getLineNr()) + ": " + fault, e);
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    /** JSON has no NaN and no infinity. */
    public static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? Double.valueOf(value) : null;
    }

    public static String text(Object value) {
        String text = Uncheck.apply(MAPPER.writerWithDefaultPrettyPrinter()::writeValueAsString, value);
        return text.replace(System.lineSeparator(), "\n") + "\n";
    }

    public static void write(Path file, Object value) throws IOException {
        WholeFile.write(file, out -> out.write(text(value)));
    }
}
