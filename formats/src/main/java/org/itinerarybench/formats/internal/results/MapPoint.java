package org.itinerarybench.formats.internal.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.itinerarybench.formats.internal.files.Format;
import org.itinerarybench.formats.internal.files.WholeFile;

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

    public static Map<String, List<MapPoint>> read(Path file) {
        Map<String, List<MapPoint>> points = new HashMap<>();
        Csv.read(
                file,
                FORMAT,
                row -> points.computeIfAbsent(Csv.text(row, "dataset"), unused -> new ArrayList<>())
                        .add(new MapPoint(
                                Csv.text(row, "dataset"),
                                Csv.text(row, "id"),
                                Csv.text(row, "name"),
                                Csv.number(row, "x"),
                                Csv.number(row, "y"),
                                Boolean.parseBoolean(row.get("geographic")),
                                Boolean.parseBoolean(row.get("returns")),
                                row.isMapped("end") && Boolean.parseBoolean(row.get("end")))));
        return points;
    }

    public static void write(Path file, List<MapPoint> points) throws IOException {
        WholeFile.write(file, out -> {
            out.write(Csv.line(List.of("dataset", "id", "name", "x", "y", "geographic", "returns", "end", "format")));
            for (MapPoint point : points) {
                out.write(Csv.line(List.of(
                        point.dataset,
                        point.id,
                        point.name,
                        point.x,
                        point.y,
                        point.geographic,
                        point.returns,
                        point.end,
                        FORMAT.version())));
            }
        });
    }
}
