package org.itinerarybench.inputs;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A CSV file as people save them: in any encoding that {@link TextFile} reads, split by commas, semicolons or tabs,
 * perhaps with title rows above the header and empty rows anywhere. Rows are streamed, not held.
 */
public final class Table {
    private static final int SAMPLE_ROWS = 100;
    private static final int SAMPLE_CELLS = 100_000;

    private final TextFile file;
    private final char delimiter;
    private final Row header;
    private final Numbers numbers;
    private final @Nullable Character givenMark;
    private final Map<List<Integer>, Set<Character>> shownMarks = new HashMap<>();
    private final List<Row> sampled;

    private final ToIntFunction<Row> recognised;

    private Table(
            TextFile file, TableOptions options, char delimiter, List<Row> rows, Row header, ToIntFunction<Row> known) {
        this.file = file;
        this.delimiter = delimiter;
        this.sampled = rows;
        this.header = header;
        this.recognised = known;
        this.givenMark = file.origin().isPresent() ? Character.valueOf('.') : options.decimalMark();
        this.numbers = Numbers.inferred(givenMark, rows);
    }

    /** The header is the first row in which {@code recognised} counts the most expected cells. */
    public static Table open(TextFile file, TableOptions options, ToIntFunction<Row> recognised) {
        Table best = null;
        long bestScore = 0;
        BadInputException failure = null;
        for (char delimiter : delimiters(file)) {
            List<Row> sample = new ArrayList<>();
            BadInputException broken = readSample(file, delimiter, SAMPLE_ROWS, sample);
            failure = failure == null ? broken : failure;
            for (Row row : sample) {
                int known = recognised.applyAsInt(row);
                long score = known > 0 ? ((long) known << 32) : row.width();
                if (score > bestScore) {
                    bestScore = score;
                    best = new Table(file, options, delimiter, sample, row, recognised);
                }
            }
        }
        if (best == null) {
            throw requireNonNullElse(
                    failure, new BadInputException(file.path() + " is empty. It needs a header row and data."));
        }
        return best;
    }

    private static List<Character> delimiters(TextFile file) {
        return file.origin().isPresent() ? List.of(',') : List.of(',', ';', '\t');
    }

    /** Returns what broke the reading off. A wrong delimiter breaks quoting; with the right one, reading the rows reports it again. */
    private static @Nullable BadInputException readSample(TextFile file, char delimiter, int rows, List<Row> sample) {
        int[] cells = {0};
        try {
            file.readRows(delimiter, row -> {
                sample.add(row);
                cells[0] += row.cells().size();
                return sample.size() < rows && cells[0] < SAMPLE_CELLS;
            });
            return null;
        } catch (BadInputException e) {
            return e;
        }
    }

    public TextFile file() {
        return file;
    }

    public Path path() {
        return file.path();
    }

    public Row header() {
        return header;
    }

    /** The columns that pass a test, up to the last that has a header. */
    public List<Integer> columns(IntPredicate test) {
        return IntStream.range(0, header.width()).filter(test).boxed().toList();
    }

    /** The {@link Columns#words} of a column's header. */
    public List<String> words(int column) {
        return Columns.words(header.cell(column));
    }

    /** The rows above the header. */
    public List<Row> titles() {
        return sampled.stream().filter(row -> row.line() < header.line()).toList();
    }

    /** The first rows below the header, up to about a hundred. */
    public List<Row> sample() {
        return sampled.stream().filter(row -> row.line() > header.line()).toList();
    }

    /** A column's cells in the {@link #sample()}. */
    public List<String> sample(int column) {
        return sample().stream().map(row -> row.cell(column)).toList();
    }

    /** A cell's number. It is NaN if the cell is blank, or after adding a fault. */
    public double number(Row row, int column, Faults faults) {
        return Numbers.blank(row.cell(column))
                ? Double.NaN
                : read(row, column, numbers(List.of(column))::parse, faults);
    }

    public Numbers numbers() {
        return numbers;
    }

    /** For columns that are read together. Among their numbers, one such as 1,250,400 settles what 2,500 means. */
    public Numbers numbers(List<Integer> columns) {
        return givenMark != null
                ? numbers
                : new Numbers(
                        numbers.decimalMark().orElse(null), () -> shownMarks.computeIfAbsent(columns, this::marksIn));
    }

    /** None unless a number has thousands beyond doubt, and both if another contradicts it. */
    private Set<Character> marksIn(List<Integer> columns) {
        Set<Character> marks = new HashSet<>();
        Set<Character> clear = new HashSet<>();
        forEachRow(row -> columns.forEach(column -> {
            Numbers.markBesideThousands(row.cell(column)).ifPresent(marks::add);
            Numbers.clearMark(row.cell(column)).ifPresent(clear::add);
        }));
        marks.addAll(marks.isEmpty() ? Set.of() : clear);
        return marks;
    }

    /** How the file was read, in words. */
    public String dialect() {
        String name = Map.of(',', "commas", ';', "semicolons", '\t', "tabs").get(delimiter);
        return file.origin()
                .orElse(file.charset().name() + ", separated by " + name + ", header on line " + header.line());
    }

    /** Where else the header may be, as sentences to end a complaint about a missing column. */
    String otherHeaders() {
        List<Row> rows = new ArrayList<>();
        // One known header may be a word in a title.
        for (char other : recognised.applyAsInt(header) < 2 ? delimiters(file) : List.<Character>of()) {
            readSample(file, other, rows.size() + 10 * SAMPLE_ROWS, rows);
        }
        String origin = file.origin().orElse("");
        String sheet = origin.matches("sheet .* of \\d+") ? " This is " + origin + "; --sheet chooses another." : "";
        rows.removeIf(row -> recognised.applyAsInt(row) < 2);
        if (rows.isEmpty()) {
            return sheet;
        }
        return " The header on " + file.place(rows.get(0).line()) + " is past the limit of the first " + SAMPLE_ROWS
                + " rows: delete the title rows above it." + sheet;
    }

    /** Passes each row below the header to {@code action}, leaving out repeats of the header. */
    public void forEachRow(Consumer<Row> action) {
        forEachRowWithRepeats(row -> {
            if (!row.cells().equals(header.cells())) {
                action.accept(row);
            }
        });
    }

    public void forEachRowWithRepeats(Consumer<Row> action) {
        file.readRows(delimiter, row -> {
            if (row.line() > header.line()) {
                action.accept(row);
            }
            return true;
        });
    }

    /** The start of a message about a row. */
    public String at(Row row) {
        return file.path() + " " + file.place(row.line());
    }

    /** The start of a message about a cell. */
    public String at(Row row, int column) {
        return at(row) + ", column " + Suggestions.quote(header.cell(column));
    }

    /** Whether the row has no more cells than the header. If it has, they may be shifted, and that is a fault. */
    public boolean aligned(Row row, Faults faults) {
        return aligned(row, faults, "");
    }

    /** As {@link #aligned(Row, Faults)}. {@code otherFix} ends the sentence of advice. */
    public boolean aligned(Row row, Faults faults, String otherFix) {
        int width = header.cells().size();
        if (row.width() > width) {
            String fix = file.origin().isPresent()
                    ? "Give every column a header of its own"
                    : "Put quotes round any cell that holds the separator";
            String shape = "the row has " + row.width() + " cells but the header has " + width;
            faults.add("width", at(row) + ": " + shape + ". " + fix + otherFix + ".");
            return false;
        }
        return true;
    }

    /** Reads a cell, or adds what the reader refused to {@code faults} and returns NaN. */
    public double read(Row row, int column, ToDoubleFunction<String> reader, Faults faults) {
        try {
            return reader.applyAsDouble(row.cell(column));
        } catch (BadInputException e) {
            String message = String.valueOf(e.getMessage());
            faults.add(message.replaceAll("\".*\"", ""), at(row, column) + ": " + message);
            return Double.NaN;
        }
    }

    /** A column's header, or "" if it is absent. */
    public String header(int column) {
        return header.cell(column);
    }

    /** The start of a message about the headers. */
    public String atHeader() {
        return at(header);
    }
}
