package org.itinerarybench.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.itinerarybench.formats.internal.results.ResultFolder;
import org.itinerarybench.formats.internal.results.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportCommandTest {
    @TempDir
    Path folder;

    private Cli importing(String header) throws IOException {
        Path routes = Files.writeString(
                folder.resolve("routes.csv"), "dataset,algorithm,stops," + header + "\nstudy-9,theirs,4 2,2.5\n");
        return Cli.ok("import", routes, "--datasets study-9 --no-report --out", folder.resolve("out"));
    }

    @ParameterizedTest
    @CsvSource({"seconds, 2500", "time_sec, 2500", "runtime (secs), 2500", "walltime_s, 2500", "ms, 2.5"})
    void aRuntimeThatReportReadsIsKept(String header, double millis) throws IOException {
        importing(header);
        assertThat(new ResultFolder(folder.resolve("out")).readSamples())
                .extracting(Sample::runtimeMs)
                .containsExactly(millis);
        assertThat(folder.resolve("out/problems")).isNotEmptyDirectory();
    }

    @Test
    void oneWithoutAUnitIsNotDroppedInSilence() throws IOException {
        assertThat(importing("elapsed").err()).contains("runtimes are left out", "runtime_ms");
    }

    @Test
    void aRuntimeInTheMillionsSettlesThoseInTheThousands() throws IOException {
        Path routes = Files.writeString(
                folder.resolve("r.csv"),
                "dataset;stops;algorithm;runtime_ms\nstudy-9;1;x;2.000.500\nstudy-9;2;x;750.250\n");
        Cli.ok("import", routes, "--datasets study-9 --no-report --out", folder.resolve("out"));
        assertThat(new ResultFolder(folder.resolve("out")).readSamples())
                .extracting(Sample::runtimeMs)
                .containsExactly(2_000_500.0, 750_250.0);
    }

    @Test
    void anImportedFolderIsNotTakenForAMisspeltPreset() throws IOException {
        importing("ms");
        assertThat(Cli.in(folder, Map.of(), "run out").err())
                .contains("experiment.yaml")
                .doesNotContain("preset");
    }
}
