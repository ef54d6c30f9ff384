package org.itinerarybench.formats.internal.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.itinerarybench.formats.internal.files.Format;

/**
 * A row of {@code places.csv}. Each dataset's start comes first.
 *
 * @param geographic whether x and y are a longitude and a latitude
 * @param returns whether the dataset's routes have a last leg
 * @param end whether that leg leads here, and not back to the start
 */
public record MapPoint(
        String dataset, String id, String name, double x, double y, boolean geographic, boolean returns, boolean end) {
    private static final Format FORMAT = Format.FIRST.then(unused -> {});

    public static List<MapPoint> read(Path file) {
        List<MapPoint> points = new ArrayList<>();
        Csv.read(file, FORMAT, row -> {
            String dataset = Csv.text(row, "dataset");
            boolean geographic = Boolean.parseBoolean(row.get("geographic"));
            boolean returns = Boolean.parseBoolean(row.get("returns"));
            boolean end = row.isMapped("end") && Boolean.parseBoolean(row.get("end"));
            double x = Csv.number(row, "x");
            double y = Csv.number(row, "y");
            points.add(
                    new MapPoint(dataset, Csv.text(row, "id"), Csv.text(row, "name"), x, y, geographic, returns, end));
        });
        return points;
    }

    public static void write(Path file, List<MapPoint> points) throws IOException {
        List<String> header = List.of("dataset", "id", "name", "x", "y", "geographic", "returns", "end", "format");
        Csv.write(file, Csv.line(header), points, MapPoint::line);
    }

    private String line() {
        return Csv.line(List.of(dataset, id, name, x, y, geographic, returns, end, FORMAT.version()));
    }
}
