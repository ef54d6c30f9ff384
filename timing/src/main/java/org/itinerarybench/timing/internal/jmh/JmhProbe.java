package org.itinerarybench.timing.internal.jmh;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.VMOption;
import java.io.IOException;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.itinerarybench.timing.internal.jmh.Declared.Fixture;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.BenchmarkParams;

/**
 * What only a JVM with a fork's launcher and flags can tell.
 *
 * @param flags all that it got, also from files and from the environment
 * @param collector as in {@code -XX:+UseG1GC}, without the rest
 * @param collectorChosen false if that was the JVM's own choice
 * @param oldJmh whether its JMH is from before 1.19, and so cannot be held for turns
 * @param fixtures null if the benchmark's classes cannot be looked into
 */
public record JmhProbe(
        List<String> flags,
        String collector,
        boolean collectorChosen,
        boolean oldJmh,
        @Nullable Set<Fixture> fixtures) implements Serializable {
    private static final List<String> COLLECTORS = List.of("G1", "Serial", "Parallel", "Z", "Shenandoah", "Epsilon");

    /** The arguments are the file for the answer, and the class that JMH has generated. */
    public static void main(String[] args) throws IOException {
        VMOption collector = COLLECTORS.stream()
                .flatMap(name -> option("Use" + name + "GC").stream())
                .filter(option -> option.getValue().equals("true"))
                .findFirst()
                .orElseThrow();
        // Those of a -XX:Flags file lack their prefix.
        List<String> flags = ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .map(flag -> flag.startsWith("-") ? flag : "-XX:" + flag)
                .toList();
        String name = collector.getName().replaceAll("^Use|GC$", "");
        boolean chosen =
                collector.getOrigin() != VMOption.Origin.ERGONOMIC && collector.getOrigin() != VMOption.Origin.DEFAULT;
        boolean oldJmh = Stream.of(BenchmarkParams.class.getMethods())
                .noneMatch(method -> method.getName().equals("getJmhVersion"));
        Answers.write(Path.of(args[0]), new JmhProbe(flags, name, chosen, oldJmh, fixtures(args[1])));
        // An agent may have started threads.
        System.exit(0);
    }

    private static Optional<VMOption> option(String name) {
        try {
            return Optional.of(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                    .getVMOption(name));
        } catch (IllegalArgumentException unknownOrLocked) {
            return Optional.empty();
        }
    }

    /** JMH's generated class has a method that makes each state, also those that only other states need. */
    private static @Nullable Set<Fixture> fixtures(String generated) {
        Set<Fixture> found = new HashSet<>();
        try {
            Class<?> type = Class.forName(generated, false, JmhProbe.class.getClassLoader());
            Stream.of(type.getDeclaredMethods())
                    .filter(method -> method.getName().startsWith("_jmh_tryInit"))
                    // An overriding method does not show the annotations of the one above it.
                    .flatMap(maker ->
                            Stream.<Class<?>>iterate(maker.getReturnType(), Objects::nonNull, Class::getSuperclass))
                    .flatMap(state -> Stream.of(state.getDeclaredMethods()))
                    .forEach(method -> addFixtures(method, found));
            return found;
        } catch (ClassNotFoundException | LinkageError e) {
            return null;
        }
    }

    private static void addFixtures(Method method, Set<Fixture> found) {
        Map<Level, Fixture> repeated =
                Map.of(Level.Invocation, Fixture.EACH_CALL, Level.Iteration, Fixture.EACH_ITERATION);
        Optional.ofNullable(method.getAnnotation(Setup.class))
                .map(before -> repeated.get(before.value()))
                .ifPresent(found::add);
        TearDown after = method.getAnnotation(TearDown.class);
        if (after != null) {
            found.add(repeated.getOrDefault(after.value(), Fixture.AT_END));
        }
    }
}
