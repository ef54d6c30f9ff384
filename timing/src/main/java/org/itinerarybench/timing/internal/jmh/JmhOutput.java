package org.itinerarybench.timing.internal.jmh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.Proxy;
import java.util.function.Consumer;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.format.OutputFormat;

/** Listens to JMH. It keeps the end of what a fork's JVM itself prints, since JMH's own log has no reader here. */
final class JmhOutput {
    private static final int MAX_OUTPUT = 300;

    private final Consumer<IterationResult> iterations;
    private String printed = "";

    JmhOutput(Consumer<IterationResult> iterations) {
        this.iterations = iterations;
    }

    /** A proxy, because the interface changes from one JMH to the next. */
    OutputFormat format() {
        return (OutputFormat) Proxy.newProxyInstance(
                JmhOutput.class.getClassLoader(), new Class<?>[] {OutputFormat.class}, (unused, method, arguments) -> {
                    if (method.getName().equals("write")) {
                        add(
                                arguments[0] instanceof byte[] bytes
                                        ? new String(bytes, UTF_8)
                                        : Character.toString(0xff & (Integer) arguments[0]));
                    } else if (method.getName().equals("iterationResult")) {
                        iterations.accept((IterationResult) arguments[arguments.length - 1]);
                    }
                    return null;
                });
    }

    private synchronized void add(String more) {
        printed = (printed + more).substring(Math.max(0, printed.length() + more.length() - MAX_OUTPUT));
    }

    synchronized String lastLine() {
        return printed.strip().replaceFirst("(?s).*\n", "");
    }
}
