package org.itinerarybench.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergeCommandTest {
    private final Path gates = Path.of(System.getProperty("project.root"), "benchmarks/src/test/resources/format-4");

    @TempDir
    Path folder;

    @Test
    void aShardThatIsNamedByItsFileInOutIsNotLost() throws IOException {
        Path first = gates.resolve("gate-1/comparison.json");
        Path own = Files.copy(first, folder.resolve("comparison.json"));
        Cli result = Cli.run("merge --no-report", own, gates.resolve("gate-2"), "--out", folder);
        assertThat(own).hasSameBinaryContentAs(first);
        assertThat(result.err()).contains("would overwrite it");
    }

    @Test
    void withEveryShardAbsentTheResultsAreIncomplete() throws IOException {
        Path empty = Files.createDirectory(folder.resolve("empty"));
        Cli result = Cli.run("merge --format json", empty, folder.resolve("absent"), "--out", folder.resolve("all"));
        assertThat(result.code()).isEqualTo(3);
        assertThat(result.err()).contains("Every shard is missing").doesNotContain("no effect");
    }
}
