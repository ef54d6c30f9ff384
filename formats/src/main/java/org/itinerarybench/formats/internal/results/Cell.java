package org.itinerarybench.formats.internal.results;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One combination that an experiment measures.
 *
 * @param population null for an algorithm that has none
 * @param jvm the name of a JVM set-up, or empty
 */
public record Cell(
        String dataset, String algorithm, @Nullable Integer population, CellBudget budget, String jvm)
        implements Factors {
    /** Ends the label of a one-day solver that planned several days one after another. */
    public static final String DAY_BY_DAY = " day by day";

    /** With its budget as files have it. */
    public Cell(String dataset, String algorithm, @Nullable Integer population, String budget, String jvm) {
        this(dataset, algorithm, population, CellBudget.of(budget), jvm);
    }

    /** Stored files record this only in the label. */
    public boolean dayByDay() {
        return algorithm.endsWith(DAY_BY_DAY);
    }

    /** The algorithm as the experiment labels it. */
    public String entry() {
        return dayByDay() ? algorithm.substring(0, algorithm.length() - DAY_BY_DAY.length()) : algorithm;
    }

    public String populationText() {
        return population == null ? "" : population.toString();
    }

    /** The algorithm as charts name it, such as {@code ga (10)}. */
    public String treatment() {
        return algorithm + (population == null ? "" : " (" + population + ")") + (jvm.isEmpty() ? "" : " @ " + jvm);
    }

    @Override
    public String describe() {
        return treatment() + " on " + dataset
                + (!budget.known() || budget.kind() == CellBudget.Kind.NATIVE ? "" : ", " + budget.text());
    }

    @Override
    public Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        values.put("algorithm", entry());
        values.put("population", populationText());
        values.put("dataset", dataset);
        values.put("budget", budget.text());
        values.put("jvm", jvm);
        return values;
    }

    @Override
    public Cell with(UnaryOperator<String> rename) {
        return new Cell(rename.apply(dataset), rename.apply(algorithm), population, budget, rename.apply(jvm));
    }

    @Override
    public boolean clocked() {
        return budget.isTime();
    }

    /** A text that differs between cells and is the same in every JVM. */
    public String key() {
        return String.join("\n", dataset, algorithm, populationText(), budget.text(), jvm);
    }

    public Cell renamed(String newDataset, String newAlgorithm) {
        return new Cell(newDataset, newAlgorithm, population, budget, jvm);
    }
}
