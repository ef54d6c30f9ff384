package org.itinerarybench.reports.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.results.Factors;
import org.junit.jupiter.api.Test;

class PairedTrialTest {
    private static PairedTrial trial(int benchmarks, double... ratios) {
        PairedTrial trial = new PairedTrial(new Factors.Named("m"), 0.05, benchmarks);
        Arrays.stream(ratios).forEach(ratio -> trial.add(ratio, 10, false));
        return trial;
    }

    @Test
    void theLastLookHasHalfOfTheBenchmarksShareOfTheErrorRate() {
        Comparison found = trial(5, 1.9, 2, 4 / 1.9).conclusion();
        // The logs are log(2) and log(2 / 1.9) to each side. At 5% / 5 / 2, SciPy's t.ppf(0.9975, 2) is 14.0890473.
        double reach = Math.pow(2 / 1.9, 14.0890473 / Math.sqrt(3));
        assertThat(new double[] {
                    found.oldValue(),
                    found.newValue(),
                    found.ratio().low(),
                    found.ratio().high()
                })
                .containsExactly(new double[] {10, 20, 2 / reach, 2 * reach}, within(1e-6));
        assertThat(found.note()).isEqualTo("3 pairs of JVMs.");
    }

    @Test
    void twoPairsAreTooFew() {
        Comparison found = trial(1, 2, 2).conclusion();
        assertThat(found.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(found.note()).contains("--max-time");
    }

    @Test
    void itSettlesOnlyAtALookAndThenStaysSettled() {
        assertThat(trial(1, 2, 2, 2).settled()).isFalse();
        assertThat(trial(1, 2, 2, 2, 2).settled()).isTrue();
        assertThat(trial(1, 2, 2, 2, 2, 0.1, 0.1).conclusion().verdict()).isEqualTo(Verdict.REGRESSED);
    }

    @Test
    void overloadMakesABorderlineChangeInconclusiveButNotAClearOne() {
        assertThat(Stream.of(1.055, 1.5).map(ratio -> {
                    PairedTrial trial = new PairedTrial(new Factors.Named("b"), 0.05, 1);
                    DoubleStream.of(0.99, 1.01, 0.995, 1.005, 1).forEach(noise -> trial.add(ratio * noise, 1, true));
                    return trial.conclusion().verdict();
                }))
                .containsExactly(Verdict.INCONCLUSIVE, Verdict.REGRESSED);
    }
}
