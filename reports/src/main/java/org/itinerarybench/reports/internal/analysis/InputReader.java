package org.itinerarybench.reports.internal.analysis;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.files.WholeFile;
import org.itinerarybench.formats.internal.jmh.JmhCsv;
import org.itinerarybench.formats.internal.jmh.JmhFile;
import org.itinerarybench.formats.internal.jmh.JmhFolder;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.formats.internal.jmh.JmhText;
import org.itinerarybench.formats.internal.results.ForkRecord;
import org.itinerarybench.formats.internal.results.ImportRules;
import org.itinerarybench.formats.internal.results.Manifest;
import org.itinerarybench.formats.internal.results.MapPoint;
import org.itinerarybench.formats.internal.results.ReportChoices;
import org.itinerarybench.formats.internal.results.ResultFolder;
import org.itinerarybench.formats.internal.results.RunTrace;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.formats.internal.results.SamplesReader;
import org.itinerarybench.formats.internal.results.SeriesPoint;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.TextFile;
import org.itinerarybench.inputs.Workbook;
import org.itinerarybench.inputs.internal.Lists;

/** Reads one result folder, JMH file or sample table. */
public final class InputReader {
    public static Evidence read(Path input, ImportRules rules, boolean details) {
        Evidence evidence = new Evidence();
        if (Files.isDirectory(input)) {
            readFolder(new ResultFolder(input), evidence, details);
        } else if (JmhCsv.holds(input) || JmhText.holds(input)) {
            addTimings(JmhFile.read(input), "", evidence);
            String kind = JmhCsv.holds(input) ? "CSV, which" : "text table, which rounds scores, names no threads and";
            evidence.warnings.add(input + " is JMH's " + kind
                    + " does not tell forks apart. Use -rf json for intervals and tests over forks.");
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

    /** The input, or its folders if those hold JMH files of one name, as there may be one for each JVM. */
    static List<Path> parts(Path input) {
        ResultFolder folder = new ResultFolder(input);
        List<Path> files = Files.isDirectory(input) && !isResult(folder) ? JmhFolder.files(input) : List.of();
        boolean namesakes = Lists.keys(files, Path::getFileName).size() < files.size();
        List<Path> tops =
                Lists.keys(files, file -> input.resolve(input.relativize(file).getName(0)));
        return namesakes && tops.size() > 1 ? tops : List.of(input);
    }

    private static boolean isResult(ResultFolder folder) {
        return Stream.of(folder.manifest(), folder.samples(), folder.forks()).anyMatch(Files::exists);
    }

    private static boolean isJson(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".json")
                || (!Workbook.holds(file)
                        && TextFile.of(file, StandardCharsets.ISO_8859_1).isJson());
    }

    private static void readFolder(ResultFolder folder, Evidence evidence, boolean details) {
        Optional<Manifest> manifest = folder.readManifest();

        if (!isResult(folder)) {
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
            boolean unfinished =
                    manifest.filter(found -> found.state().finished().isEmpty()).isPresent();
            TextFile samples =
                    unfinished ? WholeFile.wholeLines(folder.samples()) : TextFile.of(folder.samples(), null);
            addSamples(new SamplesReader(samples, ImportRules.OWN), evidence);
        }
        List<ForkRecord> forks = ForkRecord.readAll(folder.forks());
        List<ForkRecord> timed = new ArrayList<>();
        forks.forEach(fork -> (fork.failure().isEmpty() ? timed : evidence.failedForks).add(fork));
        List<String> machines = new ArrayList<>(Lists.keys(timed, ForkRecord::machine));
        manifest.ifPresent(found -> machines.addAll(found.state().machines().keySet()));
        if (Files.exists(folder.jmh())) {
            addTimings(JmhFile.read(folder.jmh()), machines.isEmpty() ? "" : machines.get(0), evidence);
        }

        evidence.forks.putAll(Lists.groups(timed, ForkRecord::cell));
        manifest.ifPresent(found -> addManifest(found, folder.root(), evidence));
        if (details) {
            evidence.traces.putAll(RunTrace.read(folder.traces()));
            evidence.series.putAll(Lists.groups(SeriesPoint.read(folder.series()), SeriesPoint::cell));
            evidence.places.putAll(Lists.groups(MapPoint.read(folder.places()), MapPoint::dataset));
        }
    }

    private static void addManifest(Manifest manifest, Path root, Evidence evidence) {
        evidence.manifests.add(manifest);
        evidence.choices = ReportChoices.of(manifest, root);
        evidence.ranHere.addAll(manifest.design().cells());
        evidence.machines.putAll(manifest.state().machines());
        evidence.datasets.putAll(manifest.datasets());
        long runs = evidence.allSamples().count();
        Manifest.Design design = manifest.design();
        List<JmhRow> rows = new ArrayList<>(evidence.ownRows());
        // Shards may have timed a cell in another way.
        evidence.otherBenchmarks.stream().filter(row -> row.cell().isPresent()).forEach(rows::add);
        long forks = evidence.failedForks.size();
        for (JmhRow row : rows) {
            // A precision may have added rounds, which make up for no missing ones.
            forks += Math.min(design.forks(), row.primary().observations().length);
        }
        long plannedRuns = (long) design.cells().size() * design.runs();
        long programs = design.cells().stream().filter(manifest::isProgram).count();
        long plannedForks = (design.cells().size() - programs) * design.forks();
        if (runs < plannedRuns || forks < plannedForks) {
            String shard = manifest.state().shard();
            String timed = plannedForks == 0 ? "" : " and " + forks + " of " + plannedForks + " timing forks";
            String held = " holds " + runs + " of " + plannedRuns + " runs" + timed + ". ";
            String again = "Run the same command again to finish it.";
            String next = shard.isEmpty() ? again : "It is shard " + shard + "; merge the shards.";
            evidence.missing.add("Partial: " + EvidenceLoader.nameOf(root) + held + next);
        }
    }

    private static void addSamples(SamplesReader table, Evidence evidence) {
        evidence.samples.putAll(Lists.groups(table.samples, Sample::cell));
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
            Map<String, JmhRow> own = row.cell()
                    .map(cell -> evidence.timings.computeIfAbsent(cell, unused -> new LinkedHashMap<>()))
                    .orElse(null);
            if (own == null || own.putIfAbsent(row.params().getOrDefault("machine", machine), row) != null) {
                evidence.otherBenchmarks.add(row);
            }
        }
    }
}
