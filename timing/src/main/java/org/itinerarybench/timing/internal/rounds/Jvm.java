package org.itinerarybench.timing.internal.rounds;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.timing.internal.jmh.Recorder;
import org.itinerarybench.timing.internal.system.JavaOptions;

/** How a fork is started. */
public record Jvm(String java, List<String> flags, String classPath, Path folder) {
    /**
     * A compiler in the background would work during other forks' turns, and make the code depend on when it got to it.
     * One in the foreground stops the benchmark, which the turn then shows.
     */
    private static final String FOREGROUND = "-Xbatch";

    /** The JVM's own threads are known by being there before the benchmark is. */
    private static final String LASTING_THREADS = "-XX:-UseDynamicNumberOfCompilerThreads";

    /** In a full heap, JMH has no room left to say what went wrong. */
    private static final String EXIT_WHEN_FULL = "-XX:+ExitOnOutOfMemoryError";

    /** With the flags that timing needs. Where stalls cannot be taken out, the compiler must not cause any. */
    Jvm forTiming(boolean corrected) {
        List<String> compiler = corrected ? List.of(FOREGROUND) : List.of();
        List<String> all = Lists.concat(compiler, List.of(LASTING_THREADS, EXIT_WHEN_FULL), flags);
        return new Jvm(java, all, classPath, folder);
    }

    /**
     * With the flight recorder. It finds no stack in the JVM's routines for clocks and mathematics, so those become plain
     * calls. It sees only what is allocated outside a thread's buffer, and G1 without buffers tells it of every object.
     */
    Jvm recording(Recorder.Subject subject, Path file) {
        boolean time = subject == Recorder.Subject.TIME;
        List<String> all = new ArrayList<>(flags);
        all.removeIf(flag -> !time && flag.matches("-XX:[+-]Use\\w+GC"));
        // Without the second, a sample is put down to the next safepoint, which may be in an inlined method's caller.
        all.addAll(List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:+DebugNonSafepoints"));
        all.add("-D" + Recorder.PROPERTY + "=" + subject + "," + file);
        all.add("-XX:FlightRecorderOptions=repository=" + file.getParent());
        String plainCalls =
                "-XX:DisableIntrinsic=_nanoTime,_currentTimeMillis,_dsin,_dcos,_dtan,_dlog,_dlog10,_dexp,_dpow";
        all.addAll(time ? List.of(plainCalls) : List.of("-XX:+UseG1GC", "-XX:-UseTLAB"));
        return new Jvm(java, all, classPath, folder);
    }

    /** The flag that chooses a collector with threads of its own, if one does. */
    static Optional<String> threadedCollector(List<String> flags) {
        return Lists.first(JavaOptions.around(flags), flag -> flag.matches("-XX:\\+Use(?!Serial|Epsilon)\\w+GC"));
    }
}
