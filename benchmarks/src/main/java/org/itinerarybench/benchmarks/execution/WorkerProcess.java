package org.itinerarybench.benchmarks.execution;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ScheduledFuture;
import java.util.function.Consumer;
import org.itinerarybench.benchmarks.experiment.Amounts;
import org.itinerarybench.benchmarks.worker.Request;
import org.itinerarybench.benchmarks.worker.Wire;
import org.itinerarybench.benchmarks.worker.WorkerMain;
import org.itinerarybench.formats.internal.results.Status;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.timing.internal.system.AwakeClock;
import org.itinerarybench.timing.internal.system.Children;
import org.itinerarybench.timing.internal.system.Proc;
import org.itinerarybench.timing.internal.system.WatchedThread;

/** The harness's end of a {@link WorkerMain}. One thread uses it at a time. */
public final class WorkerProcess implements AutoCloseable {
    /** For a request that may read a dataset. */
    static final Duration LOADING = Duration.ofMinutes(10);

    private static final Duration GATHERING = Duration.ofMillis(10);
    private static final int MAX_ECHOED_LINES = 40;

    final List<String> command;

    private final Process process;
    private final Writer commands;
    private final BufferedReader replies;
    private final Consumer<String> echo;
    private final ScheduledFuture<?> watchdog;
    private final long started = AwakeClock.nanos();
    private volatile long deadline = Long.MAX_VALUE;
    private volatile boolean timedOut;
    private int echoed;
    private String lastOutput = "";

    /** The worker died or was killed. It cannot be used again. */
    public static final class Lost extends Exception {
        private static final long serialVersionUID = 1L;

        public final transient Status status;

        Lost(Status status, String message) {
            super(message);
            this.status = status;
        }
    }

    /** Starts a worker. What its solvers print goes to {@code echo}, up to a screenful. */
    WorkerProcess(List<String> command, Consumer<String> echo) throws IOException {
        this.command = command;
        this.echo = echo;
        this.process = new ProcessBuilder(command).redirectErrorStream(true).start();
        this.commands = process.outputWriter(UTF_8);
        this.replies = process.inputReader(UTF_8);
        this.watchdog = Children.every(Duration.ofMillis(100), () -> {
            if (AwakeClock.nanos() - started > deadline) {
                timedOut = true;
                Children.kill(process.toHandle());
            }
        });
    }

    static String stoppedAfter(Duration timeout) {
        return "It was stopped after " + Amounts.text(timeout)
                + ". If it needs longer, raise --timeout and add --retry-failed.";
    }

    /** How long it has waited for a core so far. It solves on its main thread, which follows the launcher's. */
    long waitedNanos() {
        return Proc.threads(process.pid()).stream()
                .limit(2)
                .mapToLong(thread -> WatchedThread.once(thread).waited())
                .sum();
    }

    /** The words that answer a request. A failure loses the worker. */
    Iterator<String> ask(Duration timeout, Request request, Object... arguments) throws Lost {
        send(request, arguments);
        Iterator<String> words = receive(timeout);
        Status status = new Status(words.next());
        if (!status.equals(Status.OK)) {
            close();
            throw new Lost(status, Wire.text(words.next()));
        }
        return words;
    }

    /** Returns an estimate of one run's nanoseconds, or -1. */
    long warmUp(long nanos, Duration timeout) throws Lost {
        return Long.parseLong(ask(timeout.plusNanos(nanos), Request.WARM, nanos).next());
    }

    void send(Request request, Object... arguments) {
        try {
            commands.append(Wire.line(request, List.of(arguments))).flush();
        } catch (IOException e) {
            // The worker is gone, which the next reply will report.
            Children.kill(process.toHandle());
        }
    }

    /** Lets replies gather if none is waiting. Waking a blocked reader for each would cost a worker several percent on short runs. */
    void letRepliesGather() {
        try {
            if (!replies.ready()) {
                Children.pause(GATHERING);
            }
        } catch (IOException e) {
            // The worker is gone, which the next reply will report.
            Children.kill(process.toHandle());
        }
    }

    Iterator<String> receive(Duration timeout) throws Lost {
        deadline = AwakeClock.nanos() - started + timeout.toNanos();
        try {
            for (String line = replies.readLine(); line != null; line = replies.readLine()) {
                int mark = line.indexOf(Wire.MARK);
                if (mark >= 0) {
                    return Wire.words(line.substring(mark + Wire.MARK.length())).iterator();
                }
                lastOutput = Suggestions.oneLine(line.substring(0, Math.min(300, line.length())));
                if (echoed++ < MAX_ECHOED_LINES) {
                    echo.accept(lastOutput);
                }
            }
        } catch (IOException e) {
            lastOutput = String.valueOf(e.getMessage());
        } finally {
            deadline = Long.MAX_VALUE;
        }
        Children.unlessStopping();
        close();
        if (timedOut) {
            throw new Lost(Status.TIMEOUT, stoppedAfter(timeout));
        }
        if (lastOutput.contains("OutOfMemoryError")) {
            throw new Lost(Status.OUT_OF_MEMORY, "It ran out of memory. If it needs more, raise --heap.");
        }
        throw new Lost(
                Status.CRASHED, ("Its JVM ended with exit code " + process.exitValue() + ". " + lastOutput).strip());
    }

    @Override
    public void close() {
        watchdog.cancel(false);
        Children.kill(process.toHandle());
        process.onExit().join();
        process.destroyForcibly();
    }
}
