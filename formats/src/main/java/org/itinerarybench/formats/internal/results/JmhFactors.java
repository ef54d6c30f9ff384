package org.itinerarybench.formats.internal.results;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.itinerarybench.inputs.Suggestions;

/**
 * A benchmark of any project's, with one value for each of its params.
 *
 * @param benchmark its class and its method, or its group
 * @param part a method of the group or a counter, or empty for the benchmark's own score
 * @param mode JMH's short word for it
 */
public record JmhFactors(String benchmark, String part, String mode, int threads, Map<String, String> params)
        implements Factors {
    public static final String MODE = "mode";
    public static final String THREADS = "threads";

    /** Starts the factor of a param, which may itself be called mode or threads. */
    public static final String PARAM = "param.";

    public JmhFactors {
        Stream.of(benchmark, part, mode).forEach(Objects::requireNonNull);
        params = new TreeMap<>(Map.copyOf(params));
    }

    public JmhFactors withPart(String name) {
        return new JmhFactors(benchmark, name, mode, threads, params);
    }

    @Override
    public String describe() {
        return label(benchmark);
    }

    @Override
    public String brief() {
        return label(benchmark.replaceFirst("^([a-z_0-9]+\\.)+(?=[A-Z])", ""));
    }

    private String label(String name) {
        StringBuilder text = new StringBuilder(part.isEmpty() ? name : name + ":" + part);
        params.forEach((param, value) -> text.append(" " + param + "=" + value));
        return Suggestions.oneLine(text.toString()).strip() + " (" + mode
                + (threads == 1 ? "" : ", " + threads + " threads") + ")";
    }

    @Override
    public Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        values.put(MODE, mode);
        values.put(THREADS, Integer.toString(threads));
        params.forEach((param, value) -> values.put(PARAM + param, value));
        return values;
    }

    /** A rule may name a param together with its value. */
    @Override
    public JmhFactors with(UnaryOperator<String> rename) {
        Map<String, String> renamed = new TreeMap<>();
        params.forEach((param, value) -> {
            String[] pair = rename.apply(param + "=" + value).split("=", 2);
            renamed.put(pair[0], pair[1]);
        });
        return new JmhFactors(rename.apply(benchmark), rename.apply(part), mode, threads, renamed);
    }
}
