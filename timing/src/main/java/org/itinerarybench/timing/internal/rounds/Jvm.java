package org.itinerarybench.timing.internal.rounds;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.itinerarybench.timing.internal.system.JavaOptions;

/** How a fork is started. */
public record Jvm(String java, List<String> flags, String classPath) {
    /**
     * A compiler in the background would work during other forks' turns, and make the code depend on when it got to it.
     * One in the foreground stops the benchmark, which the turn then shows.
     */
    private static final String FOREGROUND = "-Xbatch";

    /** The JVM's own threads are known by being there before the benchmark is. */
    private static final String LASTING_THREADS = "-XX:-UseDynamicNumberOfCompilerThreads";

    /** With the flags that timing needs. Where stalls cannot be taken out, the compiler must not cause any. */
    Jvm forTiming(boolean corrected) {
        return new Jvm(
                java,
                Stream.concat(
                                corrected ? Stream.of(FOREGROUND, LASTING_THREADS) : Stream.of(LASTING_THREADS),
                                flags.stream())
                        .toList(),
                classPath);
    }

    /** The flag that chooses a collector with threads of its own, if one does. */
    static Optional<String> threadedCollector(List<String> flags) {
        return JavaOptions.around(flags).stream()
                .filter(flag -> flag.matches("-XX:\\+Use(?!Serial|Epsilon)\\w+GC"))
                .findFirst();
    }
}
