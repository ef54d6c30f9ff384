package org.itinerarybench.benchmarks.gate;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.timing.internal.jmh.Declared;

/** Which of a jar's benchmarks are gated, and with which params. */
public final class BenchmarkChoice {
    private static final int EXAMPLES = 5;

    private final Pattern pattern;
    private final Map<String, List<String>> values = new LinkedHashMap<>();

    /** One benchmark with one value for each param. A param that has no values is left out, and is {@link #unset}. */
    record Variant(Declared declared, Map<String, String> params) {
        /** As {@code compare} calls it. */
        String name(UnaryOperator<String> rename) {
            return (rename.apply(declared.name()) + " "
                                    + params.entrySet().stream()
                                            .map(param -> rename.apply(param.toString()))
                                            .sorted(Comparator.comparing(param -> param.replaceFirst("(?s)=.*", "")))
                                            .collect(joining(" ")))
                            .strip()
                    + " (" + declared.mode() + (declared.threads() == 1 ? "" : ", " + declared.threads() + " threads")
                    + ")";
        }

        Optional<String> unset() {
            return declared.params().keySet().stream()
                    .filter(param -> !params.containsKey(param))
                    .findFirst();
        }
    }

    /** {@code params} are texts such as {@code size=10,1000}. */
    public BenchmarkChoice(String regex, List<String> params) {
        try {
            this.pattern = Pattern.compile(regex);
        } catch (PatternSyntaxException e) {
            throw new BadInputException(
                    "--benchmarks: " + Suggestions.quote(regex) + " is not a regular expression (" + e.getDescription()
                            + "). A dot chooses all.",
                    e);
        }
        for (String param : params) {
            String[] parts = param.split("=", 2);
            if (parts.length < 2 || parts[0].isBlank()) {
                throw new BadInputException(
                        "--param: " + Suggestions.quote(param) + " is not NAME=VALUES. Give it as in size=10,1000.");
            }
            values.merge(
                    parts[0].strip(),
                    List.of(parts[1].split(",", -1)),
                    (first, more) ->
                            Stream.concat(first.stream(), more.stream()).toList());
        }
    }

    /** The chosen variants of a jar, by the names that {@code rename} gives them. The pattern may fit either name. */
    Map<String, Variant> in(JmhJar jar, UnaryOperator<String> rename) {
        Map<String, Variant> chosen = new LinkedHashMap<>();
        for (Declared declared : jar.benchmarks()) {
            if (pattern.matcher(declared.name()).find()
                    || pattern.matcher(rename.apply(declared.name())).find()) {
                for (Variant variant : variants(declared, rename)) {
                    if (chosen.put(variant.name(rename), variant) != null) {
                        throw new BadInputException("--rename gives two of the old benchmarks one name: "
                                + variant.name(rename) + ". Rename the other too.");
                    }
                }
            }
        }
        return chosen;
    }

    /** Every variant of a jar, by its name. */
    Map<String, Variant> all(JmhJar jar) {
        Map<String, Variant> all = new HashMap<>();
        jar.benchmarks()
                .forEach(declared -> variants(declared, UnaryOperator.identity())
                        .forEach(variant -> all.put(variant.name(UnaryOperator.identity()), variant)));
        return all;
    }

    /** Refuses a choice of nothing, and params that none of the chosen has. */
    void check(Collection<Variant> chosen, JmhJar candidate) {
        if (chosen.isEmpty()) {
            List<String> names = candidate.benchmarks().stream()
                    .map(Declared::name)
                    .distinct()
                    .toList();
            throw new BadInputException("--benchmarks " + Suggestions.quote(pattern.pattern())
                    + " matches no benchmark of either side. "
                    + candidate.name() + " has " + String.join(", ", names.subList(0, Math.min(EXAMPLES, names.size())))
                    + (names.size() > EXAMPLES
                            ? " and " + (names.size() - EXAMPLES) + " more. --benchmarks . --dry-run lists them."
                            : "."));
        }
        Set<String> known = chosen.stream()
                .flatMap(variant -> variant.declared.params().keySet().stream())
                .collect(toCollection(TreeSet::new));
        for (String param : values.keySet()) {
            if (!known.contains(param)) {
                throw new BadInputException("--param: none of the chosen benchmarks has " + Suggestions.quote(param)
                        + ". " + (known.isEmpty() ? "Leave it out." : Suggestions.choose(param, known)));
            }
        }
    }

    private List<Variant> variants(Declared declared, UnaryOperator<String> rename) {
        List<Map<String, String>> all = List.of(Map.of());
        for (Map.Entry<String, List<String>> param : declared.params().entrySet()) {
            List<String> own = values.getOrDefault(rename.apply(param.getKey()), param.getValue());
            all = own.isEmpty()
                    ? all
                    : all.stream()
                            .flatMap(others -> own.stream().distinct().map(value -> {
                                Map<String, String> more = new TreeMap<>(others);
                                more.put(param.getKey(), value);
                                return more;
                            }))
                            .toList();
        }
        return all.stream().map(params -> new Variant(declared, params)).toList();
    }
}
