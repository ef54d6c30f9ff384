package org.itinerarybench.formats.internal.results;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.files.Format;
import org.itinerarybench.inputs.internal.Lists;

/**
 * {@code manifest.json}: what a folder's experiment is, and where it ran. The file has the parts' keys side by side.
 *
 * @param jvmFlags the flags of the measuring JVMs, by set-up; the default's name is empty
 */
public record Manifest(
        @JsonUnwrapped Origin origin,
        @JsonUnwrapped State state,
        @JsonUnwrapped Design design,
        Map<String, DatasetFacts> datasets,
        Map<String, AlgorithmFacts> algorithms,
        Map<String, List<String>> jvmFlags) {
    private static final Format FORMAT = Format.FIRST
            .then(tree -> {
                tree.withObjectProperty("timing").put("method", TimingMethod.FORKS.word());
                tree.putObject("conditions");
                Stream<JsonNode> datasets = tree.path("datasets").valueStream();
                datasets.filter(JsonNode::isObject).forEach(facts -> ((ObjectNode) facts).put("days", 1));
            })
            .then(tree -> tree.putObject("jdks"))
            .then(tree -> tree.path("machines").findParents("cpu").forEach(own -> ((ObjectNode) own).put("name", "")));

    /** The build of itinerary-bench. Its commit is empty where it is not known. */
    public record Origin(String version, String commit) {
        public Origin {
            Stream.of(version, commit).forEach(Objects::requireNonNull);
        }
    }

    /**
     * What changes as an experiment goes on.
     *
     * @param finished empty until everything has been run
     * @param shard such as {@code 2/8}, or empty for a whole experiment
     * @param conditions what else changes a measurement, such as a CPU limit, with each value that was met
     * @param jdks the JDK of each JVM set-up, by machine and then by label
     */
    public record State(
            String started,
            String finished,
            String shard,
            Map<String, Machine> machines,
            Map<String, List<String>> conditions,
            Map<String, Map<String, String>> jdks) {
        public State {
            Stream.of(started, finished, shard, machines, conditions, jdks).forEach(Objects::requireNonNull);
        }

        /** The conditions that were set, in words. */
        public String conditionsText() {
            Map<String, List<String>> set = new LinkedHashMap<>(conditions);
            set.values().removeIf(values -> values.stream().allMatch(String::isEmpty));
            Function<List<String>, String> either =
                    values -> Lists.join(values, value -> value.isEmpty() ? "none" : value, " or ");
            return Lists.join(set.entrySet(), met -> met.getKey() + ": " + either.apply(met.getValue()), "; ");
        }

        public State finishedAt(String time) {
            return new State(started, time, shard, machines, conditions, jdks);
        }

        /** Unfinished, from the earlier start, and with the machines and conditions of both. */
        public State joining(State other) {
            Map<String, Machine> all = new LinkedHashMap<>(machines);
            all.putAll(other.machines);
            Map<String, List<String>> met = new LinkedHashMap<>(conditions);
            other.conditions.forEach((name, values) -> met.merge(name, values, Lists::concat));
            met.replaceAll((name, values) -> values.stream().distinct().toList());
            Map<String, Map<String, String>> used = new LinkedHashMap<>();
            Stream.of(jdks, other.jdks)
                    .forEach(some -> some.forEach(
                            (machine, own) -> used.computeIfAbsent(machine, unused -> new LinkedHashMap<>())
                                    .putAll(own)));
            return new State(
                    started.compareTo(other.started) <= 0 ? started : other.started, "", shard, all, met, used);
        }
    }

    /**
     * What is to be run.
     *
     * @param experiment the resolved experiment, as its file has it
     * @param forks timing forks for each cell; 0 without timing
     */
    public record Design(
            String name, JsonNode experiment, long seed, int runs, int forks, TimingSettings timing, List<Cell> cells) {
        public Design {
            Stream.of(name, experiment, timing, cells).forEach(Objects::requireNonNull);
        }

        /** The half-width that runtime ratios were to reach, as a share, if one was asked for. */
        public OptionalDouble askedPrecision() {
            String text = experiment.path("precision").asText();
            return text.matches("\\d+(\\.\\d+)?%")
                    ? OptionalDouble.of(Double.parseDouble(text.replace("%", "")) / 100)
                    : OptionalDouble.empty();
        }

        public Design with(TimingSettings other) {
            return new Design(name, experiment, seed, runs, forks, other, cells);
        }
    }

    /** The solver behind a label. Its build is a hash of its code. */
    public record AlgorithmFacts(String solver, Map<String, String> parameters, String build) {
        /** Returns what the points of a grid share: {@code sa} for {@code sa:cooling=0.95}. Files record it only in the label. */
        public static String familyOf(String label, Collection<String> parameters) {
            IntStream starts = parameters.stream().mapToInt(name -> label.indexOf(":" + name + "="));
            int end = starts.filter(index -> index >= 0).min().orElse(label.length());
            return label.substring(0, end);
        }

        public String family(String label) {
            return familyOf(label, parameters.keySet());
        }
    }

    public Manifest {
        Stream.of(origin, state, design, datasets, algorithms, jvmFlags).forEach(Objects::requireNonNull);
    }

    public static Manifest read(Path file) {
        String advice = "Restore it, or use samples.csv and jmh.json alone.";
        return FORMAT.read(file, Manifest.class, "is not a manifest of itinerary-bench, or is damaged. " + advice);
    }

    public void write(Path file) throws IOException {
        FORMAT.write(file, this);
    }

    /** Whether a cell's algorithm is a program, which JMH does not time. */
    public boolean isProgram(Cell cell) {
        AlgorithmFacts facts = algorithms.get(cell.entry());
        return facts != null && facts.solver().equals(Sample.PROGRAM);
    }

    public Manifest with(State newState) {
        return with(newState, design, datasets);
    }

    public Manifest with(State newState, Design newDesign, Map<String, DatasetFacts> newDatasets) {
        return new Manifest(origin, newState, newDesign, newDatasets, algorithms, jvmFlags);
    }
}
