package org.itinerarybench.timing.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoresTest {
    @TempDir
    Path folder;

    private void write(String file, Object text) throws IOException {
        Files.createDirectories(folder.resolve(file).getParent());
        Files.writeString(folder.resolve(file), text + "\n");
    }

    @Test
    void theSlowCoresOfAHybridChipComeOnlyIfNoOtherIsAllowed() throws IOException {
        assertThat(Cores.fast(folder, "0-2,8")).containsExactly(8, 2, 1, 0);
        assertThat(Cores.fast(folder, "")).isEmpty();
        write("cpu_core/cpus", "0-3");
        assertThat(Cores.fast(folder, "2-7")).containsExactly(3, 2);
        assertThat(Cores.fast(folder, "6-7")).containsExactly(7, 6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cpu_capacity", "cpufreq/cpuinfo_max_freq"})
    void littleCoresAreKnownByTheirRating(String rating) throws IOException {
        int[] speeds = {1024, 1000, 446, 446};
        for (int core = 0; core < speeds.length; core++) {
            write("system/cpu/cpu" + core + "/" + rating, speeds[core]);
        }
        assertThat(Cores.fast(folder, "0-3")).containsExactly(1, 0);
    }

    @Test
    void jobsGetCoresOfTheirOwnWhileThereAreAny() {
        List<Integer> cores = List.of(3, 2);
        try (Cores.Claim first = Cores.claim(cores, folder).orElseThrow();
                Cores.Claim second = Cores.claim(cores, folder).orElseThrow();
                Cores.Claim third = Cores.claim(cores, folder).orElseThrow()) {
            assertThat(List.of(first.core(), second.core(), third.core())).containsExactly(3, 2, 3);
            second.close();
            try (Cores.Claim next = Cores.claim(cores, folder).orElseThrow()) {
                assertThat(next.core()).isEqualTo(2);
            }
        }
    }
}
