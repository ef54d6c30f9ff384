package org.itinerarybench.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.itinerarybench.benchmarks.worker.ItineraryBenchmark;
import org.itinerarybench.formats.internal.jmh.JmhFile;
import org.itinerarybench.formats.internal.jmh.JmhRow;
import org.itinerarybench.formats.internal.jmh.OwnMetric;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.timing.internal.system.Children;
import org.itinerarybench.timing.internal.system.Cores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(300)
@Slow
class TimingTest {
    private static final String IN_FORK = "if (System.getProperty(\"" + ItineraryBenchmark.WORK + "\") != null) ";

    @TempDir
    Path folder;

    private Path experiment(String algorithms) throws IOException {
        return Files.writeString(
                folder.resolve("e.yaml"),
                "{algorithms: [" + algorithms
                        + "], datasets: [study-9], runs: 7, warmup: 0ms, heap: 64m, jmh: {forks: 2, warmup-iterations: 1, warmup-time: 100ms, iterations: 2, time: 20ms}}");
    }

    /** The body of a solver that works for so many milliseconds of its thread's own time. */
    private static String working(String millis) {
        return "var clock = java.lang.management.ManagementFactory.getThreadMXBean(); long end = clock.getCurrentThreadCpuTime() + (long) (1e6 * ("
                + millis + ")); while (clock.getCurrentThreadCpuTime() < end) {} search.evaluate(1);";
    }

    private List<JmhRow> rows() {
        return JmhFile.read(folder.resolve("out/jmh.json"));
    }

    private Cli run(Map<String, String> solvers, String options) throws IOException {
        return Cli.run(
                "run",
                experiment(String.join(", ", new TreeSet<>(solvers.keySet()))),
                "--plugin",
                Plugins.jar(folder.resolve("p.jar"), solvers),
                "--out",
                folder.resolve("out"),
                options);
    }

    @Test
    void realForksFindThatATenfoldSlowerPluginIsSlower() throws IOException {
        assumeTrue(Cores.pinnable(), "JVMs cannot be held to one core here");
        // From Java 26 on, Linux knows JMH's thread by a name like this.
        String renamed = "Thread.currentThread().setName(\"org.iti..rker-1\");";
        String forked = "if (System.getProperty(\"" + ItineraryBenchmark.WORK
                + "\") != null && !System.getProperty(\"sun.java.command\").startsWith(\"org.openjdk.jmh.runner.ForkedMain\")) throw new Error();";
        Cli result = run(Map.of("quick", renamed + working("0.3"), "slow", forked + working("3")), "--figures summary");
        assertThat(result.code()).as(result.err()).isZero();
        assertThat(rows()).hasSize(2).allSatisfy(row -> {
            assertThat(row.measured()).isEqualTo(TimingMethod.ONE_CORE);
            assertThat(row.rounds()).containsExactly(1, 2);
            assertThat(row.byFork(OwnMetric.CORE)).hasSize(2);
            assertThat(row.score(OwnMetric.SEEDS)).isEqualTo(7);
            assertThat(row.primary().score())
                    .isBetween(0.5 * row.score(OwnMetric.FASTEST), row.score(OwnMetric.UNCORRECTED));
        });
        assertThat(rows().get(1).primary().score() / rows().get(0).primary().score())
                .isGreaterThan(3);
        assertThat(folder.resolve("out/report/index.html"))
                .content()
                .contains("wall-clock scores", "on one core", "all 7 of the experiment");
    }

    @Test
    void runsOfRandomLengthGiveOnlyValuesThatWereMeasuredApartAndTheirSleepCounts() throws IOException {
        run(
                Map.of(
                        "uneven",
                        "try { Thread.sleep(new java.util.Random().nextLong(10, 30)); } catch (InterruptedException e) {} search.evaluate(1);"),
                "--forks 1 --no-report");
        assertThat(rows().get(0).primary().forks().get(0)).singleElement().matches(millis -> millis > 9);
    }

    @Lengthy
    @Test
    void aRareCostInFreshlyCompiledCodeCountsInTheGate() throws IOException {
        String rare = """
    if (System.getProperties().merge(this, 1, (a, b) -> (Integer) a % 50 + 1).equals(50) && search != null) try {
        var lookup = java.lang.invoke.MethodHandles.lookup();
        var code = getClass().getResourceAsStream("mine.class").readAllBytes();
        ((Solver) lookup.defineHiddenClass(code, true).lookupClass().getConstructor().newInstance()).solve(null, null);
    } catch (Exception e) { throw new IllegalStateException(e); }
    if (search == null) {
        var own = java.lang.management.ManagementFactory.getThreadMXBean();
        for (long stop = own.getCurrentThreadCpuTime() + 25_000_000, sum = 0; own.getCurrentThreadCpuTime() < stop; )
            for (int i = 0; i < 10_000; i++) sum = 31 * sum + i;
        return;
    }
    """;
        JsonNode time = Cli.run(
                        "gate --datasets study-9 --budget native --runs 5 --heap 64m --max-time 1ms --format json --baseline",
                        Plugins.jar(folder.resolve("old.jar"), Map.of("mine", working("0.5"))),
                        "--candidate",
                        Plugins.jar(folder.resolve("new.jar"), Map.of("mine", rare + working("0.5"))))
                .json()
                .at("/comparisons/0");
        assertThat(time.path("new").asDouble() - time.path("old").asDouble())
                .as(time.toString())
                .isGreaterThan(0.3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "try { new ProcessBuilder(\"sh\", \"-c\", \"i=0; while [ $i -lt 30000 ]; do i=$((i + 1)); done\").start().waitFor(); } catch (Exception e) {}",
                // As a native thread does, it has the name of the one that started it.
                "Thread helper = new Thread(() -> { for (long end = System.nanoTime() + 30_000_000; System.nanoTime() < end; ) {} }, Thread.currentThread().getName()); helper.start(); try { helper.join(); } catch (Exception e) {}"
            })
    void workOutsideTheSolversThreadIsNotHeldToOneCore(String work) throws IOException {
        assumeTrue(Cores.pinnable(), "JVMs cannot be held to one core here");
        assertThat(run(Map.of("wrapper", work + " search.evaluate(1);"), "--forks 1 --no-report")
                        .err())
                .contains("Timing in forks, not in turns: wrapper works on several threads");
        assertThat(rows().get(0).measured()).isEqualTo(TimingMethod.FORKS);
    }

    @Test
    void aForkThatDiesOrThrowsCostsOnlyItsOwnCell() throws IOException {
        Cli result = run(
                Map.of(
                        "dying",
                        IN_FORK + "Runtime.getRuntime().halt(9);",
                        "fine",
                        "search.evaluate(1);",
                        "throwing",
                        IN_FORK + "throw new java.util.NoSuchElementException(\"lost\");"),
                "--no-report");
        assertThat(result.code()).isEqualTo(3);
        assertThat(result.err())
                .containsPattern("timing dying .*exit code 9")
                .containsPattern("timing throwing .*NoSuchElementException: lost \\(throwing.java line");
        assertThat(rows()).singleElement().matches(row -> row.primary().forks().size() == 2);
        assertThat(ProcessHandle.current().descendants()).isEmpty();
    }

    @Test
    void withoutTasksetForksStillTakeTurnsButAreNeverPooledWithPinnedOnes() throws IOException {
        assumeTrue(Cores.pinnable(), "JVMs cannot be held to one core here");
        Path bin = Files.createDirectory(folder.resolve("bin"));
        Files.writeString(bin.resolve("taskset"), "#!/bin/sh\nexit 1\n")
                .toFile()
                .setExecutable(true);
        Map<String, String> broken = Map.of("PATH", bin + File.pathSeparator + System.getenv("PATH"));
        Path file = experiment("ts");
        Cli.ok("run", file, "--forks 1 --no-report --out", folder.resolve("pinned"));
        String manifest = Files.readString(folder.resolve("pinned/manifest.json"));
        Cli refused = Cli.in(folder, broken, "run", file, "--out pinned");
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.out()).contains("was timed in turns on one core, which is not possible now", "taskset");
        assertThat(folder.resolve("pinned/manifest.json")).hasContent(manifest);

        Cli.in(folder, broken, "run", file, "--forks 1 --no-report --out out");
        assertThat(Cli.ok("run", file, "--figures summary --out", folder.resolve("out"))
                        .err())
                .contains("the earlier rounds were timed that way", "not held to one core");
        assertThat(rows())
                .singleElement()
                .matches(row ->
                        row.measured() == TimingMethod.ANY_CORE && row.rounds().size() == 2);
    }

    @Test
    void slurmsMemoryForEachCpuLimitsTheForks() throws IOException {
        assertThat(Cli.in(
                                folder,
                                Map.of("SLURM_MEM_PER_CPU", "700", "SLURM_CPUS_ON_NODE", "1"),
                                "run",
                                experiment("ts"),
                                "--forks 1 --heap 256m --no-report --out out")
                        .out())
                .contains("two JVMs do not fit");
        assertThat(rows().get(0).rounds()).isEmpty();
    }

    @Lengthy
    @Test
    void whatOtherThreadsAllocateCountsInTheGate() throws IOException {
        Path jar = Plugins.jar(
                folder.resolve("p.jar"),
                Map.of(
                        "threaded",
                        "java.util.concurrent.CompletableFuture.runAsync(() -> System.getProperties().put(this, new java.util.Random(1).longs(500_000).toArray()), task -> new Thread(task).start()).join();"));
        Path lean = Plugins.jar(folder.resolve("lean.jar"), Map.of("threaded", ""));
        assertThat(Cli.run(
                                "gate --datasets study-9 --budget native --runs 2 --plain-time 200ms --max-time 1ms --baseline",
                                lean,
                                "--candidate",
                                jar)
                        .out())
                .containsPattern("regressed +threaded on study-9 +allocation");
    }

    @Test
    void flagsFromTheEnvironmentAreRecordedWithoutSecrets() throws IOException {
        Cli result = Cli.in(
                folder,
                Map.of(
                        "JAVA_TOOL_OPTIONS",
                        "-XX:TieredStopAtLevel=1 -Dproxy.password=hush",
                        "JDK_JAVA_OPTIONS",
                        "-Xss2m"),
                "run",
                experiment("ts"),
                "--no-timing --no-report --out out");
        assertThat(result.code()).as(result.err()).isZero();
        assertThat(folder.resolve("out/manifest.json"))
                .content()
                .contains("-XX:TieredStopAtLevel=1", "-Xss2m")
                .doesNotContain("hush");
    }

    @Test
    void aForkThatFillsItsHeapSaysSo() throws IOException {
        String hoard = IN_FORK
                + "while (true) System.getProperties().put(this, new Object[] {System.getProperties().get(this)});";
        assertThat(run(Map.of("hoarding", hoard), "--forks 1 --no-report").err())
                .containsPattern("timing hoarding .*ran out of memory.*--heap");
    }

    @Test
    void aForkThatPrefersIpv6ReachesTheHarness() throws IOException {
        Path file = Files.writeString(
                folder.resolve("six.yaml"),
                "{algorithms: [ts], datasets: [study-9], runs: 1, warmup: 0ms, jvms: [{label: six, flags: ['-Djava.net.preferIPv6Addresses=true']}], jmh: {forks: 1, warmup-iterations: 0, time: 5ms}}");
        Cli.ok("run", file, "--no-report --out", folder.resolve("out"));
        assertThat(rows()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void timeThatAForkSpendsStoppedIsNotItsRuntime(boolean withTheHarness) throws IOException {
        assumeTrue(Cores.pinnable(), "JVMs cannot be held to one core here");
        Path stopMe = folder.resolve("stop-me");
        // Once it is held to one core, it is being measured.
        String pause = IN_FORK + """
                if (Runtime.getRuntime().availableProcessors() == 1 && System.getProperties().put(this, 1) == null) try {
                    var file = java.nio.file.Files.writeString(java.nio.file.Path.of("%s"), "" + ProcessHandle.current().pid());
                    while (file.toFile().exists()) {}
                } catch (java.io.IOException e) { throw new IllegalStateException(e); }
                """.formatted(stopMe);
        Process harness = Cli.start(
                "run",
                experiment("paused"),
                "--forks 1 --no-report --plugin",
                Plugins.jar(folder.resolve("p.jar"), Map.of("paused", pause + working("1"))),
                "--out",
                folder.resolve("out"));
        while (harness.isAlive() && stopMe.toFile().length() == 0) {
            Children.pause(Duration.ofMillis(2));
        }
        String pids = Files.readString(stopMe) + (withTheHarness ? " " + harness.pid() : "");
        Children.run("sh", "-c", "kill -STOP " + pids + "; rm '" + stopMe + "'; sleep 3; kill -CONT " + pids);
        assertThat(harness.onExit().join().exitValue()).isZero();
        // The 3 s would add over 60 ms to each of its runs.
        assertThat(rows().get(0).primary().score()).isLessThan(30);
    }

    @Test
    void aSolverThatIsThrottledInTheMiddleOfATurnIsStillTimed() throws IOException {
        // Its turns have grown to thousands of calls by then, which would take longer than the test may.
        String throttled = IN_FORK
                + "if ((Integer) System.getProperties().merge(this, 1, (a, b) -> (Integer) a + 1) > 5000) try { Thread.sleep(100); } catch (InterruptedException e) {}";
        run(Map.of("throttled", throttled), "--forks 1 --no-report");
        assertThat(rows().get(0).primary().score()).isGreaterThan(99);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FORKS    | java.util.concurrent.Executors.newScheduledThreadPool(1).scheduleAtFixedRate(() -> {}, 0, 5, java.util.concurrent.TimeUnit.MILLISECONDS);
            FORKS    | try { new ProcessBuilder("sh", "-c", "while kill -0 $PPID; do sleep 0.01; done").start(); } catch (Exception e) {}
            ONE_CORE | new java.util.Timer(true);
            """)
    void aSolverTakesTurnsOnlyIfWhatItHasStartedRestsBetweenThem(TimingMethod method, String start) throws IOException {
        assumeTrue(Cores.pinnable(), "JVMs cannot be held to one core here");
        String once = IN_FORK + "if (System.getProperties().put(this, 1) == null) { " + start + " }";
        run(Map.of("starter", once + working("1"), "other", working("1")), "--forks 1 --no-report");
        assertThat(rows()).hasSize(2).allMatch(row -> row.measured() == method);
    }

    @Test
    void theWarmUpOfQualityRunsCutsNoShortRunOff() throws IOException {
        // Being cut off would make the JIT throw away the code that the measured runs are to use.
        String watchful = """
                if (System.getProperties().containsKey("cut off")) throw new IllegalStateException("after a cut");
                try { Thread.sleep(5); } catch (InterruptedException e) {}
                if (search.exhausted()) System.setProperty("cut off", "");
                """;
        Files.writeString(
                folder.resolve("w.yaml"), "{algorithms: [watchful], datasets: [study-9], runs: 2, warmup: 2s}");
        Cli.ok(
                "run",
                folder.resolve("w.yaml"),
                "--no-timing --no-report --plugin",
                Plugins.jar(folder.resolve("p.jar"), Map.of("watchful", watchful)),
                "--out",
                folder.resolve("out"));
    }
}
