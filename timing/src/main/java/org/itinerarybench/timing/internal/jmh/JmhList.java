package org.itinerarybench.timing.internal.jmh;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Writes the {@link Declared} benchmarks on its class path into a file. The JMH there reads their list, whose format changes. */
public final class JmhList {
    private JmhList() {}

    public static void main(String[] args) throws IOException {
        List<Declared> all = new ArrayList<>();
        OutputFormat silent = OutputFormatFactory.createFormatInstance(System.err, VerboseMode.SILENT);
        for (BenchmarkListEntry entry : BenchmarkList.defaultList().find(silent, List.of(".*"), List.of())) {
            Stream.of(Mode.values())
                    .filter(mode -> mode != Mode.All && (entry.getMode() == Mode.All || entry.getMode() == mode))
                    .forEach(mode -> all.add(declared(entry, mode)));
        }
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(Path.of(args[0])))) {
            out.writeObject(all.toArray(Declared[]::new));
        }
    }

    public static List<Declared> read(Path file) throws IOException {
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
            return List.of((Declared[]) in.readObject());
        } catch (ClassNotFoundException e) {
            throw new IOException(e);
        }
    }

    private static Declared declared(BenchmarkListEntry entry, Mode mode) {
        Map<String, List<String>> params = new TreeMap<>();
        entry.getParams().orElse(Map.of()).forEach((name, values) -> params.put(name, List.of(values)));
        int asked = entry.getThreads().orElse(1);
        int group = IntStream.of(entry.getThreadGroups()).sum();
        int threads = asked == Threads.MAX ? Runtime.getRuntime().availableProcessors() : asked;
        return new Declared(
                entry.getUsername(),
                mode.shortLabel(),
                (threads + group - 1) / group * group,
                params,
                entry.getJvm().orElse(""),
                Stream.of(entry.getJvmArgsPrepend(), entry.getJvmArgs(), entry.getJvmArgsAppend())
                        .flatMap(flags -> flags.orElse(List.of()).stream())
                        .toList(),
                entry.getMeasurementTime().orElse(TimeValue.NONE).convertTo(TimeUnit.NANOSECONDS),
                entry.getWarmupIterations().orElse(5)
                        * entry.getWarmupTime().orElse(TimeValue.NONE).convertTo(TimeUnit.NANOSECONDS),
                entry.getTimeout().orElse(TimeValue.NONE).convertTo(TimeUnit.NANOSECONDS),
                // Only single shots go by these numbers of iterations, so the defaults are JMH's for those.
                new Declared.Count(
                        entry.getWarmupIterations().orElse(0),
                        entry.getWarmupBatchSize().orElse(1)),
                new Declared.Count(
                        Math.max(1, entry.getMeasurementIterations().orElse(1)),
                        entry.getMeasurementBatchSize().orElse(1)),
                fixtures(entry.generatedTarget()));
    }

    /** JMH's generated class has a method that makes each state, also those that only other states need. */
    private static Set<Declared.Fixture> fixtures(String generatedMethod) {
        Set<Declared.Fixture> found = new HashSet<>();
        try {
            Class<?> generated = Class.forName(
                    generatedMethod.substring(0, generatedMethod.lastIndexOf('.')),
                    false,
                    JmhList.class.getClassLoader());
            Stream.of(generated.getDeclaredMethods())
                    .filter(method -> method.getName().startsWith("_jmh_tryInit"))
                    // An overriding method does not show the annotations of the one above it.
                    .flatMap(maker ->
                            Stream.<Class<?>>iterate(maker.getReturnType(), Objects::nonNull, Class::getSuperclass))
                    .flatMap(state -> Stream.of(state.getDeclaredMethods()))
                    .forEach(method -> addFixtures(method, found));
        } catch (ClassNotFoundException | LinkageError e) {
            // Its fork will say what is missing.
        }
        return found;
    }

    private static void addFixtures(Method method, Set<Declared.Fixture> found) {
        Setup before = method.getAnnotation(Setup.class);
        TearDown after = method.getAnnotation(TearDown.class);
        List<Level> levels = Stream.concat(
                        Stream.ofNullable(before).map(Setup::value),
                        Stream.ofNullable(after).map(TearDown::value))
                .toList();
        if (levels.contains(Level.Invocation)) {
            found.add(Declared.Fixture.EACH_CALL);
        }
        if (levels.contains(Level.Iteration)) {
            found.add(Declared.Fixture.EACH_ITERATION);
        }
        if (after != null && after.value() == Level.Trial) {
            found.add(Declared.Fixture.AT_END);
        }
    }
}
