package org.itinerarybench.timing.internal.system;

import java.io.Closeable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Chooses a core, and holds processes to it. */
public final class Cores {
    /** Cores within this share of the best are of one kind. Some chips rate a few of their fast cores a little higher. */
    private static final double FAST = 0.9;

    /** A core that this job has, until it is closed. */
    public record Claim(int core, LockFile lock) implements Closeable {
        @Override
        public void close() {
            lock.close();
        }
    }

    /** Whether {@link #pin} can work here. */
    public static boolean pinnable() {
        long self = ProcessHandle.current().pid();
        return !Proc.threads(self).isEmpty()
                && Children.run("taskset", "-p", Long.toString(self)).ok();
    }

    /** A fast core that no other job of ours has, or one to share if they have all. */
    public static Optional<Claim> claim() {
        // Jobs may have temporary folders of their own, and must still see each other.
        Path shared = Path.of("/tmp");
        return claim(
                fast(Path.of("/sys/devices"), String.join(",", Proc.values("/proc/self/status", "Cpus_allowed_list"))),
                Files.isWritable(shared) ? shared : Path.of(System.getProperty("java.io.tmpdir")));
    }

    static Optional<Claim> claim(List<Integer> cores, Path locks) {
        for (int core : cores) {
            LockFile lock = new LockFile(locks.resolve("itinerary-bench-core-" + core + ".lock"));
            if (lock.tryTake() != LockFile.State.BUSY) {
                return Optional.of(new Claim(core, lock));
            }
            lock.close();
        }
        return cores.stream().findFirst().map(core -> new Claim(core, new LockFile(locks)));
    }

    /** The fastest kind of the allowed cores, the last first: the first tends to get the system's interrupts. */
    static List<Integer> fast(Path devices, String allowed) {
        List<Integer> cores = listed(allowed);
        List<Integer> performance = listed(Proc.read(devices.resolve("cpu_core/cpus")));
        if (!Collections.disjoint(cores, performance)) {
            cores.retainAll(performance);
        }
        for (String rating : List.of("cpu_capacity", "cpufreq/cpuinfo_max_freq")) {
            ToDoubleFunction<Integer> speed = core -> {
                String text = Proc.read(devices.resolve("system/cpu/cpu" + core).resolve(rating))
                        .strip();
                return text.matches("\\d+") ? Double.parseDouble(text) : 0;
            };
            double best = cores.stream().mapToDouble(speed).max().orElse(0);
            cores.removeIf(core -> speed.applyAsDouble(core) < FAST * best);
        }
        cores.sort(Comparator.reverseOrder());
        return cores;
    }

    /** Pins all threads of a process, and tells whether that worked or the process has ended. */
    public static boolean pin(long pid, int core) {
        // A thread that ends while taskset goes through them makes it fail, so it gets more tries.
        String[] command = {"taskset", "-a", "-p", "-c", Integer.toString(core), Long.toString(pid)};
        return IntStream.range(0, 3)
                .anyMatch(unused ->
                        Children.run(command).ok() || ProcessHandle.of(pid).isEmpty());
    }

    /** From a list such as 0-3,8. */
    private static List<Integer> listed(String text) {
        List<Integer> cores = new ArrayList<>();
        Pattern.compile("(\\d+)(?:-(\\d+))?").matcher(text).results().forEach(range -> {
            int last = Integer.parseInt(range.group(range.group(2) == null ? 1 : 2));
            IntStream.rangeClosed(Integer.parseInt(range.group(1)), last).forEach(cores::add);
        });
        return cores;
    }
}
