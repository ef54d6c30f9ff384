package org.itinerarybench.formats.internal.results;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.itinerarybench.inputs.Columns;
import org.itinerarybench.inputs.Faults;
import org.itinerarybench.inputs.Field;
import org.itinerarybench.inputs.Numbers;
import org.itinerarybench.inputs.Row;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.Table;
import org.itinerarybench.inputs.TextFile;
import org.itinerarybench.inputs.Totals;

/** Results as papers print them: a row for each dataset or run, and a column for each algorithm. */
record WideTable(Table table, int dataset, Set<Integer> algorithms, int reference) {
    private static final Field REFERENCE =
            Field.label("bestknown", "bks bk best opt optimum optimal optimalvalue reference");
    private static final Pattern FACT = Pattern.compile(
            "|n|m|id|no|size|nodes|venues|customers|dim|dimension|days|vehicles|tmax|limit|budget|run|seed|rep|trial|(.* )?(time|runtime|cpu|gap|sd|std|stddev|evaluations|iterations)( .*)?");

    /** Nothing if the table has a column of algorithms or of values, or lacks two columns of numbers. */
    static Optional<WideTable> of(TextFile file, ImportRules rules) {
        List<Field> fields = List.of(SamplesReader.DATASET, SamplesReader.ALGORITHM, SamplesReader.FITNESS);
        Table table = Table.open(file, rules.tables(), row -> Columns.recognised(row, fields, rules.columns()));
        if (rules.columns().containsKey("algorithm")
                || rules.columns().containsKey("fitness")
                || Columns.recognised(table.header(), fields.subList(1, 3), Map.of()) > 0) {
            return Optional.empty();
        }
        Faults faults = new Faults();
        Columns columns = new Columns(table, rules.columns(), faults);
        int dataset = Math.max(0, columns.find(SamplesReader.DATASET));
        int reference = columns.find(REFERENCE);
        faults.throwIfAny();
        Set<Integer> algorithms = new TreeSet<>();
        table.forEachRow(row -> IntStream.range(0, table.header().width())
                .filter(column -> row.cell(column).matches("[-+−]?[.,]?\\d[\\d.,' eE+-]*"))
                .forEach(algorithms::add));
        algorithms.removeIf(column -> column == dataset
                || column == reference
                || FACT.matcher(String.join(" ", Columns.words(table.header().cell(column))))
                        .matches());
        return algorithms.size() < 2
                ? Optional.empty()
                : Optional.of(new WideTable(table, dataset, algorithms, reference));
    }

    /** The same results, with a row for each run. */
    TextFile asRuns() {
        Faults faults = new Faults();
        Map<String, Long> names = algorithms.stream().collect(groupingBy(table.header()::cell, counting()));
        names.forEach((name, count) -> {
            if (count > 1) {
                faults.add(table.at(table.header()) + ": several columns are called " + Suggestions.quote(name)
                        + ". Name each for its algorithm.");
            }
        });
        ToDoubleBiFunction<Row, Integer> number = (row, column) ->
                Numbers.blank(row.cell(column)) ? Double.NaN : table.read(row, column, table.numbers()::parse, faults);
        String kind = Reference.Kind.BEST_KNOWN.code();
        StringBuilder runs = new StringBuilder("dataset,algorithm,value,reference,reference_kind\n");
        table.forEachRow(row -> {
            if (table.aligned(row, faults) && !Totals.labels(row.cell(dataset))) {
                double best = number.applyAsDouble(row, reference);
                for (int column : algorithms) {
                    if (!Numbers.blank(row.cell(column))) {
                        double value = number.applyAsDouble(row, column);
                        String name = table.header().cell(column);
                        runs.append(CSVFormat.DEFAULT.format(row.cell(dataset), name, value, best, kind) + "\n");
                    }
                }
            }
        });
        faults.throwIfAny();
        return TextFile.inMemory(table.file().path(), runs.toString());
    }

    String reading() {
        Stream<String> names = algorithms.stream().map(table.header()::cell).map(Suggestions::quote);
        return table.file().path() + " is read with a column for each algorithm: " + names.collect(joining(", "))
                + ". Each number counts as one run.";
    }
}
