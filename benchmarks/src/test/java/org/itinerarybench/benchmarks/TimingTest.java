package org.itinerarybench.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.itinerarybench.benchmarks.turns.TurnLimits;
import org.itinerarybench.formats.internal.jmh.JmhFile;
import org.itinerarybench.formats.internal.jmh.OwnMetric;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class TimingTest {
    @TempDir
    Path folder;

    private Path experiment(String algorithms) throws IOException {
        return Files.writeString(
                folder.resolve("e.yaml"),
                "{algorithms: [" + algorithms
                        + "], datasets: [study-9], runs: 7, warmup: 0ms, heap: 64m, jmh: {forks: 2, warmup-iterations: 1, warmup-time: 100ms, iterations: 2, time: 20ms}}");
    }

    @Test
    void roundsTimeEverySeedAndGiveRatios() throws IOException {
        assumeTrue(TurnLimits.ofMachine().isEmpty());
        Path out = folder.resolve("out");
        assertThat(Cli.ok("run", experiment("ts, aco"), "--out", out).err()).doesNotContain("Timing in forks");
        assertThat(JmhFile.read(out.resolve("jmh.json"))).hasSize(2).allSatisfy(row -> {
            assertThat(row.rounds()).containsExactly(1, 2);
            assertThat(row.score(OwnMetric.SEEDS)).isEqualTo(7);
            assertThat(row.primary().score()).isBetween(row.score(OwnMetric.FASTEST), row.score(OwnMetric.SLOWEST));
        });
        assertThat(out.resolve("report/tables/runtime-ratios-study-9.csv"))
                .content()
                .startsWith("First,Second,Ratio,Ratio low,Ratio high,Faster\nts,aco (10),");
        assertThat(out.resolve("report/index.html"))
                .content()
                .contains("were left out because the JIT", "all 7 of the experiment");
    }

    @Test
    void aSolverWithThreadsIsTimedInForksAndTheirAllocationCounts() throws IOException {
        assumeTrue(TurnLimits.ofMachine().isEmpty());
        Path jar = Plugins.jar(
                folder.resolve("p.jar"),
                Map.of(
                        "threaded",
                        "java.util.concurrent.CompletableFuture.runAsync(() -> System.getProperties().put(this, new java.util.Random(1).longs(500_000).toArray()), task -> new Thread(task).start()).join();"));
        assertThat(Cli.ok(
                                "run",
                                experiment("threaded"),
                                "--forks 1 --no-report --plugin",
                                jar,
                                "--out",
                                folder.resolve("out"))
                        .err())
                .contains("threaded works on several threads");
        Path lean = Plugins.jar(folder.resolve("lean.jar"), Map.of("threaded", ""));
        assertThat(Cli.run(
                                "gate --datasets study-9 --budget native --runs 2 --max-time 1ms --baseline",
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
}
