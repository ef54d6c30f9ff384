package org.itinerarybench.reports.internal.history;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.history.HistoryEntry;
import org.itinerarybench.formats.internal.history.Measurement;
import org.itinerarybench.formats.internal.results.Measure;
import org.itinerarybench.formats.internal.results.Renames;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.reports.internal.compare.Thresholds;

/** Stores and checkouts that exist in memory only. */
final class Stores {
    /** A checkout that knows no subjects and has no web address. */
    interface BareRepository extends History.Repository {
        @Override
        default Map<String, String> subjects(String commit) {
            return Map.of();
        }

        @Override
        default Optional<String> commitPages() {
            return Optional.empty();
        }
    }

    static final BareRepository NO_GIT = ref -> {
        throw new BadInputException("Git says: no repository.");
    };

    private Stores() {}

    static String id(int number) {
        return String.format(Locale.ROOT, "%012x", number + 0xa00000000000L) + "0".repeat(28);
    }

    /** As a release before version 3 stored it. */
    static HistoryEntry entry(
            HistoryEntry.Commit commit,
            String name,
            String metric,
            double value,
            String basis,
            Map<String, String> environment) {
        return new HistoryEntry(
                commit,
                "ci",
                Instant.EPOCH.toString(),
                List.of(new Measurement(
                        name,
                        Measure.valueOf(metric.toUpperCase(Locale.ROOT)),
                        "ns/op",
                        List.of(value),
                        basis,
                        environment,
                        null,
                        null,
                        null,
                        null,
                        null)));
    }

    static HistoryEntry entry(HistoryEntry.Commit commit, double nanos) {
        return entry(commit, "shop.Cart.total (avgt)", "time", nanos, "", Map.of());
    }

    /** One of a straight line of commits, a day apart. */
    static HistoryEntry.Commit commit(int number) {
        return new HistoryEntry.Commit(
                id(number),
                Instant.ofEpochSecond(86_400L * number).toString(),
                false,
                IntStream.rangeClosed(0, number).mapToObj(i -> id(number - i)).toList(),
                false);
    }

    static HistoryReport report(List<HistoryEntry> entries, History.Repository git) {
        return new HistoryReport(entries.stream(), git, since(null));
    }

    static History.Question since(String ref) {
        return new History.Question(
                null, ref, new Thresholds(List.of()), flag -> false, new Renames(List.of()), List.of());
    }

    static JsonNode changes(HistoryReport report) throws IOException {
        return Json.MAPPER.readTree(report.as("json")).path("changes");
    }
}
