package org.itinerarybench.timing.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.itinerarybench.inputs.internal.Lists;

/** Makes sure that no child process outlives the command, and watches for ones that hang. */
public final class Children {
    private static final AtomicBoolean STOPPING = new AtomicBoolean();
    private static final Deque<Runnable> CLEAN_UPS = new ConcurrentLinkedDeque<>();
    private static final ScheduledExecutorService CLOCK = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "watchdog");
        thread.setDaemon(true);
        return thread;
    });

    /** From now on, the end of this JVM kills its children. */
    public static void killOnExit() {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            STOPPING.set(true);
            ProcessHandle.current().children().forEach(Children::kill);
            CLEAN_UPS.forEach(Runnable::run);
        }));
    }

    /** Also runs this when the JVM is interrupted, after the children are gone. */
    public static void onExit(Runnable cleanUp) {
        CLEAN_UPS.push(cleanUp);
    }

    public static void forget(Runnable cleanUp) {
        CLEAN_UPS.remove(cleanUp);
    }

    public static void kill(ProcessHandle process) {
        // Windows leaves a dead parent's id with its children, so strangers may seem to descend from one that has
        // ended.
        List<ProcessHandle> descendants =
                process.isAlive() ? process.descendants().toList() : List.of();
        process.destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
    }

    /** Call before blaming a child's death on it. Ctrl-C reaches the children too, and then this never returns. */
    public static void unlessStopping() {
        do {
            pause(Duration.ofMillis(200));
        } while (STOPPING.get());
    }

    public static ScheduledFuture<?> every(Duration period, Runnable task) {
        return CLOCK.scheduleWithFixedDelay(task, period.toNanos(), period.toNanos(), TimeUnit.NANOSECONDS);
    }

    public static void pause(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted", e);
        }
    }

    /** How a program ended, with all that it printed. */
    public record Exit(int exitCode, String output) {
        public boolean ok() {
            return exitCode == 0;
        }
    }

    /** Runs a program to its end. One that cannot be started has exit code 127. */
    public static Exit run(Path folder, List<String> command) {
        return run(in(folder, command).redirectErrorStream(true));
    }

    /** As {@link #run(Path, List)}. Unless the builder joins the two streams, standard error counts only after a failure. */
    public static Exit run(ProcessBuilder builder) {
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            CompletableFuture<String> errors = CompletableFuture.supplyAsync(
                    () -> textOf(process.getErrorStream()), task -> new Thread(task).start());
            String output = textOf(process.getInputStream());
            int code = process.onExit().join().exitValue();
            return new Exit(code, (code == 0 ? output : output + errors.join()).strip());
        } catch (IOException e) {
            return new Exit(127, builder.command().get(0) + " cannot be started. Install it, and put it on the PATH.");
        }
    }

    public static ProcessBuilder in(Path folder, List<String> command) {
        return new ProcessBuilder(command).directory(folder.toAbsolutePath().toFile());
    }

    public static Exit run(String... command) {
        return run(Path.of(""), List.of(command));
    }

    private static String textOf(InputStream stream) {
        try (stream) {
            return new String(stream.readAllBytes(), UTF_8);
        } catch (IOException e) {
            return String.valueOf(e.getMessage());
        }
    }

    /** The words as a POSIX shell takes them, whatever is in them. */
    public static String quoted(List<String> words) {
        return Lists.join(words, word -> "'" + word.replace("'", "'\\''") + "'", " ");
    }
}
