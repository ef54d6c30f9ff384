package org.itinerarybench.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collection;
import org.itinerarybench.formats.internal.results.Machine;
import org.itinerarybench.formats.internal.results.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamedMachineTest {
    @TempDir
    Path out;

    @Test
    void aMachineKeepsItsNameWhenTheFolderIsResumedWithoutIt() {
        String run =
                "run --algorithms ts --datasets study-9 --budget evaluations=50 --warmup 0ms --no-timing --no-report";
        assertThat(Cli.run(run + " --runs 1 --machine board", "--out", out).code())
                .isZero();
        assertThat(Cli.run(run + " --runs 2", "--out", out).code()).isZero();
        assertThat(machines(out)).extracting(Machine::name).containsExactly("board");
    }

    @ParameterizedTest
    @CsvSource({"format-3/program, ''", "format-4/named, board"})
    void storedManifestsOpenWithTheirKeys(String folder, String name) {
        Path stored = Path.of("src/test/resources", folder);
        assertThat(machines(stored)).extracting(Machine::name).containsExactly(name);
        assertThat(Manifest.read(stored.resolve("manifest.json")).state().machines())
                .allSatisfy((key, machine) -> assertThat(machine.id()).isEqualTo(key));
    }

    private static Collection<Machine> machines(Path folder) {
        return Manifest.read(folder.resolve("manifest.json")).state().machines().values();
    }
}
