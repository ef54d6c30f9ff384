package org.itinerarybench.benchmarks.gate;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.execution.Host;
import org.itinerarybench.benchmarks.experiment.CodeHash;
import org.itinerarybench.benchmarks.experiment.JvmEntry;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.timing.internal.jmh.Declared;
import org.itinerarybench.timing.internal.jmh.JmhList;
import org.itinerarybench.timing.internal.system.Children;

/**
 * A jar of JMH benchmarks, from any project.
 *
 * @param classPath the jar, and of ours only what holds a fork between turns
 * @param borrowsJmh whether it has no JMH of its own, and gets ours
 */
record JmhJar(String name, Path file, String classPath, boolean borrowsJmh, List<Declared> benchmarks) {
    private static final int LOG_CHARACTERS = 400;
    private static final List<String> JMH =
            List.of("org/openjdk/jmh", "jmh.properties", "joptsimple", "org/apache/commons/math3");

    static boolean hasBenchmarks(Path jar) {
        return Jars.has(jar, "META-INF/BenchmarkList");
    }

    static boolean hasJmh(Path jar) {
        return Jars.has(jar, "org/openjdk/jmh/runner/Runner.class");
    }

    /** {@code folder} is for files that must last as long as it is used. */
    static JmhJar of(String name, Path jar, Path folder) throws IOException {
        if (!hasBenchmarks(jar)) {
            throw withoutBenchmarks(name);
        }
        Path ours = folder.resolve("classes");
        Jars.extract(
                CodeHash.locationOf(JmhList.class),
                List.of(JmhList.class.getPackageName().replace('.', '/')),
                ours);
        boolean borrows = !hasJmh(jar);
        for (String own : borrows ? Host.classPath().split(File.pathSeparator, -1) : new String[0]) {
            if (Files.isRegularFile(Path.of(own))) {
                Jars.extract(Path.of(own), JMH, folder.resolve("jmh"));
            }
        }
        String classPath = Stream.of(ours, jar.toAbsolutePath(), folder.resolve("jmh"))
                .map(Path::toString)
                .collect(joining(File.pathSeparator));
        Path list = folder.resolve("benchmarks");
        Children.Exit listed = Children.run(
                JvmEntry.DEFAULT.launcher(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                JmhList.class.getName(),
                list.toString());
        if (!listed.ok()) {
            Children.unlessStopping();
            String said = Suggestions.oneLine(listed.output());
            throw new BadInputException("The JMH in " + name
                    + " cannot list its benchmarks. It must be the version that generated them, and 1.19 or later: "
                    + said.substring(0, Math.min(LOG_CHARACTERS, said.length())));
        }
        List<Declared> benchmarks = JmhList.read(list);
        if (benchmarks.isEmpty()) {
            throw withoutBenchmarks(name);
        }
        return new JmhJar(name, jar, classPath, borrows, benchmarks);
    }

    private static BadInputException withoutBenchmarks(String name) {
        return new BadInputException(name
                + " has no JMH benchmarks: its META-INF/BenchmarkList is absent or empty. Name the jar that JMH runs, often target/benchmarks.jar."
                + " From JDK 23 on, jmh-generator-annprocess must be in annotationProcessorPaths.");
    }
}
