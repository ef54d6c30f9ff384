package org.itinerarybench.reports.internal.analysis;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.itinerarybench.inputs.internal.Lists;

/** Some results, and what their factors look like. */
public record Results(List<Result> all) {
    public static Results of(Stream<Results> parts) {
        return new Results(parts.flatMap(part -> part.all.stream()).toList());
    }

    public Result first() {
        return all.get(0);
    }

    public Results where(Predicate<Result> test) {
        return new Results(all.stream().filter(test).toList());
    }

    public Results measure(String name) {
        return where(result -> result.quantity().name().equals(name));
    }

    /** Those that agree in these factors. */
    public List<Results> by(List<String> factors) {
        return by(result -> factors.stream().map(result::get).toList());
    }

    public List<Results> by(Function<Result, Object> key) {
        return Lists.groups(all, key).values().stream().map(Results::new).toList();
    }

    public List<String> factors() {
        return Lists.keys(Lists.flatMap(all, result -> result.factors().keySet().stream()), factor -> factor);
    }

    public List<String> varying() {
        return factors().stream().filter(this::varies).toList();
    }

    public List<String> values(String factor) {
        return Lists.keys(all, result -> result.get(factor));
    }

    public boolean varies(String factor) {
        return all.stream().anyMatch(result -> !result.get(factor).equals(first().get(factor)));
    }

    /** Those among which the factor varies while the {@code given} ones stay. */
    public Results varying(String factor, List<String> given) {
        return of(by(given).stream().filter(alike -> alike.varies(factor)));
    }

    /** Whether the factor's values have places of their own on an axis. */
    public boolean numeric(String factor) {
        List<Results> kinds = where(result -> !result.get(factor).isEmpty()).by(result -> result.get(factor));
        List<Double> numbers = Lists.keys(kinds, kind -> kind.first().number(factor));
        return !kinds.isEmpty() && numbers.size() == kinds.size() && !numbers.contains(Double.NaN);
    }
}
