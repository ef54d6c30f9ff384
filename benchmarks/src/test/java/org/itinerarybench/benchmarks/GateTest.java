package org.itinerarybench.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Close verdicts on time depend on the machine, so they are checked by scripts/calibrate-timing.sh instead. */
@Timeout(900)
class GateTest {
    @TempDir
    Path folder;

    private Cli gate(Map<String, String> old, Map<String, String> now, String options) throws IOException {
        return Cli.run(
                "gate --datasets study-9 --budget native --format json --baseline",
                Plugins.jar(folder.resolve("old.jar"), old),
                "--candidate",
                Plugins.jar(folder.resolve("new.jar"), now),
                options);
    }

    private static List<String> verdicts(Cli result) throws IOException {
        return result.json()
                .path("comparisons")
                .valueStream()
                .map(row ->
                        row.path("metric").asText() + " " + row.path("verdict").asText())
                .toList();
    }

    @Test
    void aPluginThatIsQuickerByBeingWorseFailsUnderItsNewNameToo() throws IOException {
        Map<String, String> old = Map.of("mine", "search.evaluate(1); search.evaluate(7, 5);");
        Map<String, String> now = Map.of("ours", "search.evaluate(1);");

        Cli followed = gate(old, now, "--runs 20 --no-timing --rename mine=ours");

        assertThat(followed.code()).as(followed.err()).isEqualTo(1);
        assertThat(verdicts(followed)).containsExactly("quality regressed", "evaluations improved");
        assertThat(verdicts(gate(old, now, "--no-timing"))).containsExactly("time new", "time missing");
    }

    @Lengthy
    @Test
    void aHugeSlowdownFailsHoweverLittleTimeThereIsEvenWhereTheOldBuildWasBroken() throws IOException {
        String work = "long end = System.nanoTime() + %dL; while (System.nanoTime() < end) {} search.evaluate(1);";
        String bug = "if (search.random().nextInt(5) == 0) throw new IllegalStateException();";

        Cli result = gate(
                Map.of("mine", bug + work.formatted(100_000)),
                Map.of("mine", work.formatted(100_000_000)),
                "--runs 30 --max-time 1ms");

        assertThat(result.code()).as(result.err()).isEqualTo(1);
        assertThat(verdicts(result)).startsWith("time regressed").endsWith("failures improved");
        assertThat(result.out())
                .containsPattern("Each timed 1\\d of the 30 seeds")
                .contains("past its --max-time");
    }

    @Slow
    @ParameterizedTest
    @ValueSource(
            strings = {
                "if (search.random().nextInt(3) == 0) throw new IllegalStateException();",
                "if (true) throw new IllegalStateException();",
                "if (search.random().nextInt(3) == 0) Runtime.getRuntime().halt(1);"
            })
    void aFailureBlocksTheBuildThatHasItAndNotTheOneThatMendsIt(String bug) throws IOException {
        Map<String, String> broken = Map.of("mine", bug + "search.evaluate(1);");
        Map<String, String> sound = Map.of("mine", "search.evaluate(1);");

        Cli mended = gate(broken, sound, "--runs 12 --no-timing --fail-on-inconclusive");

        assertThat(mended.code()).as(mended.out()).isZero();
        assertThat(mended.err()).contains("The old build failed");
        assertThat(gate(sound, broken, "--runs 12 --no-timing").code()).isEqualTo(3);
    }

    @Test
    @Slow
    void aVariantThatTheOldBuildCannotLoadIsNew() throws IOException {
        String withParameter = "search.evaluate(1); } public java.util.List<Parameter<?>> parameters() {"
                + " return java.util.List.of(Parameter.integer(\"stops\", 4, 1, 9, \"Stops\"));";

        Cli result = gate(
                Map.of("mine", "search.evaluate(1);"),
                Map.of("mine", withParameter),
                "--runs 2 --no-timing --algorithms mine,mine:stops=3");

        assertThat(result.code()).as(result.out()).isZero();
        assertThat(verdicts(result)).containsExactly("quality unchanged", "evaluations unchanged", "time new");
    }

    @Test
    @Slow
    void itWaitsForAnotherMeasurementOnTheMachine() throws IOException {
        Path jar = Plugins.jar(folder.resolve("p.jar"), Map.of("mine", "search.evaluate(1);"));
        Process gate;
        try (FileChannel lock =
                FileChannel.open(folder.resolve("jmh.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            assertThat(lock.lock().isValid()).isTrue();
            gate = Cli.watch(
                    Map.of("JAVA_TOOL_OPTIONS", "-Djava.io.tmpdir=" + folder),
                    "gate --datasets study-9 --runs 2 --no-timing --baseline",
                    jar,
                    "--candidate",
                    jar);
            assertThat(gate.inputReader(UTF_8).lines().anyMatch(line -> line.contains("Waiting for it")))
                    .isTrue();
            assertThat(gate.descendants()).isEmpty();
        }
        assertThat(gate.onExit().join().exitValue()).isZero();
    }
}
