package org.itinerarybench.benchmarks.cli;

import static org.itinerarybench.inputs.internal.Purpose.WHAT_TO_RUN;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Declaration;
import org.itinerarybench.inputs.internal.Declaration.Kind;
import org.itinerarybench.inputs.internal.Lists;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The gate's options for any project's JMH benchmarks. */
final class BenchmarkFlags extends Flags {
    /** Those of an experiment's options that mean something without one. */
    private static final List<String> SHARED = List.of("--warmup", "--timeout", "--timing", "--rename");

    final Declaration pattern = text(
            WHAT_TO_RUN,
            "benchmarks",
            "REGEX",
            "Gate the JMH benchmarks whose names contain this, and no solvers. A dot chooses all.");
    final Declaration params = texts(WHAT_TO_RUN, "param", "NAME=V,V", "Values for a @Param of those benchmarks.");
    final Declaration excluded = takes(
            WHAT_TO_RUN
                    .option("exclude", "REGEX", "Leave out the benchmarks whose names contain this.")
                    .as(Kind.REPEATED),
            usual -> usual.auxiliaryTypes(Pattern.class));

    static Set<String> forSolversOnly() {
        CommandSpec solvers = CommandSpec.forAnnotatedObject(new ExperimentFlags());
        Set<String> names = new HashSet<>(solvers.optionsMap().keySet());
        SHARED.forEach(names::remove);
        return names;
    }

    /** Refuses the options that would have no effect. */
    static void refuseSolvers(CommandLine.ParseResult given) {
        List<String> refused = new ArrayList<>();
        given.matchedPositionals().stream()
                .filter(word -> word.paramLabel().equals("EXPERIMENT"))
                .forEach(word -> refused.add(
                        Suggestions.quote(word.originalStringValues().get(0))));
        List<String> options = Lists.map(given.matchedOptions(), option -> option.longestName());
        refused.addAll(Lists.filter(options, forSolversOnly()::contains));
        if (!refused.isEmpty()) {
            throw new BadInputException(
                    refused.get(0)
                            + " is for an experiment's solvers, and --benchmarks gates a jar's benchmarks as they are declared. Leave it out.");
        }
    }
}
