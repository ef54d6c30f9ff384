package org.itinerarybench.datasets.internal.table;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Numbers;
import org.itinerarybench.inputs.Row;
import org.itinerarybench.inputs.Rows;
import org.itinerarybench.inputs.Table;
import org.itinerarybench.inputs.TableOptions;
import org.itinerarybench.inputs.TextFile;
import org.itinerarybench.inputs.internal.Lists;

/** Commutes without labels, in the order of the venue file's rows: a square of numbers, a JSON array of them, or OSRM's table. */
final class BareMatrix {
    private final Path path;
    private final List<String> order;
    private final Predicate<Row> action;
    private int rows;
    private boolean wanted = true;

    private BareMatrix(Path path, List<String> order, Predicate<Row> action) {
        this.path = path;
        this.order = order;
        this.action = action;
    }

    /** The file with labels, if it is such a matrix, or else as it is. {@code order} has the id of every row. */
    static TextFile labelled(TextFile file, List<String> order, TableOptions options) {
        Table table = file.isJson() ? null : Table.open(file, options, row -> 0);
        if (table != null && !bare(table, order)) {
            return file;
        }
        Path path = file.path();
        Rows rows = action -> {
            BareMatrix matrix = new BareMatrix(path, order, action);
            if (table == null) {
                JsonPlaces.parse(file, matrix::readJson);
            } else {
                matrix.readText(table);
            }
            if (matrix.wanted && matrix.rows < order.size()) {
                throw matrix.mismatch("it has " + matrix.rows + " rows");
            }
        };
        return TextFile.ofRows(
                path, rows, CommuteTable.UNLABELLED, line -> line == 1 ? "matrix" : "row " + (line - 1), List.of());
    }

    private static boolean bare(Table table, List<String> order) {
        List<List<String>> first = Lists.concat(table.titles(), List.of(table.header()), table.sample()).stream()
                .map(BareMatrix::cells)
                .filter(cells -> !cells.get(0).startsWith("#"))
                .limit(3)
                .toList();
        Predicate<String> zero = cell -> cell.isEmpty() || (cell.matches("[0.,]+([eE].*)?") && cell.contains("0"));
        Predicate<String> number = cell -> Numbers.blank(cell) || cell.matches("(?i)[\\d.,]+(e[+-]?\\d+)?|inf|x");
        if (first.isEmpty() || !first.stream().flatMap(List::stream).allMatch(number)) {
            return false;
        }
        List<String> top = first.get(0);
        // A row of ids looks like one of times, so its length decides, and that the ids are not there.
        boolean labels = (top.size() == order.size() + 1
                        || top.containsAll(order.subList(1, Math.min(order.size(), 4))))
                && first.size() > 1
                && first.size() <= top.size()
                && first.stream().skip(1).allMatch(row -> top.contains(row.get(0)) && order.contains(row.get(0)));
        IntPredicate freeStay =
                row -> row >= first.get(row).size() || zero.test(first.get(row).get(row));
        return !labels && IntStream.range(0, first.size()).allMatch(freeStay);
    }

    /** NumPy separates by spaces. */
    private static List<String> cells(Row row) {
        return row.cells().size() == 1
                ? List.of(row.cell(0).split("\\s+", -1))
                : row.cells().subList(0, row.width());
    }

    private void readText(Table table) {
        Consumer<Row> add = row -> {
            if (wanted && !row.cell(0).startsWith("#")) {
                add("", cells(row));
            }
        };
        table.titles().forEach(add);
        add.accept(table.header());
        table.forEachRowWithRepeats(add);
    }

    private void readJson(JsonParser parser) throws IOException {
        if (parser.isExpectedStartArrayToken()) {
            readRows(parser, "");
            return;
        }
        while (wanted && parser.nextToken() == JsonToken.FIELD_NAME) {
            boolean durations = parser.currentName().equals("durations") && rows == 0;
            if (parser.nextToken() == JsonToken.START_ARRAY && durations) {
                readRows(parser, "seconds");
            } else {
                parser.skipChildren();
            }
        }
        if (rows == 0) {
            throw new BadInputException(path + " is JSON, but has no \"durations\" as OSRM's table does."
                    + " Ask OSRM for annotations=duration, and check that its code is Ok.");
        }
    }

    private void readRows(JsonParser parser, String unit) throws IOException {
        while (wanted && parser.nextToken() == JsonToken.START_ARRAY) {
            List<String> cells = new ArrayList<>();
            // OSRM has null where there is no route.
            for (JsonToken token = parser.nextToken();
                    token != null && token.isScalarValue() && cells.size() <= order.size();
                    token = parser.nextToken()) {
                cells.add(token == JsonToken.VALUE_NULL ? "inf" : parser.getText());
            }
            if (cells.size() < order.size()) {
                throw mismatch("row " + (rows + 1) + " has " + cells.size() + " numbers");
            }
            add(unit, cells);
        }
    }

    private void add(String unit, List<String> cells) {
        if (rows == order.size() || cells.size() > order.size()) {
            throw mismatch("it has more rows or columns");
        }
        Row labelled = new Row(rows + 2L, Lists.concat(List.of(order.get(rows)), cells));
        wanted = (rows > 0 || action.test(new Row(1, Lists.concat(List.of(unit), order)))) && action.test(labelled);
        rows++;
    }

    private BadInputException mismatch(String what) {
        return new BadInputException(path
                + " has no labels, so it needs a row and a column for each of the venue file's " + order.size()
                + " rows, the hotel too, but " + what + ". Make it for those places, or label its rows and columns.");
    }
}
