package org.itinerarybench.datasets.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.itinerarybench.datasets.internal.Condition;
import org.itinerarybench.datasets.internal.StartChoice;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Columns;
import org.itinerarybench.inputs.Faults;
import org.itinerarybench.inputs.Numbers;
import org.itinerarybench.inputs.Row;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.Table;
import org.itinerarybench.inputs.internal.Lists;

/** The test that {@code --where} makes of a row. Values that one column should equal are alternatives. */
record RowFilter(Table table, Columns columns, List<Condition> conditions) {
    /** {@code readers} gives the way to read a column's numbers. */
    Predicate<Row> test(IntFunction<ToDoubleFunction<String>> readers, Faults faults) {
        Map<Integer, Set<String>> wanted = new HashMap<>();
        // Numbers are read last, so that a row which a text leaves out cannot fail the file.
        List<Predicate<Row>> tests = new ArrayList<>();
        for (Condition condition : conditions) {
            int column = columns.named(condition.column());
            if (column == Columns.ABSENT) {
                faults.throwIfAny();
            }
            if (condition.numeric()) {
                ToDoubleFunction<String> reader = readers.apply(column);
                double limit = limit(condition, reader);
                tests.add(row -> !Numbers.blank(row.cell(column))
                        && condition.holds(table.read(row, column, reader, faults), limit));
            } else {
                boolean equal = condition.operator().equals("=");
                Set<String> values =
                        equal ? wanted.computeIfAbsent(column, unused -> new HashSet<>()) : new HashSet<>();
                values.add(StartChoice.folded(condition.value()));
                tests.add(0, row -> values.contains(StartChoice.folded(row.cell(column))) == equal);
            }
        }
        return row -> tests.stream().allMatch(test -> test.test(row));
    }

    /** The error for a table of which no row passes. */
    BadInputException nothingLeft() {
        if (conditions.isEmpty()) {
            return new BadInputException(table.path() + " has no rows below its header. Add the places.");
        }
        Predicate<Condition> equal = condition -> condition.operator().equals("=");
        String fix = Lists.first(conditions, equal).map(this::nearestValue).orElse("Loosen it.");
        return new BadInputException(table.path() + ": no row passes --where. " + fix);
    }

    private String nearestValue(Condition condition) {
        int column = columns.named(condition.column());
        Set<String> values = new TreeSet<>();
        table.forEachRow(row -> {
            if (values.size() < 1000) {
                values.add(Suggestions.oneLine(row.cell(column)));
            }
        });
        return "For column " + Suggestions.quote(condition.column()) + ": "
                + Suggestions.choose(condition.value(), values);
    }

    private static double limit(Condition condition, ToDoubleFunction<String> reader) {
        try {
            return reader.applyAsDouble(condition.value());
        } catch (BadInputException e) {
            String typed = Suggestions.quote(condition.column() + condition.operator());
            throw new BadInputException("--where " + typed + ": " + e.getMessage(), e);
        }
    }
}
