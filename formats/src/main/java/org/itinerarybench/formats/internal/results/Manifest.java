package org.itinerarybench.formats.internal.results;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.inputs.BadInputException;

/**
 * {@code manifest.json}: what a folder's experiment is, and where it ran.
 *
 * @param experiment the resolved experiment, as its file has it
 * @param forks timing forks for each cell; 0 without timing
 * @param shard such as {@code 2/8}, or empty for a whole experiment
 * @param finished empty until everything has been run
 * @param jvmFlags the flags of the measuring JVMs, by set-up; the default's name is empty
 */
public record Manifest(
        int format,
        String version,
        String commit,
        String started,
        String finished,
        String name,
        JsonNode experiment,
        long seed,
        int runs,
        int forks,
        JsonNode timing,
        String shard,
        Map<String, DatasetFacts> datasets,
        Map<String, AlgorithmFacts> algorithms,
        Map<String, List<String>> jvmFlags,
        Map<String, Machine> machines,
        List<Cell> cells) {
    public static final int FORMAT = 1;

    /** The solver behind a label. Its build is a hash of its code. */
    public record AlgorithmFacts(String solver, Map<String, String> parameters, String build) {}

    public static Manifest read(Path file) {
        JsonNode tree = Json.read(file);
        int format = tree.path("format").asInt(0);
        if (format > FORMAT) {
            throw Json.tooNew(file, format);
        }
        try {
            return requireNonNull(Json.MAPPER.treeToValue(tree, Manifest.class));
        } catch (JsonProcessingException | NullPointerException e) {
            throw new BadInputException(
                    file
                            + " is not a manifest of itinerary-bench, or is damaged. Restore it, or use samples.csv and jmh.json alone.",
                    e);
        }
    }

    public Manifest {
        Stream.of(
                        version,
                        commit,
                        started,
                        finished,
                        name,
                        experiment,
                        timing,
                        shard,
                        datasets,
                        algorithms,
                        jvmFlags,
                        machines,
                        cells)
                .forEach(Objects::requireNonNull);
    }

    /** A copy with the parts that change as an experiment goes on. */
    public Manifest progressed(
            String newStarted,
            String newFinished,
            String newShard,
            Map<String, DatasetFacts> newDatasets,
            Map<String, Machine> newMachines) {
        return new Manifest(
                format,
                version,
                commit,
                newStarted,
                newFinished,
                name,
                experiment,
                seed,
                runs,
                forks,
                timing,
                newShard,
                newDatasets,
                algorithms,
                jvmFlags,
                newMachines,
                cells);
    }
}
