package org.itinerarybench.benchmarks.cli;

import static org.itinerarybench.inputs.internal.Purpose.MEASURING;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.itinerarybench.benchmarks.experiment.Amounts;
import org.itinerarybench.benchmarks.experiment.JvmEntry;
import org.itinerarybench.benchmarks.gate.PlainEffort;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Declaration;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.timing.internal.system.Children;
import org.itinerarybench.timing.internal.system.JavaOptions;
import org.jspecify.annotations.Nullable;

/** How the gate starts its forks. */
final class ForkFlags extends Flags {
    final Declaration plainTime = text(
            MEASURING,
            "plain-time",
            "TIME|all",
            "The longest that a plain fork warms up, and then measures (default: 10s, or 1 to 3s where a benchmark declares none).");
    final Declaration jvmArgs = texts(MEASURING, "jvm-args", "'FLAGS'", "More flags for the forks of both sides.");
    final Declaration jvmPath =
            text(MEASURING, "jvm", "PATH", "The java that runs the forks (default: a benchmark's own, or this one).");

    /** What the user has asked of every fork. It refuses a JVM that does not start so. */
    JvmEntry jvm(Subcommand command) {
        String java = typed(jvmPath, "");
        // Forks run in other folders.
        String launcher = new File(java).getParent() == null ? java : new File(java).getAbsolutePath();
        List<String> flags = Lists.flatMap(values(jvmArgs), text -> JavaOptions.words(text).stream());
        if (!java.isEmpty() && !Children.run(launcher, "-version").ok()) {
            throw new BadInputException(
                    "--jvm: " + Suggestions.quote(java) + " does not start. Name a JDK's bin/java.");
        }
        List<String> inherited = Lists.map(JavaOptions.around(flags), JavaOptions::shown);
        List<String> dropped = Lists.filter(
                Lists.map(ManagementFactory.getRuntimeMXBean().getInputArguments(), JavaOptions::shown),
                flag -> !flag.startsWith("-Ditinerarybench.") && !inherited.contains(flag));
        if (!dropped.isEmpty()) {
            command.warn(List.of("The forks do not get the flags of this JVM (" + String.join(" ", dropped)
                    + "). Give those that they need with --jvm-args."));
        }
        return new JvmEntry("", launcher, flags);
    }

    /** {@code warmUp} is null unless the user chose one. */
    PlainEffort effort(@Nullable Duration warmUp) {
        Function<String, Duration> reader =
                text -> text.equals("all") ? PlainEffort.UNCAPPED : Amounts.positiveTime(text);
        return new PlainEffort(read(plainTime, reader).orElse(null), warmUp);
    }
}
