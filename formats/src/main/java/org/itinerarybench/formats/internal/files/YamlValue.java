package org.itinerarybench.formats.internal.files;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.TextFile;
import org.itinerarybench.inputs.internal.Lists;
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
public record YamlValue(Path file, String key, Node node) {
    private static final int MAX_DEPTH = 20;

    /** Empty if it has nothing but comments. */
    public static Optional<YamlValue> parseAny(TextFile text) {
        Path file = text.path();
        LoaderOptions limits = new LoaderOptions();
        limits.setNestingDepthLimit(MAX_DEPTH);
        limits.setMergeOnCompose(true);
        try {
            return Optional.ofNullable(text.read(new Yaml(limits)::compose)).map(root -> new YamlValue(file, "", root));
        } catch (MarkedYAMLException e) {
            String line = e.getProblemMark() == null
                    ? ""
                    : " line " + (e.getProblemMark().getLine() + 1);
            String problem = ": this is not valid YAML: " + Suggestions.oneLine(String.valueOf(e.getProblem()));
            String advice = ". Check the indentation (spaces, not tabs), brackets and quotes.";
            throw new BadInputException(file + line + problem + advice, e);
        } catch (YAMLException | NumberFormatException e) {
            String why = Suggestions.oneLine(String.valueOf(e.getMessage())) + ". Simplify it.";
            throw new BadInputException(file + " is not valid YAML within the limits: " + why, e);
        }
    }

    public boolean isMap() {
        return node instanceof MappingNode;
    }

    public String text() {
        if (node instanceof ScalarNode scalar && !scalar.getValue().isBlank()) {
            return scalar.getValue().strip();
        }
        if (node instanceof ScalarNode) {
            throw fault("the value is missing. Give one, or delete the line. One that starts with # needs quotes.");
        }
        String kind = isMap() ? "map. Braces need quotes, as in \"{seed}\"." : "list.";
        throw fault("this must be a single value, not a " + kind);
    }

    /** Reads the text, adding the line to any complaint. */
    public <T> T as(Function<String, T> reader) {
        String text = text();
        try {
            return reader.apply(text);
        } catch (BadInputException | IllegalArgumentException e) {
            throw fault(Suggestions.oneLine(String.valueOf(e.getMessage()))
                    + (text.contains(", ") ? " A list goes in brackets: [a, b]." : ""));
        }
    }

    /** A list's items. A lone value counts as a list of one. */
    public List<YamlValue> items() {
        List<Node> nodes = node instanceof SequenceNode list ? list.getValue() : List.of(node);
        return nodes.stream().map(item -> new YamlValue(file, key, item)).toList();
    }

    /** Reads the text of each item. */
    public <T> List<T> each(Function<String, T> reader) {
        return items().stream().map(item -> item.as(reader)).toList();
    }

    /** A map's values, whose keys must be among {@code valid} unless that is null. */
    public Map<String, YamlValue> entries(@Nullable Collection<String> valid) {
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

    /** As maps, lists and texts. */
    public Object plain() {
        if (!isMap()) {
            return node instanceof SequenceNode ? Lists.map(items(), YamlValue::plain) : text();
        }
        Map<String, Object> map = new LinkedHashMap<>();
        entries(null).forEach((name, value) -> map.put(name, value.plain()));
        return map;
    }

    public BadInputException fault(String message) {
        return new BadInputException(file + " line " + (node.getStartMark().getLine() + 1)
                + (key.isEmpty() ? "" : ", " + Suggestions.oneLine(key)) + ": " + message);
    }
}
