package org.itinerarybench.formats.internal.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.files.Format;

/**
 * {@code tuning.json}: all that decides a tuning.
 *
 * @param programCopy where the folder keeps a program's files; empty for a solver in Java, and in version 1
 */
public record TuningSettings(
        String algorithm,
        String solverBuild,
        String programCopy,
        List<Range> space,
        String budget,
        long seed,
        int maxRuns,
        List<Instance> datasets) {
    static final Format FORMAT = Format.FIRST.then(TuningSettings::fromText);

    /** One parameter's numbers, or else its choices. */
    public record Range(String name, double low, double high, boolean whole, boolean log, List<String> choices) {}

    public record Instance(String label, String checksum) {}

    public TuningSettings {
        Stream.of(algorithm, solverBuild, programCopy, space, budget, datasets).forEach(Objects::requireNonNull);
    }

    public static TuningSettings read(Path file) {
        return FORMAT.read(file, TuningSettings.class, "is damaged. Restore it, or choose another folder with --out.");
    }

    /** The first thing that another tuning has otherwise, in words. */
    Optional<String> difference(TuningSettings other) {
        return Stream.of(
                        Map.entry("algorithm", algorithm.equals(other.algorithm)),
                        Map.entry("solver build", solverBuild.equals(other.solverBuild)),
                        Map.entry("search space", space.equals(other.space)),
                        Map.entry("budget", budget.equals(other.budget)),
                        Map.entry("seed", seed == other.seed),
                        Map.entry("number of runs", maxRuns == other.maxRuns),
                        Map.entry("choice of datasets", datasets.equals(other.datasets)))
                .filter(same -> !same.getValue())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Version 1 kept each setting as a text. */
    private static void fromText(ObjectNode tree) {
        JsonNode texts = tree.path("settings");
        tree.removeAll();
        List.of("algorithm", "budget", "seed").forEach(key -> tree.set(key, texts.get(key)));
        tree.set("solverBuild", texts.get("solver build"));
        tree.set("maxRuns", texts.get("number of runs"));
        tree.put("programCopy", "");
        ArrayNode ranges = tree.putArray("space");
        Pattern dimension = Pattern.compile(
                "Dimension\\[name=(.*?), low=(.*?), high=(.*?), whole=(.*?), log=(.*?), choices=\\[(.*?)]](?=, Dimension\\[|]$)");
        dimension.matcher(texts.path("search space").asText()).results().forEach(range -> {
            ObjectNode own = ranges.addObject();
            List<String> keys = List.of("name", "low", "high", "whole", "log");
            keys.forEach(key -> own.put(key, range.group(1 + keys.indexOf(key))));
            ArrayNode choices = own.putArray("choices");
            if (!range.group(6).isEmpty()) {
                Pattern.compile(", ").splitAsStream(range.group(6)).forEach(choices::add);
            }
        });
        ArrayNode instances = tree.putArray("datasets");
        Matcher dataset = Pattern.compile("(.*?) (\\p{XDigit}{64})(?:, |$)")
                .matcher(texts.path("choice of datasets").asText());
        while (dataset.find()) {
            instances.addObject().put("label", dataset.group(1)).put("checksum", dataset.group(2));
        }
    }
}
