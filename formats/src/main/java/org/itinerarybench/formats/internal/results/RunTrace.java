package org.itinerarybench.formats.internal.results;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.itinerarybench.formats.internal.files.Format;

/** One run's improvements, in order: the rows of {@code traces.csv} that share a cell and a run. */
public final class RunTrace {
    private static final Format FORMAT = Format.FIRST;

    public static final String HEADER = Csv.header("run", "evaluations", "time_ms", "fitness");

    private static final int FIELDS = 3;

    private double[] steps = new double[4 * FIELDS];
    private int used;

    /** Traces by cell, then by run. */
    public static Map<Cell, Map<Integer, RunTrace>> read(Path file) {
        Map<Cell, Map<Integer, RunTrace>> traces = new HashMap<>();
        Csv.read(file, FORMAT, row -> {
            Map<Integer, RunTrace> runs = traces.computeIfAbsent(Csv.cellOf(row), unused -> new HashMap<>());
            runs.computeIfAbsent(Integer.valueOf(row.get("run")), unused -> new RunTrace())
                    .add(Csv.number(row, "evaluations"), Csv.number(row, "time_ms"), Csv.number(row, "fitness"));
        });
        return traces;
    }

    /** Copies the rows of the runs that pass the test, without holding them. */
    public static void copy(Path file, Writer out, BiPredicate<Cell, Integer> keep) throws IOException {
        IOException[] failure = new IOException[1];
        Csv.read(file, FORMAT, row -> {
            Cell cell = Csv.cellOf(row);
            int run = Integer.parseInt(row.get("run"));
            try {
                if (failure[0] == null && keep.test(cell, run)) {
                    double spent = Csv.number(row, "evaluations");
                    out.write(Csv.line(cell, run, spent, Csv.number(row, "time_ms"), Csv.number(row, "fitness")));
                }
            } catch (IOException e) {
                failure[0] = e;
            }
        });
        if (failure[0] != null) {
            throw failure[0];
        }
    }

    public void add(double evaluations, double millis, double fitness) {
        if (used == steps.length) {
            steps = Arrays.copyOf(steps, 2 * used);
        }
        steps[used++] = evaluations;
        steps[used++] = millis;
        steps[used++] = fitness;
    }

    public String lines(Cell cell, int run) {
        String start = Csv.line(cell, run).stripTrailing() + ",";
        StringBuilder lines = new StringBuilder();
        for (int i = 0; i < used; i += FIELDS) {
            lines.append(start).append(Csv.line(List.of(steps[i], steps[i + 1], steps[i + 2])));
        }
        return lines.toString();
    }

    /** The same run on a clock that shows so many times as much. */
    public RunTrace stretched(double factor) {
        RunTrace stretched = new RunTrace();
        for (int i = 0; i < used; i += FIELDS) {
            stretched.add(steps[i], factor * steps[i + 1], steps[i + 2]);
        }
        return stretched;
    }

    /** When the first itinerary was found, in milliseconds or evaluations. */
    public double first(boolean byTime) {
        return steps[byTime ? 1 : 0];
    }

    public double lastMillis() {
        return steps[used - FIELDS + 1];
    }

    /** The best value after so many milliseconds or evaluations, or 0 before the first. */
    public double bestAt(double spent, boolean byTime) {
        double best = 0;
        for (int i = 0; i < used && steps[i + (byTime ? 1 : 0)] <= spent; i += FIELDS) {
            best = steps[i + 2];
        }
        return best;
    }

    /** The milliseconds or evaluations that it took to reach a value, or infinity if it never did. */
    public double spentFor(double value, boolean byTime) {
        for (int i = 0; i < used; i += FIELDS) {
            if (steps[i + 2] >= value) {
                return steps[i + (byTime ? 1 : 0)];
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
