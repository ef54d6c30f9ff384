package org.itinerarybench.timing.internal.jmh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Proxy;
import java.util.concurrent.atomic.AtomicReference;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;

/**
 * Runs a JMH for each {@link ForkOptions} on standard input, all at once. JMH gives a fork its own class path, so this
 * is a JVM of its own, with the benchmarks' class path and the JMH that is on it.
 */
public final class JmhHost {
    private static final int MAX_OUTPUT = 300;

    private JmhHost() {}

    public static void main(String[] args) {
        PrintStream endings = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
        // What the forks print comes here, and the quality runs have shown it already.
        System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
        System.setErr(System.out);
        try {
            ObjectInputStream in = new ObjectInputStream(System.in);
            while (true) {
                ForkOptions fork = (ForkOptions) in.readObject();
                new Thread(() -> endings.println(run(fork).line())).start();
            }
        } catch (IOException | ClassNotFoundException harnessGone) {
            ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
            System.exit(0);
        }
    }

    private static Ending run(ForkOptions fork) {
        AtomicReference<String> printed = new AtomicReference<>("");
        try {
            return new Runner(fork.forJmh(), keepingOutput(printed)).run().isEmpty()
                    ? new Ending(fork.port(), Ending.Cause.DIED, "Its JVM exited in the middle of the benchmark.")
                    : new Ending(fork.port(), Ending.Cause.DONE, "JMH has ended it.");
        } catch (RunnerException | RuntimeException | Error e) {
            return Ending.of(
                    fork.port(), e, String.valueOf(printed.get()).strip().replaceFirst("(?s).*\n", ""));
        }
    }

    /** Keeps the end of what the fork's JVM itself prints. JMH's own log has no reader here. */
    private static OutputFormat keepingOutput(AtomicReference<String> printed) {
        return (OutputFormat) Proxy.newProxyInstance(
                JmhHost.class.getClassLoader(), new Class<?>[] {OutputFormat.class}, (unused, method, arguments) -> {
                    if (method.getName().equals("write")) {
                        String more = (arguments[0] instanceof byte[] bytes
                                ? new String(bytes, UTF_8)
                                : Character.toString(0xff & (Integer) arguments[0]));
                        printed.updateAndGet(
                                old -> (old + more).substring(Math.max(0, old.length() + more.length() - MAX_OUTPUT)));
                    }
                    return null;
                });
    }
}
