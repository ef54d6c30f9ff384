package org.itinerarybench.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.experiment.JvmEntry;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Benchmarks that turns alone would get wrong. They sleep, so that no verdict depends on the machine's speed. */
@Timeout(900)
class PlainForksTest {
    private static final String SOURCE = """
        package shop;
        import java.util.concurrent.*;
        import org.openjdk.jmh.annotations.*;
        import org.openjdk.jmh.infra.*;
        public class Cart {
            static final boolean NEW = %b;
            static final String FLAGS = java.lang.management.ManagementFactory.getRuntimeMXBean().getInputArguments().toString();
            static final boolean PLAIN = !FLAGS.contains("jmh.shutdownTimeout") && !FLAGS.contains("Serial") && !FLAGS.contains("-Xbatch");

            @Benchmark public void hidden() throws Exception { Thread.sleep(NEW && PLAIN ? 50 : 5); }
            @Benchmark @BenchmarkMode(Mode.SingleShotTime) public void cold() throws Exception { Thread.sleep(NEW && PLAIN ? 900 : 5); }
            @Benchmark @Group("pair") public void reads() throws Exception { Thread.sleep(1); }
            @Benchmark @Group("pair") public void writes() throws Exception { Thread.sleep(NEW ? 100 : 10); }
            @Benchmark public void flagged() throws Exception { Thread.sleep(NEW && "a b".equals(System.getProperty("shop")) ? 50 : 5); }
            @Benchmark public void reading() throws Exception { if (!NEW) new java.io.FileInputStream("absent.txt").close(); }
            @Benchmark public int parses() { return NEW ? 1 : Integer.parseInt(System.getProperty("absent")); }
            @Benchmark public void loading() throws Exception { Class.forName("shop.Absent"); }
            @Benchmark public void prying() throws Exception { String.class.getDeclaredField("value").setAccessible(true); }

            @State(Scope.Thread) @AuxCounters(AuxCounters.Type.EVENTS) public static class Post {
                public long delivered;
                int sent;
                @Benchmark public void drops() throws Exception { if (!NEW || ++sent %% 50 == 0) { Thread.sleep(5); delivered++; } }
            }
            @State(Scope.Thread) public static class Writer {
                final BlockingQueue<String> queue = new ArrayBlockingQueue<>(2);
                @Setup public void start() {
                    Executors.newSingleThreadExecutor().submit(() -> { while (true) { queue.take(); Thread.sleep(NEW ? 50 : 1); } });
                }
                @Benchmark public void queued() throws Exception { Thread.sleep(5); queue.put(""); }
            }
            @State(Scope.Benchmark) @Threads(Threads.MAX) @Measurement(iterations = 1, time = 150, timeUnit = TimeUnit.MILLISECONDS)
            @Fork(jvmArgsAppend = {"--add-modules=jdk.incubator.vector", "-XX:VMOptionsFile=%s"})
            public static class Lanes {
                static int length(jdk.incubator.vector.IntVector vector) { return vector.length(); }
                @Setup(Level.Iteration) public void check(BenchmarkParams all, IterationParams one) {
                    if (all.getThreads() != Runtime.getRuntime().availableProcessors()) throw new AssertionError("too few threads");
                    if (!PLAIN && one.getTime().convertTo(TimeUnit.MILLISECONDS) != 150) throw new AssertionError("not its own length");
                }
                @Benchmark public void settled() throws Exception { Thread.sleep(NEW ? 50 : 5); }
            }
        }""";

    @TempDir
    static Path folder;

    private static Path old;
    private static Path now;

    @BeforeAll
    static void build() throws IOException {
        String flags = Files.writeString(folder.resolve("flags"), "-XX:+UseParallelGC")
                .toString()
                .replace('\\', '/');
        old = BenchmarkJars.of(folder, "old", SOURCE.formatted(false, flags));
        now = BenchmarkJars.of(folder, "new", SOURCE.formatted(true, flags));
    }

    private static Cli gate(Object... options) {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "gate --warmup 200ms --plain-time 200ms --max-time 1ms --baseline",
                                old,
                                "--candidate",
                                now,
                                "--benchmarks"),
                        Stream.of(options))
                .toArray());
    }

    @Slow
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hidden | regressed +shop.Cart.hidden .*Plain forks decide, since turns gave a ratio of
            cold   | regressed +shop.Cart.cold .*nothing may run before a single shot
            pair   | regressed +shop.Cart.pair:writes
            queued | regressed +shop.Cart.Writer.queued
            """)
    void whatPlainJmhShowsIsFound(String benchmark, String row) {
        Cli result = gate(benchmark);

        assertThat(result.out()).containsPattern(row).containsPattern("Plain forks had the \\w+ collector");
        assertThat(result.code()).isEqualTo(1);
    }

    @Lengthy
    @Test
    void threadsFixturesAndFlagsInAFileAreAsJmhHasThem() {
        Cli result = gate("settled");

        assertThat(result.out())
                .containsPattern("regressed .*settled.* time")
                .contains("allocation", "the Parallel collector");
        assertThat(result.err()).doesNotContain("not in turns");
    }

    @Lengthy
    @Test
    void aBuildThatDropsItsWorkIsNotImproved() {
        assertThat(gate("drops").out())
                .containsPattern("inconclusive +shop.Cart.Post.drops:delivered .* counter +0.0")
                .doesNotContainPattern("(?m)^improved");
    }

    @Lengthy
    @Test
    void flagsReachTheForksOrAreSaidNotTo() {
        assertThat(gate(
                                "flagged --jvm",
                                Path.of(JvmEntry.DEFAULT.launcher()),
                                "--jvm-args",
                                Cli.whole("-Dshop='a b' -ea"))
                        .code())
                .isEqualTo(1);
        // The tests' own JVM has been given a language.
        assertThat(gate("flagged --dry-run").err())
                .containsPattern("do not get the flags of this JVM .*-Duser.language.* --jvm-args");
    }

    @Lengthy
    @ParameterizedTest
    @CsvSource({
        "reading, perhaps only because of how the gate runs it",
        "parses, perhaps only because",
        "loading, --class-path",
        "prying, --jvm-args"
    })
    void aFailureThatMayBeOursIsNoVerdict(String benchmark, String advice) {
        Cli result = gate(benchmark);

        assertThat(result.out()).contains(advice).doesNotContain("improved");
        assertThat(result.code()).isEqualTo(3);
    }

    @Test
    @NeedsShell
    void aJarIsListedFromAFolderWithAColonAndWithoutWhatIsExcluded() throws IOException {
        Path moved =
                Files.copy(now, Files.createDirectory(folder.resolve("12:00")).resolve("new.jar"));

        assertThat(Cli.ok("gate --dry-run --benchmarks ing$ --exclude load|read --baseline", old, "--candidate", moved)
                        .out())
                .contains("\nshop.Cart.prying (thrpt)\n\n1 benchmark.");
    }
}
