package org.itinerarybench.benchmarks.experiment;

import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.ALGORITHMS;
import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.BEST_KNOWN;
import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.BUDGETS;
import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.DATASETS;
import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.PLUGINS;
import static org.itinerarybench.benchmarks.experiment.ExperimentKeys.POPULATIONS;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.itinerarybench.formats.internal.results.ResultFolder;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.solvers.Budget;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** Writes an experiment with every default filled in, as a file that gives the same experiment. */
public final class ExperimentWriter {
    public static String yaml(Experiment experiment) {
        DumperOptions style = new DumperOptions();
        style.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        style.setSplitLines(false);
        style.setDereferenceAliases(true);
        return new Yaml(style).dump(tree(experiment));
    }

    public static Map<String, Object> tree(Experiment experiment) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("format", ExperimentFile.FORMAT);
        if (!experiment.name.isEmpty()) {
            tree.put("name", experiment.name);
        }
        tree.put(PLUGINS.key(), Lists.map(experiment.plugins, ResultFolder::slashed));
        tree.put(ALGORITHMS.key(), Lists.map(experiment.algorithms, ExperimentWriter::algorithm));
        tree.put(POPULATIONS.key(), experiment.populations);
        tree.put(DATASETS.key(), Lists.map(experiment.datasets, ExperimentWriter::dataset));
        tree.put(BUDGETS.key(), Lists.map(experiment.budgets, Budget::toString));
        if (experiment.bestKnown != null) {
            tree.put(BEST_KNOWN.key(), ResultFolder.slashed(experiment.bestKnown));
        }
        if (!experiment.jvms.equals(List.of(JvmEntry.DEFAULT))) {
            tree.put("jvms", Lists.map(experiment.jvms, ExperimentWriter::jvm));
        }
        if (!experiment.report.values().isEmpty()) {
            tree.put("report", new TreeMap<>(experiment.report.values()));
        }
        Map<String, Object> jmh = new LinkedHashMap<>();
        for (Setting setting : Setting.values()) {
            String text = experiment.text(setting);
            setting.putIn(tree, jmh, text.matches("-?\\d+") ? Long.valueOf(text) : text);
        }
        tree.put("jmh", jmh);
        return tree;
    }

    private static Map<String, Object> algorithm(AlgorithmEntry entry) {
        Program program = entry.program();
        Map<String, Object> map = new TreeMap<>(Map.of("label", entry.label()));
        if (program == null) {
            map.put("solver", entry.spec().toString());
            return map;
        }
        map.put("command", program.command());
        map.put("directory", ResultFolder.slashed(program.directory()));
        map.put("parameters", entry.spec().parameters());
        if (!program.files().isEmpty()) {
            map.put("files", program.files());
        }
        if (!program.copy().isEmpty()) {
            map.put("copy", program.copy());
        }
        return map;
    }

    private static Map<String, Object> dataset(DatasetEntry entry) {
        Map<String, Object> map = new LinkedHashMap<>();
        map.put("label", entry.label());
        map.put("source", entry.source());
        Map<String, List<String>> options = new LinkedHashMap<>();
        for (Map.Entry<String, String> option : entry.options().entries()) {
            options.merge(option.getKey(), List.of(option.getValue()), Lists::concat);
        }
        options.forEach((key, values) -> map.put(key, values.size() == 1 ? values.get(0) : values));
        return map;
    }

    private static Map<String, Object> jvm(JvmEntry entry) {
        Map<String, Object> map = new LinkedHashMap<>();
        map.put("label", entry.label());
        if (!entry.java().isEmpty()) {
            map.put("java", entry.java());
        }
        map.put("flags", entry.flags());
        return map;
    }
}
