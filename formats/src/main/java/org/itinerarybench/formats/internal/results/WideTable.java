package org.itinerarybench.formats.internal.results;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Columns;
import org.itinerarybench.inputs.Faults;
import org.itinerarybench.inputs.Field;
import org.itinerarybench.inputs.Numbers;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.Table;
import org.itinerarybench.inputs.TextFile;
import org.itinerarybench.inputs.Totals;
import org.itinerarybench.inputs.internal.Lists;

/** Results as papers print them: a row for each dataset or run, and a column for each algorithm. */
record WideTable(Table table, int dataset, List<Integer> algorithms, int reference) {
    /** Given for the column of algorithms, it says that they are in the headers. */
    private static final String IN_HEADERS = "headers";

    private static final Field REFERENCE =
            Field.label("bestknown", "bks bk best opt optimum optimal optimalvalue reference");
    private static final Pattern FACT = Pattern.compile(
            "|n|m|id|no|size|nodes|venues|customers|dim|dimension|days|vehicles|tmax|limit|budget|run|seed|rep|trial|fold|iteration|repetition|(.* )?(time|runtime|cpu|gap|sd|std|stddev|evaluations|iterations)( .*)?");
    private static final Pattern METRIC = Pattern.compile(
            "(.* )?(accuracy|acc|precision|recall|f1|auc|rmse|mse|mae|r2|loss|error|duration|elapsed|seconds|ms|latency|throughput|memory|fitness|objective|score|cost|hypervolume|igd|epochs?)( .*)?|mean|median|average|avg|min|max|worst|profit|reward|prize|visited|stops|length|distance|makespan|walltime");
    private static final Pattern ALGORITHMS = Pattern.compile(
            "(.* )?(algorithm|algo|method|solver|model|approach|classifier|optimi[sz]er|heuristic|variant|config|configuration)s?( .*)?");

    /** Nothing if the table has a column of algorithms or of values, or lacks two columns of numbers. */
    static Optional<WideTable> of(TextFile file, ImportRules rules) {
        List<Field> fields = List.of(SamplesReader.DATASET, SamplesReader.ALGORITHM, SamplesReader.FITNESS);
        Table table = Table.open(file, rules.tables(), row -> Columns.recognised(row, fields, rules.columns()));
        Map<String, String> chosen = new HashMap<>(rules.columns());
        boolean declared = !table.header().cells().contains(IN_HEADERS) && chosen.remove("algorithm", IN_HEADERS);
        boolean known = Columns.recognised(table.header(), fields.subList(1, 3), Map.of()) > 0;
        if (!declared && (known || chosen.containsKey("algorithm") || chosen.containsKey("fitness"))) {
            return Optional.empty();
        }
        Faults faults = new Faults();
        Columns columns = new Columns(table, chosen, faults);
        int named = columns.find(SamplesReader.DATASET);
        int dataset = Math.max(0, named);
        int reference = columns.find(REFERENCE);
        faults.throwIfAny();
        Set<Integer> numeric = new HashSet<>();
        table.forEachRow(row -> numeric.addAll(table.columns(column -> isNumber(row.cell(column)))));
        List<Integer> others =
                table.columns(column -> column != dataset && column != reference && !says(table, column, FACT));
        WideTable wide = new WideTable(table, dataset, Lists.filter(others, numeric::contains), reference);
        if (!declared && wide.algorithms.size() > 1) {
            wide.requireClear(named != Columns.ABSENT, Lists.filter(others, column -> !numeric.contains(column)));
        }
        return Optional.of(wide).filter(unused -> declared || wide.algorithms.size() > 1);
    }

    private static boolean isNumber(String cell) {
        return cell.matches("[-+−]?[.,]?\\d[\\d.,' eE+-]*");
    }

    private static boolean says(Table table, int column, Pattern words) {
        return words.matcher(String.join(" ", table.words(column))).matches();
    }

    /** A table with a row for each run and a column for each metric looks much the same. {@code texts} are the columns that would be dropped. */
    private void requireClear(boolean datasetsKnown, List<Integer> texts) {
        String start = table.atHeader() + ": ";
        String otherwise =
                " If the headers " + titles() + " name algorithms, give --column algorithm=" + IN_HEADERS + ".";
        if (!datasetsKnown && algorithms.stream().map(table::header).anyMatch(WideTable::isNumber)) {
            throw new BadInputException(start
                    + "the first row has numbers, and may be no header. Add one, such as dataset, algorithm, fitness."
                    + otherwise);
        }
        boolean numbered = table.sample(dataset).stream().allMatch(WideTable::isNumber);
        if (!datasetsKnown && !says(table, dataset, FACT) && numbered) {
            throw new BadInputException(start + "the first column has numbers, and may be an algorithm's."
                    + " If it names datasets, give --column dataset=HEADER. If not, add a column called dataset.");
        }
        // A text that changes within a dataset may be the algorithm. So may any, and a first column that repeats, if
        // none is known for the datasets.
        Map<String, List<String>> byDataset = new HashMap<>();
        boolean[] divided = {!datasetsKnown && !texts.isEmpty()};
        table.forEachRow(row -> {
            List<String> own = Lists.map(texts, row::cell);
            List<String> earlier = byDataset.put(row.cell(dataset), own);
            divided[0] |=
                    earlier != null && !(datasetsKnown && earlier.equals(own)) && !Totals.labels(row.cell(dataset));
        });
        List<Integer> naming = table.columns(column -> !algorithms.contains(column) && says(table, column, ALGORITHMS));
        if (divided[0] || !naming.isEmpty() || algorithms.stream().anyMatch(column -> says(table, column, METRIC))) {
            throw new BadInputException(start
                    + "the columns of numbers may be metrics or algorithms. If each row is one algorithm's run, give"
                    + " --column dataset=HEADER --column algorithm=HEADER --column fitness=HEADER." + otherwise);
        }
    }

    /** The same results, with a row for each run. */
    TextFile asRuns() {
        Faults faults = new Faults();
        List<String> names = Lists.map(algorithms, table::header);
        for (String name : names) {
            if (names.indexOf(name) != names.lastIndexOf(name)) {
                faults.add(table.atHeader() + ": several columns are called " + Suggestions.quote(name)
                        + ". Name each for its algorithm.");
            }
        }
        Numbers numbers = table.numbers(Lists.concat(algorithms, List.of(reference)));

        String kind = Reference.Kind.BEST_KNOWN.code;
        StringBuilder runs = new StringBuilder("dataset,algorithm,value,reference,reference_kind\n");
        table.forEachRow(row -> {
            if (table.aligned(row, faults) && !Totals.labels(row.cell(dataset))) {
                double best = Numbers.blank(row.cell(reference))
                        ? Double.NaN
                        : table.read(row, reference, numbers::parse, faults);
                for (int column : algorithms) {
                    if (!Numbers.blank(row.cell(column))) {
                        double value = table.read(row, column, numbers::parse, faults);
                        String name = table.header(column);
                        runs.append(CSVFormat.DEFAULT.format(row.cell(dataset), name, value, best, kind) + "\n");
                    }
                }
            }
        });
        faults.throwIfAny();
        return TextFile.inMemory(table.path(), runs.toString());
    }

    String reading() {
        return table.path() + " is read with a column for each algorithm: " + titles()
                + ". Each number counts as one run.";
    }

    private String titles() {
        return Lists.join(algorithms, column -> Suggestions.quote(table.header(column)), ", ");
    }
}
