package org.itinerarybench.benchmarks.tuning;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.experiment.Catalog;
import org.itinerarybench.benchmarks.worker.SolverSpec;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.solvers.Algorithm;
import org.itinerarybench.solvers.Parameter;

/**
 * One parameter's part of a search space: a range of numbers, or some values.
 *
 * @param choices empty for a range
 */
public record Dimension(String name, double low, double high, boolean whole, boolean log, List<String> choices) {
    private static final String NUMBER = "(-?\\d{1,12}(?:\\.\\d{1,12})?(?:[eE]-?\\d{1,2})?)";
    private static final Pattern RANGE = Pattern.compile(NUMBER + "\\.\\." + NUMBER + "(:log)?");

    /** What the solver declares, less what {@code base} fixes, with the user's NAME=RANGE in its place. */
    public static List<Dimension> space(Catalog catalog, SolverSpec base, List<String> overrides) {
        Map<String, Parameter<?>> parameters = new LinkedHashMap<>();
        Map<String, String> ranges = new LinkedHashMap<>();
        for (Parameter<?> parameter : catalog.algorithm(base).solver().parameters()) {
            parameters.put(parameter.name(), parameter);
            if (!parameter.searchRange().isEmpty() && !base.parameters().containsKey(parameter.name())) {
                ranges.put(parameter.name(), parameter.searchRange());
            }
        }
        for (String text : overrides) {
            String[] pair = text.split("=", 2);
            if (pair.length < 2 || !parameters.containsKey(pair[0].strip())) {
                throw new BadInputException("--space " + Suggestions.quote(text)
                        + " names no parameter. Write it as accepts=1..500:log or kind=a,b. "
                        + Suggestions.choose(pair[0], parameters.keySet()));
            }
            ranges.put(pair[0].strip(), pair[1].strip());
        }
        if (ranges.isEmpty()) {
            throw new BadInputException(
                    "There is nothing to tune: the solver declares no search range that is not fixed. Give one, as in --space 'NAME=1..500:log'.");
        }
        List<Dimension> space = ranges.entrySet().stream()
                .map(range -> parse(requireNonNull(parameters.get(range.getKey())), range.getValue()))
                .toList();
        if (!base.name().equals(Sample.PROGRAM)) {
            space.forEach(dimension -> dimension.requireValid(catalog.algorithm(base)));
        }
        return space;
    }

    private static Dimension parse(Parameter<?> parameter, String text) {
        Matcher range = RANGE.matcher(text);
        if (!text.contains("..") && !text.contains(":")) {
            Stream<String> choices = Pattern.compile(",").splitAsStream(text).map(String::strip);
            return new Dimension(
                    parameter.name(), 0, 0, false, false, choices.distinct().toList());
        }
        double low = range.matches() ? Double.parseDouble(range.group(1)) : 0;
        double high = range.matches() ? Double.parseDouble(range.group(2)) : 0;
        boolean log = text.endsWith(":log");
        if (low >= high || (log && low <= 0)) {
            throw new BadInputException("--space " + parameter.name() + "=" + text
                    + " is not a range. Write LOW..HIGH, and add :log only if both are above 0.");
        }
        // A program's parameter has no type, so the range shows whether it is whole.
        boolean whole = parameter.type() == Integer.class
                || (parameter.type() == String.class && text.matches("-?\\d+\\.\\.-?\\d+(:log)?"));
        return new Dimension(parameter.name(), low, high, whole, log, List.of());
    }

    /** The value at a position from 0 to 1. */
    String at(double position) {
        if (!choices.isEmpty()) {
            return choices.get(Math.min(choices.size() - 1, (int) (position * choices.size())));
        }
        // Each whole number gets a stretch of the same width.
        double top = whole ? high + 1 : high;
        double value = log ? low * StrictMath.pow(top / low, position) : low + position * (top - low);
        double rounded = whole
                ? Math.floor(value)
                : BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue();
        double held = Math.max(low, Math.min(high, rounded));
        return BigDecimal.valueOf(held).stripTrailingZeros().toPlainString();
    }

    /** The inverse of {@link #at}, held to the range. */
    double positionOf(String value) {
        if (!choices.isEmpty()) {
            return (Math.max(0, choices.indexOf(value)) + 0.5) / choices.size();
        }
        double top = whole ? high + 1 : high;
        double number = value.matches(NUMBER)
                ? Math.max(low, Math.min(high, Double.parseDouble(value))) + (whole ? 0.5 : 0)
                : low;
        return log ? StrictMath.log(number / low) / StrictMath.log(top / low) : (number - low) / (top - low);
    }

    private void requireValid(Algorithm algorithm) {
        try {
            (choices.isEmpty() ? List.of(at(0), at(1)) : choices).forEach(value -> algorithm.with(name, value));
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--space: " + e.getMessage(), e);
        }
    }
}
