package org.itinerarybench.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.itinerarybench.benchmarks.experiment.CodeHash;
import org.itinerarybench.solvers.Solver;

/** Builds plug-in jars. */
final class Plugins {
    private Plugins() {}

    /** A jar with a solver for each name, whose solve method has the given body. */
    static Path jar(Path file, Map<String, String> bodies) throws IOException {
        return jar(file, bodies, 0);
    }

    static Path jar(Path file, Map<String, String> bodies, int newerBy) throws IOException {
        Path work = Files.createTempDirectory(file.getParent(), "classes");
        List<String> args = new ArrayList<>(List.of(
                "-proc:none",
                "--release",
                "17",
                "-cp",
                CodeHash.locationOf(Solver.class).toString(),
                "-d",
                work.toString()));
        for (Map.Entry<String, String> solver : bodies.entrySet()) {
            args.add(Files.writeString(
                            work.resolve(solver.getKey() + ".java"), """
                    import org.itinerarybench.solvers.*;
                    public class %s implements Solver {
                        public String name() { return getClass().getName(); }
                        public void solve(Problem problem, Search search) { %s }
                    }""".formatted(solver.getKey(), solver.getValue()))
                    .toString());
        }
        assertThat(
                        bodies.isEmpty()
                                ? 0
                                : ToolProvider.getSystemJavaCompiler()
                                        .run(null, null, null, args.toArray(String[]::new)))
                .isZero();
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
            jar.putNextEntry(new JarEntry("META-INF/services/" + Solver.class.getName()));
            jar.write(String.join("\n", new TreeSet<>(bodies.keySet())).getBytes(UTF_8));
            for (String name : bodies.keySet()) {
                byte[] code = Files.readAllBytes(work.resolve(name + ".class"));
                code[7] = (byte) (code[7] + newerBy);
                jar.putNextEntry(new JarEntry(name + ".class"));
                jar.write(code);
            }
        }
        return file;
    }
}
