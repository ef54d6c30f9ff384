package org.itinerarybench.timing.internal.rounds;

import java.time.Duration;
import java.util.Map;
import org.itinerarybench.timing.internal.jmh.Declared;
import org.jspecify.annotations.Nullable;

/**
 * What one fork times.
 *
 * @param label what messages call it
 * @param name the method's full name
 * @param seeds how many it has. Each weighs the same in its mean
 * @param clocked whether a call ends at a deadline, so that a stall does not lengthen it
 * @param timeout when a call counts as hung
 * @param declared null if it asks its turnstile which seeds to solve
 */
public record Benchmark(
        String label,
        Jvm jvm,
        String name,
        Map<String, String> params,
        int seeds,
        boolean clocked,
        Duration timeout,
        @Nullable Declared declared) {
    /** Any jar's benchmark, with one value for each of its params. */
    public static Benchmark of(String label, Jvm jvm, Declared declared, Map<String, String> params, Duration timeout) {
        return new Benchmark(label, jvm, declared.name(), params, 1, false, timeout, declared);
    }

    Benchmark with(Jvm other) {
        return new Benchmark(label, other, name, params, seeds, clocked, timeout, declared);
    }

    /** Whether it is known that a stall does not simply add to its time. In a single shot, the JIT's time is part of the answer. */
    boolean uncorrectable() {
        return clocked
                || (declared != null && (declared.singleShot() || declared.threads() > 1))
                || Jvm.threadedCollector(jvm.flags()).isPresent();
    }

    /** Single shots measure the way to a warm JVM, so their numbers are the benchmark's own. */
    boolean singleShot() {
        return declared != null && declared.singleShot();
    }
}
