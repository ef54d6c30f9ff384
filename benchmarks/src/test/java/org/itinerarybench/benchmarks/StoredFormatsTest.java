package org.itinerarybench.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.execution.Host;
import org.itinerarybench.benchmarks.experiment.ExperimentFile;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.worker.Seeds;
import org.itinerarybench.formats.internal.history.HistoryEntry;
import org.itinerarybench.formats.internal.history.Measurement;
import org.itinerarybench.formats.internal.jmh.JmhFile;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.formats.internal.jmh.JmhWriter;
import org.itinerarybench.formats.internal.jmh.Metric;
import org.itinerarybench.formats.internal.jmh.OwnMetric;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.ForkRecord;
import org.itinerarybench.formats.internal.results.JmhFactors;
import org.itinerarybench.formats.internal.results.Machine;
import org.itinerarybench.formats.internal.results.Manifest;
import org.itinerarybench.formats.internal.results.ResultFolder;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.formats.internal.results.TuningLog;
import org.itinerarybench.formats.internal.results.TuningSettings;
import org.itinerarybench.reports.internal.history.History;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What users stored with a release must open in every later one. The fixtures are never edited. */
class StoredFormatsTest {
    private final Path fixtures = Path.of(System.getProperty("project.root"), "benchmarks/src/test/resources/format-1");
    private final Path results = fixtures.resolve("results");

    @TempDir
    Path folder;

    @Test
    void aResultFolderOpensWhole() {
        assertThat(Cli.ok("report", results, "--out", folder).out()).contains("short", "proven optimum");
        assertThat(Stream.of(
                        "accuracy-dataset",
                        "runtime-dataset",
                        "convergence-time-dataset",
                        "inside-short-dataset",
                        "map-city-6-2"))
                .allMatch(name -> Files.exists(folder.resolve("figures/" + name + ".svg")));
        assertThat(ForkRecord.readAll(new ResultFolder(results).forks())).hasSize(4);
        assertThat(Cli.ok("compare", results, results).out()).contains("Identical on 3 seeds");
    }

    @Test
    void samplesAndJmhJsonAloneGiveTheSameSummary() {
        String bare = Cli.ok("report", results.resolve("samples.csv"), results.resolve("jmh.json"), "--out", folder)
                .out();
        assertThat(bare).isEqualTo(Cli.ok("report", results, "--out", folder).out());
    }

    @Test
    void experimentFilesDatasetsChecksumsAndSeedsKeepTheirMeaning() {
        Manifest manifest = Manifest.read(new ResultFolder(results).manifest());
        for (Path experiment : List.of(fixtures.resolve("experiment.yaml"), results)) {
            ExperimentPlan plan = new ExperimentPlan(ExperimentFile.load(experiment.toString(), List.of()));
            assertThat(plan.cells()).isEqualTo(manifest.design().cells());
            plan.facts.forEach((label, facts) -> assertThat(facts.checksum())
                    .isEqualTo(manifest.datasets().get(label).checksum()));
        }
        assertThat(new ResultFolder(results).readSamples())
                .hasSize(6)
                .allMatch(run -> run.seed().equals(Long.toString(Seeds.of(1, run.run()))));
    }

    @Test
    void aHistoryOpensAndKnowsItsEntries() throws IOException {
        List<HistoryEntry> entries =
                HistoryEntry.in(fixtures.resolve("history")).toList();
        assertThat(entries.get(0).measurements()).hasSize(6);
        assertThat(entries.get(0).commit().date())
                .as("the clock's, which places nothing")
                .isNull();
        assertThat(entries.get(0).addTo(folder)).isEqualTo(HistoryEntry.Added.NEW);
        assertThat(folder.toFile().list())
                .isEqualTo(fixtures.resolve("history").toFile().list());
    }

    @Test
    void aHistoryWithLinesAndEnvironmentsOpensWhole() throws IOException {
        Path stored = fixtures.resolveSibling("format-3").resolve("history");
        HistoryEntry entry = HistoryEntry.in(stored).toList().get(0);
        assertThat(entry.commit().line()).hasSize(2).startsWith(entry.commit().name());
        assertThat(entry.measurements().get(0).environment()).containsKeys("JDK", "JVM flags", "host");
        entry.addTo(folder);
        assertThat(folder.toFile().list()).isEqualTo(stored.toFile().list());
    }

    @Test
    void aHistoryWithFactorsOpensWholeAndAnEarlierEntryIsStillKnown() throws IOException {
        List<Measurement> stored = HistoryEntry.in(
                        fixtures.resolveSibling("format-4").resolve("history"))
                .flatMap(entry -> entry.measurements().stream())
                .toList();
        assertThat(stored)
                .hasSize(17)
                .map(measured -> measured.factors().orElseThrow())
                .contains(
                        new Cell("study-9", "ts", null, "native", ""),
                        new JmhFactors("shop.Queue.both", "put", "avgt", 2, Map.of()));
        assertThat(stored).map(Measurement::rerun).contains(new Measurement.Rerun(1, 3, true));

        Path third = fixtures.resolveSibling("format-3");
        HistoryEntry earlier =
                HistoryEntry.in(third.resolve("history")).findFirst().orElseThrow();
        earlier.addTo(folder);
        assertThat(History.add(third.resolve("results"), earlier.commit(), null, "", folder, warning -> {}))
                .startsWith("Already stored");
    }

    @Test
    void aHistoryOfRatiosOpensWholeAndKnowsItsEntry() throws IOException {
        Path stored = fixtures.resolveSibling("format-4").resolve("ratios");
        HistoryEntry entry = HistoryEntry.in(stored).findFirst().orElseThrow();
        Measurement time = entry.measurements().get(0);
        assertThat(time.environment()).containsOnlyKeys(Measurement.BASELINE);
        assertThat(time.gated().baseline()).isEqualTo("v1");
        assertThat(time.values().get(0))
                .isStrictlyBetween(
                        time.gated().interval().get(0), time.gated().interval().get(1));
        entry.addTo(folder);
        assertThat(folder.toFile().list()).isEqualTo(stored.toFile().list());
    }

    @Test
    @NeedsShell
    void aFolderWithHoursDaysAndAProgramOpensWhole() {
        Path second = fixtures.resolveSibling("format-2");
        ResultFolder stored = new ResultFolder(second.resolve("results"));
        assertThat(Cli.ok("report", second.resolve("results"), "--out", folder).out())
                .contains("fixed", "ils");
        assertThat(folder.resolve("index.html")).content(UTF_8).contains("Two days");
        assertThat(folder.resolve("figures/map-places.svg")).exists();
        assertThat(stored.readSamples()).hasSize(6).allMatch(Sample::ok);
        assertThat(ForkRecord.readAll(stored.forks())).hasSize(2);
        Manifest manifest = Manifest.read(stored.manifest());
        for (Path experiment : List.of(second.resolve("experiment.yaml"), second.resolve("results"))) {
            ExperimentPlan plan = new ExperimentPlan(ExperimentFile.load(experiment.toString(), List.of()));
            assertThat(plan.cells()).isEqualTo(manifest.design().cells());
            plan.facts.forEach((label, facts) -> assertThat(facts.checksum())
                    .isEqualTo(manifest.datasets().get(label).checksum()));
        }
    }

    @Test
    void aFolderOfRealForksOpensWhole() throws IOException {
        Path third = fixtures.resolveSibling("format-3");
        ResultFolder stored = new ResultFolder(third.resolve("results"));
        Cli.ok("report", stored.root(), "--figures summary --out", folder);
        assertThat(folder.resolve("index.html")).content(UTF_8).contains("Real forks", "wall-clock scores", "90%");

        JmhWriter.write(
                folder.resolve("jmh.json"), ForkRecord.readAll(stored.forks()), Manifest.read(stored.manifest()));
        assertThat(JmhFile.read(folder.resolve("jmh.json")))
                .hasSize(2)
                .allMatch(row -> row.measured() == TimingMethod.ONE_CORE)
                .extracting(row -> row.primary().forkMeans())
                .isEqualTo(JmhFile.read(stored.root().resolve("jmh.json")).stream()
                        .map(row -> row.primary().forkMeans())
                        .toList());
        assertThat(ExperimentFile.load(third.resolve("experiment.yaml").toString(), List.of())
                        .get(Setting.PRECISION))
                .isEqualTo(900_000);
    }

    @Test
    void timesOfAnEarlierReleaseAreCalledWhatTheyAreAndNothingIsAddedToThem() throws IOException {
        Path stored = fixtures.resolveSibling("format-2").resolve("results");
        assertThat(Cli.ok("report", stored, "--figures summary --out", folder.resolve("report"))
                        .err())
                .contains("mostly by CPU time");
        assertThat(folder.resolve("report/index.html"))
                .content(UTF_8)
                .contains("which was not a JMH fork", "CPU time, not JMH", "were derived from each JVM")
                .doesNotContain("Runtimes were measured with JMH");

        Path file = Files.writeString(
                folder.resolve("e.yaml"), "{algorithms: [ts], datasets: [study-9], runs: 1, warmup: 0ms}");
        ResultFolder old = new ResultFolder(folder.resolve("old"));
        Cli.ok("run", file, "--no-timing --no-report --out", old.root());
        Manifest manifest = Manifest.read(old.manifest());
        new ForkRecord(
                        manifest.design().cells().get(0),
                        1,
                        Host.machine().id(),
                        ForkRecord.readAll(new ResultFolder(stored).forks())
                                .get(0)
                                .result(),
                        "",
                        null)
                .writeInto(old.forks());
        Cli.ok("run", file, "--forks 1 --no-report --out", old.root());
        assertThat(Cli.run("run", file, "--forks 2 --out", old.root()).err())
                .contains("timed by an earlier release", "--out NEW");
        assertThat(Cli.run("run quick --out", old.root()).err()).contains("timed by an earlier release");
    }

    @Test
    void shardsThatWereTimedInTwoWaysAreNeverPooled() throws IOException {
        ResultFolder stored =
                new ResultFolder(fixtures.resolveSibling("format-2").resolve("results"));
        List<ForkRecord> forks = ForkRecord.readAll(stored.forks());
        ((ObjectNode) forks.get(1).result())
                .withObjectProperty("secondaryMetrics")
                .remove(OwnMetric.ROUND.key);
        JmhWriter.write(folder.resolve("jmh.json"), forks, Manifest.read(stored.manifest()));
        assertThat(JmhFile.read(folder.resolve("jmh.json")))
                .extracting(JmhRow::measured)
                .containsExactly(TimingMethod.CPU_TURNS, TimingMethod.PLAIN_JMH);
        assertThat(Cli.ok("report", folder.resolve("jmh.json"), "--out", folder.resolve("report"))
                        .err())
                .contains("timed in another way");
        assertThat(JmhWriter.rowOf(forks).measured()).isEqualTo(TimingMethod.POOLED);
    }

    @Test
    void aFoldersScoreWeighsItsForksEquallyAndCountsThemHoweverTheyWereTimed() throws IOException {
        ResultFolder stored =
                new ResultFolder(fixtures.resolveSibling("format-3").resolve("results"));
        List<ForkRecord> forks = ForkRecord.readAll(stored.forks());
        ((ObjectNode) forks.get(0).result().path("primaryMetric"))
                .putArray("rawData")
                .addArray()
                .add(7.0);
        List<ForkRecord> ofCell = forks.stream()
                .filter(fork -> fork.cell().equals(forks.get(0).cell()))
                .toList();
        Metric joined = JmhWriter.rowOf(ofCell).primary();
        assertThat(joined.score())
                .isEqualTo((joined.forkMeans().get(0) + joined.forkMeans().get(1)) / 2);

        ((ObjectNode) forks.get(0).result()).put("timing", "unpinned-turns");
        Files.copy(stored.manifest(), folder.resolve("manifest.json"));
        Files.copy(stored.samples(), folder.resolve("samples.csv"));
        JmhWriter.write(folder.resolve("jmh.json"), forks, Manifest.read(stored.manifest()));
        assertThat(Cli.ok("report", folder, "--figures summary").err())
                .contains("on study-9 were timed in another way")
                .doesNotContain("Partial");
    }

    @Test
    void aTuningKeepsItsRuns() throws IOException {
        Path stored = fixtures.resolveSibling("format-2").resolve("tuning");
        for (String name : List.of("tuning.json", "tuning.csv")) {
            Files.copy(stored.resolve(name), folder.resolve(name));
        }
        TuningSettings settings = TuningSettings.read(folder.resolve("tuning.json"));
        assertThat(settings.space())
                .hasSize(6)
                .contains(new TuningSettings.Range("final-temperature", 0.001, 0.5, false, true, List.of()));
        assertThat(settings)
                .matches(held -> held.maxRuns() == 60
                        && held.seed() == 1
                        && held.datasets().get(0).label().equals("study-9"));
        new TuningLog(folder, settings).close();
        assertThat(TuningSettings.read(folder.resolve("tuning.json"))).isEqualTo(settings);
        assertThat(folder.resolve("tuning.json")).content().doesNotContain("Dimension");
        assertThat(folder.resolve("tuning.csv")).hasSameTextualContentAs(stored.resolve("tuning.csv"));
    }

    @Test
    void timingsFromTwoMachinesAreNeverPooled() throws IOException {
        Manifest manifest = Manifest.read(new ResultFolder(results).manifest());
        for (ForkRecord fork : ForkRecord.readAll(new ResultFolder(results).forks())) {
            ResultFolder shard = new ResultFolder(folder.resolve("shard" + fork.fork()));
            Machine machine = new Machine("cpu " + fork.fork(), 2, "Linux", "Java", "");
            new ForkRecord(fork.cell(), fork.fork(), machine.id(), fork.result(), "", null).writeInto(shard.forks());
            manifest.with(new Manifest.State(
                            manifest.state().started(),
                            manifest.state().finished(),
                            fork.fork() + "/2",
                            Map.of(machine.id(), machine),
                            Map.of(),
                            Map.of()))
                    .write(shard.manifest());
        }
        Cli merged =
                Cli.run("merge", folder.resolve("shard1"), folder.resolve("shard2"), "--out", folder.resolve("all"));
        assertThat(merged.err()).contains("several machines", "Partial");
        assertThat(JmhFile.read(folder.resolve("all/jmh.json")))
                .hasSize(4)
                .allMatch(
                        row -> row.primary().forks().size() == 1 && row.params().containsKey("machine"));
    }

    @Test
    void aNewerFormatIsRefused() throws IOException {
        Files.writeString(folder.resolve("manifest.json"), "{\"format\": 99}");
        assertThat(Cli.run("report", folder).err()).contains("newer itinerary-bench");
    }

    @Test
    void aFolderWithItsProgramAndJdkAndATuningAsDataOpenWhole() {
        Path third = fixtures.resolveSibling("format-3");
        Manifest manifest = Manifest.read(third.resolve("program/manifest.json"));
        assertThat(manifest.state().jdks().values()).singleElement().matches(jdks -> jdks.containsKey(""));
        assertThat(ExperimentFile.load(third.resolve("program").toString(), List.of())
                        .algorithm("mine")
                        .program()
                        .directory()
                        .resolve("lib/stops.txt"))
                .hasContent("5 7");
        assertThat(Cli.ok("report", third.resolve("program"), "--figures summary --out", folder)
                        .out())
                .contains("mine", "ts");
        assertThat(TuningSettings.read(third.resolve("tuning/tuning.json")).space())
                .containsExactly(new TuningSettings.Range("g", 1, 3, true, false, List.of()));
    }

    @Test
    void timesOfAWarmJitOpenWholeAndAreNeverJoinedWithThoseBefore() throws IOException {
        ResultFolder warm = new ResultFolder(fixtures.resolveSibling("format-4").resolve("timed"));
        ResultFolder before =
                new ResultFolder(fixtures.resolveSibling("format-3").resolve("results"));
        Cli.ok("report", warm.root(), "--figures summary --out", folder.resolve("warm"));
        Cli.ok("report", before.root(), "--figures summary --out", folder.resolve("before"));
        String retaken = "another try because the JIT compiled";
        assertThat(folder.resolve("warm/index.html")).content(UTF_8).contains(retaken);
        assertThat(folder.resolve("before/index.html")).content(UTF_8).doesNotContain(retaken);

        List<ForkRecord> forks = new ArrayList<>(ForkRecord.readAll(before.forks()));
        forks.addAll(ForkRecord.readAll(warm.forks()));
        forks.replaceAll(fork -> new ForkRecord(fork.cell(), fork.fork(), "one", fork.result(), "", fork.seeds()));
        JmhWriter.write(folder.resolve("jmh.json"), forks, Manifest.read(warm.manifest()));
        assertThat(JmhFile.read(folder.resolve("jmh.json")))
                .extracting(row -> row.basis().version())
                .containsExactly(2, 1, 2, 1);
    }

    @Test
    void aFolderWhoseJitTimeWasTakenOffIsNotContinued() throws IOException {
        Path file = Files.writeString(
                folder.resolve("e.yaml"), "{algorithms: [ts], datasets: [study-9], runs: 3, warmup: 0ms}");
        ResultFolder old = new ResultFolder(folder.resolve("old"));
        Cli.ok("run", file, "--no-timing --no-report --out", old.root());
        Path stored = fixtures.resolveSibling("format-3").resolve("results/forks");
        new ForkRecord(
                        Manifest.read(old.manifest()).design().cells().get(0),
                        1,
                        Host.machine().id(),
                        ForkRecord.readAll(stored).get(0).result(),
                        "",
                        null)
                .writeInto(old.forks());
        assertThat(Cli.run("run", file, "--forks 2 --out", old.root()).err())
                .contains("timed by an earlier release", "--out NEW");
    }

    @Test
    void theShardsOfAGateMerge() {
        Path stored = fixtures.resolveSibling("format-4");

        assertThat(Cli.ok("merge --no-report", stored.resolve("gate-1"), stored.resolve("gate-2"), "--out", folder)
                        .out())
                .contains("climb on study-9", "climb on city-20", "4 unchanged");
    }
}
