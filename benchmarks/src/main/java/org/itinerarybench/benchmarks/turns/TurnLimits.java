package org.itinerarybench.benchmarks.turns;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.itinerarybench.timing.internal.system.Affinity;
import org.itinerarybench.timing.internal.system.Proc;
import org.itinerarybench.timing.internal.system.SystemThreads;

/** Where turns would mislead, and how many JVMs can take them at once. */
public final class TurnLimits {
    /** More JVMs would make a sweep too long for the machine to keep one speed. */
    private static final int MAX_SEATS = 16;

    private static final long BYTES_BEYOND_HEAP = 128L << 20;
    private static final Pattern HEAP = Pattern.compile("-Xm[sx](\\d{1,12})([kKmMgG]?)");

    private TurnLimits() {}

    /** Why this machine cannot time in turns, if it cannot. */
    public static Optional<String> ofMachine() {
        return SystemThreads.counted() && Affinity.available()
                ? Optional.empty()
                : Optional.of("holding JVMs to one core needs Linux, with taskset and the scheduler's statistics");
    }

    /** Why a JVM with these flags cannot be timed in turns, if it cannot. */
    public static Optional<String> ofFlags(List<String> flags) {
        return flags.stream()
                .filter(flag -> flag.matches("-XX:\\+Use(?!Serial|Epsilon)\\w+GC"))
                .findFirst()
                .map(flag -> flag + " collects on threads of its own");
    }

    /** How many JVMs with these flags fit in memory together. */
    public static int seats(List<String> flags) {
        return seats(flags, freeBytes());
    }

    static int seats(List<String> flags, long freeBytes) {
        return (int) Math.min(MAX_SEATS, 0.8 * freeBytes / (heapBytes(flags) + BYTES_BEYOND_HEAP));
    }

    /** The largest heap that the flags name, or 0. */
    public static long heapBytes(List<String> flags) {
        return flags.stream()
                .map(HEAP::matcher)
                .filter(Matcher::matches)
                .mapToLong(size -> Long.parseLong(size.group(1))
                        << (size.group(2).isEmpty()
                                ? 0
                                : 10 * (1 + "kmg".indexOf(size.group(2).toLowerCase(Locale.ROOT)))))
                .max()
                .orElse(0);
    }

    private static long freeBytes() {
        // Java knows a container's limit, and Slurm tells a job its own. This JVM needs some of either.
        long limit = Math.min(
                ((OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getTotalMemorySize(),
                Optional.ofNullable(System.getenv("SLURM_MEM_PER_NODE"))
                        .filter(size -> size.matches("[1-9]\\d{0,8}"))
                        .map(size -> Long.parseLong(size) << 20)
                        .orElse(Long.MAX_VALUE));
        Runtime harness = Runtime.getRuntime();
        return Math.min(
                limit - (harness.totalMemory() - harness.freeMemory()) - BYTES_BEYOND_HEAP,
                Proc.values("/proc/meminfo", "MemAvailable").stream()
                        .map(size -> Long.parseLong(size.replaceAll("\\D", "")) << 10)
                        .findFirst()
                        .orElse(Long.MAX_VALUE));
    }
}
