package org.itinerarybench.reports.internal.analysis;

import java.util.List;
import java.util.Optional;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.Manifest;

/**
 * Where a cell comes from, whatever it is shown as.
 *
 * @param stored the cell as the input has it
 * @param cold whether its quality runs had no warm-up
 */
public record Origin(String input, Cell stored, Optional<Manifest.AlgorithmFacts> facts, boolean cold) {
    static Origin of(String input, Cell cell, List<Manifest> manifests) {
        Optional<Manifest> manifest = manifests.stream().findFirst();
        Optional<String> warmUp =
                manifest.map(own -> own.design().experiment().path("warmup").asText());
        Optional<Manifest.AlgorithmFacts> facts =
                manifest.map(own -> own.algorithms().get(cell.entry()));
        return new Origin(input, cell, facts, warmUp.orElse("").matches("[0.]+\\D*"));
    }

    public String entry() {
        return stored.entry();
    }
}
