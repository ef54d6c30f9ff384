package org.itinerarybench.datasets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.itinerarybench.datasets.internal.DatasetKeys;
import org.itinerarybench.datasets.internal.ParsedOptions;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Declaration;

/**
 * How to read a dataset. Keys and values are those of the command line, without the dashes. Immutable.
 *
 * <pre>{@code
 * DatasetOptions options = DatasetOptions.NONE.with("day", "240").with("where", "City=Jakarta");
 * }</pre>
 */
public final class DatasetOptions {
    public static final DatasetOptions NONE = new DatasetOptions(List.of());

    /** Every key that {@link #with} takes. */
    public static final List<String> KEYS = Declaration.keys(DatasetKeys.ALL);

    private final List<Map.Entry<String, String>> entries;

    private DatasetOptions(List<Map.Entry<String, String>> entries) {
        this.entries = List.copyOf(entries);
    }

    /**
     * A copy with one option set. {@code column}, {@code ignore-column} and {@code where} add up; any other replaces its earlier value.
     *
     * @throws BadInputException if the key is unknown or the value impossible
     */
    public DatasetOptions with(String key, String value) {
        Declaration option = DatasetKeys.named(key);
        try {
            option.check().accept(value);
        } catch (BadInputException e) {
            throw new BadInputException(option.flag() + " " + Suggestions.quote(value) + ": " + e.getMessage(), e);
        }
        boolean addsUp = option.kind().takesSeveral() && !option.equals(DatasetKeys.DAYS);
        List<Map.Entry<String, String>> changed = new ArrayList<>(entries);
        changed.removeIf(entry ->
                entry.getKey().equals(key) && (!addsUp || entry.getValue().equals(value)));
        changed.add(Map.entry(key, value));
        return new DatasetOptions(changed);
    }

    /** A copy with all of {@code overrides} set. */
    public DatasetOptions with(DatasetOptions overrides) {
        DatasetOptions merged = this;
        for (Map.Entry<String, String> entry : overrides.entries) {
            merged = merged.with(entry.getKey(), entry.getValue());
        }
        return merged;
    }

    /** The options that are set, in order. */
    public List<Map.Entry<String, String>> entries() {
        return entries;
    }

    public Optional<String> get(String key) {
        return new ParsedOptions(entries).text(key);
    }
}
