package org.itinerarybench.timing.internal.jmh;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.Runner;

/** How JMH saw a fork end. It goes to the harness as one line. */
public record Ending(int port, Cause cause, String message) {
    /** Starts the line, since JVM flags may print to the same stream. */
    private static final String MARK = "\u0001ended ";

    /** Whose doing it was. */
    public enum Cause {
        /** Its last iteration was over. */
        DONE,
        /** The benchmark threw. */
        THREW,
        /** The JVM ended. */
        DIED,
        /** JMH could not read or write its files, or start the JVM. */
        SYSTEM
    }

    static Ending of(int port, Throwable failure, String lastOutput) {
        Throwable inner = inner(failure);
        if (inner != null && !(failure instanceof BenchmarkFailure)) {
            return of(port, inner, lastOutput);
        }
        List<String> callers = Stream.of(failure.getStackTrace())
                .map(StackTraceElement::getClassName)
                .toList();
        if (callers.contains(JmhHost.class.getName()) && failure instanceof IOException) {
            return new Ending(port, Cause.SYSTEM, String.valueOf(failure.getMessage()));
        }
        return !callers.isEmpty() && callers.get(0).startsWith(Runner.class.getPackageName())
                ? new Ending(port, Cause.DIED, (failure.getMessage() + ". " + lastOutput).strip())
                : new Ending(port, Cause.THREW, BenchmarkFailure.describe(failure));
    }

    /** JMH holds a benchmark's exceptions as suppressed ones. */
    static @Nullable Throwable inner(Throwable failure) {
        return failure.getSuppressed().length > 0 ? failure.getSuppressed()[0] : failure.getCause();
    }

    public static Optional<Ending> in(String line) {
        int mark = line.indexOf(MARK);
        if (mark < 0) {
            return Optional.empty();
        }
        String[] words = line.substring(mark + MARK.length()).split(" ", 3);
        return Optional.of(new Ending(Integer.parseInt(words[0]), Cause.valueOf(words[1]), words[2]));
    }

    String line() {
        return MARK + port + " " + cause.name() + " " + message.replaceAll("[\\s\\p{Cntrl}]+", " ");
    }
}
