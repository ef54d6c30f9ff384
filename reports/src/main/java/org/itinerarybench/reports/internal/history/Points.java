package org.itinerarybench.reports.internal.history;

import static java.util.Comparator.comparing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.itinerarybench.formats.internal.history.HistoryEntry;
import org.itinerarybench.formats.internal.history.HistoryEntry.Commit;
import org.itinerarybench.formats.internal.history.Measurement;
import org.itinerarybench.formats.internal.history.Measurement.Gated;
import org.itinerarybench.formats.internal.history.OldEntries;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.statistics.Estimate;
import org.itinerarybench.reports.internal.statistics.Estimates;

/** A store's values, with all that they have in common held once. */
final class Points {
    /** That of each entry, in the order of adding. */
    final List<Commit> commits;

    /** In the order in which they first occur. */
    final Map<Heading, List<Point>> byHeading;

    private final Map<Heading, Heading> headings = new HashMap<>();
    private final Map<String, Factors> byLabel = new HashMap<>();
    private int entries;

    /** {@code measured} has no values. */
    record Heading(Measurement measured, String machine) {}

    /** The points of one {@code entry} share that number. */
    @SuppressWarnings("ArrayRecordComponent") // Nothing compares these.
    record Point(int entry, Commit commit, Heading heading, double[] values, Optional<Gated> gated) {
        /** A lone ratio has the gate's interval. */
        Estimate mean() {
            List<Double> ends =
                    values.length > 1 ? List.of() : gated.map(Gated::interval).orElse(List.of());
            return ends.size() < 2 ? Estimates.positiveMean(values) : new Estimate(values[0], ends.get(0), ends.get(1));
        }

        Point with(double[] others) {
            return new Point(entry, commit, heading, others, gated);
        }

        Point pooled(Point more) {
            return with(MathArrays.concatenate(values, more.values));
        }
    }

    private record Added(Instant time, Commit commit, List<Point> points) {}

    /** JVM flags that match {@code ignored} are no part of an environment. */
    Points(Stream<HistoryEntry> store, Predicate<String> ignored) {
        List<Added> all = store.map(entry -> compact(entry, ignored))
                .sorted(comparing(Added::time))
                .toList();
        commits = all.stream().map(Added::commit).toList();
        byHeading = Lists.groups(Lists.flatMap(all, added -> added.points.stream()), Point::heading);
        // A later entry knows better than any reading of a label.
        for (Heading heading : byHeading.keySet()) {
            heading.measured.factors().ifPresent(factors -> byLabel.putIfAbsent(factors.describe(), factors));
        }
    }

    private Added compact(HistoryEntry entry, Predicate<String> ignored) {
        List<Point> points = new ArrayList<>();
        for (Measurement measured : entry.measurements()) {
            Heading read = new Heading(measured.heading(ignored), entry.machine());
            Heading heading = headings.computeIfAbsent(read, same -> same);
            double[] values = Lists.doubles(measured.values(), value -> value);
            points.add(new Point(entries, entry.commit(), heading, values, Optional.ofNullable(measured.gated())));
        }
        entries++;
        return new Added(Instant.parse(entry.added()), entry.commit(), points);
    }

    /** The benchmark as its own commits knew it. */
    Factors factorsOf(Heading heading) {
        Measurement measured = heading.measured;
        return measured.factors().orElseGet(() -> byLabel.computeIfAbsent(measured.name(), OldEntries::factors));
    }
}
