package org.itinerarybench.benchmarks.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.itinerarybench.inputs.internal.Declaration;
import org.itinerarybench.inputs.internal.Declaration.Kind;
import org.itinerarybench.inputs.internal.Purpose;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A command or a mixin, with the options that it takes and what was typed for them. */
abstract class Flags {
    @Spec
    CommandSpec spec;

    private final List<OptionSpec> declared = new ArrayList<>();

    /** Call it while the object is made. The help lists options in the order of these calls. */
    final Declaration takes(Declaration option) {
        return takes(option, usual -> usual);
    }

    /** {@code more} adds what only a command line has, such as another name. */
    final Declaration takes(Declaration option, UnaryOperator<OptionSpec.Builder> more) {
        if (option.purpose() != Purpose.FILE_ONLY) {
            declared.add(more.apply(specOf(option)).build());
        }
        return option;
    }

    final Declaration text(Purpose purpose, String name, String label, String help) {
        return takes(purpose.option(name, label, help));
    }

    final Declaration texts(Purpose purpose, String name, String label, String help) {
        return takes(purpose.option(name, label, help).as(Kind.REPEATED));
    }

    final Declaration file(Purpose purpose, String name, String label, String help) {
        return takes(purpose.option(name, label, help).as(Kind.PATH));
    }

    final Declaration toggle(Purpose purpose, String name, String help) {
        return takes(purpose.option(name, "", help).as(Kind.SWITCH));
    }

    /** An option of NAME=VALUE, which is read as a map. */
    final Declaration pairs(Purpose purpose, String name, String label, String help) {
        return takes(
                purpose.option(name, label, help),
                usual -> usual.type(Map.class).auxiliaryTypes(String.class, String.class));
    }

    @Spec
    void addDeclaredTo(CommandSpec own) {
        declared.forEach(own::addOption);
    }

    private static OptionSpec.Builder specOf(Declaration option) {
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
                .hidden(option.purpose() == Purpose.HIDDEN)
                .paramLabel(option.label())
                .description(option.help().replace("%", "%%"));
    }

    /** What picocli made of the option, or {@code absent} if it was not typed or the command does not take it. */
    <T> T typed(Declaration option, T absent) {
        OptionSpec taken = spec.commandLine().getCommandSpec().findOption(option.flag());
        return taken != null && option.equals(taken.userObject())
                ? Objects.requireNonNullElse(taken.getValue(), absent)
                : absent;
    }

    boolean isOn(Declaration option) {
        return typed(option, false);
    }

    List<String> values(Declaration option) {
        Object value = typed(option, (Object) List.of());
        List<?> each = value instanceof List<?> several ? several : List.of(value);
        return each.stream().map(Object::toString).toList();
    }

    Optional<String> value(Declaration option) {
        return values(option).stream().findFirst();
    }

    @Nullable
    String orNull(Declaration option) {
        return value(option).orElse(null);
    }

    /** Its name is added to any complaint of the reader's. */
    <T> Optional<T> read(Declaration option, Function<String, T> reader) {
        return value(option).map(text -> Subcommand.option(option.flag(), text, reader));
    }

    /** The first is the default. */
    String oneOf(Declaration option, String... choices) {
        return Subcommand.choice(option.flag(), typed(option, choices[0]), choices);
    }

    List<Path> paths(Declaration option) {
        return values(option).stream().map(Path::of).toList();
    }

    Optional<Path> path(Declaration option) {
        return value(option).map(Path::of);
    }
}
