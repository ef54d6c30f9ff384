package org.itinerarybench.benchmarks.execution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.experiment.Amounts;
import org.itinerarybench.benchmarks.worker.Job;
import org.itinerarybench.benchmarks.worker.Reply;
import org.itinerarybench.benchmarks.worker.Request;
import org.itinerarybench.benchmarks.worker.Wire;
import org.itinerarybench.benchmarks.worker.WorkerMain;
import org.itinerarybench.formats.internal.results.Status;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.timing.internal.system.Children;
import org.itinerarybench.timing.internal.system.Proc;
import org.itinerarybench.timing.internal.system.WatchedThread;

/** The harness's end of a {@link WorkerMain}. One thread uses it at a time. */
public final class WorkerProcess implements AutoCloseable {
    private static final Duration LOADING = Duration.ofMinutes(10);
    private static final Duration GATHERING = Duration.ofMillis(10);
    private static final int MAX_ECHOED_LINES = 40;

    final List<String> command;

    private final Process process;
    private final Writer commands;
    private final BufferedReader replies;
    private final Consumer<String> echo;
    private final ScheduledFuture<?> watchdog;
    private final AtomicLong deadline = new AtomicLong(Long.MAX_VALUE);
    private final AtomicBoolean timedOut = new AtomicBoolean();
    private final long started = System.nanoTime();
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

    /** The command that starts a worker. */
    static List<String> command(String java, List<String> flags, String classPath) {
        return Stream.of(
                        List.of(java),
                        flags,
                        List.of("-XX:+ExitOnOutOfMemoryError", "-cp", classPath, WorkerMain.class.getName()))
                .flatMap(List::stream)
                .toList();
    }

    /** Starts a worker. What its solvers print goes to {@code echo}, up to a screenful. */
    WorkerProcess(List<String> command, Consumer<String> echo) throws IOException {
        this.command = command;
        this.echo = echo;
        this.process = new ProcessBuilder(command).redirectErrorStream(true).start();
        this.commands = process.outputWriter(UTF_8);
        this.replies = process.inputReader(UTF_8);
        this.watchdog = Children.every(Duration.ofMillis(100), () -> {
            if (System.nanoTime() - started > deadline.get()) {
                timedOut.set(true);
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

    /** Loads a job, and tells whether the worker has its solver. */
    boolean load(Job job) throws Lost {
        send(Request.JOB, job.encode());
        return loading().kind() == Reply.Kind.DONE;
    }

    /** Of the loaded job's dataset. */
    String checksum() throws Lost {
        send(Request.CHECKSUM);
        return loading().words().get(0);
    }

    private Reply loading() throws Lost {
        Reply reply = receive(LOADING);
        if (reply.kind() == Reply.Kind.FAILED) {
            close();
            throw new Lost(reply.status(), reply.message());
        }
        return reply;
    }

    void send(Request request, Object... arguments) {
        String line = Stream.concat(Stream.of(request), Stream.of(arguments))
                .map(Object::toString)
                .collect(joining(" "));
        try {
            commands.append(line).append('\n').flush();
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

    Reply receive(Duration timeout) throws Lost {
        deadline.set(System.nanoTime() - started + timeout.toNanos());
        try {
            for (String line = replies.readLine(); line != null; line = replies.readLine()) {
                int mark = line.indexOf(Wire.MARK);
                if (mark >= 0) {
                    return Reply.parse(line.substring(mark + Wire.MARK.length()));
                }
                lastOutput = Suggestions.oneLine(line.substring(0, Math.min(300, line.length())));
                if (echoed++ < MAX_ECHOED_LINES) {
                    echo.accept(lastOutput);
                }
            }
        } catch (IOException e) {
            lastOutput = String.valueOf(e.getMessage());
        } finally {
            deadline.set(Long.MAX_VALUE);
        }
        Children.unlessStopping();
        close();
        if (timedOut.get()) {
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
