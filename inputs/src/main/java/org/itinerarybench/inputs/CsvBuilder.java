package org.itinerarybench.inputs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;

/** Collects the rows of a small table that is in another format. {@link TextFile#ofRows} has no limit on their text. */
public final class CsvBuilder {
    /** The most text that it holds. */
    public static final int MAX_CHARACTERS = 16 << 20;

    private final Path file;
    private final List<Row> rows = new ArrayList<>();
    private long lines;
    private long characters;

    public CsvBuilder(Path file) {
        this.file = file;
    }

    /** Adds a row at a line, from 1, or at the next that is free. */
    public void add(long line, List<String> cells) {
        lines = Math.max(line, lines + 1);
        characters += cells.stream().mapToLong(cell -> cell.length() + 1L).sum();
        if (characters > MAX_CHARACTERS) {
            throw tooMuchText(file);
        }
        rows.add(new Row(lines, cells.stream().map(Suggestions::oneLine).toList()));
    }

    /** {@code place} names what a line was in the file, as in "row 7". */
    public TextFile build(String origin, LongFunction<String> place) {
        List<Row> held = List.copyOf(rows);
        return TextFile.ofRows(
                file, action -> held.stream().takeWhile(action).forEach(row -> {}), origin, place, List.of());
    }

    public static BadInputException tooMuchText(Path file) {
        return new BadInputException(file + " holds more than the limit of " + (MAX_CHARACTERS >> 20)
                + " MB of text. Drop unused columns, or save it as CSV.");
    }
}
