package org.itinerarybench.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.itinerarybench.timing.internal.system.Children;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A command whose folder goes stops with 3, and writes nothing to what has its place. */
@Timeout(120)
@NeedsShell
class DeletedFolderTest {
    @TempDir
    Path folder;

    /** An experiment whose program does this to the folder in each run. */
    private Path doing(String script) throws IOException {
        Path file = Files.createDirectory(folder.resolve("program")).resolve("e.yaml");
        return Files.writeString(file, """
                algorithms: [{label: mine, parameters: {n: 1}, command: [sh, -c, 'cd ..; %s; echo a remark; echo stops: 4']}]
                datasets: [study-9]
                runs: 3
                """.formatted(script));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rm -r out", "mv out elsewhere", "rm -r out/*"})
    void aRunMakesNoFolderAnew(String script) throws IOException {
        Cli result = Cli.run("run", doing(script), "--out", folder.resolve("out"));
        assertThat(result.code()).isEqualTo(3);
        assertThat(result.err()).contains("was deleted, moved or emptied").doesNotContain("intact");
        assertThat(folder.resolve("out").toFile().list((unused, name) -> !name.equals(".lock")))
                .isNullOrEmpty();
    }

    @Test
    void theNextExperimentThereStaysAsItIs() throws IOException {
        Cli.ok(
                "run --algorithms ga --datasets city-7 --runs 2 --warmup 0ms --no-timing --no-report --out",
                folder.resolve("next"));
        assertThat(Cli.run("run", doing("rm -r out; cp -R next out"), "--out", folder.resolve("out"))
                        .code())
                .isEqualTo(3);
        assertThat(Children.run(folder, List.of("diff", "-r", "next", "out"))).isEqualTo(new Children.Exit(0, ""));
    }

    @Test
    void aTuningStopsToo() throws IOException {
        Cli result = Cli.run(
                "tune --algorithm mine --space n=1..9 --datasets study-9 --max-runs 20 --experiment",
                doing("rm -r out; mkdir out"),
                "--out",
                folder.resolve("out"));
        assertThat(result.code()).as(result.err()).isEqualTo(3);
        assertThat(folder.resolve("out")).isEmptyDirectory();
    }
}
