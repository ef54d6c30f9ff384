package org.itinerarybench.timing.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What Linux's scheduler has counted for threads, each given by its folder in /proc. Elsewhere there are none. */
public final class SystemThreads {
    private SystemThreads() {}

    /** Whether this system shows how long a thread has run and waited. */
    public static boolean counted() {
        return ranNanos(named(ProcessHandle.current().pid(), ".*")) > 0;
    }

    /** A process's threads whose names, cut to 15 characters, match. */
    public static List<Path> named(long pid, String regex) {
        Predicate<String> wanted = Pattern.compile(regex).asMatchPredicate();
        return Stream.ofNullable(new File("/proc/" + pid + "/task").listFiles())
                .flatMap(Arrays::stream)
                .map(File::toPath)
                .filter(thread -> wanted.test(read(thread.resolve("comm")).strip()))
                .toList();
    }

    public static long ranNanos(List<Path> threads) {
        return sum(threads, 0);
    }

    /** The time spent ready to run, but without a core. */
    public static long waitedNanos(List<Path> threads) {
        return sum(threads, 1);
    }

    /** Empty if the file is not there, as after a thread's end. */
    public static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            return "";
        }
    }

    private static long sum(List<Path> threads, int field) {
        long sum = 0;
        for (Path thread : threads) {
            String[] fields = read(thread.resolve("schedstat")).split(" ", -1);
            sum += fields.length < 3 ? 0 : Long.parseLong(fields[field]);
        }
        return sum;
    }
}
