package org.itinerarybench.formats.internal.jmh;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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
    private static final String POINTS = "(\\.\\d{3}){2,}";

    private JmhCsv() {}

    public static boolean holds(Path file) {
        if (Workbook.holds(file)) {
            return false;
        }
        try (Reader reader = TextFile.of(file, StandardCharsets.ISO_8859_1).open()) {
            char[] start = new char[60];
            return HEADER.matcher(new String(start, 0, Math.max(0, reader.read(start))))
                    .lookingAt();
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    static JsonNode asJson(Path file) {
        Table table = Table.open(
                TextFile.of(file, StandardCharsets.ISO_8859_1),
                TableOptions.DETECT,
                row -> row.cell(1).equals("Mode") ? 1 : 0);
        List<String> headers = table.header().cells();
        Faults faults = new Faults();
        ArrayNode rows = Json.MAPPER.createArrayNode();
        table.forEachRow(row -> {
            if (!table.aligned(row, faults)) {
                return;
            }
            // A secondary metric follows its benchmark, as benchmark:metric.
            String[] name = row.cell(0).split(":", 2);
            ObjectNode metric;
            if (name.length == 2 && !rows.isEmpty()) {
                metric = rows.get(rows.size() - 1)
                        .withObjectProperty("secondaryMetrics")
                        .putObject(name[1]);
            } else {
                ObjectNode result = rows.addObject()
                        .put("benchmark", row.cell(0))
                        .put("mode", row.cell(1))
                        .put("threads", row.cell(2));
                IntStream.range(0, headers.size())
                        .filter(column -> headers.get(column).startsWith(PARAM)
                                && !row.cell(column).isEmpty())
                        .forEach(column -> result.withObjectProperty("params")
                                .put(headers.get(column).substring(PARAM.length()), row.cell(column)));
                metric = result.putObject("primaryMetric");
            }
            metric.put("score", table.read(row, 4, cell -> score(cell, table.numbers()), faults))
                    .put("scoreUnit", row.cell(headers.indexOf("Unit")));
        });
        faults.throwIfAny();
        return rows;
    }

    /** JMH writes no separators, but a spreadsheet adds them. One that expects a decimal comma also moves JMH's point. */
    private static double score(String cell, Numbers numbers) {
        String plain = cell.replaceAll("\\h", " ").replace('’', '\'');
        if (Numbers.blank(plain)) {
            return Double.NaN;
        }
        if (numbers.decimalMark().isEmpty()
                ? plain.matches("[1-9]\\d{0,2}(,\\d{3}|" + POINTS + ")")
                : numbers.decimalMark().get() == '.' && plain.matches("[1-9]\\d{0,2}" + POINTS)) {
            throw new BadInputException(
                    Suggestions.quote(cell)
                            + " has been through a spreadsheet, and where its decimals begin is not clear. Use the file that JMH wrote, best with -rf json.");
        }
        return numbers.parse(plain);
    }
}
