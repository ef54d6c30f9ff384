package org.itinerarybench.timing.internal.jmh;

import java.io.IOException;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Utils;

/** Writes the {@link Declared} benchmarks on its class path into a file. The JMH there reads their list, and fills in its defaults. */
public final class JmhList {
    /** The arguments are the file, and a mode and a number of threads, each of which overrides the declared one unless it is empty. */
    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        OutputFormat silent = OutputFormatFactory.createFormatInstance(System.err, VerboseMode.SILENT);
        // With another JVM, JMH would start that to ask for its version.
        ChainedOptionsBuilder options = new OptionsBuilder().jvm(Utils.getCurrentJvm());
        if (!args[2].isEmpty()) {
            options.threads(Integer.parseInt(args[2]));
        }
        Runner runner = new Runner(options.build(), silent);
        List<Declared> all = new ArrayList<>();
        for (BenchmarkListEntry entry : BenchmarkList.defaultList().find(silent, List.of(".*"), List.of())) {
            for (Mode mode : Mode.values()) {
                boolean own = mode != Mode.All && (entry.getMode() == Mode.All || entry.getMode() == mode);
                if (args[1].isEmpty() ? own : mode.shortLabel().equals(args[1])) {
                    all.add(declared(entry, settled(runner, entry.cloneWith(mode))));
                }
            }
        }
        Answers.write(Path.of(args[0]), all.toArray(Declared[]::new));
    }

    /** JMH has no public way to this, short of running the benchmark. */
    private static BenchmarkParams settled(Runner runner, BenchmarkListEntry entry)
            throws ReflectiveOperationException {
        Class<?> phases = Class.forName(Runner.class.getPackageName() + ".ActionMode");
        Method settle = Runner.class.getDeclaredMethod("newBenchmarkParams", BenchmarkListEntry.class, phases);
        Field both = phases.getField("WARMUP_MEASUREMENT");
        AccessibleObject.setAccessible(new AccessibleObject[] {settle, both}, true);
        return (BenchmarkParams) settle.invoke(runner, entry, both.get(null));
    }

    private static Declared declared(BenchmarkListEntry entry, BenchmarkParams settled) {
        Map<String, List<String>> params = new TreeMap<>();
        entry.getParams().orElse(Map.of()).forEach((name, values) -> params.put(name, List.of(values)));
        boolean warms =
                entry.getWarmupIterations().hasValue() || entry.getWarmupTime().hasValue();
        boolean measures = entry.getMeasurementIterations().hasValue()
                || entry.getMeasurementTime().hasValue();
        return new Declared(
                entry.getUsername(),
                settled.getMode().shortLabel(),
                settled.getThreads(),
                params,
                entry.getJvm().orElse(""),
                Stream.of(entry.getJvmArgsPrepend(), entry.getJvmArgs(), entry.getJvmArgsAppend())
                        .flatMap(flags -> flags.orElse(List.of()).stream())
                        .toList(),
                phase(settled.getWarmup(), warms),
                phase(settled.getMeasurement(), measures),
                entry.getTimeout().orElse(TimeValue.NONE).convertTo(TimeUnit.NANOSECONDS),
                entry.getThreadGroups().length > 1 ? members(entry) : List.of(),
                entry.generatedTarget().substring(0, entry.generatedTarget().lastIndexOf('.')),
                Set.of());
    }

    private static List<String> members(BenchmarkListEntry group) {
        try {
            List<String> labels = List.copyOf(group.getThreadGroupLabels().orElse(List.of()));
            IntStream staffed = IntStream.range(0, labels.size()).filter(i -> group.getThreadGroups()[i] > 0);
            return staffed.mapToObj(labels::get).toList();
        } catch (NoSuchMethodError early) {
            // Such a JMH does not list them. Their scores then count as counters.
            return List.of();
        }
    }

    private static Declared.Phase phase(IterationParams iterations, boolean declared) {
        long nanos = iterations.getTime().convertTo(TimeUnit.NANOSECONDS);
        return new Declared.Phase(iterations.getCount(), nanos, iterations.getBatchSize(), declared);
    }
}
