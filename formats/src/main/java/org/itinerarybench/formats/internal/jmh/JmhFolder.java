package org.itinerarybench.formats.internal.jmh;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.internal.Lists;

/** A folder of JMH files, as a build with several modules leaves it. */
public final class JmhFolder {
    /** As in a result folder, this file has the last word. */
    private static final String MAIN = "jmh.json";

    /** Its JMH files, at any depth. Other files are passed over, but a damaged one is an error. */
    public static List<Path> files(Path folder) {
        List<Path> files;
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            files = all.filter(Files::isRegularFile)
                    // Archives from macOS have a hidden twin of each file.
                    .filter(file ->
                            !("/" + folder.relativize(file)).replace('\\', '/').contains("/."))
                    .sorted(Comparator.comparing((Path file) -> !file.equals(folder.resolve(MAIN)))
                            .thenComparing(Path::toString))
                    .toList();
        } catch (IOException e) {
            throw BadInputException.unreadable(folder, e);
        }
        // JSON comes first, since a CSV file of the same run says less, and a text table still less.
        List<Path> exact = Lists.concat(Lists.filter(files, JmhFolder::isJson), Lists.filter(files, JmhFolder::isCsv));
        return exact.isEmpty() ? Lists.filter(files, file -> endsIn(file, "te?xt") && JmhText.holds(file)) : exact;
    }

    public static List<JmhRow> read(Path folder) {
        List<JmhRow> rows = new ArrayList<>();
        Map<List<Object>, Path> sources = new HashMap<>();
        for (Path file : files(folder)) {
            for (JmhRow row : JmhFile.read(file)) {
                Path first = sources.putIfAbsent(row.identity(), file);
                if (first == null || first.equals(file)) {
                    rows.add(row);
                } else if (!first.equals(folder.resolve(MAIN)) && endsIn(first, "json") == endsIn(file, "json")) {
                    throw new BadInputException((row.benchmark() + " " + row.paramText()).strip() + " is in " + first
                            + " and again in " + file + ", so it is not clear which counts. Keep one.");
                }
            }
        }
        return rows;
    }

    private static boolean isJson(Path file) {
        if (!endsIn(file, "json")) {
            return false;
        }
        JsonNode tree = Json.read(file);
        return tree.isArray() && (tree.isEmpty() || tree.get(0).has("benchmark"));
    }

    private static boolean isCsv(Path file) {
        return endsIn(file, "s?csv") && JmhCsv.holds(file);
    }

    private static boolean endsIn(Path file, String ending) {
        return file.toString().matches("(?is).*\\." + ending);
    }
}
