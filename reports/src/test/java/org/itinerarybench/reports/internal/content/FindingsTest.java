package org.itinerarybench.reports.internal.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.results.DatasetFacts;
import org.itinerarybench.formats.internal.results.Reference;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.reports.internal.analysis.Evidence;
import org.itinerarybench.reports.internal.page.Figure;
import org.itinerarybench.reports.internal.page.Section;
import org.itinerarybench.reports.internal.tables.MarkdownTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingsTest {
    private final Evidence evidence = new Evidence();

    @TempDir
    Path folder;

    private void add(String dataset, String algorithm, double... values) {
        Reading.add(evidence, dataset, algorithm, "", values);
    }

    /** Each algorithm is behind the one before it on every dataset. */
    private void ladder(int datasets, int runs, String... algorithms) {
        for (int dataset = 0; dataset < datasets; dataset++) {
            for (int place = 0; place < algorithms.length; place++) {
                int level = 1000 + dataset - 20 * place;
                add(
                        "d" + dataset,
                        algorithms[place],
                        IntStream.range(0, runs).mapToDouble(run -> level + run).toArray());
            }
        }
    }

    private String file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "table", ".csv"), text)
                .toString();
    }

    @Test
    void theControlSetsTheFamilyWithinAndAcrossDatasets() throws IOException {
        ladder(8, 5, "mine", "b", "c", "d", "e");
        Reading report = Reading.of(evidence, "control mine");
        // Four times 2 / (10 choose 5), and four times 2 / 2^8.
        assertThat(report.rows("pairwise-d0"))
                .hasSize(4)
                .allMatch(row -> row.get("Holm p").startsWith("0.03174"));
        assertThat(report.rows("versus"))
                .hasSize(4)
                .allMatch(row -> row.get("Holm p").equals("0.03125"));
        assertThat(report.findings() + report.terminal())
                .contains("mine is significantly better than b, c, d and e")
                .doesNotContain("too few");
    }

    @Test
    void aControlWithoutMeansIsSaidToBeUntestable() throws IOException {
        ladder(6, 3, "a", "b");
        Reading report =
                Reading.of(evidence, "control ALNS", "published " + file("dataset,algorithm,best\nd0,ALNS,7\n"));
        assertThat(report.findings()).contains("ALNS (quoted), could not be tested");
        assertThat(report.document().warnings()).anyMatch(warning -> warning.contains("another --control"));
    }

    @Test
    void equalDifferencesTie() throws IOException {
        int[] leads = {1, 1, 1, 1, 1, 1, -1, -1};
        for (int i = 0; i < leads.length; i++) {
            add("d" + i, "a", 29 - 3 * i);
            add("d" + i, "b", 29 - 3 * i - leads[i]);
            evidence.datasets.put(
                    "d" + i, new DatasetFacts("", 0, "fitness", new Reference(30, Reference.Kind.BEST_KNOWN)));
        }
        // With all sizes equal it is the sign test: 2 (1 + 8 + 28) / 256.
        assertThat(Reading.of(evidence).rows("versus").get(0)).containsEntry("p", "0.2890625");
    }

    @Test
    void betweenTwoAlgorithmsTheTestDecidesAndADisagreementIsNamed() throws IOException {
        for (int i = 0; i < 60; i++) {
            add("d" + i, "often", i < 34 ? 1000 : 900 - i);
            add("d" + i, "robust", i < 34 ? 999.9 - i / 1000.0 : 1000);
        }
        Reading report = Reading.of(evidence);
        assertThat(report.rows("versus").get(0)).containsEntry("Wins", "34").containsEntry("Better", "robust");
        assertThat(report.findings())
                .contains("the test favours robust over often")
                .doesNotContain("Friedman");
    }

    @Test
    void whereTheMeanAndTheRanksDisagreeMoreRunsAreNotAskedFor() {
        add(
                "d",
                "a",
                IntStream.range(0, 100).mapToDouble(run -> run < 10 ? 0 : 100).toArray());
        add("d", "b", IntStream.range(0, 100).mapToDouble(run -> 95 + run % 2).toArray());
        assertThat(Reading.of(evidence).findings())
                .contains("The mean and the test disagree: the test favours a over b")
                .doesNotContain("too few");
    }

    @Test
    void budgetsAreNotDatasets() {
        for (int cell = 0; cell < 12; cell++) {
            int level = 10 * (cell % 2);
            Reading.add(
                    evidence,
                    "d" + cell / 4,
                    "a" + cell % 2,
                    "evaluations=" + (1000 + cell / 2 % 2),
                    IntStream.range(0, 8).mapToDouble(run -> level + run).toArray());
        }
        assertThat(Reading.of(evidence).findings())
                .contains("with a budget of 1,001 evaluations, a1 beats every other on 3 of 3 datasets")
                .doesNotContain("of 6");
    }

    @Test
    void oneTimeoutIsCountedEverywhereAndErasesNoGap() throws IOException {
        ladder(10, 30, "a", "x", "y", "b");
        evidence.samples.keySet().removeIf(cell -> cell.algorithm().matches("[xy]"));
        add(
                "d0",
                "a",
                DoubleStream.concat(
                                DoubleStream.of(Double.NaN),
                                DoubleStream.generate(() -> 1029).limit(29))
                        .toArray());
        Reading report = Reading.of(evidence, "groups " + file("dataset,group\nd0,first\n"));
        assertThat(report.rows("ranks").get(0))
                .containsEntry("Mean rank", "1.1")
                .containsEntry("failed runs", "1")
                .matches(row -> row.get("Mean gap (%)").startsWith("1.26"));
        assertThat(report.rows("instances").get(0))
                .containsEntry("a failed runs", "1")
                .containsEntry("b failed runs", "0");
        assertThat(report.rows("groups").get(0))
                .containsEntry("a mean gap", "0")
                .containsEntry("a rank", "2")
                .containsEntry("a failed runs", "1");
        assertThat(report.rows("accuracy-d0").get(0)).containsEntry("failed runs", "1");
        // A thirtieth of the runs is a smaller loss than the wins are.
        assertThat(report.rows("versus").get(0)).containsEntry("Better", "a");
        assertThat(report.methods()).contains("Of 600 runs, 1 failed", "worse than any valid one");
    }

    @Test
    void aQuotedValueNeverMovesTheReference() throws IOException {
        add("stated", "a", 200);
        add("found", "a", 200);
        evidence.datasets.put(
                "stated", new DatasetFacts("", 0, "fitness", new Reference(202, Reference.Kind.BEST_KNOWN)));
        Reading report =
                Reading.of(evidence, "published " + file("dataset,algorithm,best\nstated,ALNS,2020\nfound,ALNS,300\n"));
        assertThat(report.rows("instances"))
                .extracting(row -> row.get("Reference"))
                .containsExactly("202", "200");
        assertThat(report.document().warnings())
                .anyMatch(warning -> warning.contains("beats the reference on stated."));
    }

    @Test
    void quotedValuesAndGroupsKnowDays() throws IOException {
        Map.of("city (1 day)", 1, "city (2 days)", 2, "town", 3).forEach((dataset, days) -> {
            add(dataset, "a", 9);
            evidence.datasets.put(dataset, new DatasetFacts("", 0, "fitness", null, days));
        });
        Reading report = Reading.of(
                evidence,
                "published "
                        + file("dataset,days,algorithm,best\ncity,1,ES,1\ncity,2,ES,2\ntown,2,ES,8\ntown,3,ES,3\n"),
                "groups " + file("dataset,days,group\ncity,,cities\ntown,2,short\ntown,3,long\n"));
        assertThat(report.rows("instances"))
                .extracting(row -> row.get("Dataset") + row.get("ES (quoted) best"))
                .containsExactlyInAnyOrder("city (1 day)1", "city (2 days)2", "town3");
        assertThat(report.rows("groups"))
                .extracting(row -> row.get("Group") + row.get("Datasets"))
                .containsExactly("cities2", "long1");
    }

    @Test
    void aFewDatasetsOpenWithChartsOfThemAllAndSayWhatIsLeftOut() {
        ladder(2, 5, "a", "b", "c", "d", "e");
        Reading report = Reading.of(evidence);
        Section first = report.document().sections().get(0);
        assertThat(first.figures.subList(0, first.leading))
                .extracting(Figure::title)
                .containsExactly(
                        "Accuracy over all datasets", "Stability over all datasets", "Runtime over all datasets");
        assertThat(Stream.of("ranks", "versus", "critical", "performance").map(report::find))
                .allMatch(Optional::isEmpty);
        assertThat(first.omissions).anyMatch(reason -> reason.contains("too few datasets"));
        assertThat(report.findings() + report.methods()).doesNotContain("Friedman");
    }

    @Test
    void datasetsAreChosenByNameOrGlobAndTheMethodsSaySo() throws IOException {
        ladder(12, 1, "a", "b");
        Reading report = Reading.of(evidence, "only-datasets d1*");
        assertThat(report.rows("instances"))
                .extracting(row -> row.get("Dataset"))
                .containsExactly("d1", "d10", "d11");
        assertThat(report.methods()).contains("leaves out 9 datasets");
    }

    @ParameterizedTest
    @CsvSource({
        "only-datasets x*, matches no dataset",
        "table-columns men, Did you mean",
        "targets -1, gaps in percent",
        "'targets 1,,2', gaps in percent"
    })
    void aWrongChoiceIsNamedWithItsFix(String choice, String message) {
        ladder(1, 1, "a");
        assertThatThrownBy(() -> Reading.of(evidence, choice))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void budgetsThatAreScaledToEachDatasetShareOneTableWhoseTinyGapsShow() throws IOException {
        for (int i = 0; i < 8; i++) {
            Reading.add(evidence, "d" + i, "a", "evaluations=" + (100 + i), 100_000);
            Reading.add(evidence, "d" + i, "b", "evaluations=" + (100 + i), 99_997);
        }
        Reading report = Reading.of(evidence, "table-columns gap");
        assertThat(report.findings()).contains("Across 8 datasets with a budget of their own, a ranks first");
        assertThat(MarkdownTable.of(report.find("instances").orElseThrow())).contains("| 0.0030 |");
    }

    @Test
    void algorithmsThatAreLeftOutAreCountedInTheMethods() {
        ladder(1, 1, "a", "b");
        assertThat(Reading.of(evidence, "only b").methods()).contains("leave out 1 algorithm");
    }

    @Test
    void sentencesAreShortAndALongGroupGoesByItsSize() {
        for (int algorithm = 0; algorithm < 8; algorithm++) {
            int level = algorithm < 6 ? 1000 : 900;
            add(
                    "d",
                    "a" + algorithm,
                    IntStream.range(0, 30).mapToDouble(run -> level + run % 3).toArray());
        }

        assertThat(Reading.of(evidence).findings())
                .isEqualTo(
                        "On d, the best mean fitness is 1001.0. That is 0.10% from the best value found. In quality, 6 of the 8 algorithms (all but a6 and a7) are within 0.043% of the best.");
        assertThat(Reading.of(evidence, "control a7").findings())
                .endsWith(
                        "a7 is significantly worse than 6 of the 7 others (all but a6). It is not separated from a6.");
    }

    @Test
    void aPairWithoutATestIsNeverCalledUnseparated() {
        add("d", "steady", 5, 5.1, 5, 5.1, 5, 5.2);
        add("d", "alike", 5, 5.1, 5, 5.2, 5, 5.2);
        add("d", "brief", 1, 9);

        assertThat(new BlockFindings(Reading.of(evidence).blocks().get(0)).inFull())
                .contains("In spread, steady is not separated from alike. It was not tested against brief.");
    }

    @Test
    void aSingleRunIsTooFewEvenWhereOthersAreSeparated() {
        add("d", "exact", 100);
        add("d", "b", IntStream.range(60, 70).asDoubleStream().toArray());
        add("d", "c", IntStream.range(40, 50).asDoubleStream().toArray());

        assertThat(Reading.of(evidence).findings())
                .contains("exact has too few runs for a test to tell it from b and c");
    }
}
