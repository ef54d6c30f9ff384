package org.itinerarybench.benchmarks.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.itinerarybench.benchmarks.experiment.Amounts;
import org.itinerarybench.benchmarks.experiment.ExperimentFile;
import org.itinerarybench.benchmarks.git.Git;
import org.itinerarybench.benchmarks.git.Revision;
import org.itinerarybench.formats.internal.files.Format;
import org.itinerarybench.formats.internal.files.YamlValue;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.TextFile;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.timing.internal.system.Children;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The gate's options in the root of the user's repository, so that CI and a developer run the same gate. */
final class ProjectFile {
    private static final String NAME = ".itinerary-bench.yaml";
    private static final String EXPERIMENT = "experiment";

    private final Path root = new Git(Path.of("")).top().orElse(Path.of(""));
    private final CommandSpec gate;
    private final CommandLine.ParseResult typed;
    private final Set<String> given = new HashSet<>();
    private final List<String> words = new ArrayList<>();

    private ProjectFile(CommandLine parser, List<String> args) {
        // The file may have what is required, and any other fault is told when the whole line is read.
        parser.getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec().parser().collectErrors(true));
        this.gate = requireNonNull(parser.getSubcommands().get("gate")).getCommandSpec();
        this.typed = parser.parseArgs(args.toArray(String[]::new)).subcommand();
        typed.matchedOptions().forEach(option -> given.add(option.longestName()));
        if (BenchmarkFlags.forSolversOnly().stream().anyMatch(given::contains)) {
            given.addAll(List.of("--benchmarks", "--param", "--exclude"));
        }
        if (typed.matchedOptionValue("--baseline", "").endsWith(".jar")) {
            given.addAll(List.of("--build", "--artifact", "--class-path", "--merge-base"));
        }
    }

    /** A command line of {@code gate} or {@code bisect}, with the options of the file and then of {@code --default} that it lacks. */
    static List<String> completed(List<String> args, Supplier<CommandLine> parser, Consumer<String> say) {
        ProjectFile file = List.of("gate", "bisect").contains(args.get(0)) ? new ProjectFile(parser.get(), args) : null;
        if (file == null || file.typed.isUsageHelpRequested() || file.typed.isVersionHelpRequested()) {
            return args;
        }
        List<String> experiment = file.read();
        if (!file.words.isEmpty() || !experiment.isEmpty()) {
            List<String> taken = Lists.concat(experiment, Lists.map(file.words, ProjectFile::shown));
            say.accept("From " + NAME + ": " + String.join(" ", taken));
        }
        file.typed
                .matchedOptionValue("--default", Map.<String, String>of())
                .forEach((key, value) -> Subcommand.option("--default", key, known -> file.add(known, List.of(value))));
        return Lists.concat(args.subList(0, 1), file.words, args.subList(1, args.size()), experiment);
    }

    /** A flag for the forks may hold a secret. */
    private static String shown(String word) {
        return Suggestions.oneLine(word.replaceFirst("(?s)^(--jvm-args)=.*", "$1"));
    }

    /** Adds the file's options, and returns its experiment if none was typed. */
    private List<String> read() {
        Path file = root.resolve(NAME);
        Optional<YamlValue> yaml = Files.exists(file) ? YamlValue.parseAny(TextFile.of(file, null)) : Optional.empty();
        Map<String, YamlValue> top = yaml.isEmpty() ? Map.of() : yaml.get().entries(List.of("gate", "format"));
        if (top.containsKey("format")) {
            Format.FIRST.requireKnown(file, top.get("format").as(text -> Amounts.whole(text, 1, 1000)));
        }
        Map<String, YamlValue> options = top.containsKey("gate")
                ? top.get("gate").entries(Lists.concat(keys(), List.of(EXPERIMENT)))
                : new HashMap<>();
        YamlValue listed = options.remove(EXPERIMENT);
        String experiment = listed == null ? null : listed.text();
        options.forEach((key, value) -> {
            List<String> values = value.isMap()
                    ? value.entries(null).entrySet().stream()
                            .map(pair -> pair.getKey() + "="
                                    + String.join(",", pair.getValue().each(text -> text)))
                            .toList()
                    : value.each(text -> text);
            try {
                add(key, values);
            } catch (BadInputException | InvalidPathException e) {
                throw value.fault(String.valueOf(e.getMessage()));
            }
        });
        boolean named = typed.matchedPositionals().stream()
                .anyMatch(word -> word.paramLabel().equals("EXPERIMENT"));
        if (experiment == null || named) {
            return List.of();
        }
        boolean preset = ExperimentFile.PRESETS.contains(experiment);
        return List.of(preset ? experiment : root.resolve(experiment).toString());
    }

    /** A dry run exits with 0, so a change must not be able to ask for one. */
    private List<String> keys() {
        return gate.options().stream()
                .filter(option -> !option.usageHelp() && !option.versionHelp())
                .map(option -> option.longestName().substring(2))
                .filter(key -> !List.of("default", "dry-run").contains(key))
                .toList();
    }

    /** Unless the command line has the option or rules it out, or it is one of the gate's that this command lacks. Returns whether it was added. */
    private boolean add(String key, List<String> values) {
        Subcommand.choice("the option", key, keys().toArray(String[]::new));
        OptionSpec option = typed.commandSpec().findOption("--" + key);
        if (option == null || !given.add(option.longestName())) {
            return false;
        }
        if (values.size() > 1 && !option.isMultiValue()) {
            throw new BadInputException("this takes one value, not a list.");
        }
        for (String value : values) {
            if (!option.typeInfo().isBoolean()) {
                words.add("--" + key + "=" + (option.auxiliaryTypes()[0] == Path.class ? root.resolve(value) : value));
            } else if (Subcommand.choice("the value", value.toLowerCase(Locale.ROOT), "true", "false")
                    .equals("true")) {
                words.add("--" + key);
            } else if (option.negatable()) {
                words.add("--no-" + key);
            }
        }
        return true;
    }

    /** A caveat if the file is not the baseline's, since a change could then pass by loosening its own gate. */
    static List<String> editedSince(Revision baseline) {
        Git git = new Git(new Git(Path.of("")).top().orElse(Path.of("")));
        Children.Exit before = git.run("rev-parse", "--verify", "--quiet", baseline.commit() + ":" + NAME);
        Children.Exit now = git.run("hash-object", "--", NAME);
        String caveat =
                "This change edits " + NAME + ", and was gated by its own version of it. See that it loosens nothing.";
        return (before.ok() || now.ok()) && !before.equals(now) ? List.of(caveat) : List.of();
    }
}
