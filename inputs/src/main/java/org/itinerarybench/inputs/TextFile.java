package org.itinerarybench.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.io.function.IOFunction;
import org.jspecify.annotations.Nullable;

/** A text file whose encoding has been worked out. */
public final class TextFile {
    /** The largest file that is read. */
    public static final long MAX_BYTES = 256L << 20;

    private static final Charset WESTERN = Charset.forName("windows-1252");
    /** Windows-1252 characters that Western text uses, and that text in other code pages seldom turns into alone. */
    private static final String WESTERN_CHARACTERS = "àáâãäåçèéêëíîïñóôõöùúûüßÀÁÄÅÇÉÖÜ‘’“”–—…€°·\u00a0";

    private final Path path;
    private final Charset charset;
    private final @Nullable String content;
    private final @Nullable Converted converted;
    private final List<String> notes;

    /** What {@link #ofRows} was given. */
    private record Converted(Rows rows, String origin, LongFunction<String> place) {}

    private TextFile(
            Path path, Charset charset, @Nullable String content, @Nullable Converted converted, List<String> notes) {
        this.path = path;
        this.charset = charset;
        this.content = content;
        this.converted = converted;
        this.notes = notes;
    }

    /** Opens a file in the encoding that it marks, else in {@code fallback} unless it is valid UTF-8. */
    public static TextFile of(Path path, @Nullable Charset fallback) {
        try {
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                throw new BadInputException(path + " is not a file. Name a saved file.");
            }
            if (Files.size(path) > MAX_BYTES) {
                throw new BadInputException(path + " is larger than the limit of " + (MAX_BYTES >> 20)
                        + " MB. Split it, or drop unused columns.");
            }
            Charset marked = marked(path);
            Charset known = marked != null ? marked : isUtf8(path) ? UTF_8 : fallback;
            if (known != null) {
                return new TextFile(path, known, null, null, List.of());
            }
            requireWestern(path);
            String note = path + " is not UTF-8, and was read as windows-1252. If names look wrong, give --encoding.";
            return new TextFile(path, WESTERN, null, null, List.of(note));
        } catch (IOException e) {
            throw BadInputException.unreadable(path, e);
        }
    }

    /** Text that is not on disk. Messages call it {@code name}. */
    public static TextFile inMemory(Path name, String content) {
        return new TextFile(name, UTF_8, content, null, List.of());
    }

    /** As {@link #of}, or a sheet of a workbook as it is shown. */
    public static TextFile ofTable(Path path, TableOptions options) {
        return Workbook.holds(path) ? Workbook.sheet(path, options.sheet(), true) : of(path, options.encoding());
    }

    /**
     * As {@link #ofTable}, but a merged cell's value is only in the first of its cells, a formula whose value is empty is blank, and
     * a number in an East Asian format is bare.
     */
    public static TextFile ofUnmergedTable(Path path, TableOptions options) {
        return Workbook.holds(path) ? Workbook.sheet(path, options.sheet(), false) : of(path, options.encoding());
    }

    /**
     * A table in another format.
     *
     * @param origin that format, in words
     * @param place names what a row's line is there, as in "row 7"
     * @param notes what to tell the user about how it is read
     */
    public static TextFile ofRows(Path name, Rows rows, String origin, LongFunction<String> place, List<String> notes) {
        return new TextFile(name, UTF_8, null, new Converted(rows, origin, place), notes);
    }

    /** Passes each row that holds anything, for as long as {@code action} returns true. */
    void readRows(char delimiter, Predicate<Row> action) {
        Rows rows = converted == null ? new RowStream(this, delimiter) : converted.rows;
        rows.read(row -> {
            Row trimmed = row.trimmed();
            return trimmed.width() == 0 || action.test(trimmed);
        });
    }

    /** What it was converted from, if it is not text. */
    public Optional<String> origin() {
        return Optional.ofNullable(converted).map(Converted::origin).filter(words -> !words.isEmpty());
    }

    /** What the user would call a row's line, as in "line 7" or "entry 6". */
    public String place(long line) {
        return converted == null ? "line " + line : converted.place.apply(line);
    }

    /** Whether the text begins as JSON does, or with a comment in a file that is called so. */
    public boolean isJson() {
        String start = converted == null ? start(201) : "";
        return start.matches("(?s)\\{\\s*([\"}].*)?|\\[\\s*([\\[\\]{\"\\d-].*)?")
                || (start.matches("(?s)([{\\[#`]|/[/*]).*") && path.toString().matches("(?i).*json[cl]?"));
    }

    public static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            String advice = "Encodings look like windows-1250, ISO-8859-2 or Shift_JIS.";
            throw new BadInputException(Suggestions.quote(name) + " is not an encoding. " + advice, e);
        }
    }

    public Path path() {
        return path;
    }

    public Charset charset() {
        return charset;
    }

    /** What to tell the user about how it is read, as when the encoding was assumed. */
    public Optional<String> warning() {
        return notes.stream().reduce((one, other) -> one + " " + other);
    }

    /** Runs a reader of this file. If that refuses it, the message ends with the {@link #warning()}, which may be the cause. */
    public <T> T readBy(Function<TextFile, T> reader) {
        try {
            return reader.apply(this);
        } catch (BadInputException e) {
            throw warning()
                    .map(note -> new BadInputException(e.getMessage() + "\n" + note, e))
                    .orElse(e);
        }
    }

    /** Gives the text to a reader, and puts a failure to read it into words. */
    public <T> T read(IOFunction<BufferedReader, T> reading) {
        try (BufferedReader reader = open()) {
            return reading.apply(reader);
        } catch (IOException e) {
            throw BadInputException.unreadable(path, e);
        }
    }

    /** Up to so many characters, from the first that is not white space. */
    public String start(int length) {
        return read(reader -> {
            int first = reader.read();
            while (first >= 0 && Character.isWhitespace(first)) {
                first = reader.read();
            }
            char[] next = new char[length - 1];
            return first < 0 ? "" : (char) first + new String(next, 0, Math.max(0, reader.read(next)));
        });
    }

    /** The text, after any byte-order mark. A table in another format is given as CSV. */
    public BufferedReader open() throws IOException {
        if (converted != null) {
            StringBuilder csv = new StringBuilder();
            long[] line = {1};
            converted.rows.read(row -> {
                Object[] cells = row.cells().stream().map(Suggestions::oneLine).toArray();
                csv.append("\n".repeat((int) Math.max(0, row.line() - line[0])));
                csv.append(CSVFormat.RFC4180.format(cells)).append('\n');
                line[0] = row.line() + 1;
                return true;
            });
            return new BufferedReader(new StringReader(csv.toString()));
        }
        BufferedReader reader = content == null
                ? Files.newBufferedReader(path, charset)
                : new BufferedReader(new StringReader(content));
        try {
            reader.mark(1);
            if (reader.read() != '\uFEFF') {
                reader.reset();
            }
            return reader;
        } catch (IOException e) {
            reader.close();
            throw e;
        }
    }

    private static @Nullable Charset marked(Path path) throws IOException {
        byte[] head;
        try (InputStream in = Files.newInputStream(path)) {
            head = in.readNBytes(512);
        }
        String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        if (start.startsWith("504b0304") || start.startsWith("d0cf11e0")) {
            throw new BadInputException(path + " is an old or protected workbook, or an archive."
                    + " Save the sheet as .xlsx without a password, or as CSV.");
        }
        if (start.startsWith("efbbbf")) {
            return UTF_8;
        }
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (start.startsWith("fffe") || (zeros[1] > head.length / 8 && zeros[1] > 4 * zeros[0])) {
            return StandardCharsets.UTF_16LE;
        }
        if (start.startsWith("feff") || (zeros[0] > head.length / 8 && zeros[0] > 4 * zeros[1])) {
            return StandardCharsets.UTF_16BE;
        }
        if (zeros[0] + zeros[1] > 0) {
            throw new BadInputException(path + " is not a text file. Save it as UTF-8 text.");
        }
        return null;
    }

    private static boolean isUtf8(Path path) throws IOException {
        try (Reader reader = Files.newBufferedReader(path, UTF_8)) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    private static void requireWestern(Path path) throws IOException {
        try (Reader reader = new BufferedReader(new InputStreamReader(Files.newInputStream(path), WESTERN))) {
            long line = 1;
            int run = 0;
            for (int c = reader.read(); c >= 0; c = reader.read()) {
                line += c == '\n' ? 1 : 0;
                run = c < 128 ? 0 : run + 1;
                if (run > 2 || (run > 0 && WESTERN_CHARACTERS.indexOf(c) < 0)) {
                    throw new BadInputException(
                            path + " line " + line + " is not UTF-8, and its code page cannot be told. Name it, as in"
                                    + " --encoding windows-1252 (Western), windows-1250 (Central European) or windows-1251 (Cyrillic), or save the file as UTF-8.");
                }
            }
        }
    }
}
