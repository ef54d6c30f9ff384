package org.itinerarybench.formats.internal.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.itinerarybench.formats.internal.files.Format;

/** A row of {@code series.csv}: one point that a solver published in an untimed run. */
public record SeriesPoint(Cell cell, String quantity, String line, double iteration, double value) {
    private static final Format FORMAT = Format.FIRST;

    private static final String HEADER = Csv.header("quantity", "line", "iteration", "value");

    public static List<SeriesPoint> read(Path file) {
        List<SeriesPoint> points = new ArrayList<>();
        Csv.read(file, FORMAT, row -> {
            double iteration = Csv.number(row, "iteration");
            double value = Csv.number(row, "value");
            points.add(new SeriesPoint(
                    Csv.cellOf(row), Csv.text(row, "quantity"), Csv.text(row, "line"), iteration, value));
        });
        return points;
    }

    public static void write(Path file, List<SeriesPoint> points) throws IOException {
        Csv.write(file, HEADER, points, at -> Csv.line(at.cell, at.quantity, at.line, at.iteration, at.value));
    }
}
