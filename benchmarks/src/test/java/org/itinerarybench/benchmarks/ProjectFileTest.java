package org.itinerarybench.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options in {@code .itinerary-bench.yaml}. The project's build copies a jar. */
@Timeout(900)
class ProjectFileTest {
    private static final String FILE = ".itinerary-bench.yaml";
    private static final String BUILD = "gate:\n  build: cp cart cart.jar\n  class-path: cart.jar\n  baseline: main\n";
    private static final String CART = """
        package shop;
        import org.openjdk.jmh.annotations.*;
        @State(Scope.Thread) public class Cart {
            @Param("1") int size;
            @Benchmark public void total() {}
            public static class Stock {
                @Benchmark public Object read() throws Exception { return java.nio.file.Files.readString(java.nio.file.Path.of(System.getProperty("f"))); }
            }
        }""";

    @TempDir
    static Path jars;

    private static Path cart;

    @TempDir
    Path folder;

    private Project project;

    @BeforeAll
    static void build() throws IOException {
        cart = BenchmarkJars.of(jars, "cart", CART);
    }

    @BeforeEach
    void commit() throws IOException {
        project = Project.in(folder);
        Files.copy(cart, folder.resolve("cart"));
        project.write(FILE, BUILD);
        project.write("stock.dat", "1");
        project.commit("first");
    }

    @Test
    void theCommandLineWinsOverTheFileAndThatOverADefault() throws IOException {
        Files.writeString(
                folder.resolve(FILE),
                BUILD
                        + Files.readString(Path.of(
                                        System.getProperty("project.root"),
                                        "benchmarks/src/test/resources/format-4/project.yaml"))
                                .replaceFirst("(?s).*gate:\n", ""));

        assertThat(project.run("gate --dry-run --default benchmarks=Stock --default factor=mode=avgt --param size=7")
                        .out())
                .contains("From " + FILE, "--threshold=5% --threshold=Cart=10%", "shop.Cart.total size=7 (avgt)")
                .doesNotContain("Stock.read", "size=10");
        assertThat(project.run("gate --dry-run").out()).contains("size=10 ", "size=1000 ");
        assertThat(project.run(
                                "gate --dry-run --baseline",
                                Files.copy(cart, folder.resolve("old.jar")),
                                "--candidate",
                                cart)
                        .out())
                .contains("size=10 ");
    }

    @Test
    void aChangeThatEditsTheFileIsPointedOutAndADataFileChoosesItsReader() throws IOException {
        project.write("README.md", "A shop");
        assertThat(project.run("gate --benchmarks . --only-changed").out())
                .contains("2 passed over")
                .doesNotContain("Check:");

        project.write(FILE, BUILD + "  accept: Stock\n");
        project.write("stock.dat", "2");
        assertThat(project.run("gate --benchmarks . --only-changed --deadline 1ms")
                        .out())
                .contains(
                        "Check: This change edits " + FILE,
                        "./stock.dat",
                        "since shop.Cart reads files",
                        "1 missing (1 accepted), 1 passed over");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        gate: {treshold: 5%}       | line 1: "treshold" is not a key here. Did you mean
        gate: {dry-run: true}      | is not a key here
        gates: {}                  | Did you mean
        gate: {only-changed: ja}   | line 1, only-changed:
        gate: {benchmarks: [a, b]} | takes one value
        format: 2                  | from a newer itinerary-bench
        """)
    void aMistakeIsRefusedWithItsLine(String text, String message) throws IOException {
        project.write(FILE, text);
        Cli result = project.run("gate --baseline main");

        assertThat(result.out()).contains(message);
        assertThat(result.code()).isEqualTo(2);
    }

    @Test
    void theGatesHelpShowsWhatAJmhUserNeeds() {
        assertThat(Cli.ok("gate --help").out())
                .contains("--benchmarks", "--warmup", "--rename", "--help-all")
                .doesNotContain("--datasets", "--sheet", "--title");
        assertThat(Cli.ok("gate --help-all").out()).contains("--benchmarks", "--datasets", "--sheet", "--title");
    }
}
