package org.itinerarybench.reports.internal.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.itinerarybench.reports.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchmarkChoicesTest {
    @TempDir
    Path folder;

    @Test
    void onlyAndRenameTakeMethodsAndValuesOfParams() throws IOException {
        List<Path> file = List.of(JmhReports.lookups(folder.resolve("in.json")));
        assertThat(JmhReports.of(file, "rename Find.scan=Ours", "only Ours").rows("runtime-Find"))
                .extracting(row -> row.get("benchmark"))
                .containsExactly("size=10", "size=20", "size=1000");
        assertThat(JmhReports.of(file, "rename scan=Ours", "only 10").findings())
                .contains("2 results", "Ours scores best");
        assertThatThrownBy(() -> JmhReports.of(file, "only scna")).hasMessageContaining("\"scan\"");
        assertThatThrownBy(() -> JmhReports.of(file, "rename scan=hash")).hasMessageContaining("one name");
    }

    @Test
    void classesWithTheSameMethodsAreRivals() throws IOException {
        Path file = Fixtures.jmh(
                folder.resolve("in.json"), JmhReports.row("p.Tree.get", 9), JmhReports.row("p.Hash.get", 2));
        assertThat(JmhReports.of(List.of(file)).findings())
                .contains("Tree and Hash, average time: 2 results", "Hash scores best");
    }
}
