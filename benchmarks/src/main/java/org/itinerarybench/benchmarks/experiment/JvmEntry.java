package org.itinerarybench.benchmarks.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.timing.internal.system.Heaps;
import org.itinerarybench.timing.internal.system.JavaOptions;

/**
 * A JVM set-up to measure on.
 *
 * @param java the launcher, or empty for the one that runs the harness
 */
public record JvmEntry(String label, String java, List<String> flags) {
    public static final JvmEntry DEFAULT = new JvmEntry("", "", List.of());

    public String launcher() {
        return java.isEmpty()
                ? Path.of(System.getProperty("java.home"), "bin", "java").toString()
                : java;
    }

    /** With the other's launcher, if it names one, and its flags too. */
    public JvmEntry with(JvmEntry other) {
        return new JvmEntry(label, other.java.isEmpty() ? java : other.java, Lists.concat(flags, other.flags));
    }

    /** A fixed, pre-touched heap and the serial collector, which keep times flat, unless the set-up chooses its own. */
    public List<String> flags(int heapMegabytes, boolean asked) {
        List<String> all = new ArrayList<>();
        Optional<String> max = Lists.first(flags, flag -> flag.startsWith("-Xmx"));
        boolean ownStart = flags.stream().anyMatch(flag -> flag.startsWith("-Xms"));
        if (!ownStart) {
            all.add(max.map(flag -> flag.replace("-Xmx", "-Xms")).orElse("-Xms" + heapMegabytes + "m"));
        }
        // A size that nobody asked for might be less than the set-up starts with.
        if (max.isEmpty() && (asked || !ownStart)) {
            all.add("-Xmx" + heapMegabytes + "m");
        }
        all.addAll(Heaps.PRE_TOUCH);
        if (JavaOptions.around(flags).stream().noneMatch(flag -> flag.matches("-XX:\\+Use\\w+GC"))) {
            all.add("-XX:+UseSerialGC");
        }
        all.addAll(flags);
        return all;
    }
}
