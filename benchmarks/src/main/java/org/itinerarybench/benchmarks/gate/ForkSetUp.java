package org.itinerarybench.benchmarks.gate;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.itinerarybench.benchmarks.builds.Build;
import org.itinerarybench.benchmarks.experiment.JvmEntry;
import org.itinerarybench.benchmarks.gate.BenchmarkChoice.Variant;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.timing.internal.jmh.Answers;
import org.itinerarybench.timing.internal.jmh.Declared;
import org.itinerarybench.timing.internal.jmh.JmhProbe;
import org.itinerarybench.timing.internal.rounds.Benchmark;
import org.itinerarybench.timing.internal.rounds.Jvm;
import org.itinerarybench.timing.internal.system.Children;
import org.itinerarybench.timing.internal.system.Heaps;
import org.itinerarybench.timing.internal.system.JavaOptions;

/**
 * How one build's forks of a benchmark are started.
 *
 * @param plain with the flags of its build, its own and the user's, and no others
 * @param probe empty if our code does not run in that JVM
 */
record ForkSetUp(Variant variant, Jvm plain, Optional<JmhProbe> probe) {
    /** Asks a JVM with those flags, once for all params. */
    static ForkSetUp of(Variant variant, JvmEntry users, Suite.Means means) throws IOException {
        Declared declared = variant.declared();
        Build module = variant.build().build();

        String java = users.java().isEmpty() ? new JvmEntry("", declared.java(), List.of()).launcher() : users.java();
        List<String> flags = Lists.concat(module.flags(), declared.flags(), users.flags());
        Jvm plain = new Jvm(java, flags, variant.build().classPath(), module.folder());
        Path answer = means.scratch().resolve("probe").toAbsolutePath();
        List<String> probing =
                List.of("-cp", plain.classPath(), JmhProbe.class.getName(), answer.toString(), declared.generated());
        List<String> command = Lists.concat(List.of(plain.java()), plain.flags(), probing);
        if (!means.probes().containsKey(command)) {
            boolean ran = Children.run(plain.folder(), command).ok();
            means.probes().put(command, ran ? Optional.of(Answers.read(answer, JmhProbe.class)) : Optional.empty());
        }
        return new ForkSetUp(variant, plain, means.probes().get(command));
    }

    /** Empty if they cannot be found out. */
    Optional<Set<Declared.Fixture>> fixtures() {
        return probe.map(JmhProbe::fixtures);
    }

    /** All that a plain fork gets, also from files and from the environment. */
    List<String> effectiveFlags() {
        return probe.map(JmhProbe::flags).orElseGet(() -> JavaOptions.around(plain.flags()));
    }

    /** For turns: its own flags, after those that keep times flat where it has no wish of its own. */
    Benchmark inTurns(Declared shared, Duration timeout) {
        Declared own = variant.declared().with(shared.warmUp(), shared.measurement(), shared.fixtures());
        List<String> flags = new ArrayList<>();
        if (!own.singleShot()
                && !has("-Xm[sxn].*|-XX:\\w*(RAM|HeapSize|NewSize|NewRatio)\\w*=.*|-XX:\\+UseEpsilonGC")) {
            flags.addAll(List.of("-Xms256m", "-Xmn96m"));
            flags.addAll(Heaps.PRE_TOUCH);
        }
        if (!own.singleShot() && own.threads() == 1 && !has("-XX:([+-]Use\\w+GC|[+-]?(G1|Z|Shenandoah)\\w.*)")) {
            flags.add("-XX:+UseSerialGC");
        }
        // Stray threads would otherwise hold up the end of a fork for half a minute.
        flags.addAll(List.of("-Djmh.shutdownTimeout=0", "-Djmh.shutdownTimeout.step=1"));
        flags.addAll(plain.flags());
        // A round goes by this flag, which may have stood in a file.
        probe.filter(JmhProbe::collectorChosen).ifPresent(found -> flags.add("-XX:+Use" + found.collector() + "GC"));
        Jvm jvm = new Jvm(plain.java(), flags, plain.classPath(), plain.folder());
        return Benchmark.of(
                "it", jvm, own, variant.params(), timeout.plus(own.turn()).plusNanos(own.timeoutNanos()));
    }

    PlainPairs.Side plainly() {
        return new PlainPairs.Side(plain, variant.declared(), variant.params(), 0);
    }

    private boolean has(String flag) {
        return effectiveFlags().stream().anyMatch(own -> own.matches(flag));
    }

    /** Such as "the G1 collector and no flags". */
    String describe() {
        Optional<String> collector = probe.map(found -> "the " + found.collector() + " collector and ");
        return collector.orElse("") + flagsText(effectiveFlags());
    }

    static String flagsText(List<String> flags) {
        return flags.isEmpty() ? "no flags" : Lists.join(flags, JavaOptions::shown, " ");
    }
}
