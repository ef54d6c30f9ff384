package org.itinerarybench.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.itinerarybench.benchmarks.builds.Build;
import org.itinerarybench.benchmarks.builds.Builder;
import org.itinerarybench.benchmarks.builds.Recipe;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Projects that are built with {@code --build} and {@code --class-path}. */
@Timeout(900)
class OwnBuildTest {
    private static final String MAKE =
            "mkdir -p out/classes 'out/a, b' lib/deep && touch lib/b.jar lib/a.jar lib/notes lib/deep/c.jar";
    private static final String CART = """
        package shop;
        public class Cart {
            @org.openjdk.jmh.annotations.Benchmark
            public void total() throws Exception {
                Thread.sleep(Long.parseLong(java.nio.file.Files.readString(java.nio.file.Path.of("%s"))));
            }
        }
        """;
    private static final Object[] COPY = {
        "--benchmarks . --class-path out/*.jar --build", Path.of("mkdir out && cp cart out/cart.jar")
    };

    @TempDir
    Path folder;

    private Project project;

    @BeforeEach
    void commit() throws IOException {
        project = Project.in(folder.resolve("shop"));
        project.commit("first");
    }

    private Build built(String command, String classPath) throws IOException {
        return new Builder(
                        project.folder(),
                        new Recipe(command, null, List.of(classPath)),
                        null,
                        Files.createTempDirectory(folder, "scratch"),
                        unused -> {})
                .workingCopy(Builder.Wanted.BENCHMARKS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        out/classes:lib/*.jar     | out/classes;lib/a.jar;lib/b.jar
        lib/{b,z}.jar,out/classes | lib/b.jar;out/classes
        out/a, b                  | out/a, b
        lib/**/*.jar              | lib/a.jar;lib/b.jar;lib/deep/c.jar
        """)
    void theClassPathIsFoundInTheCheckout(String list, String expected) throws IOException {
        Build build = built(MAKE, list);

        assertThat(build.folder()).isNotEqualTo(project.folder());
        assertThat(build.classPath().stream()
                        .map(path -> build.folder().relativize(path).toString()))
                .containsExactly(expected.split(";", -1));
    }

    @Test
    void anEntryThatIsAbsentOrTheUsersOwnIsRefused() throws IOException {
        Path own = Files.createDirectory(project.folder().resolve("classes"));

        assertThatThrownBy(() -> built(MAKE, "out/classes:libs/*.jar"))
                .hasMessageContaining("no jar or folder at \"libs/*.jar\"");
        assertThatThrownBy(() -> built("true", own.toString())).hasMessageContaining("your working copy");
        assertThatThrownBy(() -> built("ln -s '" + own + "' link", "link")).hasMessageContaining("your working copy");
    }

    @ParameterizedTest
    @CsvSource({
        "--class-path out, Give --build too",
        "--build true --class-path out --artifact a.jar, Put the jar in --class-path",
        "--dry-run, no pom.xml or build.gradle"
    })
    void aBuildThatIsNotClearIsRefusedWithItsFix(String options, String message) throws IOException {
        Cli result = project.run("gate --baseline main --benchmarks .", options);

        assertThat(result.code()).isEqualTo(2);
        assertThat(result.out()).contains(message);
    }

    /** Its benchmark sleeps for as long as a file says. */
    private void commitCart(String file, int millis) throws IOException {
        Files.write(
                project.folder().resolve("cart"),
                Files.readAllBytes(BenchmarkJars.of(folder, file, CART.formatted(file))));
        project.write(file, String.valueOf(millis));
        project.commit(file);
    }

    @Test
    void aDryRunBuildsInOrderToList() throws IOException {
        commitCart("delay", 1);

        assertThat(project.run("gate --baseline main --dry-run", COPY[0], COPY[1])
                        .out())
                .contains("shop.Cart.total");
        assertThat(project.run("bisect main^ main --dry-run", COPY[0], COPY[1]).out())
                .contains("shop.Cart.total");
    }

    @Test
    @Slow
    void eachSideReadsItsOwnFiles() throws IOException {
        commitCart("delay", 1);
        project.git("rm -q delay");
        commitCart("moved", 15);

        Cli result =
                project.run("gate --baseline main^ --warmup 100ms --plain-time 200ms --max-time 1ms", COPY[0], COPY[1]);

        assertThat(result.code()).as(result.out()).isEqualTo(1);
    }
}
