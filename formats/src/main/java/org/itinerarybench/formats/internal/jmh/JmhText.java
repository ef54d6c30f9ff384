package org.itinerarybench.formats.internal.jmh;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.Workbook;

/** The table that JMH prints at its end, alone or in a whole log. Like the CSV, it has scores but no forks. */
public final class JmhText {
    private static final Pattern HEADER = Pattern.compile("Benchmark((?: +\\(\\S+\\))*) +Mode +(?:Cnt|Samples) +Score");
    private static final String NUMBER = "(-?\\d+[.,]\\d+|NaN)";

    /** The sign before the error is whatever the console's code page made of it. */
    private static final Pattern ROW = Pattern.compile("(\\S+) +(.*?) *(?<= )(thrpt|avgt|sample|ss) +(?:\\d+ +)?(?:"
            + NUMBER + "|\\S{1,3} (0|10\\S+))(?: +\\S{1,3} +" + NUMBER + ")? +(\\S.*?) *");

    private static final String ANY_ROW =
            ".*(  (thrpt|avgt|sample|ss) .*\\d| (thrpt|avgt|sample|ss) +\\d+ +\\d+[.,]\\d).*";

    public static boolean holds(Path file) {
        boolean json = file.toString().endsWith(".json");
        return !Workbook.holds(file)
                && JmhCsv.text(file).read(text -> !json && text.lines().anyMatch(HEADER.asPredicate()));
    }

    static JsonNode asJson(Path file) {
        ArrayNode rows = Json.MAPPER.createArrayNode();
        List<String> names = List.of();
        int indent = -1;
        boolean cold = false;
        Set<String> unwarmed = new HashSet<>();
        for (String coloured : JmhCsv.text(file).read(reader -> reader.lines().toList())) {
            String line = coloured.replaceAll("\\e\\[[\\d;]*m", "");
            cold = line.contains("# Warmup: ") ? line.contains("<none>") : cold;
            if (cold && line.contains("# Benchmark: ")) {
                unwarmed.add(line.replaceFirst(".*# Benchmark: ", ".").strip());
            }
            Matcher header = HEADER.matcher(line);
            if (header.find()) {
                // A build tool puts the same amount of its own text before each line.
                indent = header.start();
                Stream<String> words = Pattern.compile("[ ()]+").splitAsStream(header.group(1));
                names = words.skip(1).toList();
            } else if (indent >= 0 && line.length() > indent && line.matches(ANY_ROW)) {
                add(file, line.substring(indent).strip(), names, rows);
            }
        }

        // The table leaves out the packages that all share.
        rows.valueStream()
                .filter(row -> unwarmed.stream()
                        .anyMatch(name ->
                                name.endsWith("." + row.path("benchmark").asText())))
                .forEach(row -> ((ObjectNode) row).put("warmupIterations", 0));
        return rows;
    }

    private static void add(Path file, String line, List<String> names, ArrayNode rows) {
        Matcher row = ROW.matcher(line);
        // Columns are two spaces apart, and a value may have single ones.
        List<String> values = row.matches() ? List.of(row.group(2).split(" {2,}", -1)) : List.of();
        if (values.size() != Math.max(1, names.size())) {
            throw new BadInputException(file + ": the row " + Suggestions.quote(line)
                    + " does not fit the header of JMH's table. Use the file that JMH wrote, best with -rf json.");
        }
        Map<String, String> params = new LinkedHashMap<>();
        names.forEach(name -> params.put(name, values.get(params.size())));
        params.values().removeIf("N/A"::equals);
        // Of a tiny score JMH prints only the power of ten, in superscript.
        String score = row.group(4) != null
                ? row.group(4)
                : Normalizer.normalize(row.group(5), Normalizer.Form.NFKC).replace("10−", "1e-");
        JmhCsv.add(rows, row.group(1), row.group(3), "1", params)
                .put("score", score.replace(',', '.'))
                .put("scoreError", String.valueOf(row.group(6)).replace(',', '.'))
                .put("scoreUnit", row.group(7));
    }
}
