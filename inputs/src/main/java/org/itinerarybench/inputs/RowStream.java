package org.itinerarybench.inputs;

import static java.util.Objects.requireNonNull;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a file's rows one at a time, in bounded memory. */
final class RowStream implements Rows {
    private static final int MAX_ROW_CHARACTERS = 1 << 20;

    private final TextFile file;
    private final CSVFormat format;
    private long line = 1;
    private int rowCharacters;

    RowStream(TextFile file, char delimiter) {
        this.file = file;
        CSVFormat.Builder split = CSVFormat.RFC4180.builder().setDelimiter(delimiter);
        this.format = split.setIgnoreSurroundingSpaces(true).get();
    }

    @Override
    public void read(Predicate<Row> action) {
        try (CSVParser parser = CSVParser.parse(bounded(file.open()), format)) {
            for (CSVRecord cells : parser) {
                if (!action.test(new Row(line, cells.toList()))) {
                    return;
                }
                line = parser.getCurrentLineNumber() + 1;
                rowCharacters = 0;
            }
        } catch (IOException e) {
            throw BadInputException.unreadable(file.path(), e);
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                String at = file.path() + " line " + line;
                String fix = "Put the whole cell in quotes, and double any quote inside it.";
                throw new BadInputException(at + ": a quoted cell is not closed properly. " + fix, e);
            }
            throw BadInputException.unreadable(file.path(), requireNonNull(e.getCause()));
        }
    }

    private Reader bounded(Reader reader) {
        return new FilterReader(reader) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                if (rowCharacters > MAX_ROW_CHARACTERS) {
                    throw new BadInputException(file.path() + " line " + line + ": the row is longer than the limit of "
                            + MAX_ROW_CHARACTERS + " characters. Look for an unclosed quote.");
                }
                int count = super.read(buffer, offset, length);
                rowCharacters += count;
                return count;
            }
        };
    }
}
