package org.itinerarybench.benchmarks;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.itinerarybench.benchmarks.experiment.CodeHash;
import org.itinerarybench.benchmarks.git.Commits;
import org.itinerarybench.benchmarks.git.Git;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.history.HistoryEntry;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.formats.internal.results.JmhFactors;
import org.itinerarybench.formats.internal.results.Renames;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.formats.internal.results.Status;
import org.itinerarybench.reports.internal.compare.GateJudge;
import org.itinerarybench.reports.internal.compare.Outcome;
import org.itinerarybench.reports.internal.compare.StoredComparison;
import org.itinerarybench.reports.internal.compare.Thresholds;
import org.itinerarybench.reports.internal.compare.Verdict;
import org.itinerarybench.reports.internal.history.History;
import org.itinerarybench.solvers.Solver;
import org.itinerarybench.timing.internal.system.Children;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two results with awkward names, as the gate's judge, {@code compare} and {@code history} see them. */
class AgreementTest {
    private static final List<String> BUDGETS =
            List.of("native", "evaluations=500", "iterations=7", "time=20ms", "time=1.5s");
    private static final List<String> LABELS = List.of("ga (10)", "a on b", "x, time=3s", "it's @ 5", "p.B.m (avgt)");
    private static final List<String> VALUES =
            List.of("10", "SELECT * WHERE z=1", "a,b", "it's (avgt)", "two\nlines", "", "$HOME `x` \\", " é ");
    private static final double[] RATIOS = {0.5, 0.93, 0.98, 1, 1, 1.02, 1.07, 1.15, 3};
    private static final int FORKS = 5;
    private static final int RUNS = 20;

    @TempDir
    Path folder;

    private final Random random = new Random(29);

    /** One side's level of each measure. */
    private record Result(Factors factors, double millis, double bytes, double fitness, double evaluations) {
        List<Sample> runs() {
            return IntStream.rangeClosed(1, RUNS)
                    .mapToObj(run -> new Sample(
                            (Cell) factors,
                            run,
                            "s" + run,
                            Status.OK,
                            fitness * (1 + run / 1e4),
                            evaluations,
                            1,
                            "",
                            false,
                            "",
                            1,
                            "",
                            "",
                            Double.NaN))
                    .toList();
        }

        double millis(int fork) {
            return millis * (1 + fork * fork / 1e5);
        }
    }

    private <T> T any(List<T> some) {
        return some.get(random.nextInt(some.size()));
    }

    private double anyRatio() {
        return RATIOS[random.nextInt(RATIOS.length)];
    }

    private Factors anyFactors(int trial) {
        return trial % 2 == 0
                ? new Cell(
                        any(LABELS),
                        any(LABELS),
                        any(List.of(10, 20)),
                        BUDGETS.get(trial / 2 % BUDGETS.size()),
                        any(List.of("", "g1 on x")))
                : new JmhFactors(
                        "shop.Cart.total",
                        "",
                        any(List.of("avgt", "thrpt", "ss")),
                        1 + random.nextInt(3),
                        Map.of("kind", VALUES.get(trial / 2 % VALUES.size()), "mode", any(VALUES)));
    }

    @Test
    void theyAgreeOnWhatIsJudgedAndWhichWayItWent() throws IOException {
        Set<String> seen = new TreeSet<>();
        for (int trial = 0; trial < 150; trial++) {
            Factors factors = anyFactors(trial);
            Thresholds thresholds = new Thresholds(
                    any(List.of(List.of(), List.of("1%"), List.of("10%"), List.of("1%", factors.describe() + "=20%"))));
            Result old = new Result(factors, 2, any(List.of(0.0, 200.0, 5000.0)), 4, 1000);
            Result now = new Result(
                    factors,
                    2 * anyRatio(),
                    (old.bytes + any(List.of(0, 0, 100))) * anyRatio(),
                    4 * anyRatio(),
                    1000 * anyRatio());
            List<Path> stored = List.of(store(old, trial + "-old"), store(now, trial + "-new"));

            Map<String, String> gated = changes(gate(old, now, thresholds));
            assertThat(changes(StoredComparison.of(stored.get(0), stored.get(1), thresholds, new Renames(List.of()))))
                    .as("compare: %s, %s", old, now)
                    .isEqualTo(gated);
            assertThat(history(stored, thresholds)
                            .valueStream()
                            .collect(toMap(
                                    change -> asTime(change.path("metric").asText()),
                                    change -> change.path("effect").asText())))
                    .as("history: %s, %s", old, now)
                    .isEqualTo(gated);
            gated.forEach((metric, effect) -> seen.add(metric + " " + effect));
        }
        assertThat(seen).hasSize(8);
    }

    @Test
    @NeedsShell
    void thePrintedCommandSelectsJustThatBenchmark() throws IOException {
        Path jar = BenchmarkJars.of(folder, "cart", """
                package shop;
                import org.openjdk.jmh.annotations.*;
                @State(Scope.Thread) @BenchmarkMode(Mode.All) @Threads(2)
                public class Cart {
                    @Param({"1", "2"}) String kind;
                    @Param({"3", "4"}) String mode;
                    @Benchmark public void total() {}
                    @Benchmark public void totals() {}
                }""");
        Function<String, List<Map<String, String>>> labelled = entry -> LABELS.stream()
                .map(label -> Map.of("label", label, entry, entry.equals("solver") ? "ga" : "study-9"))
                .toList();
        Path experiment = Files.writeString(
                folder.resolve("all.yaml"),
                Json.text(Map.of(
                        "algorithms", labelled.apply("solver"),
                        "datasets", labelled.apply("source"),
                        "populations", List.of(10, 20),
                        "budgets", BUDGETS,
                        "jvms", List.of(Map.of("label", "g1 on x"), Map.of("label", "other")))));
        for (int trial = 0; trial < 2 * VALUES.size(); trial++) {
            Factors drawn = anyFactors(trial);
            Factors factors = drawn instanceof Cell cell
                    ? new Cell(cell.dataset(), cell.algorithm(), cell.population(), cell.budget(), "g1 on x")
                    : drawn;
            List<Path> stored = List.of(
                    store(new Result(factors, 2, 0, 4, 9), trial + "-old"),
                    store(new Result(factors, 3, 0, 3, 9), trial + "-new"));
            String command = history(stored, new Thresholds(List.of()))
                    .path(0)
                    .path("bisect")
                    .asText();
            List<String> words = List.of(Children.run("bash", "-c", "printf '%s\\0' " + command + " end")
                    .output()
                    .split("\0", -1));

            List<Object> gate = new ArrayList<>(List.of(
                    "gate --dry-run --baseline",
                    jar,
                    "--candidate",
                    factors instanceof Cell ? CodeHash.locationOf(Solver.class) : jar));
            words.subList(4, words.lastIndexOf("end"))
                    .forEach(word -> gate.add(word.equals("RESULT_FOLDER") ? experiment : Cli.whole(word)));
            assertThat(Cli.ok(gate.toArray()).out())
                    .as(command)
                    .contains("\n" + factors.describe() + "\n\n1 benchmark.");
        }
    }

    private static Outcome gate(Result old, Result now, Thresholds thresholds) {
        GateJudge judge = new GateJudge(1, thresholds);
        GateJudge.Row row = judge.row(old.factors);
        if (!(old.factors instanceof Cell cell) || row.addRuns(cell, old.runs(), now.runs(), false)) {
            for (int fork = 0; fork < FORKS; fork++) {
                row.add(new GateJudge.Pair(
                        old.millis(fork), now.millis(FORKS - 1 - fork), old.bytes, now.bytes, 0, true, false));
            }
        }
        return judge.outcome("old", "new", Outcome.Origin.NONE, List.of(), List.of());
    }

    private static Map<String, String> changes(Outcome outcome) {
        return outcome.comparisons().stream()
                .filter(row -> row.verdict() == Verdict.REGRESSED || row.verdict() == Verdict.IMPROVED)
                .collect(toMap(
                        row -> asTime(row.metric()), row -> row.verdict() == Verdict.REGRESSED ? "worse" : "better"));
    }

    /** The gate shows a throughput as a time. */
    private static String asTime(String metric) {
        return metric.equals("throughput") ? "time" : metric;
    }

    /** The changes in three commits with the old result, and three with the new. */
    private static JsonNode history(List<Path> results, Thresholds thresholds) throws IOException {
        Path store = results.get(0).resolveSibling(results.get(0).getFileName() + "-history");
        for (int night = 0; night < 6; night++) {
            HistoryEntry.Commit commit = new HistoryEntry.Commit(
                    String.valueOf(night).repeat(40),
                    Instant.ofEpochSecond(night).toString(),
                    true,
                    List.of(),
                    false);
            History.add(results.get(night / 3), commit, "ci", "", store, warning -> {});
        }
        History.Repository noGit = new Commits(new Git(store));
        History.Question question =
                new History.Question(null, null, thresholds, flag -> false, new Renames(List.of()), List.of());
        return Json.MAPPER
                .readTree(History.report(store, noGit, question, "json", null).text())
                .path("changes");
    }

    private Path store(Result result, String name) throws IOException {
        Path out = Files.createDirectory(folder.resolve(name));
        JmhFactors benchmark = result.factors instanceof JmhFactors own
                ? own
                : new JmhFactors("p" + JmhRow.OWN_BENCHMARK, "", "avgt", 1, result.factors.values());
        boolean rate = benchmark.mode().equals("thrpt");
        List<List<Double>> forks = IntStream.range(0, FORKS)
                .mapToObj(fork -> List.of(rate ? 1 / result.millis(fork) : result.millis(fork)))
                .toList();
        Json.write(
                out.resolve("jmh.json"),
                List.of(Map.of(
                        "benchmark", benchmark.benchmark(),
                        "mode", benchmark.mode(),
                        "threads", benchmark.threads(),
                        "params", benchmark.params(),
                        "primaryMetric",
                                Map.of(
                                        "score",
                                        forks.get(0).get(0),
                                        "scoreUnit",
                                        rate ? "ops/ms" : "ms/op",
                                        "rawData",
                                        forks),
                        "secondaryMetrics",
                                Map.of(JmhRow.ALLOCATION, Map.of("score", result.bytes, "scoreUnit", "B/op")))));
        if (result.factors instanceof Cell cell) {
            Files.writeString(out.resolve("manifest.json"), """
                    {"format": 1, "version": "0.1.0", "commit": "", "started": "2026-01-01T00:00:00Z", "finished": "2026-01-01T00:01:00Z",
                     "name": "", "experiment": {}, "seed": 1, "runs": 1, "forks": 0, "timing": {"seeds": 30}, "shard": "", "algorithms": {},
                     "jvmFlags": {}, "datasets": {}, "machines": {}, "cells": [%s]}""".formatted(Json.text(cell)));
            StringBuilder samples =
                    new StringBuilder("dataset,algorithm,population,budget,jvm,seed,fitness,evaluations\n");
            for (Sample run : result.runs()) {
                samples.append(CSVFormat.DEFAULT.format(
                                cell.dataset(),
                                cell.algorithm(),
                                cell.population(),
                                cell.budget().text(),
                                cell.jvm(),
                                run.seed(),
                                run.fitness(),
                                run.evaluations())
                        + "\n");
            }
            Files.writeString(out.resolve("samples.csv"), samples);
        }
        return out;
    }
}
