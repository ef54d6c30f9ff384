package org.itinerarybench.benchmarks.reach;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.tools.ToolProvider;
import org.itinerarybench.benchmarks.builds.Build;
import org.itinerarybench.benchmarks.builds.Provenance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Changes that no reference in a class leads to, and those that must choose nothing. */
class DoubtsTest {
    private static final String LIBRARY = """
        package lib;
        public class Lib {
            public static Object load(String name) throws Exception { return Class.forName(name); }
            public static Object read(String path) throws Exception { return new java.io.FileInputStream(path); }
        }""";

    @TempDir
    Path folder;

    /** Each side's {@code file} has its number in the place of #. A file below classes/ or gen/ is made by the build. */
    private Build build(int side, String pack, String expression, String file, String text) throws IOException {
        Path tree = folder.toRealPath().resolve("side" + side);
        Map<String, String> files = new TreeMap<>(Map.of(
                "src/main/java/Bench.java",
                "package %s; class Bench { interface Face {} Object run(String any) throws Exception { return %s; } }"
                        .formatted(pack, expression),
                "classes/META-INF/services/javax.servlet.ServletContainerInitializer",
                "lib.Lib",
                "gen/Lib.java",
                LIBRARY));
        if (!text.equals("deleted") || side == 1) {
            files.put(
                    file,
                    text.replace("deleted", "package shop; class Gone implements Bench.Face {}")
                            .replace("#", String.valueOf(side)));
        }
        List<String> javac = new ArrayList<>(
                List.of("-proc:none", "-cp", "", "-d", tree.resolve("classes").toString()));
        for (Map.Entry<String, String> own : files.entrySet()) {
            Path path = tree.resolve(own.getKey());
            Files.createDirectories(path.getParent());
            Files.writeString(path, own.getValue());
            javac.addAll(own.getKey().matches("(src/main/java|gen)/.*java") ? List.of(path.toString()) : List.of());
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac.toArray(String[]::new)))
                .isZero();
        files.keySet().removeIf(name -> name.matches("(classes|gen|target)/.*"));
        return new Build(
                "",
                List.of(tree.resolve("classes")),
                tree,
                List.of(),
                List.of(),
                List.of(),
                Optional.of(new Provenance(Optional.of(""), tree, files.keySet())));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        true  | org.openjdk.jmh.samples | new shop.Tax()                       | src/main/java/Tax.java | package shop; public class Tax { int rate = #; }
        true  | shop | java.nio.file.Path.of("input", "corpus")                | input/corpus/A.java    | #
        true  | shop | java.nio.file.Path.of("target", any + ".bin")           | target/a.bin           | #
        true  | shop | java.nio.file.Path.of("gen", any)                       | gen/a/B.class          | #
        true  | shop | lib.Lib.read("README.md")                               | README.md              | #
        true  | shop | Bench.class.getResource(any)                            | classes/Bench.groovy   | #
        true  | shop | Bench.class.getResource(any + ".class")                 | src/main/java/Tax.java | package shop; class Tax { int rate = #; }
        true  | shop | lib.Lib.load(any + "Tax")                               | src/main/java/Tax.java | package shop; class Tax { int rate = #; }
        true  | shop | (Face) lib.Lib.load(any)                                | src/main/java/Gone.java | deleted
        true  | shop | Bench.class.getPackage()                                | src/main/java/package-info.java | @Deprecated(since = "#") package shop;
        false | shop | lib.Lib.load("shop" + any)                              | src/main/java/Tax.java | package shop; class Tax { int rate = #; }
        false | shop | 1                                                       | classes/built.properties | #
        false | shop | Bench.class.getResource(any)                            | notes.csv              | #
        false | shop | java.nio.file.Path.of(any, "the target")                | target/status.lst      | #
        false | shop | java.nio.file.Path.of(any)                              | docs/index.md          | #
        false | shop | java.nio.file.Path.of(any)                              | gate-1/comparison.json | deleted
        """)
    void itIsMeasuredOnlyIfItMayGetAtTheFile(boolean chosen, String pack, String expression, String file, String text)
            throws IOException {
        // What an earlier gate has left is on the new side alone.
        boolean added = file.endsWith("comparison.json");
        Build old = build(added ? 2 : 1, pack, expression, file, text);
        Build now = build(added ? 1 : 2, pack, expression, file, text);
        List<String> start = List.of(pack + ".Bench");

        try (Change change = new Change(old, now, name -> true)) {
            assertThat(change.reaching(new Change.Start(old, start), new Change.Start(now, start))
                            .isPresent())
                    .isEqualTo(chosen);
        }
    }

    @Test
    void otherFlagsChooseItAndTheCheckoutsOwnPathDoesNot() throws IOException {
        Build old = build(1, "shop", "1", "notes", "");
        Build now = build(2, "shop", "1", "notes", "");
        Change.Start before = new Change.Start(old, List.of("shop.Bench", "-Dhome=" + old.folder()));

        try (Change change = new Change(old, now, name -> true)) {
            assertThat(change.reaching(before, new Change.Start(now, List.of("shop.Bench", "-Dhome=" + now.folder()))))
                    .isEmpty();
            assertThat(change.reaching(before, new Change.Start(now, List.of("shop.Bench", "-Xint"))))
                    .isPresent();
        }
    }
}
