package org.itinerarybench.timing.internal.system;

import java.util.List;
import java.util.Optional;

/** What the system tells of this machine. */
public final class Hardware {
    public static String cpu() {
        // Virtual machines give different processors one name, so the family and model numbers are added.
        StringBuilder numbers = new StringBuilder();
        for (String key : List.of("cpu family", "model", "CPU implementer", "CPU part")) {
            first(key).ifPresent(value -> numbers.append(" " + key.replaceFirst("(?i)cpu ", "") + " " + value));
        }
        if (!numbers.isEmpty()) {
            return (first("model name").orElse("") + numbers).strip();
        }
        return Optional.ofNullable(System.getenv("PROCESSOR_IDENTIFIER")).orElseGet(() -> {
            Children.Exit brand = Children.run("sysctl", "-n", "machdep.cpu.brand_string");
            return brand.ok() ? brand.output() : "an unknown processor";
        });
    }

    private static Optional<String> first(String key) {
        return Proc.values("/proc/cpuinfo", key).stream().findFirst();
    }

    /** The machine's own, however few a scheduler has granted. */
    public static int cores() {
        int listed = Proc.values("/proc/cpuinfo", "processor").size();
        return Math.max(listed, Runtime.getRuntime().availableProcessors());
    }
}
