package org.itinerarybench.benchmarks.gate;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.reports.internal.compare.GateJudge.Row;
import org.itinerarybench.timing.internal.jmh.Declared;
import org.itinerarybench.timing.internal.jmh.Fault;
import org.itinerarybench.timing.internal.jmh.PlainFork;
import org.itinerarybench.timing.internal.jmh.PlainResult;
import org.itinerarybench.timing.internal.jmh.PlainResult.Failure;
import org.itinerarybench.timing.internal.local.LocalPlatform;
import org.itinerarybench.timing.internal.rounds.Jvm;
import org.jspecify.annotations.Nullable;

/** Runs the old and the new version of one benchmark in plain forks, one after the other. */
final class PlainPairs {
    private static final int MOST_OLD_FAILURES = 3;

    private final Row row;
    private final LocalPlatform platform;
    private final PlainEffort effort;
    private final Duration timeout;
    private final UnaryOperator<String> rename;
    private final Random random = new Random();
    private @Nullable Declared done;
    private boolean deciding;
    private int oldFailures;

    /** Whether a fork has failed, which ends the timing. */
    boolean lost;

    /** One build's fork, with all that its benchmark declares. */
    record Side(Jvm jvm, Declared declared, Map<String, String> params, int operations) {}

    /** {@code timeout} is for one iteration, beyond its length. {@code rename} gives the new name of a group's method or a counter. */
    PlainPairs(Row row, LocalPlatform platform, PlainEffort effort, Duration timeout, UnaryOperator<String> rename) {
        this.row = row;
        this.platform = platform;
        this.effort = effort;
        this.timeout = timeout;
        this.rename = rename;
    }

    /** {@code callNanos} is about how long a call takes, or 0 if that is not known. */
    void add(Side old, Side now, double callNanos) throws IOException {
        // Once a pair has disagreed with the turns the forks get longer, since their warm-up may be all that differs.
        if (done == null || (!deciding && row.plainDecides())) {
            deciding = row.plainDecides();
            Declared next = effort.cut(now.declared, deciding, callNanos);
            if (!next.equals(done)) {
                row.dropPlain();
            }
            done = next;
        }
        // Whatever follows a fork, such as a warm disk cache, must not always favour one build.
        boolean oldFirst = random.nextBoolean();
        PlainResult first = run(oldFirst ? old : now, done);
        PlainResult second = run(oldFirst ? now : old, done);
        judge(oldFirst ? first : second, oldFirst ? second : first);
    }

    /** What was cut short of the forks that count. */
    Optional<String> cutShort(Declared whole) {
        return Optional.ofNullable(done).flatMap(cut -> effort.sentence(whole, cut));
    }

    /** Both sides get the new one's iterations, so that they are measured alike. */
    private PlainResult run(Side side, Declared iterated) throws IOException {
        Duration limit = Stream.of(iterated.warmUp(), iterated.measurement())
                .map(phase -> timeout.plusNanos(phase.nanos()).multipliedBy(phase.iterations()))
                .reduce(timeout, Duration::plus);
        Declared declared = side.declared.with(iterated.warmUp(), iterated.measurement(), Set.of());
        PlainFork fork = new PlainFork(side.jvm.java(), side.jvm.flags(), declared, side.params, side.operations);
        return platform.run(fork, side.jvm, limit);
    }

    private void judge(PlainResult old, PlainResult now) {
        if (old instanceof PlainResult.Score before && now instanceof PlainResult.Score after) {
            row.addPlain(before.nanos() / 1e6, after.nanos() / 1e6);
            renamed(before.members(), after.members())
                    .forEach((member, nanos) -> Optional.ofNullable(
                                    after.members().get(member))
                            .ifPresent(later -> row.member(member).addPlain(nanos / 1e6, later / 1e6)));
            row.addCounters(renamed(before.counters(), after.counters()), after.counters());
        } else if (now instanceof Failure failure) {
            lost = true;
            row.isMissing((old instanceof Failure ? "Both builds" : "The new build") + " failed. " + explain(failure));
        } else if (old instanceof Failure failure) {
            // An old build that has worked may work again, and the new one must not pass untimed.
            boolean own = failure.fault() == Fault.OWN;
            lost = !own || row.pairs() + row.plainPairs() == 0 || oldFailures == MOST_OLD_FAILURES;
            if (!own) {
                row.isMissing("The old build failed, perhaps only because of how the gate runs it. " + explain(failure)
                        + " If this change mends it, give --accept.");
            } else if (oldFailures++ == 0) {
                row.mended("The old build failed. " + explain(failure));
            }
        }
    }

    private Map<String, Double> renamed(Map<String, Double> old, Map<String, Double> now) {
        Map<String, Double> renamed = new TreeMap<>();
        old.forEach(
                (name, value) -> renamed.put(now.containsKey(rename.apply(name)) ? rename.apply(name) : name, value));
        return renamed;
    }

    private static String explain(Failure failure) {
        return Suggestions.oneLine(failure.message()).replaceFirst("\\.?$", ".")
                + switch (failure.fault()) {
                    case CLASS ->
                        " That class is not on its class path. Have the build depend on what holds it, or name that with --class-path, beside --build or two jars.";
                    case FLAG ->
                        " Its JVM lacks a flag, such as --add-modules, --add-opens or --enable-preview, or is too old. Give --jvm-args, or --jvm.";
                    case OWN, UNKNOWN -> "";
                };
    }
}
