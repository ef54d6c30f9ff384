package org.itinerarybench.benchmarks.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Purpose;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The gate's options for any project's JMH benchmarks. */
@HelpGroup(Purpose.WHAT_TO_RUN)
final class BenchmarkFlags {
    /** Those of an experiment's options that mean something without one. */
    private static final List<String> SHARED = List.of("--warmup", "--timeout", "--timing", "--rename");

    @Option(
            names = "--benchmarks",
            paramLabel = "REGEX",
            description = "Gate the JMH benchmarks whose names contain this, and no solvers. A dot chooses all.")
    @Nullable
    String pattern;

    @Option(names = "--param", paramLabel = "NAME=V,V", description = "Values for a @Param of those benchmarks.")
    List<String> params = List.of();

    @Option(
            names = "--exclude",
            paramLabel = "REGEX",
            description = "Leave out the benchmarks whose names contain this.")
    List<Pattern> excluded = List.of();

    static Set<String> forSolversOnly() {
        Set<String> names = new HashSet<>(CommandSpec.forAnnotatedObject(new ExperimentFlags())
                .optionsMap()
                .keySet());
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
        given.matchedOptions().stream()
                .map(option -> option.longestName())
                .filter(forSolversOnly()::contains)
                .forEach(refused::add);
        if (!refused.isEmpty()) {
            throw new BadInputException(
                    refused.get(0)
                            + " is for an experiment's solvers, and --benchmarks gates a jar's benchmarks as they are declared. Leave it out.");
        }
    }
}
