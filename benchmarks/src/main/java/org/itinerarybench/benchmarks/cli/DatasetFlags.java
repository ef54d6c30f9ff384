package org.itinerarybench.benchmarks.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.itinerarybench.benchmarks.experiment.DatasetEntry;
import org.itinerarybench.datasets.DatasetOptions;
import org.itinerarybench.datasets.internal.DatasetKeys;
import org.itinerarybench.inputs.internal.Declaration;
import org.itinerarybench.inputs.internal.Lists;

/** The options of every command that reads a dataset. {@link DatasetOptions} checks their values. */
final class DatasetFlags extends Flags {
    DatasetFlags() {
        DatasetKeys.ALL.forEach(this::takes);
    }

    static DatasetOptions options(Flags typed) {
        DatasetOptions options = DatasetOptions.NONE;
        for (Declaration option : DatasetKeys.ALL) {
            for (String value : typed.values(option)) {
                options = options.with(option.key(), value);
            }
        }
        return options;
    }

    /** The datasets that were typed, or else the listed ones, with these options. A listed label picks that entry. */
    List<DatasetEntry> entries(List<String> typed, List<DatasetEntry> listed) {
        DatasetOptions overrides = options(this);
        List<DatasetEntry> chosen = new ArrayList<>(typed.isEmpty() ? listed : List.of());
        for (String source : Lists.flatMap(typed, text -> sources(text).stream())) {
            List<DatasetEntry> labelled =
                    Lists.filter(listed, entry -> entry.label().equals(source));
            chosen.addAll(labelled.isEmpty() ? DatasetEntry.of(source, DatasetOptions.NONE) : labelled.subList(0, 1));
        }
        return Lists.flatMap(chosen, entry -> entry.with(overrides).over(values(DatasetKeys.DAYS)).stream());
    }

    /** Splits at commas, but not inside a path that exists or inside a glob's braces. BSD's seq puts one at the end too. */
    private static List<String> sources(String text) {
        List<String> parts = List.of(text.replaceFirst("(?<=[^,]),$", "").split(",(?![^{]*})", -1));
        List<String> sources = new ArrayList<>();
        int from = 0;
        while (from < parts.size()) {
            int to = parts.get(from).matches(".*[*?].*") ? from + 1 : parts.size();
            while (to > from + 1
                    && !new File(String.join(",", parts.subList(from, to))
                                    .replace(File.separatorChar, '/')
                                    .replaceFirst("/[^/]*[*?].*", ""))
                            .exists()) {
                to--;
            }
            sources.add(String.join(",", parts.subList(from, to)));
            from = to;
        }
        return sources;
    }
}
