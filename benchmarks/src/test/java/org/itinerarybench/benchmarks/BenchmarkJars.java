package org.itinerarybench.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.itinerarybench.benchmarks.execution.Host;

/** Jars of JMH benchmarks that know nothing of us. */
final class BenchmarkJars {
    private BenchmarkJars() {}

    /** The source is that of a class Cart. */
    static Path of(Path folder, String name, String source) throws IOException {
        Path classes = Files.createDirectory(folder.resolve(name));
        Path jar = folder.resolve(name + ".jar");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                OutputStream.nullOutputStream(),
                                "-processor",
                                "org.openjdk.jmh.generators.BenchmarkProcessor",
                                "-implicit:class",
                                "--add-modules",
                                "jdk.incubator.vector",
                                "-cp",
                                Host.classPath(),
                                "-d",
                                classes.toString(),
                                Files.writeString(classes.resolve("Cart.java"), source)
                                        .toString()))
                .isZero();
        java.util.spi.ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), ".");
        return jar;
    }
}
