package org.itinerarybench.reports.internal.compare;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.itinerarybench.formats.internal.results.Aspect;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;

/** The smallest change that matters, for all benchmarks and for those that match a pattern. */
public final class Thresholds {
    public static final double USUAL = 0.05;

    private static final Pattern RULE = Pattern.compile("(?:(.+)=)? *(\\d{1,4}(?:\\.\\d{1,6})?) ?%");

    private final Map<String, Double> byPattern = new LinkedHashMap<>();
    private double general = USUAL;

    /** From texts such as {@code 5%} and {@code aco*=10%}. */
    public Thresholds(List<String> rules) {
        for (String text : rules) {
            Matcher rule = RULE.matcher(text.strip());
            if (!rule.matches()) {
                throw new BadInputException(Suggestions.quote(text)
                        + " is not a threshold. Thresholds look like 5%, or aco*=10% for some benchmarks.");
            }
            double share = Double.parseDouble(rule.group(2)) / 100;
            if (rule.group(1) == null) {
                general = share;
            } else {
                // A repeated pattern moves to the end, since the last one wins.
                byPattern.remove(rule.group(1));
                byPattern.put(rule.group(1), share);
            }
        }
    }

    public double of(Aspect aspect) {
        return aspect.measure().threshold(aspect.factors(), of(aspect.factors()));
    }

    /** What the user has asked for a benchmark. The last pattern that is found in its name wins. */
    public double of(Factors factors) {
        return byPattern.entrySet().stream()
                .filter(rule -> NamePattern.matches(rule.getKey(), factors))
                .map(Map.Entry::getValue)
                .reduce((unused, last) -> last)
                .orElse(general);
    }

    /** Warnings about patterns that match none of the names. */
    public List<String> unused(Collection<Factors> all) {
        return byPattern.keySet().stream()
                .filter(pattern -> all.stream().noneMatch(factors -> NamePattern.matches(pattern, factors)))
                .map(pattern -> "The threshold for " + Suggestions.quote(pattern) + " matches no benchmark.")
                .toList();
    }
}
