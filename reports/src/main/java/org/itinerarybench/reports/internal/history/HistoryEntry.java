package org.itinerarybench.reports.internal.history;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.files.Digests;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.DatasetFacts;
import org.itinerarybench.formats.internal.results.Machine;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.reports.internal.analysis.Evidence;
import org.itinerarybench.reports.internal.compare.Comparison;
import org.itinerarybench.reports.internal.compare.StoredComparison;
import org.jspecify.annotations.Nullable;

/**
 * One result in a history store. Each is a file named by its content, so that jobs need no lock to add at once, git
 * merges never conflict, and adding it again changes nothing.
 *
 * @param date the commit's time, which orders the history
 * @param added when it was stored, which orders equal dates
 */
public record HistoryEntry(
        int format, String commit, String machine, String date, String added, List<Measurement> measurements) {
    private static final int FORMAT = 1;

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

    /** An entry for each machine in the results, filed under {@code machine} if that is given or they name none. */
    public static List<HistoryEntry> of(
            Evidence results, String commit, Instant date, @Nullable String machine, String thisMachine) {
        if (!results.complete()) {
            throw new BadInputException(
                    "The results are partial or have failed runs, and would put a false step in the history. Finish them first.");
        }
        UnaryOperator<String> named = id -> Optional.ofNullable(results.machines.get(id))
                .map(Machine::describe)
                .orElse(id.isEmpty() ? thisMachine : id);
        Map<String, List<Measurement>> byMachine = new TreeMap<>();
        BiConsumer<String, Measurement> add = (id, measurement) -> byMachine
                .computeIfAbsent(named.apply(id), unused -> new ArrayList<>())
                .add(measurement);
        results.timings.forEach((cell, rows) -> rows.forEach((id, row) ->
                measurements(row, basis(results, cell)).forEach(measurement -> add.accept(id, measurement))));
        results.otherBenchmarks.forEach(
                row -> measurements(row, "").forEach(measurement -> add.accept("", measurement)));
        results.samples.forEach((cell, runs) -> add.accept(
                runs.get(0).machine(),
                new Measurement(
                        Comparison.nameOf(cell),
                        Comparison.QUALITY,
                        "mean value",
                        List.of(runs.stream()
                                .mapToDouble(Sample::fitness)
                                .average()
                                .orElseThrow()),
                        (runs.size() + " runs " + basis(results, cell)).strip())));
        if (machine != null && byMachine.size() > 1) {
            throw new BadInputException(
                    "The results come from several machines, which one name would pool. Leave out --machine.");
        }
        return byMachine.entrySet().stream()
                .map(own -> new HistoryEntry(
                        FORMAT,
                        commit,
                        Objects.requireNonNullElse(machine, own.getKey()),
                        date.toString(),
                        Instant.now().toString(),
                        own.getValue()))
                .toList();
    }

    private static String basis(Evidence results, Cell cell) {
        DatasetFacts facts = results.datasets.get(cell.dataset());
        return facts == null || results.manifests.isEmpty()
                ? ""
                : "from seed " + results.manifests.get(0).seed() + " on data "
                        + facts.checksum()
                                .substring(0, Math.min(12, facts.checksum().length()));
    }

    private static List<Measurement> measurements(JmhRow row, String basis) {
        String name = StoredComparison.nameOf(row);
        return Stream.concat(
                        Stream.of(Map.entry(StoredComparison.metricOf(row), row.primary())),
                        Stream.ofNullable(row.secondary().get(JmhRow.ALLOCATION))
                                .map(bytes -> Map.entry(Comparison.ALLOCATION, bytes)))
                .map(metric -> new Measurement(
                        name,
                        metric.getKey(),
                        metric.getValue().unit(),
                        Arrays.stream(metric.getValue().observations())
                                .filter(Double::isFinite)
                                .boxed()
                                .toList(),
                        basis))
                .toList();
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
            Json.write(own, this);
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
                    .map(HistoryEntry::read)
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

    private static HistoryEntry read(Path file) {
        JsonNode tree = Json.read(file);
        if (tree.path("format").asInt() > FORMAT) {
            throw Json.tooNew(file, tree.path("format"));
        }
        try {
            return Json.MAPPER.treeToValue(tree, HistoryEntry.class);
        } catch (JsonProcessingException e) {
            throw new BadInputException(file + " is not a history entry, or is damaged. Restore or delete it.", e);
        }
    }
}
