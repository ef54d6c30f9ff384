package org.itinerarybench.formats.internal.files;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.internal.Lists;

/**
 * One stored format's version, and the steps that bring older files up to it. Each format has its own, beside the
 * class that reads it. A file without a version mark is version 1.
 */
public record Format(List<Consumer<ObjectNode>> migrations) {
    public static final Format FIRST = new Format(List.of());

    private static final String KEY = "format";

    /** The next version. The step rewrites a JSON document of this one; tables need none, as columns are found by name. */
    public Format then(Consumer<ObjectNode> migration) {
        return new Format(Lists.concat(migrations, List.of(migration)));
    }

    public int version() {
        return migrations.size() + 1;
    }

    /** Refuses a version from a later release. */
    public void requireKnown(Path file, long found) {
        if (found > version()) {
            throw new BadInputException(
                    file + " has format version " + found + ", from a newer itinerary-bench. Upgrade to read it.");
        }
    }

    /** Reads a JSON file of any known version. {@code damaged} ends the error's sentence after the file's name. */
    public <T> T read(Path file, Class<T> type, String damaged) {
        if (!(Json.read(file) instanceof ObjectNode tree)) {
            throw new BadInputException(file + " " + damaged);
        }
        long found = Math.max(1, tree.path(KEY).asLong(1));
        requireKnown(file, found);
        tree.remove(KEY);
        migrations.stream().skip(found - 1).forEach(migration -> migration.accept(tree));
        try {
            return Json.MAPPER.treeToValue(tree, type);
        } catch (JsonProcessingException e) {
            throw new BadInputException(file + " " + damaged, e);
        }
    }

    /** Writes a JSON file with the current version as its first key. */
    public void write(Path file, Object value) throws IOException {
        ObjectNode tree = Json.MAPPER.createObjectNode().put(KEY, version());
        Json.write(file, tree.setAll(Json.MAPPER.<ObjectNode>valueToTree(value)));
    }
}
