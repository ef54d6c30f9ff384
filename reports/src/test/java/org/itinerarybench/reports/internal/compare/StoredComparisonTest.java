package org.itinerarybench.reports.internal.compare;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.itinerarybench.formats.internal.results.Renames;
import org.itinerarybench.reports.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredComparisonTest {
    private static final String MANIFEST = """
            {"format": 1, "version": "0.1.0", "commit": "", "started": "2026-01-01T00:00:00Z",
             "finished": "2026-01-01T00:01:00Z", "name": "", "experiment": {}, "seed": 1, "runs": 1, "forks": 0,
             "timing": {"seeds": 30}, "shard": "", "algorithms": {}, "jvmFlags": {},
             "datasets": {"d": {"checksum": "abc", "venues": 4, "objective": "fitness", "reference": null}},
             "machines": {"m": {"cpu": "Slow", "cores": 2, "os": "Linux", "jvm": "17"}},
             "cells": [{"dataset": "d", "algorithm": "ts", "population": null, "budget": "native", "jvm": ""}]}
            """;

    @TempDir
    Path folder;

    private static Outcome compare(Path old, Path now) {
        return StoredComparison.of(old, now, new Thresholds(List.of()), new Renames(List.of()));
    }

    /** A result folder with one run of each algorithm. */
    private Path results(String name, String manifest, String... algorithms) throws IOException {
        Path results = Files.createDirectory(folder.resolve(name));
        Files.writeString(results.resolve("manifest.json"), manifest);
        Files.writeString(
                results.resolve("samples.csv"),
                "dataset,algorithm,seed,fitness,budget\n"
                        + Arrays.stream(algorithms)
                                .map(algorithm -> "d," + algorithm + ",1,3,native\n")
                                .collect(joining()));
        return results;
    }

    private Path jmh(String name, String... rows) throws IOException {
        return Fixtures.jmh(folder.resolve(name + ".json"), rows);
    }

    private static String with(String fields, String row) {
        return "{" + fields + ", " + row.substring(1);
    }

    private static String timing(String budget, String machine, double... forks) {
        return with("""
                "params": {"dataset": "d", "algorithm": "ts", "budget": "%s", "machine": "%s"}
                """.formatted(budget, machine), Fixtures.row("p.ItineraryBenchmark.solve", "avgt", "ms/op", forks));
    }

    private static String allocating(String bytes, String row) {
        return with("""
                "secondaryMetrics": {"gc.alloc.rate.norm": {"score": "%s", "scoreUnit": "B/op"}}
                """.formatted(bytes), row);
    }

    @Test
    void cellsOnOneSideAreMissingOrNew() throws IOException {
        Outcome outcome = compare(results("old", MANIFEST, "ts", "sa"), results("new", MANIFEST, "ts", "ga"));
        assertThat(outcome.comparisons())
                .extracting(Comparison::name, Comparison::verdict)
                .containsExactly(
                        tuple("ts on d", Verdict.UNCHANGED),
                        tuple("sa on d", Verdict.MISSING),
                        tuple("ga on d", Verdict.NEW));
        assertThat(outcome.warnings()).isEmpty();
        assertThat(outcome.incomplete()).isFalse();
    }

    @Test
    void anUnfinishedExperimentOnEitherSideMakesItIncomplete() throws IOException {
        Path whole = results("whole", MANIFEST, "ts");
        Path partial = results("partial", MANIFEST.replace("\"runs\": 1", "\"runs\": 2"), "ts");
        assertThat(compare(whole, partial).incomplete()).isTrue();
        assertThat(compare(partial, whole).incomplete()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "Slow, Fast, The machine differs",
        "abc, abd, The checksum of the dataset d differs",
        "'\"seed\": 1', '\"seed\": 2', The seed differs",
        "30, 10, The number of timed seeds differs"
    })
    void aDifferentSetUpIsPointedOut(String was, String now, String warning) throws IOException {
        assertThat(compare(results("old", MANIFEST, "ts"), results("new", MANIFEST.replace(was, now), "ts"))
                        .warnings())
                .singleElement()
                .asString()
                .startsWith(warning);
    }

    @Test
    void aDifferentJvmIsPointedOut() throws IOException {
        String row = timing("native", "m", 1);
        assertThat(compare(jmh("old", row), jmh("new", with("\"jdkVersion\": \"21\"", row)))
                        .warnings())
                .containsExactly("The JVM version differs: it was \"unrecorded\" and is now \"21\".");
    }

    @Test
    void runsAreNeitherMissingFromNorNewToAJmhFile() throws IOException {
        Path results = results("results", MANIFEST, "ts");
        Path file = Fixtures.jmh(results.resolve("jmh.json"), timing("native", "m", 1));
        for (Outcome outcome : List.of(compare(results, file), compare(file, results))) {
            assertThat(outcome.comparisons()).extracting(Comparison::metric).containsExactly("time");
            assertThat(outcome.warnings()).containsExactly("Only one side has samples, so quality was not compared.");
        }
    }

    @Test
    void rowsOnOneSideAreNamedInFull() throws IOException {
        Outcome outcome = compare(
                jmh(
                        "old",
                        with(
                                "\"params\": {\"size\": \"9\", \"kind\": \"x\"}",
                                Fixtures.row("p.B.a", "avgt", "ms/op", 1))),
                jmh("new", Fixtures.row("p.B.b", "thrpt", "ops/s", 1).replace("\"threads\": 1", "\"threads\": 4")));
        assertThat(outcome.comparisons())
                .extracting(Comparison::name, Comparison::metric, Comparison::verdict)
                .containsExactly(
                        tuple("p.B.a kind=x size=9 (avgt)", "time", Verdict.MISSING),
                        tuple("p.B.b (thrpt, 4 threads)", "throughput", Verdict.NEW));
        assertThat(outcome.warnings()).containsExactly("The two have no benchmark in common.");
    }

    @Test
    void rowsShareTheErrorRate() throws IOException {
        Path file =
                jmh("both", Fixtures.row("p.B.a", "avgt", "ms/op", 1, 2, 4), Fixtures.row("p.B.b", "avgt", "ms/op", 1));
        // In doublings the error is sqrt(2/3) with 4 degrees. At 1% / 2, SciPy's t.ppf(0.9975, 4) is 5.5975684.
        assertThat(compare(file, file).comparisons().get(0).ratio().high())
                .isCloseTo(Math.pow(2, 5.5975684 * Math.sqrt(2 / 3.0)), within(1e-5));
    }

    @Test
    void ofSeveralMachinesTheSharedOneIsCompared() throws IOException {
        Outcome outcome = compare(
                jmh("old", timing("native", "a", 10, 10, 10), timing("native", "b", 1, 1, 1)),
                jmh("new", timing("native", "b", 1, 1, 1)));
        assertThat(outcome.comparisons()).extracting(Comparison::verdict).containsExactly(Verdict.UNCHANGED);
        assertThat(outcome.warnings()).singleElement().asString().contains("several machines");
    }

    @ParameterizedTest
    @CsvSource({"native, 2000, true", "time=2ms, 2000, false", "native, NaN, false"})
    void allocationIsJudgedWhereItWasMeasuredOnFixedWork(String budget, String bytes, boolean regressed)
            throws IOException {
        String row = timing(budget, "m", 1, 1, 1);
        assertThat(compare(jmh("old", allocating("1000", row)), jmh("new", allocating(bytes, row)))
                        .tally())
                .isEqualTo(
                        regressed
                                ? "1 regressed, 1 unchanged"
                                : budget.equals("native") ? "1 unchanged" : "0 compared");
    }

    @Test
    void aMetricThatOneSideLacksIsSaidNotToBeCompared() throws IOException {
        String row = Fixtures.row("p.B.a", "avgt", "ms/op", 1, 1, 1);
        Path plain = jmh("plain", row);
        Path profiled = jmh("profiled", allocating("100", row));

        assertThat(compare(profiled, plain).warnings())
                .containsExactly("Only the old results have allocation, so it was not compared, for p.B.a (avgt).");
        assertThat(compare(plain, profiled).warnings())
                .singleElement()
                .asString()
                .startsWith("Only the new results have allocation");
    }

    @Test
    void anotherWarmUpIsPointedOut() throws IOException {
        String row = Fixtures.row("p.B.a", "ss", "ms/op", 1);
        String warmUp = "\"warmupTime\": \"1 s\", \"warmupIterations\": ";

        assertThat(compare(jmh("old", with(warmUp + 10, row)), jmh("new", with(warmUp + 0, row)))
                        .warnings())
                .containsExactly("The warm-up differs: it was \"10 x 1 s\" and is now \"none\".");
        assertThat(compare(
                                jmh("old", with(warmUp + 5, row)),
                                jmh("new", with(warmUp.replace("1 s", "1000 ms") + 5, row)))
                        .warnings())
                .isEmpty();
    }

    @Test
    void failedRunsLeaveItIncompleteUntilTheirCellIsAccepted() throws IOException {
        Path sound = results("sound", MANIFEST, "ts", "sa");
        Path broken = results("broken", MANIFEST);
        Files.writeString(
                broken.resolve("samples.csv"),
                "dataset,algorithm,seed,fitness,budget,status\nd,ts,1,3,native,ok\nd,sa,1,,native,crashed\n");
        Outcome outcome = compare(sound, broken);

        assertThat(outcome.lacking()).isTrue();
        assertThat(outcome.accepting(List.of("ts")).lacking()).isTrue();
        assertThat(outcome.accepting(List.of("sa"))).matches(accepted -> !accepted.lacking() && !accepted.regressed());
        assertThat(compare(broken, sound)).matches(mended -> !mended.lacking() && mended.improved());
    }
}
