package org.itinerarybench.formats.internal.results;

import java.util.Map;
import org.itinerarybench.inputs.TableOptions;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about samples from elsewhere.
 *
 * @param minimised null if the user did not say which way is better
 */
public record ImportRules(
        @Nullable Boolean minimised, Map<String, Double> bestKnown, TableOptions tables, Map<String, String> columns) {
    /** For our own files. */
    public static final ImportRules OWN = new ImportRules(null, Map.of(), TableOptions.DETECT, Map.of());
}
