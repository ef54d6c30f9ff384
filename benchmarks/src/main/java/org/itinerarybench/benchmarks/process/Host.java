package org.itinerarybench.benchmarks.process;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.experiment.CodeHash;
import org.itinerarybench.benchmarks.experiment.JvmEntry;
import org.itinerarybench.benchmarks.worker.WorkerMain;
import org.itinerarybench.formats.internal.results.Machine;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;

/** Describes this machine and this build. */
public final class Host {
    private Host() {}

    public static Machine machine() {
        return new Machine(
                cpu(),
                cores(),
                System.getProperty("os.name") + " " + System.getProperty("os.arch"),
                System.getProperty("java.vm.name") + " " + System.getProperty("java.version"));
    }

    public static String version() {
        return Objects.requireNonNullElse(Host.class.getPackage().getImplementationVersion(), "development");
    }

    /** The commit that run-benchmarks.sh found, else the one that the jar was built at, or empty. */
    public static String commit() {
        String checkout = System.getProperty("itinerarybench.commit", "unknown");
        if (!checkout.equals("unknown")) {
            return checkout;
        }
        try (JarFile jar = new JarFile(CodeHash.locationOf(Host.class).toFile())) {
            return Optional.ofNullable(jar.getManifest())
                    .map(manifest -> manifest.getMainAttributes().getValue("Build-Commit"))
                    .filter(commit -> !commit.equals("unknown"))
                    .orElse("");
        } catch (IOException e) {
            return "";
        }
    }

    public static String classPath() {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(joining(File.pathSeparator));
    }

    /** Refuses a JVM set-up that does not start. */
    public static void check(JvmEntry jvm, List<String> flags) {
        Children.Exit outcome = Children.run(
                Path.of(""),
                Stream.of(
                                List.of(jvm.launcher()),
                                flags,
                                List.of("--dry-run", "-cp", classPath(), WorkerMain.class.getName()))
                        .flatMap(List::stream)
                        .toList());
        if (!outcome.ok()) {
            throw new BadInputException("The JVM " + (jvm.label().isEmpty() ? "" : Suggestions.quote(jvm.label()) + " ")
                    + "does not start with " + String.join(" ", flags) + ": " + Suggestions.oneLine(outcome.output())
                    + " Check its path, its flags and the heap size; it must be Java 17 or later.");
        }
    }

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

    private static String cpu() {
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
    private static int cores() {
        return Math.max(
                procValues("/proc/cpuinfo", "processor").size(),
                Runtime.getRuntime().availableProcessors());
    }
}
