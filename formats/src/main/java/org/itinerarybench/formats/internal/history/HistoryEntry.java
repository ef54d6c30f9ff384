package org.itinerarybench.formats.internal.history;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.files.Digests;
import org.itinerarybench.formats.internal.files.Format;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.inputs.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * One result in a history store. Each is a file named by its content, so that jobs need no lock to add at once, git
 * merges never conflict, and adding it again changes nothing.
 *
 * @param date the commit's time, which orders the history
 * @param added when it was stored, which orders equal dates
 */
public record HistoryEntry(String commit, String machine, String date, String added, List<Measurement> measurements) {
    private static final Format FORMAT = Format.FIRST;

    /**
     * One metric of one benchmark. Its values are fork means, or one mean over runs.
     *
     * @param basis the data and seeds, where known. A change of them starts a new series
     */
    public record Measurement(
            String name,
            String metric,
            String unit,
            List<Double> values,
            @Nullable String basis) {
        public Measurement {
            Stream.of(name, metric, unit).forEach(Objects::requireNonNull);
            values = List.copyOf(values);
        }
    }

    public HistoryEntry {
        Stream.of(commit, machine).forEach(Objects::requireNonNull);
        date = Instant.parse(date).toString();
        added = Instant.parse(added).toString();
        measurements = List.copyOf(measurements);
    }

    /** Stores the entry, and tells whether it was new. */
    public boolean addTo(Path store) throws IOException {
        Files.createDirectories(store);
        Path file = store.resolve(
                Digests.shortHash(commit + "\n" + machine + "\n" + Json.MAPPER.writeValueAsString(measurements))
                        + ".json");
        if (Files.exists(file)) {
            return false;
        }
        Path own = store.resolve(UUID.randomUUID() + ".adding");
        try {
            FORMAT.write(own, this);
            Files.move(own, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(own);
        }
        return true;
    }

    /** A store's entries, oldest first. */
    public static List<HistoryEntry> readAll(Path store) {
        try (Stream<Path> files = Files.list(store)) {
            List<HistoryEntry> entries = files.filter(
                            file -> String.valueOf(file.getFileName()).matches("h\\p{XDigit}{16}\\.json"))
                    .map(file -> FORMAT.read(
                            file, HistoryEntry.class, "is not a history entry, or is damaged. Restore or delete it."))
                    .sorted(Comparator.comparing((HistoryEntry entry) -> Instant.parse(entry.date))
                            .thenComparing(entry -> Instant.parse(entry.added)))
                    .toList();
            if (entries.isEmpty()) {
                throw new BadInputException(store + " holds no history. Add results with history add.");
            }
            return entries;
        } catch (IOException e) {
            throw BadInputException.unreadable(store, e);
        }
    }
}
