package org.itinerarybench.benchmarks.gate;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.itinerarybench.benchmarks.experiment.Amounts;
import org.itinerarybench.timing.internal.jmh.Declared;
import org.jspecify.annotations.Nullable;

/**
 * How much of a benchmark's warm-up and measurement its plain forks do. JMH's defaults would take 100 s a fork.
 *
 * @param cap for each of the two, or null for the usual ones
 * @param warmUp null unless the user chose one for all benchmarks
 */
public record PlainEffort(@Nullable Duration cap, @Nullable Duration warmUp) {
    public static final Duration UNCAPPED = Duration.ofDays(365);

    private static final Duration DECLARED = Duration.ofSeconds(10);

    /** For a warm-up and a measurement that are not declared: while they only check the turns, and once they may decide. */
    private static final List<Duration> CHECKING = List.of(Duration.ofSeconds(1), Duration.ofSeconds(1));

    private static final List<Duration> DECIDING = List.of(Duration.ofSeconds(3), Duration.ofSeconds(2));

    /** {@code callNanos} is about how long a call takes, or 0 if that is not known. */
    Declared cut(Declared whole, boolean deciding, double callNanos) {
        if (whole.singleShot()) {
            return whole;
        }
        List<Duration> undeclared = deciding ? DECIDING : CHECKING;
        Declared.Phase own = whole.warmUp();
        Duration warming = limit(own, undeclared.get(0));
        if (warmUp != null) {
            own = new Declared.Phase(warmUp.isZero() ? 0 : Integer.MAX_VALUE, own.nanos(), own.batch(), true);
            warming = warmUp;
        }
        Declared.Phase measured = cut(whole.measurement(), limit(whole.measurement(), undeclared.get(1)), callNanos);
        return whole.with(cut(own, warming, callNanos), measured, whole.fixtures());
    }

    /** About how long the pair takes that checks the turns, with a second for each JVM to start. */
    Duration pairOf(Declared whole) {
        Declared done = cut(whole, false, 0);
        Duration fork = whole.singleShot() ? Duration.ZERO : time(done.warmUp()).plus(time(done.measurement()));
        return fork.plusSeconds(1).multipliedBy(2);
    }

    private Duration limit(Declared.Phase phase, Duration undeclared) {
        return Objects.requireNonNullElse(cap, phase.declared() ? DECLARED : undeclared);
    }

    /** Fewer iterations come before shorter ones, since state may be set up for each. */
    private static Declared.Phase cut(Declared.Phase phase, Duration limit, double callNanos) {
        int fitting = (int) Math.max(1, (double) limit.toNanos() / Math.max((double) phase.nanos(), callNanos));
        long nanos = Math.min(phase.nanos(), Math.max(1, limit.toNanos()));
        return new Declared.Phase(Math.min(phase.iterations(), fitting), nanos, phase.batch(), phase.declared());
    }

    /** What was cut short, if anything. */
    Optional<String> sentence(Declared whole, Declared done) {
        List<String> cuts = new ArrayList<>();
        if (!done.warmUp().equals(whole.warmUp())) {
            cuts.add(words("warmed up", "@Warmup", whole.warmUp(), done.warmUp()));
        }
        if (!done.measurement().equals(whole.measurement())) {
            cuts.add(words("measured", "@Measurement", whole.measurement(), done.measurement()));
        }
        String advice = ". --plain-time all" + (warmUp == null ? "" : ", without --warmup,") + " runs them whole.";
        return cuts.isEmpty() ? Optional.empty() : Optional.of("Plain forks " + String.join(", and ", cuts) + advice);
    }

    private static String words(String did, String annotation, Declared.Phase whole, Declared.Phase done) {
        return did + " for " + Amounts.text(time(done)) + " in place of "
                + (whole.declared() ? "its " + annotation + " of " : "JMH's ") + Amounts.text(time(whole));
    }

    private static Duration time(Declared.Phase phase) {
        return Duration.ofNanos(phase.nanos()).multipliedBy(phase.iterations());
    }
}
