package org.itinerarybench.benchmarks.worker;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.datasets.DatasetOptions;
import org.itinerarybench.datasets.Datasets;
import org.itinerarybench.solvers.Algorithm;
import org.itinerarybench.solvers.Problem;

/**
 * Everything that another JVM needs to run one cell. Its encoded form is one ASCII word, so any path survives.
 *
 * @param problemFile the path of the dataset's {@link ProblemFile}, or empty
 */
public record Job(
        String source,
        List<Map.Entry<String, String>> options,
        String solver,
        Map<String, String> parameters,
        List<String> plugins,
        String budget,
        long seed,
        String problemFile) {

    public Job(
            String source,
            List<Map.Entry<String, String>> options,
            String solver,
            Map<String, String> parameters,
            List<String> plugins,
            String budget,
            long seed) {
        this(source, options, solver, parameters, plugins, budget, seed, "");
    }

    public String encode() {
        List<Map.Entry<String, String>> fields = new ArrayList<>(List.of(
                Map.entry("source", source),
                Map.entry("solver", solver),
                Map.entry("budget", budget),
                Map.entry("file", problemFile),
                Map.entry("seed", Long.toString(seed))));
        options.forEach(option -> fields.add(Map.entry("option." + option.getKey(), option.getValue())));
        parameters.forEach((name, value) -> fields.add(Map.entry("parameter." + name, value)));
        plugins.forEach(plugin -> fields.add(Map.entry("plugin.", plugin)));
        return fields.stream()
                .map(field -> field.getKey() + "=" + Wire.word(field.getValue()))
                .collect(joining(","));
    }

    public static Job decode(String word) {
        List<Map.Entry<String, String>> fields = Pattern.compile(",")
                .splitAsStream(word)
                .map(field -> field.split("=", 2))
                .map(pair -> Map.entry(pair[0], Wire.text(pair[1])))
                .toList();
        Function<String, List<Map.Entry<String, String>>> group = prefix -> fields.stream()
                .filter(field -> field.getKey().startsWith(prefix))
                .map(field -> Map.entry(field.getKey().substring(prefix.length()), field.getValue()))
                .toList();
        UnaryOperator<String> single = name -> group.apply(name).get(0).getValue();
        Map<String, String> parameters = new LinkedHashMap<>();
        group.apply("parameter.").forEach(parameter -> parameters.put(parameter.getKey(), parameter.getValue()));
        return new Job(
                single.apply("source"),
                group.apply("option."),
                single.apply("solver"),
                parameters,
                group.apply("plugin.").stream().map(Map.Entry::getValue).toList(),
                single.apply("budget"),
                Long.parseLong(single.apply("seed")),
                single.apply("file"));
    }

    public Job with(SolverSpec spec) {
        return new Job(source, options, spec.name(), spec.parameters(), plugins, budget, seed, problemFile);
    }

    public Job withProblemFile(String path) {
        return new Job(source, options, solver, parameters, plugins, budget, seed, path);
    }

    Problem problem() {
        try {
            return problemFile.isEmpty()
                    ? dataset().problem()
                    : ProblemFile.problem(Files.readAllBytes(Path.of(problemFile)));
        } catch (IOException e) {
            // Systems clear old temporary files, and a campaign may last for weeks.
            return dataset().problem();
        }
    }

    public Dataset dataset() {
        DatasetOptions all = DatasetOptions.NONE;
        for (Map.Entry<String, String> option : options) {
            // A gate's older build may lack an option. The checksums then show whether it mattered.
            if (DatasetOptions.KEYS.contains(option.getKey())) {
                all = all.with(option.getKey(), option.getValue());
            }
        }
        return Datasets.load(source, all);
    }

    /** The job's algorithm, or nothing if neither this build nor a plug-in has its solver. */
    public Optional<Algorithm> algorithm() {
        return PluginLoaders.find(solver, plugins).map(found -> {
            Algorithm algorithm = Algorithm.of(found);
            for (Map.Entry<String, String> parameter : parameters.entrySet()) {
                algorithm = algorithm.with(parameter.getKey(), parameter.getValue());
            }
            return algorithm;
        });
    }
}
