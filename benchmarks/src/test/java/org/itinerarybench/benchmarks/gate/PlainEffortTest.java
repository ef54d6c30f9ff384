package org.itinerarybench.benchmarks.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.itinerarybench.timing.internal.jmh.Declared;
import org.junit.jupiter.api.Test;

class PlainEffortTest {
    private static final long SECOND = 1_000_000_000;
    private static final Declared.Phase DEFAULT = new Declared.Phase(5, 10 * SECOND, 1, false);

    private static Declared declared(String mode, Declared.Phase warmUp, Declared.Phase measurement) {
        return new Declared("b", mode, 1, Map.of(), "", List.of(), warmUp, measurement, 0, List.of(), "", Set.of());
    }

    @Test
    void whatIsDeclaredIsDoneUpToTheCapAndAnyCutIsTold() {
        Random random = new Random(30);
        PlainEffort usual = new PlainEffort(null, null);
        for (int trial = 0; trial < 1000; trial++) {
            Declared.Phase phase =
                    new Declared.Phase(1 + random.nextInt(30), (long) Math.pow(10, random.nextDouble(6, 11)), 7, true);
            Declared whole = declared("avgt", phase, phase);
            Declared.Phase done = usual.cut(whole, false, 0).measurement();
            boolean fits = phase.iterations() * phase.nanos() <= 10 * SECOND;

            assertThat(done.equals(phase)).isEqualTo(fits);
            assertThat(done.iterations() * done.nanos()).isBetween(fits ? 1 : 5 * SECOND, 10 * SECOND);
            assertThat(done.nanos()).isEqualTo(Math.min(phase.nanos(), 10 * SECOND));
            assertThat(usual.sentence(whole, usual.cut(whole, false, 0))
                            .filter(text -> text.contains("@Measurement"))
                            .isEmpty())
                    .isEqualTo(fits);
            assertThat(new PlainEffort(PlainEffort.UNCAPPED, null).cut(whole, false, 0))
                    .isEqualTo(whole);
        }
    }

    @Test
    void jmhsDefaultsAreCutFurtherAndSingleShotsNever() {
        PlainEffort usual = new PlainEffort(null, null);
        Declared whole = declared("thrpt", DEFAULT, DEFAULT);
        Declared shots = declared("ss", new Declared.Phase(1000, 0, 1, true), new Declared.Phase(1000, 0, 1, true));

        assertThat(usual.sentence(whole, usual.cut(whole, false, 0)).orElseThrow())
                .contains("warmed up for 1s in place of JMH's 50s", "--plain-time all");
        assertThat(usual.cut(whole, true, 0).warmUp().nanos()).isEqualTo(3 * SECOND);
        assertThat(usual.cut(shots, false, 60.0 * SECOND)).isEqualTo(shots);
    }
}
