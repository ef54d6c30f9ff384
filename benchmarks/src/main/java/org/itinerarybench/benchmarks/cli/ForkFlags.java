package org.itinerarybench.benchmarks.cli;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.itinerarybench.benchmarks.experiment.Amounts;
import org.itinerarybench.benchmarks.experiment.JvmEntry;
import org.itinerarybench.benchmarks.gate.PlainEffort;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Purpose;
import org.itinerarybench.timing.internal.system.Children;
import org.itinerarybench.timing.internal.system.JavaOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How the gate starts its forks. */
@HelpGroup(Purpose.MEASURING)
final class ForkFlags {
    @Option(
            names = "--plain-time",
            paramLabel = "TIME|all",
            description =
                    "The longest that a plain fork warms up, and then measures (default: 10s, or 1 to 3s where a benchmark declares none).")
    @Nullable
    String plainTime;

    @Option(names = "--jvm-args", paramLabel = "'FLAGS'", description = "More flags for the forks of both sides.")
    List<String> jvmArgs = List.of();

    @Option(
            names = "--jvm",
            paramLabel = "PATH",
            description = "The java that runs the forks (default: a benchmark's own, or this one).")
    String java = "";

    /** What the user has asked of every fork. It refuses a JVM that does not start so. */
    JvmEntry jvm(Subcommand command) {
        // Forks run in other folders.
        String launcher = new File(java).getParent() == null ? java : new File(java).getAbsolutePath();
        List<String> flags = new ArrayList<>();
        jvmArgs.forEach(text -> flags.addAll(JavaOptions.words(text)));
        JvmEntry jvm = new JvmEntry("", launcher, flags);
        if (!java.isEmpty() && !Children.run(launcher, "-version").ok()) {
            throw new BadInputException(
                    "--jvm: " + Suggestions.quote(java) + " does not start. Name a JDK's bin/java.");
        }
        List<String> inherited = JavaOptions.around(jvm.flags());
        List<String> dropped = ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .map(JavaOptions::shown)
                .filter(flag -> !flag.startsWith("-Ditinerarybench.")
                        && inherited.stream().map(JavaOptions::shown).noneMatch(flag::equals))
                .toList();
        if (!dropped.isEmpty()) {
            command.warn(List.of("The forks do not get the flags of this JVM (" + String.join(" ", dropped)
                    + "). Give those that they need with --jvm-args."));
        }
        return jvm;
    }

    /** {@code warmUp} is null unless the user chose one. */
    PlainEffort effort(@Nullable Duration warmUp) {
        if (plainTime == null || plainTime.equals("all")) {
            return new PlainEffort(plainTime == null ? null : PlainEffort.UNCAPPED, warmUp);
        }
        return new PlainEffort(Subcommand.option("--plain-time", plainTime, Amounts::positiveTime), warmUp);
    }
}
