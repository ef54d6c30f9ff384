package org.itinerarybench.reports.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.formats.internal.results.Measure;
import org.junit.jupiter.api.Test;

class OutcomeTest {
    private static Outcome outcome(boolean incomplete, Verdict... verdicts) {
        return new Outcome(
                "old",
                "new",
                Arrays.stream(verdicts)
                        .map(verdict -> Comparison.bare(new Factors.Named("m"), Measure.TIME, verdict, ""))
                        .toList(),
                List.of(),
                incomplete);
    }

    @Test
    void verdictsAreCountedWorstFirst() {
        Outcome outcome = outcome(false, Verdict.UNCHANGED, Verdict.REGRESSED, Verdict.UNCHANGED);
        assertThat(outcome.tally()).isEqualTo("1 regressed, 2 unchanged");
        assertThat(outcome.has(Verdict.REGRESSED)).isTrue();
        assertThat(outcome.has(Verdict.IMPROVED)).isFalse();
    }

    @Test
    void itIsLackingWhenSomethingOrEverythingWentUncompared() {
        assertThat(outcome(false, Verdict.UNCHANGED, Verdict.NEW).lacking()).isFalse();
        assertThat(outcome(true, Verdict.UNCHANGED).lacking()).isTrue();
        assertThat(outcome(false, Verdict.UNCHANGED, Verdict.MISSING).lacking()).isTrue();
        assertThat(outcome(false, Verdict.NEW).lacking()).isTrue();
    }
}
