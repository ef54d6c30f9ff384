package org.itinerarybench.benchmarks.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.itinerarybench.inputs.internal.Declaration;
import org.itinerarybench.inputs.internal.Declaration.Kind;
import org.itinerarybench.inputs.internal.Purpose;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A command or a mixin that takes options which are declared elsewhere, beside its annotated fields. */
abstract class Flags {
    @Spec
    CommandSpec spec;

    List<Declaration> declared() {
        return List.of();
    }

    /** Whether the command cannot do without the option. */
    boolean requires(Declaration option) {
        return false;
    }

    @Spec
    void addDeclaredTo(CommandSpec own) {
        declared().stream()
                .filter(option -> option.purpose() != Purpose.FILE_ONLY)
                .forEach(option -> own.addOption(specOf(option)));
    }

    private OptionSpec specOf(Declaration option) {
        Class<?> type = switch (option.kind()) {
            case SWITCH, NEGATABLE -> Boolean.class;
            case PATH, PATHS -> Path.class;
            case TEXT, REPEATED, COMMAS, PAIRS -> String.class;
        };
        return OptionSpec.builder(option.flag())
                .userObject(option)
                .type(option.kind().takesSeveral() ? List.class : type)
                .auxiliaryTypes(type)
                .splitRegex(option.kind() == Kind.COMMAS ? "," : "")
                .negatable(option.kind() == Kind.NEGATABLE)
                .required(requires(option))
                .hidden(option.purpose() == Purpose.HIDDEN)
                .paramLabel(option.label())
                .description(option.help().replace("%", "%%"))
                .build();
    }

    /** What was typed for the option. It is empty too if the command does not take it. */
    List<String> values(Declaration option) {
        OptionSpec taken = spec.commandLine().getCommandSpec().findOption(option.flag());
        Object value = taken != null && taken.userObject() instanceof Declaration ? taken.getValue() : null;
        Stream<?> each = value instanceof List<?> several ? several.stream() : Stream.ofNullable(value);
        return each.map(Object::toString).toList();
    }

    Optional<String> value(Declaration option) {
        return values(option).stream().findFirst();
    }

    List<Path> paths(Declaration option) {
        return values(option).stream().map(Path::of).toList();
    }

    Optional<Path> path(Declaration option) {
        return value(option).map(Path::of);
    }
}
