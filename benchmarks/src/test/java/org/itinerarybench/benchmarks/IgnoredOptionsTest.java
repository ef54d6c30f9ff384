package org.itinerarybench.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An option that a command accepts and does not use gets a warning. */
class IgnoredOptionsTest {
    @TempDir
    Path folder;

    private static List<String> ignored(Object... args) {
        return Cli.ok(args)
                .err()
                .lines()
                .filter(line -> line.matches("warning: --\\S+ has no effect, since .*"))
                .map(line -> line.split(" ", -1)[1])
                .toList();
    }

    @Test
    void theGateNamesWhatPlaysNoPartInIt() throws IOException {
        Path jar = Plugins.jar(
                folder.resolve("p.jar"), Map.of("mine", "search.evaluate(new int[] {1}); search.finish();"));
        String gate = "gate --dry-run --datasets study-9 --algorithms ts";
        assertThat(ignored(
                        gate,
                        "--only ts --title T --forks 2 --threads 2 --warmup 1s --build make --baseline",
                        jar,
                        "--candidate",
                        jar))
                .containsExactlyInAnyOrder("--only", "--title", "--forks", "--threads", "--warmup", "--build");
        assertThat(ignored(
                        gate,
                        "--forks 0 --budget time=5ms --warmup 1s --rename a=b --baseline",
                        jar,
                        "--candidate",
                        jar))
                .isEmpty();
        assertThat(ignored(gate, "--no-timing --explain --max-time 1s --baseline", jar, "--candidate", jar))
                .containsExactlyInAnyOrder("--explain", "--max-time");
    }

    @Test
    void aRunNamesThemTooButStoresTheChoicesForALaterReport() {
        String run = "run --datasets study-9 --algorithms ts --runs 2 --warmup 0 --no-timing --no-report";
        assertThat(ignored(run, "--dry-run --forks 2 --timing forks --populations 5 --retry-failed"))
                .containsExactlyInAnyOrder("--forks", "--timing", "--populations", "--retry-failed");
        assertThat(ignored(run, "--title Kept --out", folder)).isEmpty();
        assertThat(ignored("report --minimize", folder)).containsExactly("--minimise");
        assertThat(folder.resolve("report/index.html")).content().contains("Kept");
    }

    @Test
    void soDoSolveAndTune() {
        assertThat(ignored("solve study-9 --population 5 --experiment ci"))
                .containsExactlyInAnyOrder("--population", "--experiment");
        assertThat(ignored("tune --algorithm sa --datasets study-9 --seed 2 --heap 1g --export irace --out", folder))
                .containsExactly("--heap");
    }
}
