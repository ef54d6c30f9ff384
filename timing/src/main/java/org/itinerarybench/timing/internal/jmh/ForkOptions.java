package org.itinerarybench.timing.internal.jmh;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * What JMH needs to start one fork.
 *
 * @param benchmark the method's full name
 * @param port where the harness waits for the fork, on the loopback address
 */
public record ForkOptions(int port, String java, List<String> flags, String benchmark, Map<String, String> params) {
    public void write(DataOutputStream out) throws IOException {
        out.writeInt(port);
        Texts.write(out, List.of(java, benchmark));
        Texts.write(out, flags);
        Texts.write(out, List.copyOf(params.keySet()));
        Texts.write(out, List.copyOf(params.values()));
        out.flush();
    }

    static ForkOptions read(DataInputStream in) throws IOException {
        int port = in.readInt();
        List<String> names = Texts.read(in);
        List<String> flags = Texts.read(in);
        Iterator<String> keys = Texts.read(in).iterator();
        Map<String, String> params = new LinkedHashMap<>();
        Texts.read(in).forEach(value -> params.put(keys.next(), value));
        return new ForkOptions(port, names.get(0), flags, names.get(1), params);
    }

    /** One fork, with one shot an iteration, for as long as the harness wants. */
    Options forJmh() {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include("^" + Pattern.quote(benchmark) + "$")
                .forks(1)
                .warmupForks(0)
                .jvm(java)
                .jvmArgs(flags.toArray(String[]::new))
                .addProfiler(Turnstile.class.getName(), Integer.toString(port))
                .mode(Mode.SingleShotTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .operationsPerInvocation(1)
                .warmupIterations(0)
                .measurementIterations(Integer.MAX_VALUE - 1)
                .timeout(TimeValue.days(365))
                .shouldFailOnError(true);
        params.forEach(options::param);
        return options.build();
    }
}
