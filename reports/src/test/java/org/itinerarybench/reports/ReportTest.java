package org.itinerarybench.reports;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.commons.csv.CSVFormat;
import org.itinerarybench.formats.internal.jmh.JmhFile;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.DatasetFacts;
import org.itinerarybench.formats.internal.results.ImportRules;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.formats.internal.results.SamplesReader;
import org.itinerarybench.formats.internal.results.SamplesWriter;
import org.itinerarybench.formats.internal.results.Status;
import org.itinerarybench.inputs.TextFile;
import org.itinerarybench.reports.internal.statistics.Estimates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final List<String> HOSTILE =
            List.of("<script>alert(1)</script>", "=1+1", "a_b % c & d \\ e", "x|y", "../up", "[é] 東京 $#~^\"");

    @TempDir
    Path folder;

    private Path samples(String name, Map<String, IntToDoubleFunction> algorithms, int runs, String... datasets)
            throws IOException {
        StringBuilder text = new StringBuilder("Dataset,Algorithm,Fitness\n");
        for (String dataset : datasets) {
            algorithms.forEach((algorithm, value) -> IntStream.range(0, runs)
                    .forEach(run -> text.append(CSVFormat.DEFAULT.format(dataset, algorithm, value.applyAsDouble(run)))
                            .append('\n')));
        }
        return Files.writeString(folder.resolve(name), text);
    }

    private Report report(ReportOptions options, Path... inputs) throws IOException {
        return Report.write(List.of(inputs), folder.resolve("out"), options);
    }

    private String read(String file) throws IOException {
        return Files.readString(folder.resolve("out").resolve(file));
    }

    private Report hostileReport() throws IOException {
        Map<String, IntToDoubleFunction> algorithms = new LinkedHashMap<>();
        HOSTILE.forEach(name -> algorithms.put(name, run -> 3 * HOSTILE.indexOf(name) + run % 4));
        return report(ReportOptions.DEFAULTS, samples("in.csv", algorithms, 8, "../../evil_%"));
    }

    @Test
    void aWinnerIsNamedOnlyWhereTheDataSeparatesIt() throws IOException {
        Path clear = samples("clear.csv", Map.of("high", run -> 10 + run % 3, "low", run -> 5 + run % 3), 12, "d");
        report(ReportOptions.DEFAULTS, clear);
        assertThat(read("index.html")).contains("high has the best mean", "best value found, 12");
        report(ReportOptions.DEFAULTS.withMinimised(true).withBestKnown(Map.of("d", 4.0)), clear);
        assertThat(read("index.html")).contains("low has the best mean", "That is 50.00% from the best known value");
        report(
                ReportOptions.DEFAULTS,
                samples(
                        "close.csv",
                        Map.of("a", run -> run % 5, "b", run -> run % 5 + (run == 0 ? 1 : 0)),
                        10,
                        "other"));
        assertThat(read("index.html"))
                .contains("In quality, b is not separated from a.")
                .doesNotContain("has the best mean");
        assertThat(folder.resolve("out/figures/accuracy-d.png")).doesNotExist();
    }

    @Test
    void oneRunZeroVarianceAndZeroValuesAllDraw() throws IOException {
        report(
                ReportOptions.DEFAULTS,
                samples("one.csv", Map.of("a", run -> 0), 1, "single"),
                samples("flat.csv", Map.of("a", run -> 2, "b", run -> 2), 6, "flat"));
        assertThat(read("index.html"))
                .contains("a standard deviation needs two runs")
                .doesNotContain("NaN");
        assertThat(ImageIO.read(folder.resolve("out/figures/stability-flat.png").toFile())
                        .getWidth())
                .isEqualTo(916);
        assertThat(read("figures/accuracy-single.csv")).contains("\na,1,0,,,0,,,0,best-found");
    }

    @Test
    void ranksAcrossDatasetsUseGapsNotRawValues() throws IOException {
        // By raw means, "big" would win on the strength of one dataset.
        Path small = samples("small.csv", Map.of("big", run -> 1, "steady", run -> 2), 2, "p", "q");
        report(
                ReportOptions.DEFAULTS,
                small,
                samples("large.csv", Map.of("big", run -> 1000, "steady", run -> 900), 2, "r"));
        assertThat(read("tables/ranks.md")).contains("| steady | **1.33** | 3.33 |", "| big | 1.67 | 33.33 |");
    }

    @Test
    void inputsThatMeasureTheSameCellAreNotPooled() throws IOException {
        Report report = report(
                ReportOptions.DEFAULTS,
                samples("monday.csv", Map.of("a", run -> 1), 3, "d"),
                samples("friday.csv", Map.of("a", run -> 2), 3, "d"));
        assertThat(report.summary())
                .containsPattern("a \\[monday] +3 +1.000")
                .containsPattern("a \\[friday] +3 +2.000");
    }

    @Test
    void namesStayPlainTextEverywhere() throws IOException {
        hostileReport();
        assertThat(read("index.html")).contains("&lt;script&gt;alert(1)").doesNotContain("<script>alert");
        assertThat(read("figures/accuracy-evil.svg")).doesNotContain("<script");
        assertThat(read("tables/quality-evil.csv")).contains("\n'=1+1,");
        assertThat(read("tables/quality-evil.md")).contains("x\\|y", "&lt;script&gt;");
        assertThat(read("tables/quality-evil.tex")).contains("a\\_b \\% c \\& d \\textbackslash{} e");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.map(file -> file.getFileName().toString())).containsExactlyInAnyOrder("in.csv", "out");
        }
    }

    @Test
    void ourOwnSamplesComeBackUnchanged() throws IOException {
        List<Sample> written = HOSTILE.stream()
                .map(name -> new Sample(
                        new Cell(name, name, 5, "native", name),
                        1,
                        "7",
                        Status.OK,
                        1.0 / 3,
                        10,
                        0.001234,
                        Sample.joinStops(List.of(name, "2")),
                        false,
                        name,
                        1,
                        "h1",
                        name,
                        Double.NaN))
                .toList();
        Path file = Files.writeString(
                folder.resolve("samples.csv"),
                SamplesWriter.HEADER
                        + written.stream()
                                .map(sample -> SamplesWriter.line(sample, new DatasetFacts("", 9, "fitness", null)))
                                .collect(joining()));
        List<Sample> read = new SamplesReader(TextFile.of(file, null), ImportRules.OWN).samples;
        assertThat(read).isEqualTo(written);
        assertThat(read.stream().map(sample -> Sample.splitStops(sample.stops()).get(0)))
                .isEqualTo(HOSTILE);
    }

    @Test
    void failedRunsAreShownAndRankLast() throws IOException {
        String rows = IntStream.range(0, 10)
                .mapToObj(run -> "d,sound,3,ok\nd,flaky," + (run < 2 ? "9,ok" : ",timeout") + "\n")
                .collect(joining());
        Report report = report(
                ReportOptions.DEFAULTS,
                Files.writeString(folder.resolve("in.csv"), "dataset,algorithm,fitness,status\n" + rows));
        assertThat(report.complete()).isFalse();
        assertThat(read("index.html")).contains("8 of 20 runs failed", "flaky, 8 failed", "sound has the best mean");
    }

    @Test
    void unclearSamplesAreRefused() throws IOException {
        Path costs = Files.writeString(folder.resolve("costs.csv"), "instance;method;cost\nd;a;4,5\n");
        assertThatThrownBy(() -> report(ReportOptions.DEFAULTS, costs)).hasMessageContaining("--minimise");
        Path twice = Files.writeString(
                folder.resolve("twice.csv"), "dataset,algorithm,seed,fitness\nd,a,1,4\nd,a,1,5\nd,a,2,high\n");
        assertThatThrownBy(() -> report(ReportOptions.DEFAULTS, twice))
                .hasMessageContainingAll("line 3", "seed twice", "line 4, column \"fitness\"");
    }

    @Test
    void someoneElsesPageIsNotOverwritten() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("index.html"), "mine");
        assertThatThrownBy(this::hostileReport).hasMessageContaining("not from an earlier report");
        assertThat(read("index.html")).isEqualTo("mine");
    }

    @Test
    void jmhIntervalsComeFromForkMeansInOneUnit() throws IOException {
        report(
                ReportOptions.DEFAULTS,
                Fixtures.jmh(
                        folder.resolve("jmh.json"),
                        Fixtures.row("p.B.wide", "avgt", "ms/op", 1, 2, 6),
                        Fixtures.row("p.B.lone", "avgt", "us/op", 500)));
        // 3 x exp(+-4.303 x sd(log) / sqrt(3)). A plain t interval would reach below zero.
        assertThat(read("tables/benchmarks-b-average-time.md"))
                .contains("| wide | 3 | 3.000 [0.318, 28.304] |", "| lone | 1 | 0.500 |");
    }

    @Test
    void everySharedJmhFileIsRead() throws IOException {
        try (Stream<Path> files = Files.list(Fixtures.shared("jmh"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".json")).toList()) {
                for (JmhRow row : JmhFile.read(file)) {
                    assertThat(Estimates.mean(row.primary().observations()).value())
                            .as(file.toString())
                            .isCloseTo(row.primary().score(), withinPercentage(1));
                }
            }
        }
    }

    @Test
    @Timeout(120)
    void thePaperCompilesWhateverTheNames() throws IOException, InterruptedException {
        hostileReport();
        assertThat(Fixtures.typeset(folder.resolve("out"), "twocolumn"))
                .contains("Output written")
                .doesNotContain("Overfull");
    }

    @Test
    void anAuthorsOwnPaperIsLeftAlone() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("paper.tex"), "mine");
        hostileReport();
        assertThat(read("paper.tex")).isEqualTo("mine");
        assertThat(read("appendix.tex")).contains("tables/pairwise-evil");
        assertThat(read("paper-report.tex")).contains("\\section{Methods}");
    }
}
