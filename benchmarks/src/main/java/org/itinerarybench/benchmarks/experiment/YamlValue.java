package org.itinerarybench.benchmarks.experiment;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.TextFile;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** A value in a YAML file that knows its line. Scalars stay text, so YAML's guesses at types play no part. */
final class YamlValue {
    private static final int MAX_DEPTH = 20;

    private final Path file;
    private final String key;
    private final Node node;

    private YamlValue(Path file, String key, Node node) {
        this.file = file;
        this.key = key;
        this.node = node;
    }

    static YamlValue parse(TextFile file) {
        LoaderOptions limits = new LoaderOptions();
        limits.setNestingDepthLimit(MAX_DEPTH);
        limits.setMergeOnCompose(true);
        try (Reader reader = file.open()) {
            Node root = new Yaml(limits).compose(reader);
            if (root == null) {
                throw new BadInputException(
                        file.path() + " is empty. An experiment needs at least \"datasets: [study-9]\".");
            }
            return new YamlValue(file.path(), "", root);
        } catch (MarkedYAMLException e) {
            throw new BadInputException(
                    file.path()
                            + (e.getProblemMark() == null
                                    ? ""
                                    : " line " + (e.getProblemMark().getLine() + 1)) + ": this is not valid YAML: "
                            + Suggestions.oneLine(String.valueOf(e.getProblem()))
                            + ". Check the indentation (spaces, not tabs), brackets and quotes.",
                    e);
        } catch (YAMLException | NumberFormatException e) {
            throw new BadInputException(
                    file.path() + " is not valid YAML within the limits: "
                            + Suggestions.oneLine(String.valueOf(e.getMessage())) + ". Simplify it.",
                    e);
        } catch (IOException e) {
            throw BadInputException.unreadable(file.path(), e);
        }
    }

    boolean isMap() {
        return node instanceof MappingNode;
    }

    String text() {
        if (node instanceof ScalarNode scalar && !scalar.getValue().isBlank()) {
            return scalar.getValue().strip();
        }
        throw fault(
                node instanceof ScalarNode
                        ? "the value is missing. Give one, or delete the line."
                        : "this must be a single value, not a "
                                + (isMap() ? "map. Braces need quotes, as in \"{seed}\"." : "list."));
    }

    /** Reads the text, adding the line to any complaint. */
    <T> T as(Function<String, T> reader) {
        String text = text();
        try {
            return reader.apply(text);
        } catch (BadInputException | InvalidPathException e) {
            throw fault(Suggestions.oneLine(String.valueOf(e.getMessage()))
                    + (text.contains(", ") ? " A list goes in brackets: [a, b]." : ""));
        }
    }

    /** A list's items. A lone value counts as a list of one. */
    List<YamlValue> items() {
        return node instanceof SequenceNode list
                ? list.getValue().stream()
                        .map(item -> new YamlValue(file, key, item))
                        .toList()
                : List.of(this);
    }

    /** A map's values, whose keys must be among {@code valid} unless that is null. */
    Map<String, YamlValue> entries(@Nullable Collection<String> valid) {
        if (!(node instanceof MappingNode map)) {
            throw fault("this must be a map of \"key: value\" lines.");
        }
        Map<String, YamlValue> entries = new LinkedHashMap<>();
        for (NodeTuple entry : map.getValue()) {
            YamlValue name = new YamlValue(file, "", entry.getKeyNode());
            if (valid != null && !valid.contains(name.text())) {
                throw name.fault(Suggestions.quote(name.text()) + " is not a key here. "
                        + Suggestions.choose(name.text(), valid));
            }
            if (entries.put(name.text(), new YamlValue(file, name.text(), entry.getValueNode())) != null) {
                throw name.fault(Suggestions.quote(name.text()) + " is given twice. Keep one.");
            }
        }
        return entries;
    }

    BadInputException fault(String message) {
        return new BadInputException(file + " line " + (node.getStartMark().getLine() + 1)
                + (key.isEmpty() ? "" : ", " + Suggestions.oneLine(key)) + ": " + message);
    }
}
