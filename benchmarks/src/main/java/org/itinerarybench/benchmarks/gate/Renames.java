package org.itinerarybench.benchmarks.gate;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;

/** Gives the old side's solvers and benchmarks the names that they have on the new side. */
public final class Renames implements UnaryOperator<String> {
    private final Map<String, String> byOld = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();
    private final Pattern any;

    /** From texts such as {@code parse=read}, or {@code size=10=count=10} where the names hold an equals sign. */
    public Renames(List<String> rules) {
        for (String rule : rules) {
            List<String> parts = List.of(rule.split("=", -1));
            String old = String.join("=", parts.subList(0, parts.size() / 2)).strip();
            String now = String.join("=", parts.subList(parts.size() / 2, parts.size()))
                    .strip();
            if (parts.size() % 2 != 0 || old.isEmpty() || now.isEmpty()) {
                throw new BadInputException(
                        "--rename: " + Suggestions.quote(rule) + " is not OLD=NEW. Give both names, as in parse=read.");
            }
            if (!byOld.computeIfAbsent(old, unused -> now).equals(now)) {
                throw new BadInputException("--rename gives " + Suggestions.quote(old) + " two new names. Keep one.");
            }
        }
        any = Pattern.compile(byOld.keySet().stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(Pattern::quote)
                .collect(joining("|", "(?<![\\w-])(?:", ")(?![\\w-])")));
    }

    /** Replaces whole words, all at once, so that two names can be swapped. */
    @Override
    public String apply(String name) {
        return byOld.isEmpty()
                ? name
                : any.matcher(name).replaceAll(found -> {
                    used.add(found.group());
                    return Matcher.quoteReplacement(requireNonNull(byOld.get(found.group())));
                });
    }

    /** Warnings about the rules that have fitted no name. */
    public List<String> unused() {
        return byOld.keySet().stream()
                .filter(old -> !used.contains(old))
                .map(old -> "--rename: the old side has nothing called " + Suggestions.quote(old) + ".")
                .toList();
    }
}
