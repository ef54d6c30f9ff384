package org.itinerarybench.benchmarks.execution;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;
import org.itinerarybench.benchmarks.experiment.Amounts;
import org.itinerarybench.benchmarks.worker.Request;
import org.itinerarybench.benchmarks.worker.Wire;
import org.itinerarybench.benchmarks.worker.WorkerMain;
import org.itinerarybench.formats.internal.results.Status;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.timing.internal.jmh.Turnstile;
import org.itinerarybench.timing.internal.system.AwakeClock;
import org.itinerarybench.timing.internal.system.Children;
import org.itinerarybench.timing.internal.system.Proc;
import org.itinerarybench.timing.internal.system.ProcessTree;
import org.itinerarybench.timing.internal.system.WatchedThread;

/**
 * The harness's end of a {@link WorkerMain}. One thread uses it at a time. The two talk over a socket, since a solver and
 * its children can read, fill and hold open the worker's standard streams.
 */
public final class WorkerProcess implements AutoCloseable {
    /** For a request that may read a dataset. */
    static final Duration LOADING = Duration.ofMinutes(10);

    private static final Duration GATHERING = Duration.ofMillis(10);
    private static final int POLL_MILLIS = 100;
    private static final int MAX_ECHOED_LINES = 40;

    /** How a JVM ends under -XX:+ExitOnOutOfMemoryError. */
    private static final int OUT_OF_MEMORY_EXIT = 3;

    final List<String> command;

    private final ProcessTree tree;
    private final Thread output;
    private final Socket socket;
    private final Reader replies;
    private final Consumer<String> echo;
    private int echoed;
    private volatile String lastOutput = "";
    private volatile boolean toldOfMemory;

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
    WorkerProcess(List<String> command, Consumer<String> echo) throws IOException, Lost {
        this.command = command;
        this.echo = echo;
        try (ServerSocket door = new ServerSocket(0, 1, Turnstile.address())) {
            List<String> words = Lists.concat(command, List.of(Integer.toString(door.getLocalPort())));
            tree = new ProcessTree(new ProcessBuilder(words).redirectErrorStream(true));
            tree.root.getOutputStream().close();
            output = OutputLines.follow(tree.root.getInputStream(), (line, bytes, whole) -> printed(line));
            door.setSoTimeout(POLL_MILLIS);
            socket = await(door::accept, LOADING);
        }
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(POLL_MILLIS);
        replies = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
    }

    private void printed(String line) {
        if (line.contains("OutOfMemoryError")) {
            toldOfMemory = true;
        }
        if (!line.isEmpty()) {
            lastOutput = Suggestions.oneLine(line.substring(0, Math.min(300, line.length())));
            if (echoed < MAX_ECHOED_LINES) {
                echoed++;
                echo.accept(lastOutput);
            }
        }
    }

    static String stoppedAfter(Duration timeout) {
        return "It was stopped after " + Amounts.text(timeout)
                + ". If it needs longer, raise --timeout and add --retry-failed.";
    }

    /** How long it has waited for a core so far. It solves on its main thread, which follows the launcher's. */
    long waitedNanos() {
        return Proc.threads(tree.root.pid()).stream()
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
            socket.getOutputStream()
                    .write(Wire.line(request, List.of(arguments)).getBytes(UTF_8));
        } catch (IOException e) {
            // The worker is gone, which the next reply will report.
            tree.stop();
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
            tree.stop();
        }
    }

    Iterator<String> receive(Duration timeout) throws Lost {
        StringBuilder line = new StringBuilder();
        IOSupplier<Boolean> rest = () -> {
            int next = replies.read();
            for (; next >= 0 && next != '\n'; next = replies.read()) {
                line.append((char) next);
            }
            return next >= 0;
        };
        if (!await(rest, timeout)) {
            throw died();
        }
        return Wire.words(line.toString()).iterator();
    }

    /** Tries again after each of the socket's timeouts, for as long as the worker lives and has time. */
    private <T> T await(IOSupplier<T> step, Duration timeout) throws Lost {
        long start = AwakeClock.nanos();
        while (true) {
            boolean alive = tree.root.isAlive();
            try {
                return step.get();
            } catch (SocketTimeoutException e) {
                if (!alive) {
                    throw died();
                }
                if (AwakeClock.nanos() - start > timeout.toNanos()) {
                    stop();
                    throw new Lost(Status.TIMEOUT, stoppedAfter(timeout));
                }
            } catch (IOException e) {
                throw died();
            }
        }
    }

    private Lost died() {
        Children.unlessStopping();
        stop();
        int code = tree.root.exitValue();
        return lastOutput.contains("OutOfMemoryError") || (toldOfMemory && code == OUT_OF_MEMORY_EXIT)
                ? new Lost(Status.OUT_OF_MEMORY, "It ran out of memory. If it needs more, raise --heap.")
                : new Lost(Status.CRASHED, ("Its JVM ended with exit code " + code + ". " + lastOutput).strip());
    }

    private void stop() {
        tree.close();
        OutputLines.finish(output);
    }

    @Override
    public void close() {
        stop();
        IOUtils.closeQuietly(socket);
    }
}
