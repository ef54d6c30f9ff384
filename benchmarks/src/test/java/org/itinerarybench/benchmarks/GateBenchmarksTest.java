package org.itinerarybench.benchmarks;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real forks of a JMH jar that knows nothing of us. Its slowdowns are far beyond any noise. */
@Timeout(900)
class GateBenchmarksTest {
    private static final String SOURCE = """
            package shop;
            import java.nio.file.*;
            import org.openjdk.jmh.annotations.*;
            import org.openjdk.jmh.infra.*;
            @State(Scope.Benchmark)
            @Fork(jvmArgsAppend = "-Dshop=open")
            public class Cart {
                static final boolean NEW = %b;
                @Param({"1", "2"}) int size;
                @Setup public void check(BenchmarkParams params) {
                    if (size != 7 || !"open".equals(System.getProperty("shop"))) throw new AssertionError("not its own settings");
                }
                @State(Scope.Thread) public static class Till {
                    @TearDown public void close() throws Exception { Files.writeString(Path.of("%s"), "closed"); }
                }
                @Benchmark public Object %s(Till till) { Blackhole.consumeCPU(NEW ? 20000 : 200); return new long[NEW ? 1000 : 10]; }
                @State(Scope.Thread) public static class Store {
                    java.nio.channels.FileLock lock;
                    @Setup public void open() throws Exception {
                        lock = new java.io.FileOutputStream("%2$s.lock").getChannel().tryLock();
                        if (lock == null) throw new IllegalStateException("locked");
                    }
                }
                @Benchmark public void locks(Store store) { Blackhole.consumeCPU(NEW ? 20000 : 200); }
                int calls;
                @Benchmark public void breaks() { if (NEW) throw new IllegalStateException("no stock"); }
                @Benchmark public void mends() { if (!NEW) throw new IllegalStateException("no change"); }
                // Other tests stop at the first compiler, for which a division of longs is the JVM's own code.
                @Fork(jvmArgsAppend = {"-Dshop=open", "-XX:TieredStopAtLevel=4"})
                @Benchmark public Object inlined() {
                    long x = calls++;
                    for (int i = 0; i < 1000; i++) x = tiny(x ^ x << 13);
                    return label(x);
                }
                static long tiny(long x) { return NEW ? x / (x & 255 | 1) / (x & 63 | 1) + x : x + 7; }
                static Object label(long x) { return new long[NEW ? 100 + (int) (x & 1) : 1 + (int) (x & 1)]; }
                int shots;
                @Benchmark @BenchmarkMode(Mode.SingleShotTime) @Warmup(iterations = 1, batchSize = 2) @Measurement(iterations = 2, batchSize = 3)
                public void once() throws Exception {
                    if (++shots > 8) throw new AssertionError("too many shots");
                    Thread.sleep(shots > 2 && NEW ? 40 : 1);
                }
            }""";

    @TempDir
    static Path folder;

    private static Path old;
    private static Path now;

    @BeforeAll
    static void build() throws IOException {
        old = BenchmarkJars.of(folder, "old", SOURCE.formatted(false, folder.resolve("till"), "sum"));
        now = BenchmarkJars.of(folder, "new", SOURCE.formatted(true, folder.resolve("till"), "total"));
    }

    private static Cli gate(String options) {
        return Cli.run("gate --baseline", old, "--candidate", now, "--plain-time 200ms", options);
    }

    @Lengthy
    @Test
    void eachBenchmarkIsMeasuredInItsOwnWayAndOneThatThrowsCostsOnlyItsRow() throws IOException {
        Cli result = gate(
                "--benchmarks (sum|once|locks|breaks|mends) --param size=7 --rename sum=total --warmup 50ms --max-time 1ms --accept breaks --format json");

        Map<String, JsonNode> rows = result.json()
                .path("comparisons")
                .valueStream()
                .collect(toMap(
                        row -> row.path("name").asText().replace("shop.Cart.", "") + " "
                                + row.path("metric").asText(),
                        row -> row));
        assertThat(result.code()).as(result.out()).isEqualTo(1);
        assertThat(Stream.of(
                                "total size=7 (thrpt) time",
                                "total size=7 (thrpt) allocation",
                                "once size=7 (ss) time",
                                "breaks size=7 (thrpt) time",
                                "mends size=7 (thrpt) failures")
                        .map(key -> rows.get(key).path("verdict").asText()))
                .containsExactly("regressed", "regressed", "regressed", "missing", "improved");
        assertThat(rows.get("total size=7 (thrpt) time").path("ratio").asDouble())
                .isGreaterThan(5);
        assertThat(rows.get("total size=7 (thrpt) allocation").path("new").asDouble())
                .isCloseTo(8016, withinPercentage(2));
        assertThat(rows.get("once size=7 (ss) time").path("new").asDouble()).isGreaterThanOrEqualTo(120);
        assertThat(rows.get("once size=7 (ss) time").path("note").asText()).contains("single shot");
        assertThat(rows.get("breaks size=7 (thrpt) time").path("note").asText()).contains("no stock (Cart.java line");
        assertThat(rows.get("locks size=7 (thrpt) time").path("note").asText()).contains("do not work side by side");
        assertThat(rows.get("locks size=7 (thrpt) time").path("verdict").asText())
                .isEqualTo("regressed");
        assertThat(folder.resolve("till")).hasContent("closed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --benchmarks Basket                        | matches no benchmark of either side
            --benchmarks (                             | not a regular expression
            --benchmarks Cart --param sise=1 --dry-run | has "sise". Did you mean
            --benchmarks Cart --param size             | NAME=VALUES
            --benchmarks Cart --factor mode=fast       | is no factor of a benchmark
        --benchmarks Cart --runs 5                 | --runs is for an experiment
            --benchmarks Cart --merge-base             | needs a git ref
            --param size=1                             | is for --benchmarks
            --no-timing                                | --benchmarks REGEX
            """)
    void aMistakeIsNamedWithItsFix(String options, String message) {
        Cli result = gate(options);

        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).contains(message);
    }

    @Test
    void aJarWithoutBenchmarksIsSaidToBeOne() throws IOException {
        assertThat(Cli.run(
                                "gate --benchmarks . --baseline",
                                old,
                                "--candidate",
                                Plugins.jar(folder.resolve("p.jar"), Map.of()))
                        .err())
                .contains("has no JMH benchmarks");
    }

    @Lengthy
    @Test
    void theBlameStaysWithAMethodThatIsInlined() throws IOException {
        JsonNode rows =
                gate("--benchmarks inlined --param size=7 --warmup 200ms --max-time 1ms --explain --format json")
                        .json();
        assertThat(rows.findPath("methods").path(0).path("method").asText())
                .as(rows.toString())
                .isEqualTo("shop.Cart.tiny");
        assertThat(rows.findPath("sites").path(0).path("site").asText()).isEqualTo("shop.Cart.label: long[]");
    }

    @Test
    void aSlowerBenchmarkFailsTheGate() {
        Cli result = gate(
                "--benchmarks sum --rename sum=total --factor param.size=7 --factor mode=avgt --warmup 50ms --max-time 1ms");

        assertThat(result.out()).containsPattern("regressed +shop.Cart.total size=7 \\(avgt\\) +time");
        assertThat(result.code()).isEqualTo(1);
    }
}
