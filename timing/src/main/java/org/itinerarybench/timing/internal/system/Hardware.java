package org.itinerarybench.timing.internal.system;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the system tells of this machine. */
public final class Hardware {
    private Hardware() {}

    public static String cpu() {
        // Virtual machines give different processors one name, so the family and model numbers are added.
        String numbers = Stream.of("cpu family", "model", "CPU implementer", "CPU part")
                .flatMap(key -> Proc.values("/proc/cpuinfo", key).stream()
                        .limit(1)
                        .map(value -> key.replaceFirst("(?i)cpu ", "") + " " + value))
                .collect(joining(" "));
        if (!numbers.isEmpty()) {
            List<String> names = Proc.values("/proc/cpuinfo", "model name");
            return ((names.isEmpty() ? "" : names.get(0)) + " " + numbers).strip();
        }
        return Optional.ofNullable(System.getenv("PROCESSOR_IDENTIFIER")).orElseGet(() -> {
            Children.Exit brand = Children.run("sysctl", "-n", "machdep.cpu.brand_string");
            return brand.ok() ? brand.output() : "an unknown processor";
        });
    }

    /** The machine's own, however few a scheduler has granted. */
    public static int cores() {
        return Math.max(
                Proc.values("/proc/cpuinfo", "processor").size(),
                Runtime.getRuntime().availableProcessors());
    }
}
