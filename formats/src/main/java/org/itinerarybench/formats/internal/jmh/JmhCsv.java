package org.itinerarybench.formats.internal.jmh;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Faults;
import org.itinerarybench.inputs.Numbers;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.Table;
import org.itinerarybench.inputs.TableOptions;
import org.itinerarybench.inputs.TextFile;
import org.itinerarybench.inputs.Workbook;

/** What JMH writes with {@code -rf csv} or {@code scsv}. It has scores, but no forks. */
public final class JmhCsv {
    private static final Pattern HEADER =
            Pattern.compile("\"?Benchmark\"?[,;\t]\"?Mode\"?[,;\t]\"?Threads\"?[,;\t]\"?Samples\"?[,;\t]");
    private static final String PARAM = "Param: ";

    public static boolean holds(Path file) {
        return !Workbook.holds(file) && HEADER.matcher(text(file).start(60)).lookingAt();
    }

    /** Only names can be outside ASCII, so any code page will do. */
    static TextFile text(Path file) {
        return TextFile.of(file, StandardCharsets.ISO_8859_1);
    }

    static JsonNode asJson(Path file) {
        Table table =
                Table.open(text(file), TableOptions.DETECT, row -> row.cell(1).equals("Mode") ? 1 : 0);
        List<String> headers = table.header().cells();
        Numbers numbers = table.numbers(List.of(4, 5));
        Faults faults = new Faults();
        ArrayNode rows = Json.MAPPER.createArrayNode();
        table.forEachRow(row -> {
            if (!table.aligned(row, faults)) {
                return;
            }
            Map<String, String> params = new LinkedHashMap<>();
            for (int column = 0; column < headers.size(); column++) {
                if (headers.get(column).startsWith(PARAM) && !row.cell(column).isEmpty()) {
                    params.put(headers.get(column).substring(PARAM.length()), row.cell(column));
                }
            }
            add(rows, row.cell(0), row.cell(1), row.cell(2), params)
                    .put("score", table.read(row, 4, cell -> score(cell, numbers), faults))
                    .put("scoreError", error(row.cell(5), numbers))
                    .put("scoreUnit", row.cell(headers.indexOf("Unit")));
        });
        faults.throwIfAny();
        return rows;
    }

    /** Adds a line of a table, and returns its metric. A secondary one comes after its benchmark, as benchmark:metric. */
    static ObjectNode add(ArrayNode rows, String name, String mode, String threads, Map<String, String> params) {
        String[] parts = name.split(":", 2);
        for (int i = rows.size() - 1; parts.length > 1 && i >= 0; i--) {
            JsonNode own = rows.get(i);
            if (own.path("benchmark").asText().equals(parts[0])
                    && own.path("mode").asText().equals(mode)
                    && own.path("params").equals(Json.MAPPER.valueToTree(params))) {
                return own.withObjectProperty("secondaryMetrics").putObject(parts[1]);
            }
        }
        ObjectNode result =
                rows.addObject().put("benchmark", name).put("mode", mode).put("threads", threads);
        params.forEach(result.putObject("params")::put);
        return result.putObject("primaryMetric");
    }

    private static double error(String cell, Numbers numbers) {
        try {
            return score(cell, numbers);
        } catch (BadInputException e) {
            return Double.NaN;
        }
    }

    /** JMH writes no separators, but a spreadsheet adds them. One that expects a decimal comma also moves JMH's point. */
    private static double score(String cell, Numbers numbers) {
        String plain = cell.replaceAll("\\h", " ").replace('’', '\'');
        if (Numbers.blank(plain)) {
            return Double.NaN;
        }
        String doubt = Suggestions.quote(cell)
                + " has been through a spreadsheet, and where its decimals begin is not clear. Use the file that JMH wrote, best with -rf json.";
        if (plain.matches("[1-9]\\d{0,2}(\\.\\d{3}){2,}")
                && numbers.decimalMark().orElse('.') != ',') {
            throw new BadInputException(doubt);
        }
        try {
            return numbers.parse(plain);
        } catch (BadInputException e) {
            // Its advice is an option that JMH's files do not take.
            throw plain.matches("\\d+,\\d{3}") ? new BadInputException(doubt, e) : e;
        }
    }
}
