package org.itinerarybench.timing.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What Linux has counted for processes and their threads. Elsewhere there are no threads, and all counts are 0. */
public final class Proc {
    /** A process's CPU time comes in hundredths of a second. */
    public static final long TICK_NANOS = 10_000_000;

    private static final Pattern SLEEPS = Pattern.compile("\nvoluntary_ctxt_switches:\\s*(\\d+)");

    private Proc() {}

    /** How long a thread has run, and how long it was ready to but had no core. */
    public record Scheduled(long ran, long waited) {
        public Scheduled since(Scheduled before) {
            return new Scheduled(ran - before.ran, waited - before.waited);
        }
    }

    /** The folders of a process's threads, the oldest first. Empty if the scheduler keeps no statistics. */
    public static List<Path> threads(long pid) {
        List<Path> threads = Stream.ofNullable(new File("/proc/" + pid + "/task").listFiles())
                .flatMap(Arrays::stream)
                .map(File::toPath)
                .toList();
        return threads.stream().anyMatch(thread -> scheduled(thread).ran > 0) ? threads : List.of();
    }

    public static Scheduled scheduled(Path thread) {
        String[] fields = read(thread.resolve("schedstat")).split(" ", -1);
        return fields.length < 3
                ? new Scheduled(0, 0)
                : new Scheduled(Long.parseLong(fields[0]), Long.parseLong(fields[1]));
    }

    /** How often a thread has gone to sleep by itself and woken up again. */
    public static long wakings(Path thread) {
        String status = read(thread.resolve("status"));
        Matcher sleeps = SLEEPS.matcher(status);
        return sleeps.find() ? Long.parseLong(sleeps.group(1)) - (status.contains("\nState:\tR") ? 0 : 1) : 0;
    }

    /** The CPU time of a process, with that of its threads and children that have ended. */
    public static long cpuNanos(long pid) {
        String[] fields = read(Path.of("/proc/" + pid + "/stat"))
                .replaceFirst("(?s).*\\) ", "")
                .split(" ", -1);
        return fields.length <= 15
                ? 0
                : TICK_NANOS
                        * IntStream.rangeClosed(11, 14)
                                .mapToLong(field -> Long.parseLong(fields[field]))
                                .sum();
    }

    /** The values of a key in a file such as /proc/cpuinfo. */
    public static List<String> values(String file, String key) {
        return read(Path.of(file))
                .lines()
                .filter(line -> line.matches(key + "\\s*:.*"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .toList();
    }

    /** Empty if the file is not there, as after a thread's end. */
    public static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            return "";
        }
    }
}
