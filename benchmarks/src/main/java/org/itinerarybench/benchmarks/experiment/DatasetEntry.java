package org.itinerarybench.benchmarks.experiment;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.itinerarybench.datasets.Dataset;
import org.itinerarybench.datasets.DatasetOptions;
import org.itinerarybench.datasets.Datasets;
import org.itinerarybench.inputs.BestKnown;
import org.itinerarybench.inputs.internal.Lists;

/** A dataset under the label that results give it. */
public record DatasetEntry(String label, String source, DatasetOptions options) {
    /** One entry, or many for a folder of instances or a glob. */
    public static List<DatasetEntry> of(String source, DatasetOptions options) {
        return Lists.map(Datasets.expand(source), each -> new DatasetEntry(Datasets.nameOf(each), each, options));
    }

    public Dataset load() {
        return Datasets.load(source, options);
    }

    public DatasetEntry with(DatasetOptions overrides) {
        return new DatasetEntry(label, source, options.with(overrides));
    }

    /** A dataset for each number of days. Several are told apart in their labels. */
    public List<DatasetEntry> over(List<String> days) {
        UnaryOperator<String> name =
                count -> days.size() > 1 ? BestKnown.withDays(label, Integer.parseInt(count)) : label;
        return days.isEmpty()
                ? List.of(this)
                : Lists.map(days, count -> new DatasetEntry(name.apply(count), source, options.with("days", count)));
    }

    /** A copy whose files are at other paths. */
    public DatasetEntry relocated(UnaryOperator<String> path) {
        String moved = Datasets.builtIn(source) ? source : path.apply(source);
        Optional<String> commute = options.get("commute").map(path);
        return new DatasetEntry(label, moved, commute.isEmpty() ? options : options.with("commute", commute.get()));
    }
}
