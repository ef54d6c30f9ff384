package org.itinerarybench.formats.internal.history;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.files.Digests;
import org.itinerarybench.formats.internal.files.Format;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.results.Measure;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.internal.Lists;
import org.jspecify.annotations.Nullable;

/**
 * One result in a history store. Each is a file named by its content, so that jobs need no lock to add at once, git
 * merges never conflict, and adding it again changes nothing.
 *
 * @param added when it was stored
 */
public record HistoryEntry(
        @JsonUnwrapped @JsonProperty("measured") Commit commit,
        String machine,
        String added,
        List<Measurement> measurements) {
    private static final Format FORMAT = Format.FIRST
            .then(tree -> {
                // Version 1 dated a commit that git did not know by the clock.
                // Only the clock has digits below a millisecond.
                if (tree.path("date").asText().matches(".*\\.\\d{4,}Z")) {
                    tree.putNull("date");
                }
                boolean named = !Commit.isId(tree.path("commit").asText());
                tree.put("dateGiven", named && tree.hasNonNull("date"));
                tree.put("uncommitted", false).putArray("line");
            })
            // Version 3 adds to each measurement, and OldEntries makes up for that.
            .then(unused -> {});

    /**
     * What was measured.
     *
     * @param name git's full id, or the user's own word for it
     * @param date the commit's time, or the user's if {@code dateGiven}. Null if there is neither
     * @param line the commit and then its first parents, as far as git showed them. Empty if git did not know it
     * @param uncommitted whether the checkout had changes on top of it
     */
    public record Commit(
            @JsonProperty("commit") String name,
            @Nullable String date,
            boolean dateGiven,
            List<String> line,
            boolean uncommitted) {
        public Commit {
            requireNonNull(name);
            date = date == null ? null : Instant.parse(date).toString();
            // The entries of a store name the same commits a hundred times over.
            line = line.stream().map(String::intern).toList();
        }

        public static boolean isId(String name) {
            return name.matches("[0-9a-f]{40}|[0-9a-f]{64}");
        }

        private boolean tellsMoreThan(Commit other) {
            return !equals(other)
                    && (date != null || other.date == null)
                    && (dateGiven || !other.dateGiven)
                    && line.size() >= other.line.size()
                    && (!uncommitted || other.uncommitted);
        }
    }

    /** What adding an entry did. */
    public enum Added {
        NEW,
        /** It was there, and now says more of its commit. */
        PLACED,
        KNOWN
    }

    public HistoryEntry {
        Stream.of(commit, machine).forEach(Objects::requireNonNull);
        added = Instant.parse(added).toString();
        measurements = List.copyOf(measurements);
    }

    public Added addTo(Path store) throws IOException {
        Files.createDirectories(store);
        // The name comes from what every release has stored, so that a result which an earlier one added is known.
        List<Measurement> known = Lists.filter(measurements, measured -> measured.metric() != Measure.EVALUATIONS);
        List<Measurement> lasting = Lists.map(known, Measurement::asInVersion2);
        String content = commit.name + "\n" + machine + "\n" + Json.MAPPER.writeValueAsString(lasting);
        Path file = store.resolve(Digests.shortHash(content) + ".json");
        HistoryEntry held = Files.exists(file) ? read(file) : null;
        if (held != null && !commit.tellsMoreThan(held.commit)) {
            return Added.KNOWN;
        }
        Path own = store.resolve(UUID.randomUUID() + ".adding");
        try {
            FORMAT.write(own, held == null ? this : new HistoryEntry(commit, machine, held.added, measurements));
            Files.move(own, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (AccessDeniedException e) {
            // Windows replaces no file that is open, as one is that another job has just added.
            if (held != null || !Files.exists(file)) {
                throw e;
            }
            return Added.KNOWN;
        } finally {
            Files.deleteIfExists(own);
        }
        return held == null ? Added.NEW : Added.PLACED;
    }

    /** A store's entries, in no order. Each is read when its turn comes, since all together may not fit in memory. */
    public static Stream<HistoryEntry> in(Path store) {
        try (Stream<Path> files = Files.list(store)) {
            List<Path> entries = files.filter(
                            file -> String.valueOf(file.getFileName()).matches("h\\p{XDigit}{16}\\.json"))
                    .sorted()
                    .toList();
            if (entries.isEmpty()) {
                throw new BadInputException(store + " holds no history. Add results with history add.");
            }
            return entries.stream().map(HistoryEntry::read);
        } catch (IOException e) {
            throw BadInputException.unreadable(store, e);
        }
    }

    private static HistoryEntry read(Path file) {
        return FORMAT.read(file, HistoryEntry.class, "is not a history entry, or is damaged. Restore or delete it.");
    }
}
