package org.itinerarybench.inputs;

import java.nio.file.Path;
import java.util.List;
import java.util.function.LongFunction;

/** Collects the rows of a table that is in another format, so that it can be read as any other. */
public final class CsvBuilder {
    /** The most text that a converted table may hold. */
    public static final int MAX_CHARACTERS = 16 << 20;

    private final Path file;
    private final StringBuilder text = new StringBuilder();
    private long lines;

    public CsvBuilder(Path file) {
        this.file = file;
    }

    /** Adds a row at a line, from 1, or at the next that is free. */
    public void add(long line, List<String> cells) {
        for (lines++; lines < line; lines++) {
            append("\n");
        }
        for (int i = 0; i < cells.size(); i++) {
            append((i == 0 ? "" : ",")
                    + (cells.get(i).isEmpty()
                            ? ""
                            : '"' + Suggestions.oneLine(cells.get(i)).replace("\"", "\"\"") + '"'));
        }
        append("\n");
    }

    /** {@code place} names what a line was in the file, as in "row 7". */
    public TextFile build(String origin, LongFunction<String> place) {
        return TextFile.converted(file, text.toString(), origin, place);
    }

    public static BadInputException tooMuchText(Path file) {
        return new BadInputException(file + " holds more than the limit of " + (MAX_CHARACTERS >> 20)
                + " MB of text. Drop unused columns, or save it as CSV.");
    }

    private void append(String part) {
        if (text.length() + part.length() > MAX_CHARACTERS) {
            throw tooMuchText(file);
        }
        text.append(part);
    }
}
