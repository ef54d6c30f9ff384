package org.itinerarybench.formats.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.input.BoundedInputStream;
import org.itinerarybench.formats.internal.files.Format;
import org.itinerarybench.formats.internal.files.WholeFile;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.SpreadsheetText;
import org.itinerarybench.inputs.Suggestions;

/** Rows of our own CSV files. Each is one line, so that a cut-off file loses at most its last row. */
public final class Csv {
    /** The columns that name a cell. */
    static final List<String> CELL = List.of("dataset", "algorithm", "population", "budget", "jvm");

    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    private Csv() {}

    /** A line of numbers and text. Text is guarded against spreadsheets, and NaN is left empty. */
    public static String line(List<?> values) {
        StringBuilder line = new StringBuilder();
        try {
            FORMAT.printRecord(line, values.stream().map(Csv::cell).toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toString();
    }

    static String line(Cell cell, Object... rest) {
        return line(Stream.concat(
                        Stream.of(cell.dataset(), cell.algorithm(), cell.populationText(), cell.budget(), cell.jvm()),
                        Stream.of(rest))
                .toList());
    }

    static String header(List<String> first, String... rest) {
        return line(Stream.concat(first.stream(), Stream.of(rest)).toList());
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
        try (RandomAccessFile raw = new RandomAccessFile(file.toFile(), "r");
                CSVParser parser = CSVParser.parse(
                        wholeLines(file, WholeFile.wholeLength(raw)),
                        FORMAT.builder().setHeader().get())) {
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
        return new Cell(
                text(row, "dataset"),
                text(row, "algorithm"),
                population.isEmpty() ? null : Integer.valueOf(population),
                text(row, "budget"),
                text(row, "jvm"));
    }

    static String text(CSVRecord row, String column) {
        return SpreadsheetText.unguard(row.get(column));
    }

    static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private static Reader wholeLines(Path file, long length) throws IOException {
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
