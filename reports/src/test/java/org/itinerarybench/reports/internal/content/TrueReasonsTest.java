package org.itinerarybench.reports.internal.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.DatasetFacts;
import org.itinerarybench.formats.internal.results.Reference;
import org.itinerarybench.reports.internal.analysis.Evidence;
import org.itinerarybench.reports.internal.analysis.Origin;
import org.itinerarybench.reports.internal.analysis.Ranking;
import org.itinerarybench.reports.internal.analysis.StudyVerdict;
import org.itinerarybench.reports.internal.analysis.Targets;
import org.itinerarybench.reports.internal.statistics.PairwiseTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrueReasonsTest {
    private final Evidence evidence = new Evidence();

    @TempDir
    Path folder;

    private static double[] around(double level, double spread) {
        return IntStream.range(0, 30)
                .mapToDouble(run -> level + spread * (run % 5 - 2))
                .toArray();
    }

    private void theFive() {
        List<String> order = List.of("pso", "aco", "ts", "sa", "ga");
        order.forEach(name -> Reading.add(
                evidence, "d", name, "", around(500 - 100 * order.indexOf(name), name.equals("aco") ? 0.1 : 9)));
        evidence.cells().forEach(cell -> evidence.origins.put(cell, new Origin("", cell, Optional.empty(), false)));
    }

    @Test
    void aPairThatAControlLeavesOutIsNotCalledUnseparated() {
        theFive();

        List<StudyVerdict> verdicts =
                StudyVerdict.of(Reading.of(evidence, "control pso").blocks().get(0));

        assertThat(verdicts.get(0).verdict()).isEqualTo("held");
        assertThat(verdicts.get(2))
                .isEqualTo(new StudyVerdict(
                        "ACO has the least spread",
                        "not tested",
                        "not tested against ts, sa, ga, since pso is the control"));
    }

    @Test
    void aNewNameKeepsTheStudysVerdictsAndItsFigures() {
        theFive();

        Reading report = Reading.of(evidence, "rename pso=Swarm");

        assertThat(StudyVerdict.of(report.blocks().get(0)).subList(0, 3))
                .allMatch(own -> own.verdict().equals("held"));
        assertThat(report.caption("accuracy-d")).endsWith("It reproduces the study's Figure 7.");
        assertThat(report.caption("stability-d")).endsWith("Figure 8.");
        assertThat(report.caption("runtime-d")).doesNotContain("Figure 8");
    }

    @Test
    void otherAlgorithmsReproduceNoFigureOfTheStudy() {
        Reading.add(evidence, "d", "mine", "", around(5, 1));

        assertThat(Reading.of(evidence).caption("accuracy-d")).doesNotContain("study");
    }

    @Test
    void aNewNameForOneSizeKeepsItsPopulation() throws IOException {
        Runs runs = new Runs();
        for (int size : List.of(10, 40)) {
            runs.add(new Cell("d5", "ga", size, "native", ""), "here", size, 50 + size, Map.of("population", "20"));
        }

        Reading report = runs.read("rename ga (10)=Small");

        assertThat(report.rows("population-d5"))
                .extracting(row -> row.get("algorithm") + " " + row.get("population"))
                .containsExactly("Small 10", "ga (40) 40");
        assertThat(report.rows("parameters").get(0))
                .containsEntry("Label", "Small")
                .containsEntry("Parameters", "population=10");
    }

    @Test
    void aPaperWithOnlyBestValuesIsSaidToGiveNoMeans() throws IOException {
        StringBuilder quoted = new StringBuilder("dataset,algorithm,best\n");
        for (int i = 0; i < 7; i++) {
            Reading.add(evidence, "d" + i, "ours", "", around(50, 1));
            Reading.add(evidence, "d" + i, "other", "", around(40, 1));
            quoted.append("d" + i + ",Theirs,51\n");
        }

        Reading report =
                Reading.of(evidence, "control ours", "published " + Files.writeString(folder.resolve("p.csv"), quoted));

        assertThat(report.rows("versus"))
                .extracting(row -> row.get("Note"))
                .containsExactlyInAnyOrder("", "Theirs (quoted) gives no means");
        assertThat(report.findings()).contains("It was not tested against Theirs (quoted).");
    }

    @Test
    void theRankDiagramJoinsOrNamesEveryPairThatIsNotSeparated() {
        int named = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            Evidence drawn = new Evidence();
            double[] scatter =
                    random.doubles(5).map(share -> share < 0.6 ? 0.3 : 6).toArray();
            for (int cell = 0; cell < 14 * 5; cell++) {
                Reading.add(
                        drawn,
                        "d" + cell / 5,
                        "a" + cell % 5,
                        "",
                        100 - cell % 5 + scatter[cell % 5] * random.nextGaussian());
            }
            Reading report = Reading.of(drawn, "figures summary");
            Ranking ranking = report.rankings().get(0);
            List<Integer> order = ranking.tests.order();
            String caption = report.caption("critical-difference");
            for (PairwiseTest test : ranking.tests.all()) {
                int first = Math.min(order.indexOf(test.first()), order.indexOf(test.second()));
                int last = Math.max(order.indexOf(test.first()), order.indexOf(test.second()));
                boolean joined = RankingParts.bars(ranking.tests).stream()
                        .anyMatch(bar -> bar.first() <= first && last <= bar.last());
                boolean said = caption.matches(
                        ".*either:.* a" + order.get(first) + " from [a\\d, ]*a" + order.get(last) + ".*");
                assertThat(joined || said).as(caption).isEqualTo(test.better().isEmpty());
                named += said ? 1 : 0;
            }
        }
        assertThat(named).isPositive();
    }

    @Test
    void defaultTargetsLieWhereTheAlgorithmsDiffer() {
        Map.of("best", 99.95, "good", 99.6, "fair", 97.0, "random", 20.0)
                .forEach((name, level) -> Reading.add(evidence, "d", name, "", around(level, 0.001)));
        evidence.datasets.put("d", new DatasetFacts("", 0, "fitness", new Reference(100, Reference.Kind.BEST_KNOWN)));

        assertThat(Targets.of(List.of(), Reading.of(evidence).blocks()))
                .isEqualTo(new Targets(List.of(5.0, 0.5, 0.1, 0.05), 0.5));
    }
}
