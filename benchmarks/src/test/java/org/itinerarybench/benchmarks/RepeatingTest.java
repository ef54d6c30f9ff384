package org.itinerarybench.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.itinerarybench.timing.internal.system.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A result folder gives the problem that it measured, or says why it cannot. */
@Timeout(300)
class RepeatingTest {
    private static final String QUICK = "--no-timing --no-report --warmup 0ms --out";
    private static final String PLACES = """
            id,name,rating,duration,lat,lon,hours
            0,Hostel,,,48.20,16.37,
            1,Clock Museum,4.5,75,48.21,16.36,10:00-13:00
            2,Palm House,4,60,48.18,16.30,09:00-17:00
            3,Old Mint,3.5,45,48.205,16.38,14:00-16:00
            """;

    private final Path fixtures = Path.of(System.getProperty("project.root"), "benchmarks/src/test/resources");

    @TempDir
    Path folder;

    private Path measured(String more) throws IOException {
        Path places = Files.writeString(folder.resolve("vienna.csv"), PLACES);
        Path out = Files.createTempDirectory(folder, "first");
        Cli.ok(
                "run --algorithms ts --budget evaluations=60 --runs 4 --days 2" + more + " --datasets",
                places,
                QUICK,
                out);
        return out;
    }

    private static Path only(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).findFirst().orElseThrow();
        }
    }

    @Test
    void aNewFolderRepeatsAndResumesWhateverItsInputReadsAsToday() throws IOException {
        Path first = measured("");
        List<String> expected = Cli.samples(first);
        Files.writeString(only(first.resolve("inputs")), PLACES.replace("4.5", "1.5"));
        assertThat(Cli.ok("run", first, "--days 2", QUICK, folder.resolve("second"))
                        .err())
                .doesNotContain("read anew");
        assertThat(Cli.samples(folder.resolve("second"))).isEqualTo(expected);

        Scratch.delete(first.resolve("inputs"));
        Cli.ok("run", first, "--runs 5", QUICK, first);
        assertThat(Cli.samples(first)).hasSize(5).containsAll(expected);
        Cli.ok("run", first, QUICK, folder.resolve("third"));
        Scratch.delete(first);
        assertThat(Cli.samples(folder.resolve("third"))).containsAll(expected);
        Cli.ok(
                "tune --algorithm sa --budget evaluations=20 --max-runs 20 --datasets vienna --experiment",
                folder.resolve("third"),
                "--out",
                folder.resolve("tuned"));
    }

    @Test
    void otherOptionsAreNeverAnsweredWithTheKeptProblem() throws IOException {
        Path first = measured("");
        assertThat(Cli.ok("run", first, "--day 100", QUICK, folder.resolve("typed"))
                        .err())
                .contains("vienna is read anew");
        Path file = first.resolve("experiment.yaml");
        Files.writeString(file, Files.readString(file).replace("  days: '2'", "  days: '2'\n  day: 100"));
        assertThat(Cli.ok("run", first, QUICK, folder.resolve("edited")).err()).contains("vienna is read anew");
        assertThat(Cli.samples(folder.resolve("edited")))
                .isEqualTo(Cli.samples(folder.resolve("typed")))
                .isNotEqualTo(Cli.samples(first));
    }

    @Test
    void mergedShardsKeepTheProblem() throws IOException {
        Path whole = folder.resolve("whole");
        Cli.ok("merge", measured(" --shard 1/2"), measured(" --shard 2/2"), "--no-report --out", whole);
        Scratch.delete(whole.resolve("inputs"));
        Cli.ok("run", whole, QUICK, folder.resolve("again"));
        assertThat(Cli.samples(folder.resolve("again"))).hasSize(4).isEqualTo(Cli.samples(whole));
    }

    @Test
    void aDamagedProblemIsRefusedAndWithoutItTheInputIsChecked() throws IOException {
        Path first = measured("");
        Path kept = only(first.resolve("problems"));
        Files.write(kept, Arrays.copyOf(Files.readAllBytes(kept), 90));
        assertThat(Cli.run("run", first, "--dry-run").err()).contains(kept.getFileName() + " is damaged");
        Files.delete(kept);
        Cli.ok("run", first, QUICK, folder.resolve("again"));
        Files.writeString(only(first.resolve("inputs")), PLACES.replace("4.5", "1.5"));
        assertThat(Cli.run("run", first, "--dry-run").err()).contains("no longer reads as it did", "restore " + kept);
    }

    @ParameterizedTest
    @NeedsShell
    @ValueSource(
            strings = {"format-1/results", "format-2/results", "format-3/results", "format-3/program", "format-4/kept"})
    void theFoldersOfEveryVersionRepeat(String name) {
        Cli.ok("run", fixtures.resolve(name), QUICK, folder);
        assertThat(Cli.samples(folder)).isEqualTo(Cli.samples(fixtures.resolve(name)));
        assertThat(folder.resolve("problems")).isNotEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({"format-1, 15c7036", "format-2, 26fb1f4", "format-3, ecafc2d"})
    void anOlderFolderThatReadsOtherwiseNamesItsRelease(String version, String release) throws IOException {
        Path old = folder.resolve("old");
        PathUtils.copyDirectory(fixtures.resolve(version).resolve("results"), old);
        Path manifest = old.resolve("manifest.json");
        Files.writeString(manifest, Files.readString(manifest).replaceFirst("(\"checksum\" : \")....", "$1ffff"));
        for (Path out : List.of(folder.resolve("new"), old)) {
            Cli refused = Cli.run("run", old, QUICK, out);
            assertThat(refused.code()).isEqualTo(2);
            assertThat(refused.err()).contains("no longer reads as it did", release);
        }
        assertThat(folder.resolve("new")).doesNotExist();
    }

    @Test
    void anOlderFolderWhoseInputIsNowRefusedNamesItsReleaseToo() throws IOException {
        Path old = folder.resolve("old");
        PathUtils.copyDirectory(fixtures.resolve("format-2/results"), old);
        Files.writeString(only(old.resolve("inputs")), "nothing,useful\n");
        assertThat(Cli.run("run", old, "--dry-run").err()).contains("no longer reads as it did", "26fb1f4");
    }
}
