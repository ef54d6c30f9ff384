package org.itinerarybench.datasets.internal.oplib;

import java.io.IOException;
import java.io.LineNumberReader;
import java.io.Reader;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;

/** Reads a file word by word, whatever its line breaks, and knows the line. A colon separates words. */
final class Words {
    private static final int MAX_LENGTH = 1000;
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d{1,3})?");

    private final Path file;
    private final LineNumberReader reader;
    private int ahead;

    Words(Path file, Reader reader) throws IOException {
        this.file = file;
        // It gives every kind of line break as \n.
        this.reader = new LineNumberReader(reader);
        this.ahead = this.reader.read();
    }

    /** The next word, or "" at the end of the file. */
    String next() throws IOException {
        while (separator()) {
            ahead = reader.read();
        }
        StringBuilder word = new StringBuilder();
        while (ahead >= 0 && !separator()) {
            if (word.length() == MAX_LENGTH) {
                throw fault("a word is over " + MAX_LENGTH + " characters long. Check that this is an OPLib file.");
            }
            word.append((char) ahead);
            ahead = reader.read();
        }
        return word.toString();
    }

    /** The next word as a number. An error calls it {@code what}. */
    double number(String what) throws IOException {
        String word = next();
        if (!isNumber(word) || !Double.isFinite(Double.parseDouble(word))) {
            throw fault("expected " + what + " but found "
                    + (word.isEmpty() ? "the end of the file" : Suggestions.quote(word))
                    + ". Check that the file is whole and that DIMENSION is right.");
        }
        return Double.parseDouble(word);
    }

    /** The next word as a whole number from 1 to {@code most}. A complaint ends with {@code limit}. */
    int count(String what, int most, String limit) throws IOException {
        double count = number(what);
        if (count < 1 || count > most || count != Math.rint(count)) {
            throw fault(what + " must be whole, from 1 to " + limit);
        }
        return (int) count;
    }

    static boolean isNumber(String word) {
        return NUMBER.matcher(word).matches();
    }

    /** Passes over the rest of the line, and returns its start. */
    String restOfLine() throws IOException {
        StringBuilder start = new StringBuilder();
        for (; ahead >= 0 && ahead != '\n'; ahead = reader.read()) {
            if (start.length() < 40) {
                start.append((char) ahead);
            }
        }
        return start.toString();
    }

    BadInputException fault(String message) {
        // The reader has counted a line break that is still ahead.
        int line = reader.getLineNumber() + (ahead == '\n' ? 0 : 1);
        return new BadInputException(file + " line " + line + ": " + message);
    }

    private boolean separator() {
        return ahead == ':' || ahead == '\u00a0' || (ahead >= 0 && Character.isWhitespace(ahead));
    }
}
