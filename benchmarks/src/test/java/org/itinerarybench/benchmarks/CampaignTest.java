package org.itinerarybench.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.itinerarybench.benchmarks.store.FolderLock;
import org.itinerarybench.formats.internal.jmh.JmhFile;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.formats.internal.results.ResultFolder;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.reports.internal.statistics.Estimates;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class CampaignTest {
    private static final String RUN =
            "run --algorithms sa,ga --populations 5 --datasets study-9 --budget evaluations=2000 --warmup 0ms --no-timing --no-report";
    private static final int RUNS = 300;

    @TempDir
    static Path shared;

    private static List<String> expected;

    @TempDir
    Path folder;

    @BeforeAll
    static void oneThread() {
        Cli.ok(RUN, "--runs", RUNS, "--out", shared);
        expected = Cli.samples(shared);
        assertThat(expected).hasSize(2 * RUNS);
    }

    @Test
    void twoThreadsGiveTheSameSamples() {
        Cli.ok(RUN, "--runs", RUNS, "--threads 2 --out", folder);
        assertThat(Cli.samples(folder)).isEqualTo(expected);
    }

    @Test
    void threeShardsGiveTheSameSamplesAndMergeNoticesFaults() {
        List<Path> shards = IntStream.rangeClosed(1, 3)
                .mapToObj(shard -> folder.resolve("s" + shard))
                .toList();
        IntStream.range(0, 3)
                .forEach(i -> Cli.ok(RUN, "--runs", RUNS, "--shard", (i + 1) + "/3", "--out", shards.get(i)));
        Path out = folder.resolve("all");
        Cli partial = Cli.run("merge", shards.get(0), shards.get(2), "--no-report --out", out);
        assertThat(List.of(partial.code(), partial.err().contains("Shard 2/3 is missing")))
                .containsExactly(3, true);
        assertThat(Cli.run("merge", shards.get(0), shards.get(0), "--out", out).err())
                .contains("doubled");
        assertThat(Cli.run("merge", shards.get(0), shards.get(1), shards.get(2), "--out", shared)
                        .err())
                .contains("holds other results");
        Cli.ok("merge", shards.get(0), shards.get(1), shards.get(2), "--no-report --out", out);
        assertThat(Cli.samples(out)).isEqualTo(expected);
    }

    @Test
    void aRunKilledAtSeveralPointsResumesToTheSameSamples() throws IOException, InterruptedException {
        ResultFolder results = new ResultFolder(folder);
        for (int lines : new int[] {0, 20, RUNS + 20}) {
            Process process = Cli.start(RUN, "--runs", RUNS, "--out", folder);
            while (process.isAlive()
                    && !(lines == 0
                            ? Files.exists(results.manifest())
                            : Files.exists(results.samples())
                                    && Files.readAllLines(results.samples()).size() > lines)) {
                Thread.sleep(1);
            }
            List<ProcessHandle> workers = process.descendants().toList();
            process.destroyForcibly().waitFor();
            // Workers end themselves. An orphan that nothing reaps stays listed, but has no command any more.
            while (workers.stream()
                    .anyMatch(worker ->
                            worker.isAlive() && worker.info().command().isPresent())) {
                Thread.sleep(10);
            }
        }
        Files.writeString(results.samples(), "study-9,sa,,12,2.9,\"torn", StandardOpenOption.APPEND);
        Files.writeString(
                results.traces(), "study-9,sa,,evaluations=2000,,300,1,0.1,9\nstudy-9,sa", StandardOpenOption.APPEND);
        Cli.ok(RUN, "--runs", RUNS, "--out", folder);
        assertThat(Cli.samples(folder)).isEqualTo(expected);
        assertThat(Files.readAllLines(results.traces()))
                .hasSameSizeAs(Files.readAllLines(new ResultFolder(shared).traces()));
    }

    @Test
    void anExperimentGrowsWithoutRedoingRowsAndOthersAreRefused() throws IOException {
        Cli.ok(RUN.replace("sa,ga", "ga"), "--runs 5 --out", folder);
        List<Sample> first = new ResultFolder(folder).readSamples();
        Cli.ok(RUN, "--runs", RUNS, "--out", folder);
        assertThat(Cli.samples(folder)).isEqualTo(expected);
        assertThat(new ResultFolder(folder).readSamples()).containsAll(first);
        String before = Files.readString(folder.resolve("samples.csv"));
        Map.of("--seed 2", "its seed is 1", "--day 300", "other content", "--shard 1/2", "not a shard")
                .forEach((option, reason) -> assertThat(Cli.run(RUN, "--runs", RUNS, option, "--out", folder)
                                .err())
                        .contains(reason));
        assertThat(Cli.run(RUN, "--runs 5 --out", folder).err()).contains("300 runs");
        Closeable lock = FolderLock.take(folder);
        try (lock) {
            assertThat(Cli.start(RUN, "--runs", RUNS, "--out", folder)
                            .onExit()
                            .join()
                            .exitValue())
                    .isEqualTo(2);
        }
        assertThat(folder.resolve("samples.csv")).hasContent(before);
    }

    @Test
    void solveReproducesARow() throws IOException {
        Sample row = new ResultFolder(shared).readSamples().get(RUNS + 6);
        JsonNode again = Cli.ok(
                        "solve study-9 --algorithm ga --population 5 --budget evaluations=2000 --format json --seed",
                        row.seed())
                .json();
        assertThat(again.path("fitness").asDouble()).isEqualTo(row.fitness());
        assertThat(again.path("stops").valueStream().map(JsonNode::asText)).isEqualTo(Sample.splitStops(row.stops()));
    }

    @Test
    void aFaultySolverCostsOnlyItsOwnRuns() throws IOException {
        Path jar = Plugins.jar(
                folder.resolve("faulty.jar"),
                Map.of(
                        "thrower", "System.out.println(1); throw new IllegalStateException(\"=no,\\n\\\"way\");",
                        "hanger", "while (true) {}",
                        "hog",
                                "var held = new java.util.ArrayList<long[]>(); while (true) held.add(new long[1 << 20]);",
                        "greedy", "for (int i = 0; i < 99; i++) search.evaluate(1);",
                        "cheat", "search.report(new int[] {1, 1}, 2);",
                        "quitter", "Runtime.getRuntime().halt(9);"));
        Cli result = Cli.run(
                "run --algorithms thrower,hanger,hog,greedy,cheat,quitter,sa --datasets study-9 --budget evaluations=50 --runs 1 --warmup 0ms --timeout 2s --heap 64m --threads 2 --no-timing --plugin",
                jar,
                "--out",
                folder.resolve("out"));
        assertThat(result.code()).isEqualTo(3);
        assertThat(new ResultFolder(folder.resolve("out")).readSamples())
                .extracting(run -> run.status().word())
                .containsExactly("error", "timeout", "out-of-memory", "overrun", "invalid", "crashed", "ok");
        assertThat(folder.resolve("out/report/index.html"))
                .content()
                .contains("6 of 7 runs failed", "IllegalStateException");
    }

    @Test
    @NeedsShell
    void realForksTakeAPluginAndAwkwardPathsAndResume() throws IOException {
        Path home = Files.createDirectory(folder.resolve("a b, \"c\" 'd'"));
        Path jar = Plugins.jar(home.resolve("my, solver.jar"), Map.of("mine", "search.evaluate(1);"));
        Files.writeString(home.resolve("x&-y, z.csv"), "name,rating,duration,lat,lon\nHotel,,,0,0\nA,4,60,0.01,0\n");
        Path file = Files.writeString(home.resolve("e.yaml"), """
                plugins: ["my, solver.jar"]
                algorithms: [mine]
                datasets: ["x&-y, z.csv"]
                runs: 2
                warmup: 0ms
                jmh: {forks: 1, warmup-iterations: 0, iterations: 2, time: 10ms}
                """);
        Path out = home.resolve("out");
        Cli.ok("run", file, "--no-report --out", out);
        List<Double> firstFork =
                JmhFile.read(out.resolve("jmh.json")).get(0).primary().forks().get(0);
        Cli.ok("run", file, "--forks 2 --out", out);
        JmhRow row = JmhFile.read(out.resolve("jmh.json")).get(0);
        assertThat(row.params()).containsEntry("dataset", "x&-y, z").containsEntry("population", "");
        assertThat(row.primary().forks()).hasSize(2).first().isEqualTo(firstFork);
        assertThat(row.primary().score())
                .isCloseTo(Estimates.mean(row.primary().observations()).value(), withinPercentage(1e-6));

        Path other = Plugins.jar(home.resolve("other.jar"), Map.of("mine", "search.evaluate();"));
        Files.writeString(
                file,
                Files.readString(file)
                        .replace(
                                jar.getFileName().toString(),
                                other.getFileName().toString()));
        assertThat(Cli.run("run", file, "--forks 2 --out", out).err()).contains("different solver build");
        Files.delete(jar);
        Cli.ok(
                "run",
                Files.move(out, folder.resolve("moved")),
                "--no-timing --no-report --out",
                folder.resolve("again"));
        assertThat(Cli.samples(folder.resolve("again"))).isEqualTo(Cli.samples(folder.resolve("moved")));
    }

    @Test
    void anExperimentsReportChoicesStayWithItsFolderAndAGridIsNamedByWhatVaries() throws IOException {
        Files.writeString(folder.resolve("g.csv"), "dataset,group\nstudy-9,small\n");
        Path file = Files.writeString(
                folder.resolve("e.yaml"),
                "{name: Cooling, algorithms: [ts, {solver: sa, parameters: {accepts: 5, cooling: [0.8, 0.95]}}], datasets: [study-9, city-5], runs: 2, warmup: 0ms, report: {rename: {ts: Tabu}, groups: g.csv, figures: summary}}");
        assertThat(Cli.run("run", file, "--control nobody --out", folder.resolve("out"))
                        .code())
                .isEqualTo(2);
        assertThat(folder.resolve("out")).doesNotExist();
        Cli.ok("run", file, "--no-timing --no-report --out", folder.resolve("out"));
        Files.delete(folder.resolve("g.csv"));
        assertThat(Cli.ok("report", folder.resolve("out")).out())
                .contains("Tabu", "sa:cooling=0.8")
                .doesNotContain("accepts");
        assertThat(folder.resolve("out/report/index.html"))
                .content()
                .contains(": Cooling</h1>", "ungrouped", "time-to-target-native", "ecdf-all-evaluations-native");
    }

    @Test
    void seedsThatASpreadsheetDamagedAreNeitherComparedNorResumed() throws IOException {
        Cli.ok(RUN, "--runs 3 --out", folder);
        Path file = folder.resolve("samples.csv");
        String whole = Files.readString(file);
        for (String damaged : List.of("2.09879E+11", "209879000000")) {
            Files.writeString(file, whole.replaceAll(",\\d{11,14},", "," + damaged + ","));
            assertThat(List.of(Cli.run("compare", folder, folder), Cli.run(RUN, "--runs 4 --out", folder)))
                    .allMatch(result -> result.code() == 2 && result.err().contains("column \"seed\""));
        }
    }

    @Test
    void theDecimalOptionReachesTheBestKnownTable() throws IOException {
        Path best = Files.writeString(folder.resolve("best.csv"), "dataset,best\nstudy-9,\"1,234\"\n");
        assertThat(Cli.run(RUN, "--dry-run --best-known", best).err()).contains("--decimal point");
        Cli.ok(RUN.replace("sa,ga", "sa"), "--dry-run --decimal point --best-known", best);
    }
}
