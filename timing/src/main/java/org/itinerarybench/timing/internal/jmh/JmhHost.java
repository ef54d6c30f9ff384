package org.itinerarybench.timing.internal.jmh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Runs a JMH for each {@link ForkOptions} or {@link PlainFork.Order} on standard input, all at once. JMH gives a fork its own class path, so this
 * is a JVM of its own, with the benchmarks' class path and the JMH that is on it.
 */
public final class JmhHost {
    public static void main(String[] args) {
        PrintStream endings = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
        // What the forks print comes here, and the quality runs have shown it already.
        System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
        System.setErr(System.out);
        try {
            ObjectInputStream in = new ObjectInputStream(System.in);
            while (true) {
                Object order = in.readObject();
                new Thread(() -> endings.println(
                                (order instanceof ForkOptions fork ? run(fork) : run((PlainFork.Order) order)).line()))
                        .start();
            }
        } catch (IOException | ClassNotFoundException harnessGone) {
            killForks();
            System.exit(0);
        }
    }

    private static Ending run(ForkOptions fork) {
        JmhOutput output = new JmhOutput(iteration -> {});
        try {
            return new Runner(fork.forJmh(), output.format()).run().isEmpty()
                    ? new Ending(fork.port(), Ending.Cause.DIED, "Its JVM exited in the middle of the benchmark.")
                    : new Ending(fork.port(), Ending.Cause.DONE, "JMH has ended it.");
        } catch (RunnerException | RuntimeException | Error e) {
            return Ending.of(fork.port(), e, output.lastLine());
        }
    }

    private static Ending run(PlainFork.Order order) {
        try {
            Answers.write(Path.of(order.file()), order.fork().run());
            return new Ending(order.id(), Ending.Cause.DONE, "JMH has ended it.");
        } catch (IOException | RuntimeException | Error e) {
            return new Ending(order.id(), Ending.Cause.DIED, BenchmarkFailure.describe(e));
        }
    }

    static void killForks() {
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    }
}
