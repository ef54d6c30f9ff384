package org.itinerarybench.formats.internal.results;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.files.Digests;
import org.itinerarybench.formats.internal.files.Format;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.inputs.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A file in {@code forks/}: one timing fork, kept by itself so that an interrupted experiment loses at most one.
 *
 * @param result JMH's row for the fork; JSON null if it failed
 * @param failure why it failed, or empty
 * @param seeds null if it failed, or is from a release that did not time by seed
 */
public record ForkRecord(
        Cell cell,
        int fork,
        String machine,
        JsonNode result,
        String failure,
        @Nullable SeedTimes seeds) {
    /** From version 2 on, a result names its way of timing, and from 3 on its {@link TimingBasis}. One that does not is read as what it is. */
    private static final Format FORMAT = Format.FIRST.then(unused -> {}).then(unused -> {});

    public static List<ForkRecord> readAll(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .map(file -> FORMAT.read(
                            file, ForkRecord.class, "is damaged. Delete it, and the fork is measured again."))
                    .sorted(Comparator.comparingInt(ForkRecord::fork))
                    .toList();
        } catch (IOException e) {
            throw BadInputException.unreadable(folder, e);
        }
    }

    public ForkRecord {
        Stream.of(cell, machine, result, failure).forEach(Objects::requireNonNull);
    }

    public static ForkRecord failed(Cell cell, int fork, String machine, String failure) {
        return new ForkRecord(cell, fork, machine, Json.MAPPER.nullNode(), failure, null);
    }

    public boolean ok() {
        return failure.isEmpty();
    }

    public void writeInto(Path folder) throws IOException {
        Files.createDirectories(folder);
        FORMAT.write(fileIn(folder), this);
    }

    public Path fileIn(Path folder) {
        return folder.resolve(Digests.shortHash(cell.key()) + "-" + fork + ".json");
    }
}
