package org.itinerarybench.reports.internal.analysis;

import java.util.List;
import java.util.Optional;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.Manifest;

/**
 * Where a cell comes from, whatever it is shown as.
 *
 * @param entry its algorithm as the input has it
 * @param cold whether its quality runs had no warm-up
 */
public record Origin(String input, String entry, Optional<Manifest.AlgorithmFacts> facts, boolean cold) {
    static Origin of(String input, Cell cell, List<Manifest> manifests) {
        Optional<Manifest> manifest = manifests.stream().findFirst();
        Optional<String> warmUp =
                manifest.map(own -> own.design().experiment().path("warmup").asText());
        Optional<Manifest.AlgorithmFacts> facts =
                manifest.map(own -> own.algorithms().get(cell.entry()));
        return new Origin(input, cell.entry(), facts, warmUp.orElse("").matches("[0.]+\\D*"));
    }
}
