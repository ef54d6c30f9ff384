package org.itinerarybench.timing.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SurroundingsTest {
    @TempDir
    Path folder;

    @Test
    void theTightestCpuLimitAboveTheProcessCounts() throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("a/b")).resolve("cpu.max"), "max 100000\n");
        assertThat(Conditions.cpuLimit(folder, "0::/a/b")).isEmpty();
        Files.writeString(folder.resolve("a/cpu.max"), "150000 100000\n");
        assertThat(Conditions.cpuLimit(folder, "0::/a/b")).isEqualTo("1.50 cores");
    }

    @Test
    void aLockFileThatCannotBeOpenedOnlyWarns() throws IOException {
        List<String> said = new ArrayList<>();
        JmhLock.take(Files.createDirectory(folder.resolve("jmh.lock")), "someone", said::add)
                .close();
        assertThat(said).singleElement().asString().startsWith("warning:");
    }
}
