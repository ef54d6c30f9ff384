package org.itinerarybench.inputs;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Reads a table of the best known value for each dataset, and for each number of days if it has a column of those. */
public final class BestKnown {
    private static final Field DATASET = Field.label("dataset", "instance name problem");
    private static final Field BEST =
            Field.value("best", "bestknown bestknownvalue bks optimum value score fitness", "best");

    private BestKnown() {}

    public static Map<String, Double> read(Path file, TableOptions options) {
        TextFile text = TextFile.ofTable(file, options);
        Table table = Table.open(text, options, row -> Columns.recognised(row, List.of(DATASET, BEST), Map.of()));
        Faults faults = new Faults();
        Columns columns = new Columns(table, Map.of(), faults);
        int dataset = columns.find(DATASET);
        int best = columns.find(BEST);
        int days = columns.find(Field.label("days", ""));
        if (dataset == Columns.ABSENT || best == Columns.ABSENT) {
            throw new BadInputException(
                    table.atHeader()
                            + ": best-known values need one column called \"dataset\" and one called \"best\". Rename the headers.");
        }
        Map<String, Double> values = new LinkedHashMap<>();
        table.forEachRow(row -> {
            if (table.aligned(row, faults) && !Numbers.blank(row.cell(best))) {
                double value = table.number(row, best, faults);
                String name = SpreadsheetText.unguard(row.cell(dataset)).replaceFirst("\\.(oplib|txt)$", "");
                boolean anyDays = Numbers.blank(row.cell(days));
                String key = anyDays ? name : withDays(name, (int) table.read(row, days, Numbers::parseSmall, faults));
                Double earlier = values.put(key, value);
                if (earlier != null && !earlier.equals(value)) {
                    String repeat = Suggestions.quote(row.cell(dataset)) + " already has another value. Keep one.";
                    faults.add("repeat", table.at(row, dataset) + ": " + repeat);
                }
            }
        });
        faults.throwIfAny();
        return values;
    }

    /** The name of a dataset over so many days. */
    public static String withDays(String name, int days) {
        return name + " (" + days + (days == 1 ? " day)" : " days)");
    }

    /** The value for a dataset of so many days. If that is 0, for not known, the table must have just one value for it. */
    public static Optional<Double> find(Map<String, Double> values, String name, int days) {
        return rowFor(values, name, days);
    }

    /** As {@link #find}, in any table whose keys are names, or come from {@link #withDays}. */
    public static <T> Optional<T> rowFor(Map<String, T> values, String name, int days) {
        Predicate<String> anyDays =
                Pattern.compile(Pattern.quote(name) + " \\(\\d+ days?\\)").asMatchPredicate();
        List<String> byDays = days > 0
                ? List.of(withDays(name, days))
                : values.keySet().stream().filter(anyDays).toList();
        return Optional.ofNullable(byDays.size() == 1 ? values.get(byDays.get(0)) : null)
                .or(() -> Optional.ofNullable(values.get(name)));
    }
}
