package org.itinerarybench.timing.internal.system;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Holds processes to one core, where the system allows it. */
public final class Affinity {
    private static final Pattern LAST_CORE = Pattern.compile("(\\d+)$");

    private Affinity() {}

    /** Pins all threads of the processes to the same core, and tells whether that worked. */
    public static boolean pin(List<Long> pids) {
        // The last core that this process may use. The first tends to get the system's interrupts.
        Optional<String> core = Proc.values("/proc/self/status", "Cpus_allowed_list").stream()
                .map(LAST_CORE::matcher)
                .filter(Matcher::find)
                .map(Matcher::group)
                .findFirst();
        // A compiler thread that ends while taskset goes through them makes it fail, so it gets a second try.
        return core.isPresent()
                && pids.stream()
                        .allMatch(pid -> IntStream.range(0, 2)
                                .anyMatch(
                                        unused -> Children.run("taskset", "-a", "-p", "-c", core.get(), pid.toString())
                                                .ok()));
    }

    /** Whether {@link #pin} can work here. */
    public static boolean available() {
        return Children.run(
                        "taskset", "-p", Long.toString(ProcessHandle.current().pid()))
                .ok();
    }
}
