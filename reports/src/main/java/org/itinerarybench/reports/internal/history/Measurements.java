package org.itinerarybench.reports.internal.history;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.itinerarybench.formats.internal.history.HistoryEntry;
import org.itinerarybench.formats.internal.history.Measurement;
import org.itinerarybench.formats.internal.history.Measurement.Rerun;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.formats.internal.jmh.Metric;
import org.itinerarybench.formats.internal.jmh.OwnMetric;
import org.itinerarybench.formats.internal.results.Aspect;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.DatasetFacts;
import org.itinerarybench.formats.internal.results.Machine;
import org.itinerarybench.formats.internal.results.Manifest;
import org.itinerarybench.formats.internal.results.Measure;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.analysis.Evidence;
import org.jspecify.annotations.Nullable;

/** Turns results into entries of a history. */
final class Measurements {
    private static final Map<String, String> SETTINGS =
            Map.of("jdkVersion", Measurement.JDK, "vmName", "JVM", "jvmArgs", Measurement.FLAGS, "jmhVersion", "JMH");

    private final Evidence results;
    private final String thisMachine;
    private final Optional<Manifest> manifest;
    private final Map<String, List<Measurement>> byMachine = new TreeMap<>();

    private Measurements(Evidence results, String thisMachine) {
        this.results = results;
        this.thisMachine = thisMachine;
        this.manifest = results.manifests.stream().findFirst();
    }

    /** An entry for each machine in the results, filed under {@code machine} if that is given or they name none. */
    static List<HistoryEntry> entriesOf(
            Evidence results, HistoryEntry.Commit commit, @Nullable String machine, String thisMachine) {
        if (!results.complete()) {
            throw new BadInputException(
                    "The results are partial or have failed runs, and would put a false step in the history. Finish them first.");
        }
        Measurements all = new Measurements(results, thisMachine);
        results.timings.forEach((cell, rows) -> rows.forEach((id, row) -> all.addTiming(cell, id, row)));
        for (JmhRow whole : results.otherBenchmarks) {
            for (JmhRow row : Lists.concat(List.of(whole), whole.parts())) {
                all.add(row, "", row.batchSize() == 1 ? "" : "in batches of " + row.batchSize(), Map.of(), null);
            }
        }
        results.samples.forEach(all::addRuns);
        if (machine != null && all.byMachine.size() > 1) {
            throw new BadInputException(
                    "The results come from several machines, which one name would pool. Leave out --machine.");
        }
        String now = Instant.now().toString();
        return all.byMachine.entrySet().stream()
                .map(own -> new HistoryEntry(commit, machine == null ? own.getKey() : machine, now, own.getValue()))
                .toList();
    }

    private void addTiming(Cell cell, String machineId, JmhRow row) {
        // Entries from before timing by seed have no such words, and their series go on only with their like.
        String timed = Double.isNaN(row.score(OwnMetric.SEEDS)) ? "" : " " + results.timingBasis(cell, row);
        Map<String, Integer> seeds =
                manifest.map(own -> own.design().timing().seedsByBudget()).orElse(Map.of());
        Rerun rerun = rerun(cell, seeds.getOrDefault(cell.budget().text(), 0));
        add(row, machineId, (basis(cell) + timed).strip(), environment(machineId), rerun);
    }

    private void add(JmhRow row, String machineId, String basis, Map<String, String> around, @Nullable Rerun rerun) {
        Map<String, String> environment = new TreeMap<>(around);
        SETTINGS.forEach((setting, word) ->
                environment.computeIfAbsent(word, unused -> row.settings().get(setting)));
        Map<String, String> settings = new TreeMap<>(row.otherParams());
        Optional<String> planned = manifest.map(found -> found.design().timing().warmUp());
        row.warmUp().or(() -> planned).ifPresent(warmUp -> settings.put("warm-up", warmUp));
        row.measures().forEach((measure, metric) -> {
            Aspect aspect = new Aspect(row.factors(), measure);
            on(machineId).add(Measurement.of(aspect, metric, basis, environment, settings, rerun, null));
        });
    }

    private void addRuns(Cell cell, List<Sample> runs) {
        String machineId = runs.get(0).machine();
        String basis = (runs.size() + " runs " + basis(cell)).strip();
        Rerun rerun = rerun(cell, runs.size());
        for (Measure measure : Measure.in(runs)) {
            double mean = runs.stream().mapToDouble(measure::of).average().orElseThrow();
            Metric metric = new Metric("mean value", mean, List.of(), List.of());
            Aspect aspect = new Aspect(cell, measure);
            on(machineId).add(Measurement.of(aspect, metric, basis, environment(machineId), Map.of(), rerun, null));
        }
    }

    private List<Measurement> on(String machineId) {
        Machine host = results.machines.get(machineId);
        String name = host != null ? host.describe() : machineId.isEmpty() ? thisMachine : machineId;
        return byMachine.computeIfAbsent(name, unused -> new ArrayList<>());
    }

    /** Stored series go on under these very words. */
    private String basis(Cell cell) {
        DatasetFacts facts = results.datasets.get(cell.dataset());
        Rerun rerun = rerun(cell, 0);
        return facts == null || rerun == null
                ? ""
                : "from seed %s on data %.12s%s"
                        .formatted(rerun.seed(), facts.checksum(), rerun.byName() ? "" : " as set up");
    }

    private @Nullable Rerun rerun(Cell cell, int runs) {
        if (manifest.isEmpty()) {
            return null;
        }
        JsonNode experiment = manifest.get().design().experiment();
        boolean byName = cell.jvm().isEmpty()
                && listsPlainly(experiment.path("datasets"), cell.dataset())
                && listsPlainly(experiment.path("algorithms"), cell.entry());
        return new Rerun(manifest.get().design().seed(), runs, byName);
    }

    /** Whether the label alone would run that entry of the list again. */
    private static boolean listsPlainly(JsonNode list, String label) {
        return list.valueStream()
                .anyMatch(entry -> entry.size() == 2
                        && entry.valueStream().map(JsonNode::asText).allMatch(label::equals));
    }

    /** A name that the user gives the machine does not hide what a folder records of it. */
    private Map<String, String> environment(String machineId) {
        Map<String, String> parts = new TreeMap<>();
        Optional.ofNullable(results.machines.get(machineId)).ifPresent(host -> parts.put("host", host.describe()));
        manifest.ifPresent(found -> parts.put("conditions", found.state().conditionsText()));
        return parts;
    }
}
