package org.itinerarybench.timing.internal.jmh;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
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
 * @param declared null for a benchmark that asks the turnstile what to do
 */
public record ForkOptions(
        int port,
        String java,
        List<String> flags,
        String benchmark,
        Map<String, String> params,
        @Nullable Declared declared)
        implements Serializable {
    /** The flags stand for all that the benchmark declares, and for those that JMH would hand down from its own JVM. */
    static ChainedOptionsBuilder oneFork(
            String benchmark, Map<String, String> params, String java, List<String> flags) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include("^" + Pattern.quote(benchmark) + "$")
                .forks(1)
                .warmupForks(0)
                .jvm(java)
                .jvmArgsPrepend()
                .jvmArgs(flags.toArray(String[]::new))
                .jvmArgsAppend()
                .timeUnit(TimeUnit.NANOSECONDS)
                .shouldFailOnError(true);
        params.forEach(options::param);
        return options;
    }

    /** One fork, for as long as the harness wants. */
    Options forJmh() {
        long timeout = declared == null ? 0 : declared.timeoutNanos();
        ChainedOptionsBuilder options = oneFork(benchmark, params, java, flags)
                .addProfiler(Turnstile.class.getName(), port + (declared == null ? "" : Turnstile.UNAWARE))
                .warmupIterations(0)
                .measurementIterations(Integer.MAX_VALUE - 1)
                .timeout(timeout == 0 ? TimeValue.days(365) : TimeValue.nanoseconds(timeout));
        if (declared == null) {
            return options.mode(Mode.SingleShotTime).operationsPerInvocation(1).build();
        }
        if (declared.singleShot()) {
            options.warmupIterations(declared.warmUp().iterations())
                    .warmupBatchSize(declared.warmUp().batch())
                    .measurementIterations(declared.measurement().iterations());
        } else {
            options.measurementTime(TimeValue.nanoseconds(declared.turn().toNanos()))
                    .syncIterations(declared.threads() > 1);
        }
        return options.mode(Mode.deepValueOf(declared.mode()))
                .threads(declared.threads())
                .measurementBatchSize(declared.measurement().batch() / declared.countedBatch())
                .build();
    }
}
