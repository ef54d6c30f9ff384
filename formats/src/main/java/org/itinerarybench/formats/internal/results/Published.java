package org.itinerarybench.formats.internal.results;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Columns;
import org.itinerarybench.inputs.Faults;
import org.itinerarybench.inputs.Field;
import org.itinerarybench.inputs.Row;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.Table;
import org.itinerarybench.inputs.TableOptions;
import org.itinerarybench.inputs.TextFile;
import org.itinerarybench.inputs.internal.Lists;

/** A row of {@code --published}: what a paper states of one algorithm on one dataset. What it leaves out is NaN. A dataset is named with its days, if the file has those. */
public record Published(String dataset, String algorithm, double best, double mean, double seconds) {
    private static final List<Field> FIELDS = List.of(
            SamplesReader.DATASET,
            SamplesReader.ALGORITHM,
            Field.value("best", "", ""),
            Field.value("mean", "average avg", ""),
            Field.value("runtime", "time cpu", ""));

    public static List<Published> read(Path file, TableOptions options) {
        Table table =
                Table.open(TextFile.ofTable(file, options), options, row -> Columns.recognised(row, FIELDS, Map.of()));
        Faults faults = new Faults();
        Columns columns = new Columns(table, Map.of(), faults);
        int[] at = FIELDS.stream().mapToInt(columns::find).toArray();
        if (at[0] < 0 || at[1] < 0 || Math.max(at[2], Math.max(at[3], at[4])) < 0) {
            throw new BadInputException(
                    table.atHeader()
                            + ": published results need one column each called dataset and algorithm, and any of best, mean and runtime_s. Rename the headers.");
        }
        if (at[4] >= 0 && Collections.disjoint(table.words(at[4]), SamplesReader.SECONDS)) {
            faults.add(table.at(table.header(), at[4])
                    + ": give published times in seconds, in a column called runtime_s.");
        }
        Function<Row, String> dataset = Groups.datasetOf(table, at[0], faults);
        Map<List<String>, Published> rows = new LinkedHashMap<>();
        table.forEachRow(row -> {
            String name = dataset.apply(row);
            String algorithm = Suggestions.label(row.cell(at[1]));
            double[] stated = Lists.doubles(List.of(at[2], at[3], at[4]), column -> table.number(row, column, faults));
            Published result = new Published(name, algorithm, stated[0], stated[1], stated[2]);
            if (table.aligned(row, faults)
                    && (algorithm.isEmpty() || rows.put(List.of(name, algorithm), result) != null)) {
                String fault = ": each row needs an algorithm, and may give it once for a dataset.";
                faults.add("twice", table.at(row) + fault + " Name it, or delete the row.");
            }
        });
        faults.throwIfAny();
        return List.copyOf(rows.values());
    }

    public String label() {
        return algorithm + " (quoted)";
    }
}
