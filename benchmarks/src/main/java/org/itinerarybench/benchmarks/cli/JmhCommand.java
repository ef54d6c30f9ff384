package org.itinerarybench.benchmarks.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.itinerarybench.benchmarks.execution.Host;
import org.itinerarybench.benchmarks.experiment.JvmEntry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "jmh",
        description = "JMH's own command line, untouched. jmh -h shows its options.",
        footer = {
            "  itinerary-bench jmh ItineraryBenchmark -p algorithm=ts -p dataset=city-500 -prof gc",
            "  itinerary-bench jmh ItineraryBenchmark -p algorithm=mine -jvmArgsAppend -Ditinerarybench.plugins=my.jar"
        })
final class JmhCommand {
    @Parameters(paramLabel = "ARGS", description = "Passed to JMH.")
    List<String> args = List.of();

    /** Takes the words as they were typed, since picocli would read -h and others as its own. */
    static int run(List<String> args, PrintWriter err) {
        List<String> command = new ArrayList<>(List.of(JvmEntry.DEFAULT.launcher()));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        ProcessBuilder jmh = new ProcessBuilder(command).inheritIO();
        // Java 24 and later warn about JMH's use of Unsafe.
        if (Runtime.version().feature() >= 24) {
            command.add("--sun-misc-unsafe-memory-access=allow");
        }
        command.addAll(List.of("-cp", Host.classPath(), "org.openjdk.jmh.Main"));
        command.addAll(args);
        try {
            return jmh.start().onExit().join().exitValue();
        } catch (IOException e) {
            err.println("error: JMH cannot be started: " + e.getMessage());
            return ExitCode.INCOMPLETE;
        }
    }
}
