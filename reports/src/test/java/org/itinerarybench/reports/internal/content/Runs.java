package org.itinerarybench.reports.internal.content;

import java.util.ArrayList;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.DatasetFacts;
import org.itinerarybench.formats.internal.results.Manifest;
import org.itinerarybench.formats.internal.results.Reference;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.formats.internal.results.Status;
import org.itinerarybench.reports.internal.analysis.Evidence;
import org.itinerarybench.reports.internal.analysis.Origin;

/** An experiment's runs, made up. */
final class Runs {
    final Evidence evidence = new Evidence();

    /** Twelve runs around a fitness, each as long as the others. The dataset's name ends with its size, and its best is 100. */
    Cell add(Cell cell, String machine, double millis, double fitness, Map<String, String> parameters) {
        int venues = Integer.parseInt(cell.dataset().replaceAll("\\D", ""));
        evidence.datasets.put(
                cell.dataset(),
                new DatasetFacts("", venues, "fitness", new Reference(100, Reference.Kind.BEST_KNOWN), 1));
        IntStream.range(0, 12)
                .forEach(run -> evidence.samples
                        .computeIfAbsent(cell, unused -> new ArrayList<>())
                        .add(new Sample(
                                cell,
                                run + 1,
                                "",
                                Status.OK,
                                fitness + run % 3 - 1,
                                100,
                                millis,
                                "",
                                false,
                                "",
                                1,
                                machine,
                                "",
                                Double.NaN)));
        String entry = cell.algorithm().replaceFirst(" .*", "");
        evidence.origins.put(
                cell,
                new Origin(
                        cell.algorithm().replaceAll("^[^ ]*( \\[)?|]", ""),
                        cell.renamed(cell.dataset(), entry),
                        Optional.of(new Manifest.AlgorithmFacts(entry.replaceFirst(":.*", ""), parameters, "")),
                        false));
        return cell;
    }

    Cell add(String dataset, String algorithm, String machine, double millis, double fitness) {
        return add(new Cell(dataset, algorithm, null, "native", ""), machine, millis, fitness, Map.of());
    }

    Reading read(String... choices) {
        return Reading.of(evidence, choices);
    }
}
