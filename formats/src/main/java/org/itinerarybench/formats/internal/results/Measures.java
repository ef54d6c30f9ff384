package org.itinerarybench.formats.internal.results;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Columns;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.Table;
import org.itinerarybench.inputs.internal.Lists;

/** Finds a column that says what each row measures, such as an indicator's name. Rows of two measures must not be pooled. */
final class Measures {
    /** The field that names such a column. */
    static final String SPLIT = "split";

    private static final Set<String> MEASURES =
            Set.of("indicator", "metric", "measure", "criterion", "statistic", "quantity", "variable");
    private static final Set<String> RUNS =
            Set.of("run", "runid", "executionid", "execution", "rep", "repetition", "replicate", "trial", "seed");
    private static final int MAX_VALUES = 50;

    /** Refuses a table that plainly has such a column, and warns of one that may. */
    static Optional<String> check(Table table, Map<String, Integer> read) {
        List<Integer> cell = Lists.map(Csv.CELL, name -> read.getOrDefault(name, Columns.ABSENT));
        List<Integer> run = table.columns(column -> RUNS.contains(String.join("", table.words(column))));
        // For each column that is not read and has few values: by cell, how often each value occurs.
        Map<Integer, Map<List<String>, Map<String, Integer>>> counts = new TreeMap<>();
        table.columns(column -> !read.containsValue(column) && !run.contains(column))
                .forEach(column -> counts.put(column, new HashMap<>()));
        Set<List<String>> runs = new HashSet<>();
        AtomicBoolean runsRepeat = new AtomicBoolean();
        table.forEachRow(row -> {
            List<String> key = Lists.map(cell, row::cell);
            counts.entrySet().removeIf(column -> {
                Map<String, Integer> values = column.getValue().computeIfAbsent(key, unused -> new TreeMap<>());
                values.merge(row.cell(column.getKey()), 1, Integer::sum);
                return values.size() > MAX_VALUES;
            });
            if (!run.isEmpty() && !counts.isEmpty() && !runs.add(Lists.concat(key, Lists.map(run, row::cell)))) {
                runsRepeat.set(true);
            }
        });
        Optional<String> warning = Optional.empty();
        for (Map.Entry<Integer, Map<List<String>, Map<String, Integer>>> column : counts.entrySet()) {
            String header = table.header().cell(column.getKey());
            Collection<Map<String, Integer>> cells = column.getValue().values();
            Predicate<Map<String, Integer>> balanced =
                    values -> values.size() > 1 && Set.copyOf(values.values()).size() == 1 && !values.containsValue(1);
            boolean even = !cells.isEmpty() && cells.stream().allMatch(balanced);
            String advice = table.at(table.header(), column.getKey())
                    + ": this column divides each algorithm's runs, which may then not be alike. Report them apart with --column \""
                    + SPLIT + "=" + Suggestions.oneLine(header) + "\", or together with --column " + SPLIT + "=none.";
            boolean named = !Collections.disjoint(Columns.words(header), MEASURES);
            Stream<String> mixed =
                    cells.stream().filter(values -> values.size() > 1).flatMap(values -> values.keySet().stream());
            if ((even && runsRepeat.get()) || (named && mixed.anyMatch(value -> value.matches("\\p{L}.*")))) {
                throw new BadInputException(advice);
            }
            warning = even ? Optional.of(advice) : warning;
        }
        return warning;
    }
}
