package org.itinerarybench.benchmarks.gate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.builds.Jars;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.formats.internal.results.JmhFactors;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.timing.internal.jmh.Declared;

/** Which of a jar's benchmarks are gated, and with which params. */
public final class BenchmarkChoice {
    private static final int EXAMPLES = 5;

    private static final Map<String, String> HELD =
            Map.of(JmhFactors.MODE, "thrpt|avgt|sample|ss", JmhFactors.THREADS, "[1-9]\\d{0,4}");

    /** Each is empty unless the user has set it. */
    final String mode;

    final String threads;
    private final Pattern pattern;
    private final List<Pattern> excluded;
    private final Map<String, List<String>> values = new LinkedHashMap<>();

    /** One benchmark with one value for each param. A param that has no values is left out, and is {@link #unset}. */
    record Variant(BuildBenchmarks build, Declared declared, Map<String, String> params) {
        JmhFactors factors() {
            return new JmhFactors(declared.name(), "", declared.mode(), declared.threads(), params);
        }

        /** The module that has built it, which a module that depends on that one also lists. */
        Optional<String> home() {
            return Lists.first(
                            build.build().classPath(),
                            part -> Jars.has(part, declared.generated().replace('.', '/') + ".class"))
                    .map(part -> part.toString().replace('\\', '/').replaceFirst("(.*)/(target|build)/.*", "$1"));
        }

        Optional<String> unset() {
            return Lists.first(declared.params().keySet(), param -> !params.containsKey(param));
        }
    }

    /** {@code params} are texts such as {@code size=10,1000}. The {@code held} factors override what a benchmark declares. */
    public BenchmarkChoice(String regex, List<Pattern> excluded, List<String> params, Map<String, String> held) {
        this.excluded = excluded;
        this.mode = held.getOrDefault(JmhFactors.MODE, "");
        this.threads = held.getOrDefault(JmhFactors.THREADS, "");
        try {
            this.pattern = Pattern.compile(regex);
        } catch (PatternSyntaxException e) {
            String problem = " is not a regular expression (" + e.getDescription() + "). A dot chooses all.";
            throw new BadInputException("--benchmarks: " + Suggestions.quote(regex) + problem, e);
        }
        for (String param : params) {
            String[] parts = param.split("=", 2);
            if (parts.length < 2 || parts[0].isBlank()) {
                throw new BadInputException(
                        "--param: " + Suggestions.quote(param) + " is not NAME=VALUES. Give it as in size=10,1000.");
            }
            values.computeIfAbsent(parts[0].strip(), unused -> new ArrayList<>())
                    .addAll(List.of(parts[1].split(",", -1)));
        }
        held.forEach((name, value) -> {
            if (name.startsWith(JmhFactors.PARAM)) {
                values.put(name.substring(JmhFactors.PARAM.length()), List.of(value));
            } else if (!HELD.containsKey(name) || !value.matches(HELD.get(name))) {
                throw new BadInputException(
                        "--factor: " + Suggestions.quote(name + "=" + value)
                                + " is no factor of a benchmark. Give mode=thrpt, avgt, sample or ss, threads=N, or param.NAME=VALUE.");
            }
        });
    }

    /** The variants of a build. Of two modules that list the same one, the first has it. */
    Map<Factors, Variant> in(List<BuildBenchmarks> modules, UnaryOperator<String> rename) {
        Map<Factors, Variant> all = new LinkedHashMap<>();
        for (BuildBenchmarks jar : modules) {
            for (Declared declared : jar.benchmarks()) {
                variants(jar, declared, rename).forEach(variant -> all.putIfAbsent(variant.factors(), variant));
            }
        }
        return all;
    }

    /** A pattern may fit either name of a renamed benchmark. */
    boolean chooses(List<Variant> sides) {
        List<String> names = Lists.map(sides, side -> side.declared.name());
        Predicate<Pattern> fits = regex -> names.stream().anyMatch(regex.asPredicate());
        return fits.test(pattern) && excluded.stream().noneMatch(fits);
    }

    /** Refuses a choice of nothing, and params that none of the chosen has. */
    void check(Collection<Variant> chosen, List<BuildBenchmarks> candidate) {
        if (chosen.isEmpty()) {
            Stream<Declared> all = candidate.stream().flatMap(module -> module.benchmarks().stream());
            List<String> names = all.map(Declared::name).distinct().toList();
            int more = names.size() - EXAMPLES;
            throw new BadInputException("--benchmarks " + Suggestions.quote(pattern.pattern())
                    + " matches no benchmark of either side" + (excluded.isEmpty() ? ". " : " that --exclude leaves. ")
                    + candidate.get(0).build().name() + " has "
                    + String.join(", ", names.subList(0, Math.min(EXAMPLES, names.size())))
                    + (more > 0 ? " and " + more + " more. --benchmarks . --dry-run lists them." : "."));
        }
        Set<String> known = new TreeSet<>();
        chosen.forEach(variant -> known.addAll(variant.declared.params().keySet()));
        for (String param : values.keySet()) {
            if (!known.contains(param)) {
                throw new BadInputException("--param: none of the chosen benchmarks has " + Suggestions.quote(param)
                        + ". " + (known.isEmpty() ? "Leave it out." : Suggestions.choose(param, known)));
            }
        }
    }

    private List<Variant> variants(BuildBenchmarks build, Declared declared, UnaryOperator<String> rename) {
        List<Map<String, String>> all = List.of(Map.of());
        for (Map.Entry<String, List<String>> param : declared.params().entrySet()) {
            List<String> own = values.getOrDefault(rename.apply(param.getKey()), param.getValue());
            if (!own.isEmpty()) {
                all = Lists.flatMap(
                        all,
                        others -> own.stream().distinct().map(value -> {
                            Map<String, String> more = new TreeMap<>(others);
                            more.put(param.getKey(), value);
                            return more;
                        }));
            }
        }
        return Lists.map(all, params -> new Variant(build, declared, params));
    }
}
