package org.itinerarybench.reports;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaperTest {
    @TempDir
    Path folder;

    /** On twelve datasets, "a" is best but for the first, "b" is 2 behind, and "c" ties with "b". */
    private Report report(ReportOptions options) throws IOException {
        String rows = IntStream.range(0, 12)
                .mapToObj(d -> IntStream.range(0, 3)
                        .mapToObj(run -> "d%1$s,a,%2$s\nd%1$s,b,%3$s\nd%1$s,c,%3$s\n"
                                .formatted(d, 100 + d + run - (d == 0 ? 3 : 0), 98 + d + run))
                        .collect(joining()))
                .collect(joining());
        return Report.write(
                List.of(file("in.csv", "dataset,algorithm,fitness\n" + rows)),
                folder.resolve("out"),
                options.withChoice("figures", List.of("summary")));
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private String read(String file) throws IOException {
        return Files.readString(folder.resolve("out").resolve(file));
    }

    @Test
    void theMainTableTheControlAndTheAuthorsChoices() throws IOException {
        report(ReportOptions.DEFAULTS
                .withBestKnown(Map.of("d1", 102.0))
                .withChoice("only", List.of("b", "a"))
                .withChoice("rename", List.of("a=Ours=1"))
                .withChoice("control", List.of("a"))
                .withChoice("title", List.of("My <paper>"))
                .withChoice("figure-width", List.of("4in"))
                .withChoice(
                        "groups",
                        List.of(file("g.csv", "dataset,group\nd0,first\n").toString()))
                .withChoice(
                        "published",
                        List.of(file("p.csv", "dataset,algorithm,best,runtime_s\nd2,ALNS,200,60\n")
                                .toString())));
        assertThat(read("tables/instances.csv").lines())
                .hasSize(13)
                .first()
                .asString()
                .startsWith("Dataset,Reference,b best,b mean,b sd,b gap (%),b time (ms),Ours=1 best")
                .contains("ALNS (quoted) time (s)");
        assertThat(read("tables/instances.md"))
                .contains(
                        "| d2 | 104 | 102 | 101.0 | 1.0 | 2.88 | n/a | 104 | **103.0** |",
                        "| **200** |",
                        "| Best results |  | 1 | 1 |  |  |  | 10 | 11 |",
                        "| New best known |  | 0 |  |  |  |  | 1 |");
        assertThat(read("tables/versus.csv"))
                .startsWith("Algorithm,Wins,Ties,Losses,p,Holm p,Against,Better,Note\nb,1,0,11,");
        assertThat(read("tables/groups.md")).contains("| first | 1 |", "| ungrouped | 11 |");
        assertThat(read("index.html"))
                .contains(
                        "<h1>My &lt;paper&gt;",
                        "is significantly better than b",
                        "<details><summary>d3</summary>",
                        "were imported")
                .doesNotContain("scored again");
        assertThat(read("figures/critical-difference.svg")).contains("width=\"288pt\"");
        assertThat(read("figures/performance-profile.csv")).contains("Ours=1,1,91.66");
    }

    @Test
    void aNameThatIsNoAlgorithmOrIsTakenIsRefused() {
        assertThatThrownBy(() -> report(ReportOptions.DEFAULTS.withChoice("control", List.of("z"))))
                .hasMessageContaining("--control: \"z\" is not an algorithm");
        assertThatThrownBy(() -> report(ReportOptions.DEFAULTS.withChoice("rename", List.of("a=b"))))
                .hasMessageContaining("one name");
    }

    @Test
    void csvColumnsDoNotDependOnTheData() throws IOException {
        Report.write(
                List.of(file("in.csv", "dataset,algorithm,fitness\nd,a,1\n")),
                folder.resolve("out"),
                ReportOptions.DEFAULTS);
        assertThat(read("tables/quality-d.csv"))
                .startsWith("Algorithm,Runs,Mean,Mean low,Mean high,Mean significant,")
                .contains(",100,20.6");
    }

    @Test
    void aBestOfZeroKeepsItsDatasetAndTheOthersDigits() throws IOException {
        Report report = Report.write(
                List.of(
                        file(
                                "in.csv",
                                "dataset,algorithm,fitness\nd,de,0\nd,pso,0.0024\nd,ga,360\ne,de,3\ne,pso,2\ne,ga,1\nf,de,0\nf,pso,1e-13\nf,ga,2e-13\n")),
                folder.resolve("out"),
                ReportOptions.DEFAULTS.withMinimised(true).withChoice("figures", List.of("summary")));
        assertThat(report.summary()).contains("0.0024");
        assertThat(read("tables/ranks.md")).contains("| de | **1.67** |", "| pso | 2.00 |");
    }

    @Test
    void findingsTellASmallDifferenceFromTooFewRunsAndFromNoTest() throws IOException {
        Report.write(
                List.of(file(
                        "in.csv",
                        "dataset,algorithm,fitness\n" + "near,a,100\nnear,a,101\nnear,b,100\nnear,b,101\n".repeat(10)
                                + "few,a,1\nfew,a,9\nfew,b,2\nfew,b,7\n")),
                folder.resolve("out"),
                ReportOptions.DEFAULTS.withChoice("figures", List.of("summary")));
        assertThat(read("index.html"))
                .contains(
                        "a and b are within 0.33% of the best",
                        "a has too few runs for a test to tell it from b", "spread were not tested");
    }

    @ParameterizedTest
    @ValueSource(strings = {"onecolumn", "twocolumn,a4paper"})
    @Timeout(120)
    void everyTableAndFigureFitsOneColumnAndTwo(String layout) throws IOException, InterruptedException {
        report(ReportOptions.DEFAULTS.withChoice("rename", List.of("a=" + "Long_Name".repeat(9), "b=WWWW MMMM 東京")));
        assertThat(Fixtures.typeset(folder.resolve("out"), layout))
                .contains("Output written")
                .doesNotContain("Overfull", "too large", "cmr5");
        assertThat(read("paper.tex") + read("appendix.tex"))
                .contains("Mann-Whitney")
                .contains(read(".files")
                        .lines()
                        .filter(file -> file.endsWith(".csv"))
                        .map(file -> file.replace(".csv", ""))
                        .toList());
    }

    private void sevenOnForty(String columns) throws IOException {
        Random random = new Random(7);
        StringBuilder rows = new StringBuilder("dataset,algorithm,fitness,budget\n");
        for (int run = 0; run < 40 * 7 * 10; run++) {
            rows.append("kroA" + (100 + run / 70) + ",method " + run % 7 + ","
                    + (10_000 + 200 * (run / 70) - 900 * (run % 7) - random.nextInt(3000)) + ",evaluations=10000\n");
        }
        Report.write(
                List.of(file("in.csv", rows.toString())),
                folder.resolve("out"),
                ReportOptions.DEFAULTS
                        .withChoice("table-columns", List.of(columns))
                        .withChoice("figures", List.of("summary")));
    }

    @Test
    @Timeout(120)
    void sevenAlgorithmsOnFortyInstancesAreOneTable() throws IOException, InterruptedException {
        sevenOnForty("best,gap");
        assertThat(read("tables/instances-evaluations-10000.tex"))
                .containsOnlyOnce("\\begin{tabular}")
                .contains("with a budget of 10,000 evaluations", "\\rlap{$\\dagger$}")
                .doesNotContain("allowbreak", "budget:");
        assertThat(Fixtures.typeset(folder.resolve("out"), "onecolumn")).doesNotContain("Overfull", "too large");
        String page = read("index.html");
        assertThat(page.indexOf("Results on each dataset")).isPositive().isLessThan(page.indexOf("<details"));
    }

    @Test
    void aTableThatSplitsRepeatsItsReferenceAndKeepsTheOrderOfItsColumns() throws IOException {
        sevenOnForty("gap,std,mean,best");
        assertThat(read("tables/instances-evaluations-10000.csv"))
                .startsWith("Dataset,Reference,method 0 gap (%),method 0 sd,method 0 mean,method 0 best,");
        assertThat(read("tables/instances-evaluations-10000.tex").split("toprule"))
                .hasSizeGreaterThan(2)
                .allMatch(part -> part.startsWith("%") || part.contains("Dataset & Reference"));
    }

    @Test
    void aColumnHasOneNumberOfDecimals() throws IOException {
        Report.write(
                List.of(file("in.csv", "dataset,algorithm,fitness\nd,a,4.1683\ne,a,1234.5\nf,a,60\n")),
                folder.resolve("out"),
                ReportOptions.DEFAULTS
                        .withChoice("table-columns", List.of("mean"))
                        .withChoice("figures", List.of("summary")));
        assertThat(read("tables/instances.md"))
                .contains(
                        "| d | 4.17 | **4.17** |",
                        "| e | 1234.50 | **1234.50** |",
                        "| f | 60.00 | **60.00** |",
                        "| Best results |  | 3 |");
    }

    @Test
    void errorsOfEveryMagnitudeKeepTheirDigitsInTheMainTable() throws IOException {
        Random random = new Random(5);
        double[] errors = new double[40 * 2];
        StringBuilder rows = new StringBuilder("dataset,algorithm,fitness\n");
        for (int cell = 0; cell < errors.length; cell++) {
            errors[cell] = random.nextDouble(1, 10) * Math.pow(10, 2 - random.nextInt(cell < 50 ? 14 : 130));
            rows.append("f" + cell / 2 + ",a" + cell % 2 + "," + errors[cell] + "\n");
        }

        Report report = Report.write(
                List.of(file("in.csv", rows.toString())),
                folder.resolve("out"),
                ReportOptions.DEFAULTS
                        .withMinimised(true)
                        .withChoice("table-columns", List.of("mean,gap"))
                        .withChoice("figures", List.of("summary")));

        List<String> lines = read("tables/instances.md").lines().skip(2).toList();
        for (int cell = 0; cell < errors.length; cell++) {
            String shown =
                    lines.get(cell / 2).split("\\|", -1)[3 + 2 * (cell % 2)].replaceAll("[* ]", "");
            assertThat(Double.parseDouble(shown) / errors[cell]).as(shown).isBetween(0.95, 1.05);
        }
        assertThat(lines + report.summary() + read("paper.tex")).doesNotContainPattern("\\d{16}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"onecolumn", "twocolumn,a4paper"})
    @Timeout(120)
    void tenAlgorithmsOnEighteenInstancesAreAShortPaperWithOneMainTable(String layout)
            throws IOException, InterruptedException {
        Random random = new Random(9);
        StringBuilder rows = new StringBuilder("dataset,algorithm,fitness,runtime_ms\n");
        for (int run = 0; run < 18 * 10 * 5; run++) {
            rows.append("inst" + run / 50 + ",method " + run % 10 + ","
                    + (9000 - 300 * (run % 10) - random.nextInt(900)) + "," + (1 + random.nextInt(900)) + "\n");
        }
        Report.write(
                List.of(file("in.csv", rows.toString())),
                folder.resolve("out"),
                ReportOptions.DEFAULTS.withChoice("figures", List.of("summary")));

        assertThat(Fixtures.typeset(folder.resolve("out"), layout))
                .containsPattern("set-paper.pdf \\([1-8] pages")
                .doesNotContain("Overfull");
        assertThat(read("paper.tex"))
                .contains("tables/instances", "summary-accuracy", "critical-difference")
                .doesNotContain("inst0");
        assertThat(read("tables/instances.tex"))
                .containsOnlyOnce("\\begin{tabular}")
                .contains("method 9", "\\dagger");
        assertThat(read("tables/instances.csv"))
                .contains("method 9 best,method 9 mean,method 9 sd,method 9 gap (%),method 9 time (ms)");
        assertThat(read("appendix.tex")).contains("tables/quality-inst17").doesNotContain("tables/instances");
    }
}
