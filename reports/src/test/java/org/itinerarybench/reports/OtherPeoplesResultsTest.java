package org.itinerarybench.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.itinerarybench.formats.internal.results.Renames;
import org.itinerarybench.reports.internal.compare.Comparison;
import org.itinerarybench.reports.internal.compare.Outcome;
import org.itinerarybench.reports.internal.compare.StoredComparison;
import org.itinerarybench.reports.internal.compare.Thresholds;
import org.itinerarybench.reports.internal.compare.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherPeoplesResultsTest {
    @TempDir
    Path folder;

    private Outcome compare(String old, String now) throws IOException {
        return StoredComparison.of(
                Fixtures.jmh(folder.resolve("old.json"), old),
                Fixtures.jmh(folder.resolve("new.json"), now),
                new Thresholds(List.of()),
                new Renames(List.of()));
    }

    private static String row(String mode, String unit, double score, String more) {
        return Fixtures.row("p.B.m", mode, unit, score, 1.001 * score, 0.999 * score, score)
                .replaceFirst("}$", more + "}");
    }

    private static String secondary(String name, String unit, double score) {
        return ", \"secondaryMetrics\": {\"" + name + "\": "
                + row("", unit, score, "").replaceFirst(".*\"primaryMetric\":", "");
    }

    private Report report(String table, ReportOptions options) throws IOException {
        return Report.write(
                List.of(Files.writeString(folder.resolve("in.csv"), table)), folder.resolve("out"), options);
    }

    @ParameterizedTest
    @CsvSource({
        "avgt,ops/s,ops/s,500,REGRESSED",
        "thrpt,ops/s,ops/sec,500,REGRESSED",
        "thrpt,ops/ms,op/second,1e6,UNCHANGED",
        "thrpt,ns/op,nanoseconds/op,500,IMPROVED"
    })
    void theUnitDecidesHoweverItIsSpelt(String mode, String oldUnit, String newUnit, double score, Verdict verdict)
            throws IOException {
        assertThat(compare(row(mode, oldUnit, 1000, ""), row(mode, newUnit, score, ""))
                        .comparisons())
                .extracting(Comparison::verdict)
                .containsExactly(verdict);
    }

    @Test
    void anotherBatchSizeIsScaledAndNamed() throws IOException {
        Outcome outcome = compare(
                row("ss", "us/op", 10, ", \"measurementBatchSize\": 1000"),
                row("ss", "us/op", 50, ", \"measurementBatchSize\": 5000"));
        assertThat(outcome.tally()).isEqualTo("1 unchanged");
        assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("batch size"));
    }

    @ParameterizedTest
    @CsvSource({
        "gc.alloc.rate.norm,B/op,0.0001,24,REGRESSED",
        "gc.alloc.rate.norm,B/op,24,48,INCONCLUSIVE",
        "gc.alloc.rate.norm,B/op,0.0001,0.01,UNCHANGED",
        "lookup,ns/op,20,60,REGRESSED"
    })
    void secondaryMetricsAreJudged(String name, String unit, double old, double now, Verdict verdict)
            throws IOException {
        assertThat(compare(
                                row("avgt", "ns/op", 9, secondary(name, unit, old)),
                                row("avgt", "ns/op", 9, secondary(name, unit, now)))
                        .comparisons())
                .extracting(Comparison::verdict)
                .containsExactly(Verdict.UNCHANGED, verdict);
    }

    @Test
    void aCounterThatMovedIsMentioned() throws IOException {
        assertThat(compare(
                                row("avgt", "ns/op", 9, secondary("misses", "#/op", 1)),
                                row("avgt", "ns/op", 9, secondary("misses", "#/op", 3)))
                        .warnings())
                .anyMatch(warning -> warning.contains("misses"));
    }

    @Test
    void jmhsCsvIsReadAndClassesOfOneNameKeepTheirPackages() throws IOException {
        assertThat(report("""
      "Benchmark","Mode","Threads","Samples","Score","Score Error (99.9%)","Unit","Param: size"
      "shop.plain.Codec.read","avgt",1,25,"12,500000",NaN,"ns/op",10
      "shop.plain.Codec.read:gc.count","avgt",1,25,31.000000,NaN,"counts",10
      "shop.zipped.Codec.read","avgt",1,25,130.5,2.3,"ns/op",10
      """, ReportOptions.DEFAULTS).summary())
                .contains("plain.Codec, average time: read scores 12.5 ns/op", "zipped.Codec");
    }

    @Test
    void aColumnForEachAlgorithmIsReadWithoutItsFactsAndAverages() throws IOException {
        Report report = report(
                "Instance;n;BKS;greedy;tabu;tabu time\na;50;130;110;124,5;3\nb;60;260;205;-;4\nAverage;55;195;157;124;3\n",
                ReportOptions.DEFAULTS);
        assertThat(report.summary()).contains("best known value, 130", "124.5").doesNotContain("Average", "tabu time");
    }

    @Test
    void twoIndicatorsAreNeverPooledAndTheAdviceWorks() throws IOException {
        String table = "Algorithm,Problem,What,ExecutionId,Value\na,p,EP,0,1\na,p,EP,1,2\na,p,IGD,0,30\na,p,IGD,1,40\n";
        assertThatThrownBy(() -> report(table, ReportOptions.DEFAULTS)).hasMessageContaining("split=What");
        assertThat(report(table, ReportOptions.DEFAULTS.withColumns(Map.of("split", "What")))
                        .summary())
                .contains("p (EP)", "p (IGD)");
        assertThat(report(table, ReportOptions.DEFAULTS.withColumns(Map.of("split", "none")))
                        .summary())
                .containsPattern("a +4 ");
    }
}
