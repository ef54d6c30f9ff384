package org.itinerarybench.benchmarks.worker;

import java.util.LinkedHashMap;
import java.util.Map;

/** An algorithm as users write it, such as {@code sa:accepts=5:cooling=0.95}. */
public record SolverSpec(String name, Map<String, String> parameters) {
    public static SolverSpec parse(String text) {
        String[] parts = text.split(":", -1);
        Map<String, String> parameters = new LinkedHashMap<>();
        for (int i = 1; i < parts.length; i++) {
            String[] pair = parts[i].split("=", 2);
            if (pair.length < 2 || parameters.put(pair[0].strip(), pair[1].strip()) != null) {
                throw new IllegalArgumentException(
                        "\"" + text
                                + "\" is not an algorithm. Give each parameter once, with a value, as in sa:accepts=5:cooling=0.95.");
            }
        }
        return new SolverSpec(parts[0].strip(), parameters);
    }

    public SolverSpec with(String parameter, String value) {
        Map<String, String> changed = new LinkedHashMap<>(parameters);
        changed.put(parameter, value);
        return new SolverSpec(name, changed);
    }

    public SolverSpec without(String parameter) {
        Map<String, String> changed = new LinkedHashMap<>(parameters);
        changed.remove(parameter);
        return new SolverSpec(name, changed);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(name);
        parameters.forEach((parameter, value) -> text.append(":" + parameter + "=" + value));
        return text.toString();
    }
}
