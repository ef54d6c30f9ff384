package org.itinerarybench.benchmarks.gate;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.itinerarybench.benchmarks.builds.Build;
import org.itinerarybench.benchmarks.builds.Jars;
import org.itinerarybench.benchmarks.execution.Host;
import org.itinerarybench.benchmarks.experiment.CodeHash;
import org.itinerarybench.benchmarks.experiment.JvmEntry;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.inputs.Suggestions;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.timing.internal.jmh.Answers;
import org.itinerarybench.timing.internal.jmh.Declared;
import org.itinerarybench.timing.internal.jmh.JmhList;
import org.itinerarybench.timing.internal.system.Children;

/**
 * The JMH benchmarks in a build of any project.
 *
 * @param classPath the build's, and of ours only what holds a fork between turns
 * @param borrowsJmh whether it has no JMH of its own, and gets ours
 */
record BuildBenchmarks(Build build, String classPath, boolean borrowsJmh, List<Declared> benchmarks) {
    private static final int LOG_CHARACTERS = 400;
    private static final List<String> JMH =
            List.of("org/openjdk/jmh", "jmh.properties", "joptsimple", "org/apache/commons/math3");

    /** Each module of a build has a class path, a folder and flags of its own. */
    static List<BuildBenchmarks> ofModules(Build build, BenchmarkChoice choice, Path folder) throws IOException {
        List<BuildBenchmarks> all = new ArrayList<>();
        for (Build module : build.modules()) {
            all.add(of(module, choice, folder.resolve("module-" + all.size())));
        }
        return all;
    }

    /** {@code folder} is for files that must last as long as it is used. */
    static BuildBenchmarks of(Build build, BenchmarkChoice choice, Path folder) throws IOException {
        if (!build.has(Jars.BENCHMARK_LIST)) {
            throw withoutBenchmarks(build);
        }
        Path ours = folder.resolve("classes");
        String holding = JmhList.class.getPackageName().replace('.', '/');
        Jars.extract(CodeHash.locationOf(JmhList.class), List.of(holding), ours);
        boolean borrows = !build.has(Jars.JMH_RUNNER);
        for (String own : borrows ? Host.classPath().split(File.pathSeparator, -1) : new String[0]) {
            if (Files.isRegularFile(Path.of(own))) {
                Jars.extract(Path.of(own), JMH, ours);
            }
        }
        StringJoiner classPath = new StringJoiner(File.pathSeparator);
        for (int i = 0; i < build.classPath().size(); i++) {
            classPath.add(usable(build.classPath().get(i).toAbsolutePath(), folder.resolve("link-" + i)));
        }
        classPath.add(usable(ours.toAbsolutePath(), ours));
        Path list = folder.resolve("benchmarks");
        String java = JvmEntry.DEFAULT.launcher();
        List<String> jvm = List.of(java, "-XX:TieredStopAtLevel=1", "-cp", classPath.toString());
        List<String> listing = List.of(JmhList.class.getName(), list.toString(), choice.mode, choice.threads);
        Children.Exit listed = Children.run(Path.of(""), Lists.concat(jvm, listing));
        if (!listed.ok()) {
            Children.unlessStopping();
            String said = Suggestions.oneLine(listed.output());
            throw new BadInputException((borrows ? "The JMH of itinerary-bench" : "Its own JMH")
                    + " cannot list the benchmarks of " + build.name() + ". It must be the version that generated them"
                    + (borrows ? ", so name that one's jars with --class-path: " : ": ")
                    + said.substring(0, Math.min(LOG_CHARACTERS, said.length())));
        }
        List<Declared> benchmarks = List.of(Answers.read(list, Declared[].class));
        if (benchmarks.isEmpty()) {
            throw withoutBenchmarks(build);
        }
        return new BuildBenchmarks(build, classPath.toString(), borrows, benchmarks);
    }

    /** A class path has no way to quote its separator, so an entry with one in it is reached through a link. */
    private static String usable(Path entry, Path link) {
        if (!entry.toString().contains(File.pathSeparator)) {
            return entry.toString();
        }
        try {
            if (!link.toString().contains(File.pathSeparator)) {
                return Files.createSymbolicLink(link, entry).toString();
            }
        } catch (IOException | UnsupportedOperationException e) {
            // Windows lets few users make links.
        }
        throw new BadInputException(entry + " cannot be on a class path, since it has a '" + File.pathSeparator
                + "' in it. Move it, or for a temporary folder set -Djava.io.tmpdir.");
    }

    private static BadInputException withoutBenchmarks(Build build) {
        return new BadInputException(build.name()
                + " has no JMH benchmarks: its META-INF/BenchmarkList is absent or empty. Name the jar that JMH runs, often target/benchmarks.jar."
                + " From JDK 23 on, jmh-generator-annprocess must be in annotationProcessorPaths.");
    }
}
