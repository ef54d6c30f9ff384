package org.itinerarybench.formats.internal.results;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.BestKnown;
import org.itinerarybench.inputs.Columns;
import org.itinerarybench.inputs.Faults;
import org.itinerarybench.inputs.Field;
import org.itinerarybench.inputs.Numbers;
import org.itinerarybench.inputs.Row;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.Table;
import org.itinerarybench.inputs.TableOptions;
import org.itinerarybench.inputs.TextFile;

/** Reads {@code --groups}. */
public final class Groups {
    private static final List<Field> FIELDS =
            List.of(SamplesReader.DATASET, Field.value("group", "class set family", ""));

    /** Each dataset's group, in the file's order. */
    public static Map<String, String> read(Path file, TableOptions options) {
        Table table =
                Table.open(TextFile.ofTable(file, options), options, row -> Columns.recognised(row, FIELDS, Map.of()));
        Faults faults = new Faults();
        Columns columns = new Columns(table, Map.of(), faults);
        int[] at = FIELDS.stream().mapToInt(columns::find).toArray();
        if (at[0] < 0 || at[1] < 0) {
            throw new BadInputException(table.at(table.header())
                    + ": groups need one column called dataset and one called group. Rename the headers.");
        }
        Function<Row, String> dataset = datasetOf(table, at[0], faults);
        Map<String, String> groups = new LinkedHashMap<>();
        table.forEachRow(row -> {
            String group = Suggestions.label(row.cell(at[1]));
            boolean given = table.aligned(row, faults) && !group.isEmpty();
            if (given && !group.equals(groups.computeIfAbsent(dataset.apply(row), unused -> group))) {
                faults.add("twice", table.at(row, at[0]) + ": this dataset is in another group already. Keep one.");
            }
        });
        faults.throwIfAny();
        return groups;
    }

    /** A row's dataset, named with its days if the table has a column of those. */
    static Function<Row, String> datasetOf(Table table, int column, Faults faults) {
        int days = new Columns(table, Map.of(), faults).find(Field.label("days", ""));
        return row -> Numbers.blank(row.cell(days))
                ? Suggestions.label(row.cell(column))
                : BestKnown.withDays(
                        Suggestions.label(row.cell(column)), (int) table.read(row, days, Numbers::parseSmall, faults));
    }
}
