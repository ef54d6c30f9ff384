package org.itinerarybench.reports.internal.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.DatasetFacts;
import org.itinerarybench.formats.internal.results.ForkRecord;
import org.itinerarybench.formats.internal.results.Machine;
import org.itinerarybench.formats.internal.results.Manifest;
import org.itinerarybench.formats.internal.results.MapPoint;
import org.itinerarybench.formats.internal.results.Published;
import org.itinerarybench.formats.internal.results.ReportChoices;
import org.itinerarybench.formats.internal.results.RunTrace;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.formats.internal.results.SeriesPoint;
import org.itinerarybench.formats.internal.results.Style;
import org.itinerarybench.inputs.internal.Lists;

/** Everything that the inputs of one report hold. */
public final class Evidence {
    public final List<Manifest> manifests = new ArrayList<>();
    public final Map<Cell, List<Sample>> samples = new LinkedHashMap<>();
    /** JMH rows of the product's benchmark, by cell and then by machine. */
    public final Map<Cell, Map<String, JmhRow>> timings = new LinkedHashMap<>();
    /** The stored forks behind those rows, which have each seed's time. A bare JMH file has none. */
    public final Map<Cell, List<ForkRecord>> forks = new HashMap<>();

    /** JMH rows of any other benchmark. */
    public final List<JmhRow> otherBenchmarks = new ArrayList<>();

    public final Map<String, DatasetFacts> datasets = new LinkedHashMap<>();
    /** For each dataset with samples, whether lower values are better. */
    public final Map<String, Boolean> minimised = new HashMap<>();

    public final Map<Cell, Map<Integer, RunTrace>> traces = new HashMap<>();
    public final Map<Cell, List<SeriesPoint>> series = new HashMap<>();
    public final Map<String, List<MapPoint>> places = new HashMap<>();
    public final Map<String, Machine> machines = new LinkedHashMap<>();
    /** What an experiment planned but does not hold, in words. */
    public final List<String> missing = new ArrayList<>();

    public final List<ForkRecord> failedForks = new ArrayList<>();
    public final List<String> warnings = new ArrayList<>();

    /** The cells whose runs an experiment's manifest vouches for. Of any other, only its rows are known. */
    public final Set<Cell> ranHere = new HashSet<>();

    public final Map<Cell, Origin> origins = new LinkedHashMap<>();
    public final List<Published> published = new ArrayList<>();
    public final Map<String, String> groups = new LinkedHashMap<>();

    /** Every cell that the inputs hold, with what it is shown as. One that is left out stands for itself. */
    public final Map<Cell, Cell> shownAs = new LinkedHashMap<>();

    /** Why runs cannot be paired by their seeds. */
    public final List<String> damagedSeeds = new ArrayList<>();

    /** The datasets that the author left out. */
    public final Set<String> unselected = new TreeSet<>();

    public ReportChoices choices = ReportChoices.NONE;
    public Style style = choices.style();
    private final Map<String, Integer> unknownMachines = new HashMap<>();

    public Stream<Sample> allSamples() {
        return samples.values().stream().flatMap(List::stream);
    }

    public List<JmhRow> ownRows() {
        return timings.values().stream().flatMap(rows -> rows.values().stream()).toList();
    }

    /** Every cell with a sample or a timing. */
    public List<Cell> cells() {
        return Lists.keys(Lists.concat(samples.keySet(), timings.keySet()), cell -> cell);
    }

    /** What people call the machine with this key. */
    public String machineLabel(String id) {
        if (machines.containsKey(id)) {
            return machines.get(id).labelAmong(machines.values());
        }
        if (!id.matches("h\\p{XDigit}{16}")) {
            return id.isEmpty() ? "an unrecorded machine" : id;
        }
        // Without its manifest, nothing is known of it.
        return "machine " + unknownMachines.computeIfAbsent(id, unused -> unknownMachines.size() + 1);
    }

    public boolean hasStudy() {
        return manifests.stream().anyMatch(manifest -> manifest.design().name().equals("study"));
    }

    public boolean complete() {
        return missing.isEmpty() && failedForks.isEmpty() && allSamples().allMatch(Sample::ok);
    }

    /** How a row was timed, in words. Times on different bases are different quantities. */
    public String timingBasis(Cell cell, JmhRow row) {
        if (manifests.isEmpty()) {
            return row.basis().phrase();
        }
        Map<String, Integer> seeds = manifests.get(0).design().timing().seedsByBudget();
        return row.basis().phrase() + " over " + seeds.get(cell.budget().text()) + " seeds";
    }
}
