package org.itinerarybench.reports.internal.content;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.reports.internal.analysis.Block;
import org.itinerarybench.reports.internal.analysis.Evidence;
import org.itinerarybench.reports.internal.analysis.Ranking;
import org.itinerarybench.reports.internal.statistics.Friedman;
import org.itinerarybench.reports.internal.statistics.PairwiseTest;
import org.itinerarybench.reports.internal.statistics.PairwiseTests;
import org.junit.jupiter.api.Test;

/** Random tables of results, with ties, failures, missing cells, minimisation and controls. */
class OneVerdictTest {
    /** Only .ci/run has the time for all. */
    private static final int TABLES = Boolean.getBoolean("tools.required") ? 150 : 50;

    /** {@code values} are by dataset, algorithm and run. {@code control} is negative for none. */
    @SuppressWarnings("ArrayRecordComponent") // No two are compared.
    private record Results(double[][][] values, boolean minimised, int control) {
        static Results draw(int seed) {
            Random random = new Random(seed);
            int algorithms = 2 + random.nextInt(4);
            int runs = new int[] {1, 3, 6, 12}[random.nextInt(4)];
            double[] levels = random.ints(algorithms, 0, 1 + random.nextInt(12))
                    .asDoubleStream()
                    .toArray();
            double failing = random.nextInt(3) == 0 ? 0.04 : 0;
            double missing = random.nextInt(4) == 0 ? 0.04 : 0;
            double[][][] values = new double[new int[] {1, 2, 4, 7, 11, 16, 35}[random.nextInt(7)]][algorithms][];
            for (double[][] dataset : values) {
                int base = 30 * (1 + random.nextInt(2));
                // The first algorithm has a rare disaster, so that its mean and its ranks can disagree.
                Arrays.setAll(
                        dataset,
                        algorithm -> DoubleStream.generate(() -> random.nextDouble() < failing
                                        ? Double.NaN
                                        : (base
                                                        + levels[algorithm]
                                                        + random.nextInt(3)
                                                        - (algorithm == 0 && random.nextInt(12) == 0 ? 28 : 0))
                                                / 10)
                                .limit(algorithm > 0 && random.nextDouble() < missing ? 0 : runs)
                                .toArray());
            }
            return new Results(values, random.nextBoolean(), random.nextBoolean() ? random.nextInt(algorithms) : -1);
        }

        Reading read(List<Integer> order, IntFunction<String> name) {
            Evidence evidence = new Evidence();
            for (int dataset = 0; dataset < values.length; dataset++) {
                evidence.minimised.put("d" + dataset + ".", minimised);
                for (int algorithm : order) {
                    if (values[dataset][algorithm].length > 0) {
                        Reading.add(
                                evidence, "d" + dataset + ".", name.apply(algorithm), "", values[dataset][algorithm]);
                    }
                }
            }
            return control >= 0 && Stream.of(values).anyMatch(dataset -> dataset[control].length > 0)
                    ? Reading.of(evidence, "figures summary", "control " + name.apply(control))
                    : Reading.of(evidence, "figures summary");
        }

        List<Integer> algorithms() {
            return IntStream.range(0, values[0].length).boxed().toList();
        }
    }

    /** Each win that a table of tests names, as the winner and the loser. */
    private static Set<List<String>> wins(List<Map<String, String>> rows, String first, String second) {
        return rows.stream()
                .flatMap(row -> Stream.of(
                                List.of(row.get(first), row.get(second)), List.of(row.get(second), row.get(first)))
                        .filter(pair -> pair.get(0).equals(row.get("Better"))))
                .collect(toSet());
    }

    /** A mark needs a win in the table of tests, and a win over the control, or by the only best, needs its mark. */
    private static void marksAgree(
            Map<String, Map<String, String>> marks, String column, Set<String> bases, Set<List<String>> wins) {
        marks.forEach((label, row) -> {
            boolean worse = bases.stream().anyMatch(base -> wins.contains(List.of(base, label)));
            boolean better = bases.stream().anyMatch(base -> wins.contains(List.of(label, base)));
            List<Boolean> shown = Stream.of(" significant", " significantly better")
                    .map(kind -> Boolean.valueOf(row.get(column + kind)))
                    .toList();
            assertThat((!shown.get(0) || worse) && (!shown.get(1) || better)).isTrue();
            assertThat(bases.size() > 1 || shown.equals(List.of(worse, better))).isTrue();
        });
    }

    private static Set<String> bases(Optional<String> control, PairwiseTests tests, List<String> labels) {
        return control.map(Set::of)
                .orElseGet(() -> tests.tops().stream().map(labels::get).collect(toSet()));
    }

    @Test
    void noTwoPartsOfAReportDisagree() throws IOException {
        Set<PairwiseTest.Decision> seen = EnumSet.noneOf(PairwiseTest.Decision.class);
        for (int seed = 0; seed < TABLES; seed++) {
            Results results = Results.draw(seed);
            Reading report = results.read(results.algorithms(), algorithm -> "a" + algorithm);
            for (Block block : report.blocks()) {
                withinADataset(report, block);
            }
            for (Ranking ranking : report.rankings()) {
                acrossDatasets(report, ranking);
                ranking.tests.all().forEach(test -> seen.add(test.decision()));
            }
        }
        assertThat(seen).hasSizeGreaterThanOrEqualTo(4);
    }

    private static void withinADataset(Reading report, Block block) throws IOException {
        Set<List<String>> wins = wins(report.rows("pairwise-" + block.title), "First", "Second");
        Map<String, Map<String, String>> quality = report.rows("quality-" + block.title).stream()
                .collect(toMap(row -> row.get("Algorithm").replaceFirst(",.*", ""), row -> row));
        marksAgree(quality, "Mean", bases(block.control, block.accuracy, block.labels()), wins);
        report.rows("instances").stream()
                .filter(row -> row.get("Dataset").equals(block.dataset))
                .forEach(row -> quality.forEach((label, own) -> assertThat(
                                Stream.of(" mean significant", " mean significantly better", " failed runs")
                                        .map(kind -> row.get(label + kind)))
                        .containsExactly(
                                own.get("Mean significant"),
                                own.get("Mean significantly better"),
                                own.get("failed runs"))));
        String finding = new BlockFindings(block).inFull();
        for (String label : quality.keySet()) {
            if (finding.contains(label + " has the best mean")) {
                assertThat(quality.keySet())
                        .allMatch(other -> other.equals(label) || wins.contains(List.of(label, other)));
            }
        }
        Pattern.compile("In (quality), ([a\\d, ]+ and a\\d) (tie|are within)")
                .matcher(finding)
                .results()
                .forEach(level -> assertThat(wins).noneMatch(win -> win.stream().allMatch(level.group(2)::contains)));
        Pattern.compile("In quality, (a\\d) is not separated from ([^.]*)")
                .matcher(finding)
                .results()
                .forEach(level -> assertThat(wins)
                        .noneMatch(win ->
                                win.contains(level.group(1)) && win.stream().anyMatch(level.group(2)::contains)));
        block.control.ifPresent(control -> assertThat(wins).allMatch(win -> win.contains(control)));
    }

    private static void acrossDatasets(Reading report, Ranking ranking) throws IOException {
        Set<List<String>> wins = wins(report.rows("versus"), "Algorithm", "Against");
        Map<String, Map<String, String>> ranks =
                report.rows("ranks").stream().collect(toMap(row -> row.get("Algorithm"), row -> row));
        marksAgree(ranks, "Mean rank", bases(ranking.control, ranking.tests, ranking.labels), wins);
        String finding = new RankingParts(ranking).finding();
        assertThat(report.findings()).contains(finding);
        assertThat(!ranking.ranks()
                        || ranking.blocks.size() < 5
                        || report.terminal().contains(finding))
                .isTrue();
        assertThat(!finding.contains("too few datasets to tell any") || wins.isEmpty())
                .isTrue();
        if (ranking.control.isPresent()) {
            Function<String, Stream<String>> named =
                    side -> Pattern.compile("significantly " + side + " than ((a\\d(, | and )?)+)")
                            .matcher(finding)
                            .results()
                            .flatMap(found -> Stream.of(found.group(1).split(", | and ")));
            assertThat(Stream.concat(
                            named.apply("better").map(other -> List.of(ranking.control.get(), other)),
                            named.apply("worse").map(other -> List.of(other, ranking.control.get()))))
                    .containsExactlyInAnyOrderElementsOf(wins);
        } else if (ranking.ranks()) {
            List<String> order = report.rows("ranks").stream()
                    .map(row -> row.get("Algorithm"))
                    .toList();
            assertThat(finding.matches(".*\\. a\\d is significantly ahead of every other.*"))
                    .isEqualTo(bases(ranking.control, ranking.tests, ranking.labels).stream()
                            .anyMatch(top -> order.stream()
                                    .allMatch(other -> other.equals(top) || wins.contains(List.of(top, other)))));
            RankingParts.bars(ranking.tests)
                    .forEach(
                            bar -> assertThat(wins).noneMatch(order.subList(bar.first(), bar.last() + 1)::containsAll));
        }
    }

    @Test
    void renamingOrReorderingAlgorithmsChangesNoVerdict() throws IOException {
        for (int seed = 0; seed < TABLES; seed++) {
            Results results = Results.draw(seed);
            List<Integer> shuffled = new ArrayList<>(results.algorithms());
            Collections.shuffle(shuffled, new Random(seed));
            assertThat(verdicts(results.read(shuffled, algorithm -> (char) ('z' - algorithm) + "-a" + algorithm)))
                    .containsExactlyInAnyOrderElementsOf(
                            verdicts(results.read(results.algorithms(), algorithm -> "a" + algorithm)));
        }
    }

    private static Set<String> verdicts(Reading report) throws IOException {
        UnaryOperator<String> plain = text -> text.replaceAll("[a-z]-(a\\d)", "$1");
        Set<String> all = new TreeSet<>();
        for (String table : Stream.concat(
                        Stream.of("versus"), report.blocks().stream().map(block -> "pairwise-" + block.title))
                .toList()) {
            report.rows(table)
                    .forEach(row -> all.add(table
                            + Stream.of("First", "Second", "Algorithm", "Against")
                                    .flatMap(side -> Stream.ofNullable(row.get(side)))
                                    .map(plain)
                                    .sorted()
                                    .toList()
                            + plain.apply(row.get("Better"))
                            + row.get("Note")
                            + (row.get("Holm p").isEmpty() ? "" : Float.valueOf(row.get("Holm p")))));
        }
        for (String table : List.of("ranks", "instances")) {
            report.rows(table)
                    .forEach(row -> row.forEach((column, value) ->
                            all.add(plain.apply(row.values().iterator().next() + column + value))));
        }
        report.rankings().forEach(ranking -> all.add("Friedman " + ranking.friedman.map(Friedman::p)));
        return all;
    }
}
