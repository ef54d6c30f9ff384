package org.itinerarybench.datasets.internal.classic;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.itinerarybench.datasets.Place;
import org.itinerarybench.datasets.Position;
import org.itinerarybench.datasets.internal.Draft;
import org.itinerarybench.datasets.internal.Limits;
import org.itinerarybench.datasets.internal.Nodes;
import org.itinerarybench.datasets.internal.ParsedOptions;
import org.itinerarybench.datasets.internal.Site;
import org.itinerarybench.solvers.Problem;

/** A classic benchmark file as a dataset, under its own rules and rounding. */
public final class ClassicDataset {
    private ClassicDataset() {}

    public static Draft read(Path path, ParsedOptions settings) {
        ClassicFile file = ClassicFile.read(path);
        Limits.requireMatrixSize(path, file.nodes.size());
        boolean windows = file.layout == ClassicFile.Layout.WINDOWS;
        List<Place> places = file.nodes.stream()
                .map(node -> new Place(Long.toString(node.id()), "Node " + node.id(), new Position(node.x(), node.y())))
                .toList();
        Draft draft = new Draft();
        int[] order = Nodes.order(
                places,
                0,
                windows ? 0 : file.layout == ClassicFile.Layout.OP ? 1 : places.size() - 1,
                settings,
                draft,
                path);
        List<ClassicFile.Node> nodes =
                Arrays.stream(order).mapToObj(file.nodes::get).toList();
        Arrays.stream(order)
                .forEach(node -> draft.sites.add(new Site(
                        places.get(node),
                        file.nodes.get(node).score(),
                        settings.defaultDuration()
                                .filter(unused -> !windows)
                                .orElse(file.nodes.get(node).service()))));
        draft.geographic = false;
        draft.day = file.limit;
        draft.days = file.routes;
        // Only Solomon's coordinates are whole.
        int steps = nodes.stream().allMatch(node -> node.x() == Math.rint(node.x()) && node.y() == Math.rint(node.y()))
                ? 10
                : 100;
        double day = settings.day().orElse(file.limit);
        draft.commutes = builder -> {
            // A leg that is longer than the day is no use, and might not fit the finer ticks.
            builder.commutes(nodes.stream()
                    .map(from -> nodes.stream()
                            .mapToDouble(to -> windows
                                    ? roundedDown(from, to, steps)
                                    : StrictMath.hypot(from.x() - to.x(), from.y() - to.y()))
                            .map(leg -> !windows && leg > 20 * day ? Double.POSITIVE_INFINITY : leg)
                            .toArray())
                    .toArray(double[][]::new));
            if (!windows) {
                builder.resolution((int) Math.pow(10, Math.max(0, Math.min(6, Math.floor(Math.log10(1e8 / day))))));
            }
            if (windows && !settings.ignoresHours()) {
                addWindows(
                        builder,
                        nodes.subList(0, draft.withoutEnd().size()),
                        settings.days().orElse(1),
                        file.nodes.get(0).opens());
            }
        };
        draft.reading.put(
                "Source", path + " (classic " + (windows ? "file with time windows" : file.layout + " file") + ")");
        draft.reading.put("Commutes", "Euclidean, " + (windows ? "rounded down to " + 1.0 / steps : "unrounded"));
        if (windows) {
            draft.reading.put("Hours", settings.ignoresHours() ? "ignored" : "a visit must start by the closing time");
        }
        settings.warnUnused(
                draft,
                path.toString(),
                "speed",
                "detour",
                "column",
                "where",
                "default-rating",
                "rating-scale",
                "commute",
                "depart");
        return draft;
    }

    private static void addWindows(Problem.Builder builder, List<ClassicFile.Node> nodes, int days, double start) {
        builder.visitsMayOverrun(true);
        for (int day = 0; day < days; day++) {
            for (int venue = 1; venue < nodes.size(); venue++) {
                builder.hours(
                        venue,
                        day,
                        nodes.get(venue).opens() - start,
                        nodes.get(venue).closes() - start);
            }
        }
    }

    /** In whole ten-thousandths, since doubles would put a distance of exactly 10.48 just below it. */
    private static double roundedDown(ClassicFile.Node from, ClassicFile.Node to, int steps) {
        double x = Math.rint(1e4 * (from.x() - to.x()));
        double y = Math.rint(1e4 * (from.y() - to.y()));
        return Math.floor(Math.sqrt(x * x + y * y) / (1e4 / steps)) / steps;
    }
}
