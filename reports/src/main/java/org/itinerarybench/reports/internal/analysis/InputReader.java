package org.itinerarybench.reports.internal.analysis;

import static java.util.stream.Collectors.groupingBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.files.WholeFile;
import org.itinerarybench.formats.internal.jmh.JmhCsv;
import org.itinerarybench.formats.internal.jmh.JmhFile;
import org.itinerarybench.formats.internal.jmh.JmhFolder;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.ForkRecord;
import org.itinerarybench.formats.internal.results.ImportRules;
import org.itinerarybench.formats.internal.results.Manifest;
import org.itinerarybench.formats.internal.results.MapPoint;
import org.itinerarybench.formats.internal.results.ReportChoices;
import org.itinerarybench.formats.internal.results.ResultFolder;
import org.itinerarybench.formats.internal.results.RunTrace;
import org.itinerarybench.formats.internal.results.SamplesReader;
import org.itinerarybench.formats.internal.results.SeriesPoint;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.TextFile;
import org.itinerarybench.inputs.Workbook;

/** Reads one result folder, JMH file or sample table. */
public final class InputReader {
    private InputReader() {}

    public static Evidence read(Path input, ImportRules rules, boolean details) {
        Evidence evidence = new Evidence();
        if (Files.isDirectory(input)) {
            readFolder(new ResultFolder(input), evidence, details);
        } else if (JmhCsv.holds(input)) {
            addTimings(JmhFile.read(input), "", evidence);
            evidence.warnings.add(
                    input + " is JMH's CSV, which has no forks and so gives no intervals. Use -rf json for those.");
        } else if (isJson(input)) {
            addTimings(JmhFile.read(input), "", evidence);
        } else {
            addSamples(SamplesReader.of(TextFile.ofTable(input, rules.tables()), rules), evidence);
            if (evidence.samples.isEmpty()) {
                throw new BadInputException(input + " has no runs below its header. Add a row for each run.");
            }
        }
        return evidence;
    }

    private static boolean isJson(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".json")
                || (!Workbook.holds(file)
                        && TextFile.of(file, StandardCharsets.ISO_8859_1).isJson());
    }

    private static void readFolder(ResultFolder folder, Evidence evidence, boolean details) {
        Optional<Manifest> manifest = folder.readManifest();

        if (manifest.isEmpty() && !Files.exists(folder.samples()) && !Files.exists(folder.forks())) {
            List<JmhRow> rows = JmhFolder.read(folder.root());
            if (rows.isEmpty()) {
                throw new BadInputException(
                        folder.root()
                                + " is not a result folder: it has no samples.csv and no JMH files. Name the folder that run wrote, or one with the .json files of JMH's -rf json.");
            }
            addTimings(rows, "", evidence);
            return;
        }
        if (Files.exists(folder.samples())) {
            addSamples(
                    new SamplesReader(
                            manifest.filter(found -> found.state().finished().isEmpty())
                                            .isPresent()
                                    ? WholeFile.wholeLines(folder.samples())
                                    : TextFile.of(folder.samples(), null),
                            ImportRules.OWN),
                    evidence);
        }
        List<ForkRecord> forks = ForkRecord.readAll(folder.forks());
        String machine = forks.stream()
                .filter(fork -> fork.failure().isEmpty())
                .map(ForkRecord::machine)
                .findFirst()
                .or(() -> manifest.flatMap(
                        found -> found.state().machines().keySet().stream().findFirst()))
                .orElse("");
        if (Files.exists(folder.jmh())) {
            addTimings(JmhFile.read(folder.jmh()), machine, evidence);
        }
        forks.stream().filter(fork -> !fork.failure().isEmpty()).forEach(evidence.failedForks::add);
        manifest.ifPresent(found -> addManifest(found, folder.root(), evidence));
        if (details) {
            evidence.traces.putAll(RunTrace.read(folder.traces()));
            evidence.series.putAll(SeriesPoint.read(folder.series()).stream().collect(groupingBy(SeriesPoint::cell)));
            evidence.places.putAll(MapPoint.read(folder.places()));
        }
    }

    private static void addManifest(Manifest manifest, Path root, Evidence evidence) {
        evidence.manifests.add(manifest);
        evidence.choices = ReportChoices.of(manifest, root);
        evidence.ranHere.addAll(manifest.design().cells());
        evidence.machines.putAll(manifest.state().machines());
        evidence.datasets.putAll(manifest.datasets());
        long runs = evidence.allSamples().count();
        long forks = Stream.concat(
                                evidence.timings.values().stream().flatMap(rows -> rows.values().stream()),
                                // Shards may have timed a cell in another way.
                                evidence.otherBenchmarks.stream()
                                        .filter(row -> row.cell().isPresent()))
                        // A precision may have added rounds, which make up for no missing ones.
                        .mapToLong(row -> Math.min(
                                manifest.design().forks(), row.primary().observations().length))
                        .sum()
                + evidence.failedForks.size();
        long plannedRuns =
                (long) manifest.design().cells().size() * manifest.design().runs();
        long plannedForks = manifest.design().cells().stream()
                        .filter(cell -> !manifest.isProgram(cell))
                        .count()
                * manifest.design().forks();
        if (runs < plannedRuns || forks < plannedForks) {
            evidence.missing.add("Partial: " + EvidenceLoader.nameOf(root) + " holds " + runs + " of " + plannedRuns
                    + " runs"
                    + (plannedForks == 0 ? "" : " and " + forks + " of " + plannedForks + " timing forks") + ". "
                    + (manifest.state().shard().isEmpty()
                            ? "Run the same command again to finish it."
                            : "It is shard " + manifest.state().shard() + "; merge the shards."));
        }
    }

    private static void addSamples(SamplesReader table, Evidence evidence) {
        table.samples.forEach(sample -> evidence.samples
                .computeIfAbsent(sample.cell(), unused -> new ArrayList<>())
                .add(sample));
        evidence.datasets.putAll(table.datasets);
        table.datasets.keySet().forEach(dataset -> evidence.minimised.put(dataset, table.minimised));
        evidence.warnings.addAll(table.warnings);
        if (!table.damage.isEmpty()) {
            evidence.warnings.add(table.damage);
            evidence.damagedSeeds.add(table.damage);
        }
    }

    private static void addTimings(List<JmhRow> rows, String machine, Evidence evidence) {
        for (JmhRow row : rows) {
            Optional<Cell> cell = row.cell();
            if (cell.isEmpty()
                    || evidence.timings
                                    .computeIfAbsent(cell.get(), unused -> new LinkedHashMap<>())
                                    .putIfAbsent(row.params().getOrDefault("machine", machine), row)
                            != null) {
                evidence.otherBenchmarks.add(row);
            }
        }
    }
}
