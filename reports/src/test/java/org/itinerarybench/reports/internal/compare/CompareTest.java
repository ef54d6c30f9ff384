package org.itinerarybench.reports.internal.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.formats.internal.results.Renames;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.formats.internal.results.Status;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.reports.Fixtures;
import org.itinerarybench.reports.internal.statistics.SignedRank;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareTest {
    private static final double[] STEADY = {100, 101, 99, 100.5, 99.5};

    @TempDir
    Path folder;

    private Outcome compare(List<String> old, List<String> now, String... thresholds) throws IOException {
        return StoredComparison.of(
                Fixtures.jmh(folder.resolve("old.json"), old.toArray(String[]::new)),
                Fixtures.jmh(folder.resolve("new.json"), now.toArray(String[]::new)),
                new Thresholds(List.of(thresholds)),
                new Renames(List.of()));
    }

    private static double[] times(double factor, double... values) {
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }

    private static List<Sample> runs(IntToDoubleFunction fitness, double evaluations) {
        return IntStream.range(0, 40)
                .mapToObj(run -> new Sample(
                        new Cell("d", "a", null, "native", ""),
                        run,
                        "s" + run,
                        Status.OK,
                        fitness.applyAsDouble(run),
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

    private static List<Verdict> verdicts(List<Sample> before, List<Sample> after) {
        return RunChecks.of(before.get(0).cell(), before, after, 0.05, 1).stream()
                .map(Comparison::verdict)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "avgt, ms/op, ms/op, 1.1, REGRESSED",
        "avgt, ms/op, ms/op, 0.9, IMPROVED",
        "avgt, ms/op, ms/op, 1.02, UNCHANGED",
        "avgt, ms/op, ms/op, 1.045, INCONCLUSIVE",
        "avgt, ms/op, us/op, 1000, UNCHANGED",
        "thrpt, ops/s, ops/s, 0.9, REGRESSED",
        "thrpt, ops/s, ops/min, 66, IMPROVED"
    })
    void verdictsNeedSignificanceAndSize(String mode, String oldUnit, String newUnit, double factor, Verdict verdict)
            throws IOException {
        Outcome outcome = compare(
                List.of(Fixtures.row("p.B.m", mode, oldUnit, STEADY)),
                List.of(Fixtures.row("p.B.m", mode, newUnit, times(factor, STEADY))));
        assertThat(outcome.comparisons()).extracting(Comparison::verdict).containsExactly(verdict);
    }

    @Test
    void oneForkSaysWhatToRunUnlessTheChangeIsHuge() throws IOException {
        List<String> old = List.of(Fixtures.row("p.B.m", "avgt", "ms/op", 1));
        assertThat(compare(old, List.of(Fixtures.row("p.B.m", "avgt", "ms/op", 1.8)))
                        .comparisons()
                        .get(0)
                        .note())
                .contains("--forks 5");
        assertThat(compare(old, List.of(Fixtures.row("p.B.m", "avgt", "ms/op", 3)))
                        .has(Verdict.REGRESSED))
                .isTrue();
    }

    @Test
    void thresholdsCanBeSetForOneBenchmark() throws IOException {
        Outcome outcome = compare(
                List.of(Fixtures.row("p.B.a", "avgt", "ms/op", STEADY), Fixtures.row("p.B.b", "avgt", "ms/op", STEADY)),
                List.of(
                        Fixtures.row("p.B.a", "avgt", "ms/op", times(1.1, STEADY)),
                        Fixtures.row("p.B.b", "avgt", "ms/op", times(1.1, STEADY))),
                "B.b=20%",
                "typo=1%");
        assertThat(outcome.comparisons())
                .extracting(Comparison::verdict)
                .containsExactly(Verdict.REGRESSED, Verdict.UNCHANGED);
        assertThat(outcome.warnings()).singleElement().asString().contains("typo");
    }

    @Test
    void filesWithNothingInCommonNeverPass() throws Exception {
        Outcome outcome = compare(
                List.of(Fixtures.row("p.B.<a>&", "avgt", "ms/op", 1)),
                List.of(Fixtures.row("p.B.<a>&", "ss", "ms/op", 1)));
        assertThat(outcome.lacking()).isTrue();
        OutcomeFormats formats = new OutcomeFormats(outcome, false, OutcomeFormats.Blame.NONE);
        assertThat(Json.MAPPER.readTree(formats.as("json")).findValuesAsText("verdict"))
                .containsExactly("missing", "new");
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new ByteArrayInputStream(formats.as("junit").getBytes(UTF_8)))
                        .getDocumentElement()
                        .getAttribute("errors"))
                .isEqualTo("1");
        assertThat(formats.as("markdown")).contains("&lt;a&gt;&amp;");
    }

    @Test
    void qualityAndEvaluationsArePairedBySeed() {
        List<Sample> before = runs(run -> 3 + run % 7 * 0.2, 1000);
        assertThat(verdicts(before, before)).containsExactly(Verdict.UNCHANGED, Verdict.UNCHANGED);
        assertThat(verdicts(before, runs(run -> 2.99 + run % 7 * 0.2, 500)))
                .containsExactly(Verdict.REGRESSED, Verdict.IMPROVED);
        assertThat(verdicts(before, runs(run -> 3 + (run + 3) % 7 * 0.2, 1200)))
                .containsExactly(Verdict.INCONCLUSIVE, Verdict.REGRESSED);
        // SciPy 1.10.1: permutation_test on the signed ranks.
        assertThat(SignedRank.of(new double[] {1, 1, 1, 2, 2, 0, 0, -1, 3, 1, 1, 2, -2, 1})
                        .p())
                .isCloseTo(194 / 4096.0, within(1e-9));
    }

    @Test
    void allocationIgnoresAFewBytes() {
        assertThat(Judge.allocation(new Factors.Named("m"), new double[] {1000}, new double[] {1032}, 0.05)
                        .verdict())
                .isEqualTo(Verdict.UNCHANGED);
        assertThat(Judge.allocation(new Factors.Named("m"), new double[] {1000, 1001}, new double[] {1200, 1201}, 0.05)
                        .verdict())
                .isEqualTo(Verdict.REGRESSED);
    }

    @Test
    void lookingRepeatedlyKeepsTheErrorRate() {
        Random random = new Random(1);
        int alarms = 0;
        for (int gate = 0; gate < 2000; gate++) {
            PairedTrial trial = new PairedTrial(new Factors.Named("m"), 0, 1);
            while (!trial.settled() && trial.pairs() < 45) {
                trial.add(Math.exp(0.05 * random.nextGaussian()), 1, false);
            }
            alarms += trial.conclusion().verdict() == Verdict.INCONCLUSIVE ? 0 : 1;
        }
        assertThat(alarms).isBetween(20, 100);
    }

    @Test
    @Timeout(120)
    void damagedFilesGiveAVerdictOrAClearError() throws IOException {
        Path good = Fixtures.jmh(folder.resolve("good.json"), Fixtures.row("p.B.m", "avgt", "ms/op", STEADY));
        List<String> junk =
                List.of("", "\"", "[", "{", "]", "null", "-", "0", "1e999", "\"NaN\"", "[]", "[".repeat(5000));
        int refused = 0;
        for (int seed = 0; seed < 1500; seed++) {
            Random random = new Random(seed);
            StringBuilder text = new StringBuilder(Files.readString(good));
            int at = random.nextInt(text.length());
            Path bad = Files.writeString(
                    folder.resolve("bad.json"),
                    text.replace(
                            at, at + random.nextInt(seed % 9 == 0 ? 500 : 7), junk.get(random.nextInt(junk.size()))));
            try {
                assertThat(new OutcomeFormats(
                                        StoredComparison.of(
                                                good, bad, new Thresholds(List.of()), new Renames(List.of())),
                                        false,
                                        OutcomeFormats.Blame.NONE)
                                .as("json"))
                        .contains("verdict");
            } catch (BadInputException e) {
                assertThat(e).hasMessageContaining("bad.json");
                refused++;
            }
        }
        assertThat(refused).isBetween(500, 1499);
    }

    @Test
    void aCollapseOnAFewSeedsFails() {
        List<Sample> before = runs(run -> 3 + run % 7 * 0.2, 1000);
        assertThat(verdicts(before.subList(0, 5), runs(run -> 1.5, 1000))).startsWith(Verdict.REGRESSED);
        assertThat(verdicts(before, runs(run -> run < 5 ? 0 : 3 + run % 7 * 0.2, 1000)))
                .startsWith(Verdict.REGRESSED);
    }

    @Test
    void twoLuckySeedsDoNotMakeALossAnImprovement() {
        assertThat(verdicts(runs(run -> 3, 1000), runs(run -> run < 2 ? 4 : 2.98, 1000)))
                .startsWith(Verdict.INCONCLUSIVE);
    }

    @Test
    void underATimeBudgetQualityHasTheThreshold() {
        Cell clocked = new Cell("d", "a", null, "time=2ms", "");
        assertThat(RunChecks.of(clocked, runs(run -> 3, 1000), runs(run -> 2.92, 900), 0.05, 1))
                .extracting(Comparison::verdict)
                .containsExactly(Verdict.UNCHANGED);
        assertThat(RunChecks.of(clocked, runs(run -> 3, 1000), runs(run -> 2.7, 900), 0.05, 1))
                .extracting(Comparison::verdict)
                .containsExactly(Verdict.REGRESSED);
    }
}
