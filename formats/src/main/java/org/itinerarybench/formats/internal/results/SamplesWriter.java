package org.itinerarybench.formats.internal.results;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.itinerarybench.formats.internal.files.Format;
import org.itinerarybench.inputs.internal.Lists;

/** Writes {@code samples.csv}. Each row repeats its dataset's facts, so that the file is enough for a report. */
public final class SamplesWriter {
    static final Format FORMAT = Format.FIRST;

    private record Column(String name, BiFunction<Sample, DatasetFacts, Object> value) {}

    private static final List<Column> COLUMNS = List.of(
            new Column("dataset", (sample, facts) -> sample.cell().dataset()),
            new Column("algorithm", (sample, facts) -> sample.cell().algorithm()),
            new Column("population", (sample, facts) -> sample.cell().populationText()),
            new Column("seed", (sample, facts) -> sample.seed()),
            new Column("fitness", (sample, facts) -> sample.fitness()),
            new Column("evaluations", (sample, facts) -> sample.evaluations()),
            new Column("runtime_ms", (sample, facts) -> sample.runtimeMs()),
            new Column("stops", (sample, facts) -> sample.stops()),
            new Column("status", (sample, facts) -> sample.status().word()),
            new Column("run", (sample, facts) -> sample.run()),
            new Column("budget", (sample, facts) -> sample.cell().budget().text()),
            new Column("jvm", (sample, facts) -> sample.cell().jvm()),
            new Column("solver", (sample, facts) -> sample.solver()),
            new Column("optimal", (sample, facts) -> sample.optimal()),
            new Column("reference", (sample, facts) -> ofReference(facts, Reference::value)),
            new Column("reference_kind", (sample, facts) -> ofReference(facts, best -> best.kind().code)),
            new Column("objective", (sample, facts) -> facts.objective()),
            new Column("venues", (sample, facts) -> facts.venues()),
            new Column("threads", (sample, facts) -> sample.threads()),
            new Column("machine", (sample, facts) -> sample.machine()),
            new Column("message", (sample, facts) -> sample.message()),
            new Column("samples_format", (sample, facts) -> FORMAT.version()),
            new Column("cpu_ms", (sample, facts) -> sample.cpuMs()));

    static final List<String> NAMES = Lists.map(COLUMNS, Column::name);
    public static final String HEADER = Csv.line(NAMES);

    public static String line(Sample sample, DatasetFacts facts) {
        return Csv.line(Lists.map(COLUMNS, column -> column.value.apply(sample, facts)));
    }

    private static Object ofReference(DatasetFacts facts, Function<Reference, Object> part) {
        return facts.reference() == null ? "" : part.apply(facts.reference());
    }

    /** Replaces the file with these samples, in the order of the manifest's cells. */
    public static void write(Path file, Collection<Sample> samples, Manifest manifest) throws IOException {
        Map<Cell, Integer> order = new HashMap<>();
        manifest.design().cells().forEach(cell -> order.put(cell, order.size()));
        Comparator<Sample> byCell = Comparator.comparingInt(sample -> order.getOrDefault(sample.cell(), 0));
        List<Sample> sorted = Lists.sorted(samples, byCell.thenComparingInt(Sample::run));
        Function<Cell, DatasetFacts> facts =
                cell -> requireNonNull(manifest.datasets().get(cell.dataset()));
        Csv.write(file, HEADER, sorted, run -> line(run, facts.apply(run.cell())));
    }
}
