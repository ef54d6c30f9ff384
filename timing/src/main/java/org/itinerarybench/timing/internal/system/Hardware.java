package org.itinerarybench.timing.internal.system;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the system tells of this machine. */
public final class Hardware {
    private Hardware() {}

    /** The values of a key in a file such as /proc/cpuinfo. */
    public static List<String> procValues(String file, String key) {
        try {
            return Files.readAllLines(Path.of(file)).stream()
                    .filter(line -> line.matches(key + "\\s*:.*"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    public static String cpu() {
        // Virtual machines give different processors one name, so the family and model numbers are added.
        String numbers = Stream.of("cpu family", "model", "CPU implementer", "CPU part")
                .flatMap(key -> procValues("/proc/cpuinfo", key).stream()
                        .limit(1)
                        .map(value -> key.replaceFirst("(?i)cpu ", "") + " " + value))
                .collect(joining(" "));
        if (!numbers.isEmpty()) {
            return (procValues("/proc/cpuinfo", "model name").stream()
                                    .findFirst()
                                    .orElse("") + " " + numbers)
                    .strip();
        }
        return Optional.ofNullable(System.getenv("PROCESSOR_IDENTIFIER"))
                .or(() -> Optional.of(Children.run("sysctl", "-n", "machdep.cpu.brand_string"))
                        .filter(Children.Exit::ok)
                        .map(Children.Exit::output))
                .orElse("an unknown processor");
    }

    /** The machine's own, however few a scheduler has granted. */
    public static int cores() {
        return Math.max(
                procValues("/proc/cpuinfo", "processor").size(),
                Runtime.getRuntime().availableProcessors());
    }
}
