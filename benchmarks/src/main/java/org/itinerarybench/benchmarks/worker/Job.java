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
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.problems.KeptProblem;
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
    /** The single values, then a kind, a name and a value for each item of the others. */
    public String encode() {
        List<String> fields = new ArrayList<>(List.of(source, solver, budget, Long.toString(seed), problemFile));
        options.forEach(option -> fields.addAll(List.of("option", option.getKey(), option.getValue())));
        parameters.forEach((name, value) -> fields.addAll(List.of("parameter", name, value)));
        plugins.forEach(plugin -> fields.addAll(List.of("plugin", "", plugin)));
        return fields.stream().map(Wire::word).collect(joining(","));
    }

    public static Job decode(String word) {
        List<String> fields = Stream.of(word.split(",", -1)).map(Wire::text).toList();
        List<Map.Entry<String, String>> options = new ArrayList<>();
        Map<String, String> parameters = new LinkedHashMap<>();
        List<String> plugins = new ArrayList<>();
        for (int i = 5; i < fields.size(); i += 3) {
            switch (fields.get(i)) {
                case "option" -> options.add(Map.entry(fields.get(i + 1), fields.get(i + 2)));
                case "parameter" -> parameters.put(fields.get(i + 1), fields.get(i + 2));
                default -> plugins.add(fields.get(i + 2));
            }
        }
        long seed = Long.parseLong(fields.get(3));
        return new Job(fields.get(0), options, fields.get(1), parameters, plugins, fields.get(2), seed, fields.get(4));
    }

    public Job with(SolverSpec spec) {
        return new Job(source, options, spec.name(), spec.parameters(), plugins, budget, seed, problemFile);
    }

    /** On the problem in a result folder's file, which needs no options. */
    public Job on(Path keptProblem) {
        return new Job(keptProblem.toString(), List.of(), solver, parameters, plugins, budget, seed, problemFile);
    }

    public Job withPlugins(List<String> jars) {
        return new Job(source, options, solver, parameters, jars, budget, seed, problemFile);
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
        if (source.endsWith(KeptProblem.ENDING)) {
            return KeptProblem.read(Path.of(source));
        }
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
