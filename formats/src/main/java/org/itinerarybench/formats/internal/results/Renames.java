package org.itinerarybench.formats.internal.results;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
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
import org.itinerarybench.inputs.internal.Lists;

/** Gives the old side's solvers and benchmarks the names that they have on the new side. */
public final class Renames implements UnaryOperator<String> {
    private final Map<String, String> byOld = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();
    private final Pattern any;

    /** As they were given. */
    public final List<String> rules;

    /** From texts such as {@code parse=read}, or {@code size=10=count=10} where the names hold an equals sign. */
    public Renames(List<String> rules) {
        this.rules = rules;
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

    /**
     * What each of the old side's benchmarks is on the new side. One that goes on under its own name keeps that.
     *
     * @param now all that the new side has
     */
    public UnaryOperator<Factors> onto(Collection<? extends Factors> now) {
        Set<Factors> known = new HashSet<>(now);
        Map<String, Factors> byLabel = new HashMap<>();
        now.forEach(factors -> byLabel.putIfAbsent(factors.describe(), factors));
        return old -> {
            Factors renamed = old.with(this);
            if (byOld.isEmpty() || (!renamed.equals(old) && known.contains(renamed))) {
                return renamed;
            }
            // A rule may span factors, as "ga (10)=mine" does.
            String label = apply(old.describe());
            Factors spelt = label.equals(old.describe()) ? null : byLabel.get(label);
            return spelt != null ? spelt : known.contains(old) ? old : renamed;
        };
    }

    /** The old side's things, by the factors that they have on the new side. */
    public <T> Map<Factors, T> follow(Map<? extends Factors, T> old, Collection<? extends Factors> now) {
        UnaryOperator<Factors> renamed = onto(now);
        Map<Factors, T> followed = new LinkedHashMap<>();
        old.forEach((factors, thing) -> {
            if (followed.put(renamed.apply(factors), thing) != null) {
                throw new BadInputException("--rename gives two of the old benchmarks one name: "
                        + renamed.apply(factors).describe() + ". Rename the other too.");
            }
        });
        return followed;
    }

    /** Warnings about the rules that have fitted no name. */
    public List<String> unused() {
        List<String> unused = Lists.filter(byOld.keySet(), old -> !used.contains(old));
        return Lists.map(unused, old -> "--rename: the old side has nothing called " + Suggestions.quote(old) + ".");
    }
}
