package org.itinerarybench.timing.internal.system;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeapsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "MEM_PER_NODE=700 | 700",
                "MEM_PER_CPU=700 | 700",
                "MEM_PER_CPU=700 CPUS_ON_NODE=4 CPUS_PER_TASK=2 | 2800",
                "MEM_PER_CPU=700 JOB_CPUS_PER_NODE=3(x2),8 | 2100",
                "MEM_PER_CPU=700 CPUS_PER_TASK=2 | 1400",
                "MEM_PER_NODE=0 | 8796093022207",
                "MEM_PER_CPU=much | 8796093022207",
                "MEM_PER_CPU=999999999 CPUS_ON_NODE=999999999 | 8796093022207"
            })
    void slurmsLimitIsReadHoweverItWasAskedFor(String variables, long megabytes) {
        assertThat(Heaps.slurmBytes(Stream.of(variables.split(" ", -1))
                                .map(pair -> pair.split("=", 2))
                                .collect(toMap(pair -> "SLURM_" + pair[0], pair -> pair[1])))
                        >> 20)
                .isEqualTo(megabytes);
    }

    @Test
    void theLargestHeapDecidesHowManyFit() {
        assertThat(Heaps.fitting(List.of("-Xms256m", "-Xmx256m"), 700L << 20)).isOne();
        assertThat(Heaps.fitting(List.of("-Xmx256m", "-Xmx2G"), 16L << 30)).isEqualTo(6);
        assertThat(Heaps.fitting(List.of("-Xmx256m"), -1)).isZero();
    }
}
