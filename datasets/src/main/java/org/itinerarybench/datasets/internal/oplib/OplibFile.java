package org.itinerarybench.datasets.internal.oplib;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.itinerarybench.datasets.internal.Limits;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.TextFile;
import org.itinerarybench.solvers.Problem;
import org.jspecify.annotations.Nullable;

/** The parts of an OPLib file. Nodes are numbered from 0 here. An absent section is an empty array. */
final class OplibFile {
    private static final Pattern VEHICLES =
            Pattern.compile("VEHICLES?|(NUM|NUMBER_OF)_VEHICLES|ROUTES|TOURS|PATHS|SALESMEN|DAYS");

    int dimension;
    double costLimit = Double.NaN;
    int depot;

    /** 0 if the file does not say. */
    int vehicles;

    boolean team;

    @Nullable
    EdgeWeight weight;

    MatrixFormat format = MatrixFormat.FULL_MATRIX;
    double[][] coordinates = {};
    double[][] display = {};
    double[][] scores = {};
    double[][] matrix = {};

    private final Path path;
    private Words words;
    private boolean ended;

    private OplibFile(Path path, Words words) {
        this.path = path;
        this.words = words;
    }

    static OplibFile read(Path path, @Nullable Charset encoding) {
        // Only comments can be outside ASCII, so any code page will do.
        TextFile text = TextFile.of(path, encoding == null ? StandardCharsets.ISO_8859_1 : encoding);
        // Keywords may follow the sections that they describe, so they have a pass of their own.
        return text.read(keywords -> text.read(sections -> {
            OplibFile file = new OplibFile(path, new Words(path, keywords));
            file.readKeywords();
            file.words = new Words(path, sections);
            file.readSections();
            file.requireParts();
            return file;
        }));
    }

    private void readKeywords() throws IOException {
        for (String word = words.next(); !word.isEmpty() && !word.equalsIgnoreCase("EOF"); word = words.next()) {
            String key = word.toUpperCase(Locale.ROOT);
            switch (VEHICLES.matcher(key).matches() ? "VEHICLES" : key) {
                case "DIMENSION" -> readDimension();
                case "COST_LIMIT" -> costLimit = words.number("the cost limit");
                case "EDGE_WEIGHT_TYPE" -> weight = choice(EdgeWeight.values(), words.next());
                case "EDGE_WEIGHT_FORMAT" -> {
                    String name = words.next();
                    format = name.equalsIgnoreCase("FUNCTION") ? format : choice(MatrixFormat.values(), name);
                }
                case "TYPE" -> team = words.restOfLine().matches("(?i)[: \\t]*TOP\\b.*");
                case "VEHICLES" ->
                    vehicles = words.count(
                            "the number of vehicles", Problem.MAX_DAYS, "the limit of " + Problem.MAX_DAYS + ".");
                case "TIME_WINDOW_SECTION", "TIME_WINDOWS_SECTION", "SERVICE_TIME_SECTION" ->
                    throw words.fault(
                            word + " is not supported. Delete it, or use the Solomon layout or a table with hours.");
                default -> words.restOfLine();
            }
        }
    }

    private void readSections() throws IOException {
        for (String word = words.next(); !word.isEmpty(); word = words.next()) {
            switch (word.toUpperCase(Locale.ROOT)) {
                case "NODE_COORD_SECTION" ->
                    coordinates = nodeSection(weight == null ? 2 : weight.dimensions(), "a coordinate");
                case "DISPLAY_DATA_SECTION" -> display = nodeSection(2, "a coordinate");
                case "NODE_SCORE_SECTION" -> scores = nodeSection(1, "a score");
                case "EDGE_WEIGHT_SECTION" -> readMatrix();
                case "DEPOT_SECTION" -> readDepot();
                case "EOF" -> {
                    ended = true;
                    return;
                }
                default -> {
                    if (Words.isNumber(word)) {
                        throw words.fault("the number " + word
                                + " belongs to no section. Check DIMENSION and EDGE_WEIGHT_FORMAT.");
                    }
                    words.restOfLine();
                }
            }
        }
    }

    private void readDimension() throws IOException {
        if (dimension != 0) {
            throw words.fault("DIMENSION is given twice. Keep one.");
        }
        dimension = words.count("DIMENSION", Limits.MAX_PLACES, "the limit of " + Limits.MAX_PLACES + " places.");
    }

    private double[][] nodeSection(int values, String what) throws IOException {
        requireDimension();
        double[][] nodes = new double[dimension][];
        for (int i = 0; i < dimension; i++) {
            int node = node();
            if (nodes[node] != null) {
                throw words.fault("node " + (node + 1) + " is listed twice. Keep one.");
            }
            nodes[node] = new double[3];
            for (int value = 0; value < values; value++) {
                nodes[node][value] = words.number(what);
            }
        }
        return nodes;
    }

    private void readMatrix() throws IOException {
        requireDimension();
        Limits.requireMatrixSize(path, dimension);
        matrix = new double[dimension][];
        for (int row = 0; row < dimension; row++) {
            matrix[row] = new double[format.endColumn(row, dimension) - format.firstColumn(row)];
            for (int i = 0; i < matrix[row].length; i++) {
                matrix[row][i] = words.number("an edge weight");
            }
        }
    }

    private void readDepot() throws IOException {
        depot = node();
        if (words.number("-1") != -1) {
            throw words.fault("there is more than one depot. Keep one, then -1.");
        }
        ended = true;
    }

    private int node() throws IOException {
        return words.count("a node's number", dimension, dimension + ". Check DIMENSION, and that each row is whole.")
                - 1;
    }

    private void requireDimension() {
        if (dimension == 0) {
            throw words.fault("the file has no DIMENSION. Add a line with the number of nodes.");
        }
    }

    private void requireParts() {
        boolean listed = weight == EdgeWeight.EXPLICIT;
        Map<String, Boolean> parts = new LinkedHashMap<>();
        parts.put("COST_LIMIT from 1 to 2000000000", costLimit > 0 && costLimit <= 2e9);
        parts.put("EDGE_WEIGHT_TYPE", weight != null);
        parts.put(listed ? "EDGE_WEIGHT_SECTION" : "NODE_COORD_SECTION", (listed ? matrix : coordinates).length > 0);
        parts.put("NODE_SCORE_SECTION", scores.length > 0);
        parts.put("DEPOT_SECTION or EOF", ended);
        parts.values().removeIf(present -> present);
        if (!parts.isEmpty()) {
            throw new BadInputException(path + " has no " + String.join(", no ", parts.keySet())
                    + ". Check that it is a whole OPLib file.");
        }
    }

    private <E extends Enum<E>> E choice(E[] choices, String name) {
        List<String> names = Stream.of(choices).map(Enum::name).toList();
        int index = names.indexOf(name.toUpperCase(Locale.ROOT));
        if (index < 0) {
            throw words.fault(Suggestions.quote(name) + " is not supported. " + Suggestions.choose(name, names));
        }
        return choices[index];
    }
}
