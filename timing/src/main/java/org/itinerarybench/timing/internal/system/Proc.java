package org.itinerarybench.timing.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.itinerarybench.inputs.internal.Lists;
import org.jspecify.annotations.Nullable;

/** What Linux has counted for processes and their threads. Elsewhere there are no threads, and all counts are 0. */
public final class Proc {
    /** A process's CPU time comes in hundredths of a second. */
    public static final long TICK_NANOS = 10_000_000;

    /** Elsewhere, folders of these names are not the system's own. */
    private static final @Nullable Pattern FOREIGN =
            System.getProperty("os.name").equals("Linux") ? null : Pattern.compile("[/\\\\](proc|sys)[/\\\\].*");

    /** The folders of a process's threads, the oldest first. Empty if the scheduler keeps no statistics. */
    public static List<Path> threads(long pid) {
        List<Path> threads = FOREIGN != null ? List.of() : list("/proc/" + pid + "/task");
        return threads.stream().anyMatch(thread -> WatchedThread.once(thread).ran() > 0) ? threads : List.of();
    }

    /** The CPU time of a process, with that of its threads and children that have ended. */
    public static long cpuNanos(long pid) {
        String[] fields = status(pid);
        LongStream ticks = Stream.of(fields).skip(11).limit(4).mapToLong(Long::parseLong);
        return fields.length <= 15 ? 0 : TICK_NANOS * ticks.sum();
    }

    /** Whether a signal or a debugger holds the process. */
    public static boolean stopped(long pid) {
        return status(pid)[0].equalsIgnoreCase("T");
    }

    /** The nameless pipes that a process has open under some of its descriptors' numbers. */
    static List<String> pipes(long pid, Predicate<String> numbers) {
        List<String> pipes = new ArrayList<>();
        for (Path open : list("/proc/" + pid + "/fd")) {
            try {
                boolean wanted = numbers.test(open.getFileName().toString());
                pipes.add(wanted ? Files.readSymbolicLink(open).toString() : "");
            } catch (IOException | UnsupportedOperationException e) {
                // It has closed that one since.
            }
        }
        pipes.removeIf(target -> !target.startsWith("pipe:"));
        return pipes;
    }

    /** What is in a folder, or nothing if that is not there. */
    static List<Path> list(String folder) {
        File[] files = new File(folder).listFiles();
        return files == null ? List.of() : Lists.map(List.of(files), File::toPath);
    }

    /** The fields after the process's name. */
    private static String[] status(long pid) {
        return read(Path.of("/proc/" + pid + "/stat"))
                .replaceFirst("(?s).*\\) ", "")
                .split(" ", -1);
    }

    /** The values of a key in a file such as /proc/cpuinfo. */
    public static List<String> values(String file, String key) {
        Stream<String> lines = read(Path.of(file)).lines().filter(line -> line.matches(key + "\\s*:.*"));
        return lines.map(line -> line.substring(line.indexOf(':') + 1).strip()).toList();
    }

    /** Empty if the file is not there, as after a thread's end. */
    public static String read(Path file) {
        try {
            return FOREIGN != null && FOREIGN.matcher(file.toString()).matches()
                    ? ""
                    : new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            return "";
        }
    }
}
