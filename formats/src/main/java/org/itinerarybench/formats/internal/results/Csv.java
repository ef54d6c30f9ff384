package org.itinerarybench.formats.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.io.input.BoundedInputStream;
import org.itinerarybench.formats.internal.files.Format;
import org.itinerarybench.formats.internal.files.WholeFile;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.SpreadsheetText;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;

/** Rows of our own CSV files. Each is one line, so that a cut-off file loses at most its last row. */
public final class Csv {
    /** The columns that name a cell. */
    static final List<String> CELL = List.of("dataset", "algorithm", "population", "budget", "jvm");

    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    /** A line of numbers and text. Text is guarded against spreadsheets, and NaN is left empty. */
    public static String line(List<?> values) {
        StringBuilder line = new StringBuilder();
        Object[] cells = Lists.map(values, Csv::cell).toArray();
        Uncheck.run(() -> FORMAT.printRecord(line, cells));
        return line.toString();
    }

    static String line(Cell cell, Object... rest) {
        String budget = cell.budget().text();
        List<Object> names = List.of(cell.dataset(), cell.algorithm(), cell.populationText(), budget, cell.jvm());
        return line(Lists.concat(names, List.of(rest)));
    }

    /** For rows that start with a cell. */
    static String header(String... rest) {
        return line(Lists.concat(CELL, List.of(rest)));
    }

    static <T> void write(Path file, String header, Collection<T> rows, Function<T, String> line) throws IOException {
        WholeFile.write(file, out -> {
            out.write(header);
            for (T row : rows) {
                out.write(line.apply(row));
            }
        });
    }

    /**
     * Passes on each row of one of our files, which need not exist. They can be far larger than users' tables. From
     * version 2 on, a table gives its version in a column called {@code format}.
     */
    static void read(Path file, Format format, Consumer<CSVRecord> action) {
        if (!Files.exists(file)) {
            return;
        }
        long number = 1;
        try (CSVParser parser =
                CSVParser.parse(wholeLines(file), FORMAT.builder().setHeader().get())) {
            for (CSVRecord row : parser) {
                if (row.isMapped("format")) {
                    format.requireKnown(file, Long.parseLong(row.get("format")));
                }
                action.accept(row);
                number++;
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            throw new BadInputException(
                    file + " line " + (number + 1) + " is damaged. Restore the file, or delete it to go on without it.",
                    e);
        }
    }

    static Cell cellOf(CSVRecord row) {
        String population = row.get("population");
        Integer size = population.isEmpty() ? null : Integer.valueOf(population);
        return new Cell(text(row, "dataset"), text(row, "algorithm"), size, text(row, "budget"), text(row, "jvm"));
    }

    static String text(CSVRecord row, String column) {
        return SpreadsheetText.unguard(row.get(column));
    }

    static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private static Reader wholeLines(Path file) throws IOException {
        long length = WholeFile.wholeLength(file);
        return new InputStreamReader(
                BoundedInputStream.builder().setPath(file).setMaxCount(length).get(), UTF_8);
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            if (!Double.isFinite(number)) {
                return "";
            }
            return number == Math.rint(number) && Math.abs(number) < 1e15
                    ? Long.toString(number.longValue())
                    : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        return value instanceof String text ? SpreadsheetText.guard(Suggestions.oneLine(text)) : value.toString();
    }
}
