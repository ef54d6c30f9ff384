package org.itinerarybench.datasets.internal.classic;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.itinerarybench.datasets.Place;
import org.itinerarybench.datasets.Position;
import org.itinerarybench.datasets.internal.Draft;
import org.itinerarybench.datasets.internal.Limits;
import org.itinerarybench.datasets.internal.Nodes;
import org.itinerarybench.datasets.internal.ParsedOptions;
import org.itinerarybench.datasets.internal.Site;
import org.itinerarybench.datasets.internal.classic.ClassicFile.Node;
import org.itinerarybench.solvers.Problem;

/** A classic benchmark file as a dataset, under its own rules and rounding. */
public final class ClassicDataset {
    public static Draft read(Path path, ParsedOptions settings) {
        ClassicFile file = ClassicFile.read(path);
        Limits.requireMatrixSize(path, file.nodes.size());
        boolean windows = file.layout == ClassicFile.Layout.WINDOWS;
        List<Place> places = file.nodes.stream()
                .map(node -> new Place(Long.toString(node.id()), "Node " + node.id(), new Position(node.x(), node.y())))
                .toList();
        Draft draft = new Draft();
        int ownEnd = windows ? 0 : file.layout == ClassicFile.Layout.OP ? 1 : places.size() - 1;
        Optional<Double> duration = windows ? Optional.empty() : settings.defaultDuration();
        List<Node> nodes = new ArrayList<>();
        for (int index : Nodes.order(places, 0, ownEnd, settings, draft, path)) {
            Node node = file.nodes.get(index);
            nodes.add(node);
            draft.sites.add(new Site(places.get(index), node.score(), duration.orElse(node.service())));
        }
        draft.geographic = false;
        draft.day = file.limit;
        draft.days = file.routes;
        // Only Solomon's coordinates are whole.
        boolean whole = nodes.stream().allMatch(node -> node.x() % 1 == 0 && node.y() % 1 == 0);
        int steps = whole ? 10 : 100;
        draft.commutes = builder -> {
            if (windows) {
                builder.commutes(Nodes.matrix(nodes, (from, to) -> roundedDown(from, to, steps)));
            } else {
                builder.commutes(Nodes.matrix(nodes, (from, to) -> unrounded(from, to, draft.day)));
                double digits = Math.floor(Math.log10(1e8 / draft.day));
                builder.resolution((int) Math.pow(10, Math.max(0, Math.min(6, digits))));
            }
            if (windows && !settings.ignoresHours()) {
                addWindows(builder, nodes, draft, file.nodes.get(0).opens());
            }
        };
        draft.reading.put(
                "Source", path + " (classic " + (windows ? "file with time windows" : file.layout + " file") + ")");
        draft.reading.put("Commutes", "Euclidean, " + (windows ? "rounded down to " + 1.0 / steps : "unrounded"));
        if (windows) {
            draft.reading.put("Hours", settings.ignoresHours() ? "ignored" : "a visit must start by the closing time");
        }
        settings.warnUnused(draft, path.toString(), "depart");
        return draft;
    }

    private static void addWindows(Problem.Builder builder, List<Node> nodes, Draft draft, double start) {
        builder.visitsMayOverrun(true);
        for (int day = 0; day < draft.days; day++) {
            for (int venue = 1; venue < draft.withoutEnd().size(); venue++) {
                Node node = nodes.get(venue);
                builder.hours(venue, day, node.opens() - start, node.closes() - start);
            }
        }
    }

    /** A leg that is longer than the day is no use, and might not fit the finer ticks. */
    private static double unrounded(Node from, Node to, double day) {
        double leg = StrictMath.hypot(from.x() - to.x(), from.y() - to.y());
        return leg > 20 * day ? Double.POSITIVE_INFINITY : leg;
    }

    /** In whole ten-thousandths, since doubles would put a distance of exactly 10.48 just below it. */
    private static double roundedDown(Node from, Node to, int steps) {
        double x = Math.rint(1e4 * (from.x() - to.x()));
        double y = Math.rint(1e4 * (from.y() - to.y()));
        return Math.floor(Math.sqrt(x * x + y * y) / (1e4 / steps)) / steps;
    }
}
