package org.itinerarybench.formats.internal.results;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.itinerarybench.formats.internal.files.Format;
import org.itinerarybench.formats.internal.files.WholeFile;

/** Writes {@code samples.csv}. Each row repeats its dataset's facts, so that the file is enough for a report. */
public final class SamplesWriter {
    static final Format FORMAT = Format.FIRST;

    public static final String HEADER = Csv.header(List.of(
            "dataset",
            "algorithm",
            "population",
            "seed",
            "fitness",
            "evaluations",
            "runtime_ms",
            "stops",
            "status",
            "run",
            "budget",
            "jvm",
            "solver",
            "optimal",
            "reference",
            "reference_kind",
            "objective",
            "venues",
            "threads",
            "machine",
            "message",
            "samples_format",
            "cpu_ms"));

    private SamplesWriter() {}

    public static String line(Sample sample, DatasetFacts facts) {
        Cell cell = sample.cell();
        Reference reference = facts.reference();
        return Csv.line(List.of(
                cell.dataset(),
                cell.algorithm(),
                cell.populationText(),
                sample.seed(),
                sample.fitness(),
                sample.evaluations(),
                sample.runtimeMs(),
                sample.stops(),
                sample.status().word(),
                sample.run(),
                cell.budget(),
                cell.jvm(),
                sample.solver(),
                sample.optimal(),
                reference == null ? "" : reference.value(),
                reference == null ? "" : reference.kind().code(),
                facts.objective(),
                facts.venues(),
                sample.threads(),
                sample.machine(),
                sample.message(),
                FORMAT.version(),
                sample.cpuMs()));
    }

    /** Replaces the file with these samples, in the order of the manifest's cells. */
    public static void write(Path file, Collection<Sample> samples, Manifest manifest) throws IOException {
        Map<Cell, Integer> order = new HashMap<>();
        manifest.design().cells().forEach(cell -> order.put(cell, order.size()));
        List<Sample> sorted = samples.stream()
                .sorted(Comparator.comparingInt((Sample sample) -> order.getOrDefault(sample.cell(), 0))
                        .thenComparingInt(Sample::run))
                .toList();
        WholeFile.write(file, out -> {
            out.write(HEADER);
            for (Sample sample : sorted) {
                out.write(line(
                        sample,
                        requireNonNull(manifest.datasets().get(sample.cell().dataset()))));
            }
        });
    }
}
