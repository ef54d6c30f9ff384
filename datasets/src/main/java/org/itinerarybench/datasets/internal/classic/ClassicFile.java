package org.itinerarybench.datasets.internal.classic;

import java.io.IOException;
import java.io.LineNumberReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.itinerarybench.datasets.internal.Limits;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.TextFile;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.solvers.Problem;

/** The numbers in a file of Tsiligirides and Chao (OP), of Chao (TOP), or of Solomon and Cordeau (time windows). */
public final class ClassicFile {
    private static final Pattern SEPARATORS = Pattern.compile("[\\s;]+");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d{1,9}(\\.\\d*+)?|\\.\\d++)");
    private static final int MAX_LINE = 10_000;

    enum Layout {
        OP,
        TOP,
        WINDOWS
    }

    record Node(long id, double x, double y, double score, double service, double opens, double closes) {}

    final Layout layout;
    final List<Node> nodes = new ArrayList<>();
    double limit;
    int routes = 1;

    private final Path path;
    private final Reader reader;
    private int line;
    /** The fields of the line that was read last. */
    private List<String> row = List.of();

    private ClassicFile(Path path, Layout layout, Reader reader) {
        this.path = path;
        this.layout = layout;
        // It gives every kind of line break as \n.
        this.reader = new LineNumberReader(reader);
    }

    /** Whether the file begins as one of these does. */
    public static boolean holds(Path path) {
        return layoutOf(path).isPresent();
    }

    private static Optional<Layout> layoutOf(Path path) {
        UnaryOperator<String> symbol = word -> NUMBER.matcher(word).matches() ? "#" : word.toLowerCase(Locale.ROOT);
        String shape = Lists.join(rows(beginning(path)).limit(3).toList(), row -> Lists.join(row, symbol, " "), "/");
        if (shape.matches("# #(/# # #(/.*)?|/#[ #]{0,2})?")) {
            return Optional.of(Layout.OP);
        }
        Layout other = shape.matches("# # # #(/#( #)?(/.*)?)?") ? Layout.WINDOWS : null;
        return Optional.ofNullable(shape.matches("n #(/m.*)?") ? Layout.TOP : other);
    }

    static ClassicFile read(Path path) {
        return TextFile.of(path, StandardCharsets.ISO_8859_1).read(reader -> {
            ClassicFile file = new ClassicFile(path, layoutOf(path).orElseThrow(), reader);
            file.readNodes(file.readHeader());
            return file;
        });
    }

    /** Returns the number of nodes, or 0 if the layout does not state it. */
    private int readHeader() throws IOException {
        next();
        if (layout == Layout.OP) {
            limit = limit(number(0));
            routes = count(number(1), Problem.MAX_DAYS, "routes");
            return 0;
        }
        int count = count(layout == Layout.TOP ? number(1) : number(2) + 1, Limits.MAX_PLACES, "nodes");
        next();
        if (layout == Layout.TOP) {
            routes = count(number(1), Problem.MAX_DAYS, "routes");
            if (next() && !row.get(0).equalsIgnoreCase("tmax")) {
                throw fault("expected tmax and the limit of a route. Add that line.");
            }
            limit = limit(number(1));
        }
        return count;
    }

    private void readNodes(int stated) throws IOException {
        Set<Long> ids = new HashSet<>();
        while (next()) {
            if (nodes.size() == (stated == 0 ? Limits.MAX_PLACES : stated)) {
                throw fault("there are more nodes than " + (stated == 0 ? "the limit of " : "the header's ")
                        + nodes.size() + ". Correct the header, or delete the rest.");
            }
            double fields = layout == Layout.WINDOWS ? 9 + number(6) : 3;
            if (row.size() != fields) {
                throw fault("the row has " + row.size() + " numbers, not " + (long) fields
                        + ". The file may be cut off: copy it again.");
            }
            int end = row.size() - 1;
            Node node = layout == Layout.WINDOWS
                    ? new Node(
                            (long) number(0), number(1), number(2), number(4), number(3), number(end - 1), number(end))
                    : new Node(nodes.size(), number(0), number(1), number(2), 0, 0, limit);
            if (node.closes < node.opens) {
                throw fault(
                        "the node closes before it opens. Correct it; if this is the last line, the file may be cut off.");
            }
            if (!ids.add(node.id) || node.score < 0 || node.service < 0) {
                throw fault("the node's number is taken, or its score or service time is negative. Correct it.");
            }
            limit = nodes.isEmpty() && layout == Layout.WINDOWS ? limit(node.closes - node.opens) : limit;
            nodes.add(node);
        }
        if (nodes.size() < Math.max(stated, layout == Layout.WINDOWS ? 1 : 2)) {
            throw fault("the file ends after " + nodes.size() + (stated == 0 ? "" : " of " + stated)
                    + " nodes. It is cut off: copy it again.");
        }
    }

    /** Reads the next line that holds anything. At the end it returns false, and the row is empty. */
    private boolean next() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int c = reader.read(); c >= 0 || !text.isEmpty(); c = reader.read()) {
            if (c < 0 || c == '\n') {
                line++;
                row = fields(text.toString());
                if (!row.isEmpty()) {
                    return true;
                }
                text.setLength(0);
            } else if (text.append((char) c).length() > MAX_LINE) {
                throw fault("the next line is longer than the limit of " + MAX_LINE
                        + " characters. Check that this is a benchmark file.");
            }
        }
        row = List.of();
        return false;
    }

    private static Stream<List<String>> rows(String text) {
        return text.lines().map(ClassicFile::fields).filter(fields -> !fields.isEmpty());
    }

    /** Old copies end with a control character. */
    private static List<String> fields(String text) {
        return Lists.filter(List.of(SEPARATORS.split(text.replace('\u001a', ' '), -1)), field -> !field.isEmpty());
    }

    private double number(int field) {
        if (field >= row.size()) {
            throw fault("the row ends too soon. The file may be cut off: copy it again.");
        }
        if (!NUMBER.matcher(row.get(field)).matches()) {
            throw fault(Suggestions.quote(row.get(field)) + " is not a number such as 12 or 4.5. Correct it.");
        }
        return Double.parseDouble(row.get(field));
    }

    private int count(double value, int most, String what) {
        if (value < 1 || value > most || value != Math.rint(value)) {
            throw fault("the number of " + what + " must be whole, from 1 to the limit of " + most + ". Correct it.");
        }
        return (int) value;
    }

    private double limit(double value) {
        if (value <= 0) {
            throw fault("the limit of a route must be above 0. Correct it.");
        }
        return value;
    }

    private BadInputException fault(String message) {
        return new BadInputException(path + " line " + line + ": " + message);
    }

    /** The error for a file that is no table. It says more if the file looks like a benchmark in a layout that is not read. */
    public static BadInputException otherLayout(Path path, BadInputException asTable) {
        String start = beginning(path);
        if (start.matches("(?s).*\\b(DIMENSION|EDGE_WEIGHT_TYPE)\\s*:.*")) {
            String fix = "If it has scores and a COST_LIMIT, as OPLib's do, give it the ending .oplib.";
            return new BadInputException(path + " looks like a benchmark in TSPLIB's layout. " + fix, asTable);
        }
        List<List<String>> lines = rows(start).toList();
        long numeric = Lists.count(
                lines, fields -> fields.size() > 2 && fields.stream().allMatch(NUMBER.asMatchPredicate()));
        boolean preamble =
                lines.stream().anyMatch(fields -> fields.size() > lines.get(0).size());
        boolean numbers = !start.matches("(?s).*[,;].*") && preamble && 2 * numeric >= lines.size();
        String other = path + " looks like a benchmark in a layout that is not read. Use the orienteering copies that"
                + " docs/performance.md lists, or save it as a table with the columns id, rating and duration, and give --commute.";
        return numbers || start.matches("(?is).*(CUST NO|READY TIME).*")
                ? new BadInputException(other, asTable)
                : asTable;
    }

    /** Nothing if it cannot be read. The reader of tables will say what is wrong with it. */
    private static String beginning(Path path) {
        try {
            return TextFile.of(path, StandardCharsets.ISO_8859_1).start(400);
        } catch (BadInputException e) {
            return "";
        }
    }
}
