package org.itinerarybench.benchmarks.execution;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.itinerarybench.benchmarks.experiment.CodeHash;
import org.itinerarybench.benchmarks.experiment.JvmEntry;
import org.itinerarybench.benchmarks.worker.WorkerMain;
import org.itinerarybench.formats.internal.results.Machine;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.timing.internal.system.Children;
import org.itinerarybench.timing.internal.system.Hardware;

/** Describes this machine and this build. */
public final class Host {
    public static Machine machine() {
        String system = System.getProperty("os.name") + " " + System.getProperty("os.arch");
        String jvm = System.getProperty("java.vm.name") + " " + System.getProperty("java.version");
        return new Machine(Hardware.cpu(), Hardware.cores(), system, jvm, "");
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
            Manifest manifest = Objects.requireNonNullElse(jar.getManifest(), new Manifest());
            String built = manifest.getMainAttributes().getValue("Build-Commit");
            return built == null || built.equals("unknown") ? "" : built;
        } catch (IOException e) {
            return "";
        }
    }

    public static String classPath() {
        List<String> entries = List.of(System.getProperty("java.class.path").split(File.pathSeparator, 0));
        return Lists.join(entries, entry -> Path.of(entry).toAbsolutePath().toString(), File.pathSeparator);
    }

    /** Refuses a JVM set-up that does not start. */
    public static void check(JvmEntry jvm, List<String> flags) {
        List<String> trial = List.of("--dry-run", "-cp", classPath(), WorkerMain.class.getName());
        Children.Exit outcome = Children.run(Path.of(""), Lists.concat(List.of(jvm.launcher()), flags, trial));
        if (!outcome.ok()) {
            throw new BadInputException("The JVM " + (jvm.label().isEmpty() ? "" : Suggestions.quote(jvm.label()) + " ")
                    + "does not start with " + String.join(" ", flags) + ": " + Suggestions.oneLine(outcome.output())
                    + " Check its path, its flags and the heap size; it must be Java 17 or later.");
        }
    }

    /** The maker and build of the JDK that a set-up's launcher starts today. */
    public static String jdk(JvmEntry jvm) {
        List<String> keys = List.of("java.vendor", "java.vm.name", "java.runtime.version");
        if (jvm.java().isEmpty()) {
            return Lists.join(keys, System::getProperty, " ");
        }
        Children.Exit shown = Children.run(jvm.launcher(), "-XshowSettings:properties", "-version");
        Map<String, String> settings = new HashMap<>();
        for (String line : shown.output().lines().toList()) {
            String[] pair = line.strip().split(" = ", 2);
            settings.putIfAbsent(pair[0], pair.length == 2 ? pair[1] : "?");
        }
        return Lists.join(keys, key -> settings.getOrDefault(key, "?"), " ");
    }
}
