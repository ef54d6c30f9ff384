package org.itinerarybench.formats.internal.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.itinerarybench.formats.internal.files.Format;
import org.itinerarybench.formats.internal.files.WholeFile;

/** A row of {@code series.csv}: one point that a solver published in an untimed run. */
public record SeriesPoint(Cell cell, String quantity, String line, double iteration, double value) {
    private static final Format FORMAT = Format.FIRST;

    public static final String HEADER = Csv.header(Csv.CELL, "quantity", "line", "iteration", "value");

    public static List<SeriesPoint> read(Path file) {
        List<SeriesPoint> points = new ArrayList<>();
        Csv.read(
                file,
                FORMAT,
                row -> points.add(new SeriesPoint(
                        Csv.cellOf(row),
                        Csv.text(row, "quantity"),
                        Csv.text(row, "line"),
                        Csv.number(row, "iteration"),
                        Csv.number(row, "value"))));
        return points;
    }

    public static void write(Path file, List<SeriesPoint> points) throws IOException {
        WholeFile.write(file, out -> {
            out.write(HEADER);
            for (SeriesPoint point : points) {
                out.write(Csv.line(point.cell, point.quantity, point.line, point.iteration, point.value));
            }
        });
    }
}
