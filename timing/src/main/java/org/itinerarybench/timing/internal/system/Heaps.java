package org.itinerarybench.timing.internal.system;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.itinerarybench.inputs.internal.Lists;

/** How much memory JVMs take, and how much there is for them. */
public final class Heaps {
    private static final long BYTES_BEYOND_HEAP = 128L << 20;
    private static final List<String> UNITS = List.of("", "k", "m", "g");
    private static final Pattern HEAP = Pattern.compile("-Xm[sx](\\d{1,12})([kKmMgG]?)");

    /** Flags that touch the heap at the start. Huge pages cut that to a tenth, and some systems give them only on request. */
    public static final List<String> PRE_TOUCH =
            Proc.read(Path.of("/sys/kernel/mm/transparent_hugepage/enabled")).contains("[madvise]")
                    ? List.of("-XX:+AlwaysPreTouch", "-XX:+UseTransparentHugePages")
                    : List.of("-XX:+AlwaysPreTouch");

    /** How many JVMs with these flags fit in so many bytes together. */
    public static int fitting(List<String> flags, long freeBytes) {
        return (int) (0.8 * freeBytes / (heapBytes(flags) + BYTES_BEYOND_HEAP));
    }

    /** The largest heap that the flags name, or 0. */
    public static long heapBytes(List<String> flags) {
        return flags.stream()
                .map(HEAP::matcher)
                .filter(Matcher::matches)
                .mapToLong(size -> Long.parseLong(size.group(1))
                        << (10 * UNITS.indexOf(size.group(2).toLowerCase(Locale.ROOT))))
                .max()
                .orElse(0);
    }

    /** What Slurm has granted on this node, by the job's variables. A size of 0 means all. */
    static long slurmBytes(Map<String, String> variables) {
        long cpus = number(variables, "SLURM_CPUS_ON_NODE", "SLURM_JOB_CPUS_PER_NODE", "SLURM_CPUS_PER_TASK");
        long ofNode = number(variables, "SLURM_MEM_PER_NODE");
        long megabytes = ofNode > 0 ? ofNode : number(variables, "SLURM_MEM_PER_CPU") * Math.max(1, cpus);
        return megabytes == 0 ? Long.MAX_VALUE : Math.min(megabytes, Long.MAX_VALUE >> 20) << 20;
    }

    /** The first of these variables to hold a number, or 0. Of a list for several nodes, such as 4(x2),8, the first. */
    private static long number(Map<String, String> variables, String... names) {
        List<String> texts = Lists.map(
                List.of(names), name -> variables.getOrDefault(name, "").replaceFirst("[(,].*", ""));
        List<String> numbers = Lists.filter(texts, text -> text.matches("[1-9]\\d{0,8}"));
        return numbers.isEmpty() ? 0 : Long.parseLong(numbers.get(0));
    }

    public static long freeBytes() {
        // Java knows a container's limit, and Slurm tells a job its own. This JVM and JMH's need some of either.
        OperatingSystemMXBean system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        long limit = Math.min(system.getTotalMemorySize(), slurmBytes(System.getenv()));
        Runtime harness = Runtime.getRuntime();
        long left = limit - (harness.totalMemory() - harness.freeMemory()) - BYTES_BEYOND_HEAP;
        List<String> free = Proc.values("/proc/meminfo", "MemAvailable");
        return free.isEmpty() ? left : Math.min(left, Long.parseLong(free.get(0).replaceAll("\\D", "")) << 10);
    }
}
