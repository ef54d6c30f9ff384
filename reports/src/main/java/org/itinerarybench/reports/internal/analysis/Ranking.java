package org.itinerarybench.reports.internal.analysis;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.reports.internal.statistics.Friedman;

/**
 * Contenders ranked across the datasets of one budget, by their mean gaps.
 *
 * @param contenders the cells of the first panel that every panel has runs of
 * @param meanGaps over the datasets, each contender's mean gap; NaN if any run failed
 */
public record Ranking(
        String budget, List<Panel> panels, List<Cell> contenders, List<Double> meanGaps, Friedman friedman) {
    /** One for each budget with at least two datasets that share at least two contenders. */
    public static List<Ranking> of(List<Panel> all) {
        List<Ranking> rankings = new ArrayList<>();
        all.stream()
                .filter(Panel::hasGaps)
                .collect(groupingBy(panel -> panel.budget, LinkedHashMap::new, Collectors.toList()))
                .forEach((budget, panels) -> {
                    List<Cell> shared = panels.get(0).contenders.stream()
                            .map(contender -> contender.cell)
                            .filter(cell -> panels.stream()
                                    .allMatch(panel -> find(panel, cell).isPresent()))
                            .toList();
                    if (panels.size() >= 2 && shared.size() >= 2) {
                        double[][] gaps = panels.stream()
                                .map(panel -> shared.stream()
                                        .map(cell -> find(panel, cell).orElseThrow())
                                        .mapToDouble(contender -> contender.failures() > 0
                                                ? Double.POSITIVE_INFINITY
                                                : tied(contender.gap.value()))
                                        .toArray())
                                .toArray(double[][]::new);
                        List<Double> means = IntStream.range(0, shared.size())
                                .mapToDouble(i -> Arrays.stream(gaps)
                                        .mapToDouble(row -> row[i])
                                        .average()
                                        .orElseThrow())
                                .map(mean -> Double.isFinite(mean) ? mean : Double.NaN)
                                .boxed()
                                .toList();
                        rankings.add(new Ranking(budget, panels, shared, means, Friedman.of(gaps)));
                    }
                });
        return rankings;
    }

    /** The labels of those that lack runs on some dataset, and so are not ranked. */
    public List<String> leftOut() {
        List<String> ranked = contenders.stream().map(Cell::contender).toList();
        return panels.stream()
                .flatMap(panel -> panel.contenders.stream())
                .map(Contender::label)
                .filter(label -> !ranked.contains(label))
                .distinct()
                .toList();
    }

    /** The contenders' numbers, best mean rank first. */
    public List<Integer> order() {
        return IntStream.range(0, contenders.size())
                .boxed()
                .sorted(Comparator.comparing(friedman.meanRanks()::get))
                .toList();
    }

    /** Rounds away the last bits, in which equal means can differ by their order of summing. */
    private static double tied(double gap) {
        return Math.rint(gap * 1e9) / 1e9 + 0.0;
    }

    private static Optional<Contender> find(Panel panel, Cell cell) {
        return panel.contenders.stream()
                .filter(contender -> contender.label().equals(cell.contender()) && !contender.runs.isEmpty())
                .findFirst();
    }
}
