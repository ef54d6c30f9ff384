package org.itinerarybench.reports.internal.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.results.ReportChoices;
import org.itinerarybench.formats.internal.results.Style;
import org.itinerarybench.reports.Fixtures;
import org.itinerarybench.reports.internal.charts.Drawing;
import org.itinerarybench.reports.internal.charts.Layout;
import org.itinerarybench.reports.internal.page.Figure;
import org.itinerarybench.reports.internal.tables.CsvTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchmarkFiguresTest {
    @TempDir
    Path folder;

    private Reading read(String name, String text) throws IOException {
        return JmhReports.of(List.of(Files.writeString(folder.resolve(name), text)));
    }

    @Test
    void aSizeIsAnAxisAndTheFindingSaysWhereTheLeadChanges() throws IOException {
        Reading report = JmhReports.of(List.of(JmhReports.lookups(folder.resolve("find.json"))));
        assertThat(report.findings()).contains("scan scores best from size 10 to 20. hash scores best at size 1000");
        Figure.Content figure =
                report.document().sections().get(0).figures.get(0).content().get();
        assertThat(new Drawing("", figure.plots(), new Layout(ReportChoices.NONE, new Style())).svg())
                .containsOnlyOnce(">scan<")
                .containsOnlyOnce(">hash<")
                .contains(">size, log scale<");
        assertThat(CsvTable.of(figure.data()))
                .startsWith(
                        "benchmark,forks,mean (ns/op),mean (ns/op) low,mean (ns/op) high,method,size,value,low,high")
                .contains("scan size=20,3,");
    }

    @ParameterizedTest
    @CsvSource({"n=1, n=100", "n=1KB, n=1MB", "n=1x1, n=9x9", "n=1_000, n=1_000_000", "dataSize=small, dataSize=large"})
    void oneSizeIsNeverSaidToBeatAnother(String small, String large) throws IOException {
        Path file = Fixtures.jmh(
                folder.resolve("in.json"), JmhReports.row("p.B.m", 1, small), JmhReports.row("p.B.m", 99, large));
        assertThat(JmhReports.of(List.of(file)).findings()).doesNotContain("best");
    }

    @Test
    void textParamsGiveGroupsOfSortedRowsAndARepeatedRowIsKept() throws IOException {
        Path file = Fixtures.jmh(
                folder.resolve("in.json"),
                JmhReports.row("p.B.a", 9, "text=x"),
                JmhReports.row("p.B.a", 1, "text=y"),
                JmhReports.row("p.B.b", 5, "text=x"),
                JmhReports.row("p.B.b", 6, "text=y"),
                JmhReports.row("p.B.b", 7, "text=y"));
        assertThat(JmhReports.of(List.of(file)).rows("runtime-B"))
                .extracting(row -> row.get("text") + row.get("method"))
                .containsExactly("xb", "xa", "ya", "yb", "yb");
    }

    @Test
    void aFileWithoutForksHasJmhsErrorAndIsNotSaidToHaveOne() throws IOException {
        Reading report = read("in.csv", """
            "Benchmark","Mode","Threads","Samples","Score","Score Error (99.9%)","Unit"
            "p.B.quick","thrpt",1,50,900.000000,10.000000,"ops/s"
            "p.B.slow","thrpt",1,50,30.000000,2.000000,"ops/s"
            """);
        assertThat(report.rows("benchmarks-").get(0))
                .containsEntry("Forks", "")
                .containsEntry("Throughput (ops/s) low", "890");
        assertThat(report.findings())
                .contains("quick scores best by JMH's own errors")
                .doesNotContain("one fork");
        assertThat(report.document().sections().get(0).figures.get(0).caption()).contains("99.9%", "understate");
        assertThat(report.document().warnings()).noneMatch(warning -> warning.contains("One fork"));
        assertThat(report.methods()).doesNotContain("fork means");
    }

    @ParameterizedTest
    @CsvSource({"'', ., ±", "'', ',', ±", "'[info] ', ., ?", "'12:00:01 ', ',', Â±"})
    void theTextTableIsReadInsideALog(String prefix, String point, String sign) throws IOException {
        String log = """
            # Benchmark mode: Average time, time/op
            Iteration   1: 7#000 ns/op

            Benchmark             (kind)  (n)   Mode  Cnt   Score   Error   Units
            B.read              two words   10   avgt   15  12#500 ± 0#250   ns/op
            B.read:gc.count     two words   10   avgt   15     ≈ 0          counts

            B.write                   N/A   10   avgt        3#000           ns/op
            B.idle                    N/A  N/A   avgt    5  ≈ 10⁻⁴           ns/op
            BUILD SUCCESSFUL in 4m
            """.replace("#", point).replace("±", sign).replaceAll("(?m)^", prefix);
        Reading report = read("log.txt", log);
        assertThat(report.rows("benchmarks-"))
                .extracting(row -> String.join("|", row.values()))
                .containsExactly("read kind=two words n=10||12.5|12.25|12.75", "write n=10||3||", "idle||0.0001||");
        assertThat(report.rows("secondary-").get(0))
                .containsEntry("Metric", "gc.count")
                .containsEntry("Score", "0");
    }

    @Test
    void aMethodWithoutTheSizeCompetesAtEachAndAHoleIsNamed() throws IOException {
        Stream<String> sized = Stream.of(10, 20, 1000)
                .flatMap(size -> Stream.of(
                                JmhReports.row("p.B.scan", size, "size=" + size),
                                JmhReports.row("p.B.hash", 2 * size, "size=" + size))
                        .skip(size == 20 ? 1 : 0));
        Path file = Fixtures.jmh(
                folder.resolve("in.json"),
                Stream.concat(sized, Stream.of(JmhReports.row("p.B.fixed", 50))).toArray(String[]::new));
        Reading report = JmhReports.of(List.of(file));

        assertThat(report.findings())
                .contains(
                        "scan scores best at size 10. hash scores best (with no result of scan) at size 20. fixed scores best at size 1000");
        assertThat(report.rows("relative-"))
                .filteredOn(row -> row.get("method").equals("fixed"))
                .extracting(row -> Math.round(100 * Double.parseDouble(row.get("value"))))
                .containsExactly(500L, 125L, 100L);
    }

    @Test
    void versionsAreRivalsAndNoNumbers() throws IOException {
        Path file = Fixtures.jmh(
                folder.resolve("in.json"),
                JmhReports.row("p.B.m", 1, "version=1.9"),
                JmhReports.row("p.B.m", 5, "version=1.10"),
                JmhReports.row("p.B.m", 9, "version=1.11"));

        assertThat(JmhReports.of(List.of(file)).findings()).contains("version=1.9 scores best");
    }

    @Test
    void aLogsMetricStaysWithItsBenchmarkAndItsLackOfAWarmUpIsTold() throws IOException {
        Reading report = read("log.txt", """
            # Warmup: <none>
            # Benchmark: p.B.a
            # Warmup: 5 iterations, 10 s each
            # Benchmark: p.B.b
            Benchmark     Mode  Cnt    Score  Units
            B.a avgt 5 1.000 ns/op
            B.b           avgt    5    2.000  ns/op
            B.a:gc.count  avgt    5  800.000  counts
            """);

        assertThat(report.rows("secondary-"))
                .singleElement()
                .extracting(row -> row.get("Benchmark"))
                .isEqualTo("a");
        assertThat(report.document().sections().get(0).figures.get(0).caption()).contains("no warm-up for a.");
    }

    @Test
    void aRowThatDoesNotFitTheTableIsRefused() {
        assertThatThrownBy(() ->
                        read("in.txt", "Benchmark  (a)  (b)  Mode  Cnt  Score  Units\nB.m  1  avgt  5  1.000  s/op\n"))
                .hasMessageContaining("does not fit");
    }

    @Test
    void filesOfOneNameGoByTheirFolders() throws IOException {
        List<Path> files = List.of(
                JmhReports.lookups(folder.resolve("graal/out/jmh.json")),
                JmhReports.lookups(folder.resolve("hotspot/out/jmh.json")));
        for (List<Path> inputs : List.of(files, List.of(folder))) {
            assertThat(JmhReports.of(inputs).rows("runtime-Find"))
                    .hasSize(12)
                    .extracting(row -> row.get("input"))
                    .containsOnly("graal", "hotspot");
        }
    }
}
