package org.itinerarybench.benchmarks.tuning;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.execution.Host;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.JvmEntry;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.benchmarks.worker.Job;
import org.itinerarybench.benchmarks.worker.SolverSpec;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.timing.internal.system.Children;
import org.jspecify.annotations.Nullable;

/** Writes a tuning as a scenario for irace, whose runner calls {@code solve}. */
public final class IraceScenario {
    private static final int USUAL_DIGITS = 4;
    private static final int MOST_DIGITS = 15;

    private static final String RUNNER = """
        #!/bin/sh
        seed=$3 instance=$4
        shift 4
        algorithm=%s$(printf %%s "$@")
        case $instance in
        %s*) echo "There is no instance $instance." >&2; exit 1 ;;
        esac
        solve() { %s solve --format json --seed "$seed" "$@"; }
        if plan=$(solve --algorithm "$algorithm" "$@" 2>>errors.log); then
          # irace minimises.
          printf '%%s\\n' "$plan" | sed -n 's/^  "fitness" : \\([^,]*\\),$/-\\1/p'
          exit
        fi
        # A setting that fails or is refused is worth 0, but only if the defaults work on some seed.
        for seed in "$seed" 1 2 3; do
          said=$(solve --algorithm %s "$@" 2>&1 >/dev/null) && echo 0 && exit
        done
        printf '%%s\\n' "$said" >&2
        exit 1
        """;

    /** {@code experiment} is the file that defines a program, if there is one. */
    public static void write(Tuning tuning, @Nullable String experiment, Path folder) throws IOException {
        ExperimentPlan plan = tuning.plan();
        Map<String, String> files = new LinkedHashMap<>();
        files.put(
                "scenario.txt",
                "# irace 4 takes the number of digits from the parameters' file, and earlier versions take it from here.\n"
                        + "if (utils::packageVersion(\"irace\") < \"4\") digits = " + digits(tuning)
                        + "\nparameterFile = if (utils::packageVersion(\"irace\") < \"4\") \"parameters.txt\" else \"parameters-4.txt\"\ntargetRunner = \"./target-runner\"\ntrainInstancesDir = \"\"\ntrainInstancesFile = \"instances.txt\"\n"
                        + (defaultsInRange(tuning) ? "configurationsFile = \"defaults.txt\"\n" : "")
                        + "maxExperiments = " + tuning.maxRuns() + "\nseed = "
                        + (plan.experiment.get(Setting.SEED) & Integer.MAX_VALUE) + "\n");
        String parameters = tuning.space().stream().map(IraceScenario::line).collect(joining());
        files.put("parameters.txt", parameters);
        files.put("parameters-4.txt", parameters + "\n[global]\ndigits = " + digits(tuning) + "\n");
        String names = tuning.space().stream().map(IraceScenario::name).collect(joining(" "));
        Stream<String> values = tuning.defaults().values().stream().map(IraceScenario::inR);
        files.put("defaults.txt", names + "\n" + values.collect(joining(" ")) + "\n");
        IntStream instances = IntStream.rangeClosed(1, tuning.training().size());
        files.put("instances.txt", instances.mapToObj(number -> number + "\n").collect(joining()));
        files.put("target-runner", runner(tuning, experiment));
        for (String name : files.keySet()) {
            if (Files.exists(folder.resolve(name))) {
                throw new BadInputException(
                        folder.resolve(name) + " exists already. Choose another folder with --out.");
            }
        }
        Files.createDirectories(folder);
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        folder.resolve("target-runner").toFile().setExecutable(true);
    }

    private static String runner(Tuning tuning, @Nullable String experiment) {
        ExperimentPlan plan = tuning.plan();
        UnaryOperator<String> absolute = path -> Path.of(path).toAbsolutePath().toString();
        StringBuilder cases = new StringBuilder();
        for (int i = 0; i < tuning.training().size(); i++) {
            Job job = plan.job(tuning.training().get(i), absolute);
            List<String> words = new ArrayList<>();
            job.options().forEach(option -> words.add("--" + option.getKey() + "=" + option.getValue()));
            job.plugins().forEach(jar -> words.add("--plugin=" + jar));
            if (experiment != null && tuning.entry().program() != null) {
                words.add("--experiment=" + absolute.apply(experiment));
            }
            words.addAll(List.of("--budget=" + job.budget(), job.source()));
            cases.append((i + 1) + ") set -- " + Children.quoted(words) + " ;;\n");
        }
        SolverSpec fixed = SolverSpec.parse(tuning.name(Map.of()));
        for (Dimension dimension : tuning.space()) {
            fixed = fixed.without(dimension.name());
        }
        String main = "org.itinerarybench.benchmarks.cli.Main";
        List<String> java = List.of(JvmEntry.DEFAULT.launcher(), "-XX:+UseSerialGC", "-cp", Host.classPath(), main);
        String defaults = Children.quoted(List.of(tuning.name(tuning.defaults())));
        return RUNNER.formatted(Children.quoted(List.of(fixed.toString())), cases, Children.quoted(java), defaults);
    }

    /** irace rounds to a number of decimals, which must leave the finest bound three digits. */
    private static int digits(Tuning tuning) {
        return tuning.space().stream()
                .filter(dimension -> dimension.choices().isEmpty())
                .flatMap(dimension -> Stream.of(dimension.at(0), dimension.at(1)))
                .mapToInt(bound -> Math.min(MOST_DIGITS, new BigDecimal(bound).scale() + 2))
                .reduce(USUAL_DIGITS, Math::max);
    }

    /** irace refuses a first configuration that lies outside its ranges. */
    private static boolean defaultsInRange(Tuning tuning) {
        return tuning.space().stream().allMatch(dimension -> {
            String value = requireNonNull(tuning.defaults().get(dimension.name()));
            return dimension.choices().isEmpty()
                    ? value.matches("-?[\\d.]+")
                            && Double.parseDouble(value) >= dimension.low()
                            && Double.parseDouble(value) <= dimension.high()
                    : dimension.choices().contains(value);
        });
    }

    private static String line(Dimension dimension) {
        return name(dimension) + " \":" + dimension.name() + "=\" "
                + (dimension.choices().isEmpty()
                        ? (dimension.whole() ? "i" : "r") + (dimension.log() ? ",log" : "") + " (" + dimension.at(0)
                                + ", " + dimension.at(1) + ")"
                        : dimension.choices().stream().map(IraceScenario::inR).collect(joining(", ", "c (", ")")))
                + "\n";
    }

    private static String name(Dimension dimension) {
        return dimension.name().replace('-', '_');
    }

    /** irace puts values on a shell's command line as they are. */
    private static String inR(String value) {
        if (!value.matches("[\\w.+-]+")) {
            throw new BadInputException("irace cannot take the value " + Suggestions.quote(value)
                    + ". Use only letters, digits, points and hyphens.");
        }
        return '"' + value + '"';
    }
}
