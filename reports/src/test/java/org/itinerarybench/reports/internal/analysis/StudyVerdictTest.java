package org.itinerarybench.reports.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.formats.internal.results.Status;
import org.junit.jupiter.api.Test;

class StudyVerdictTest {
    @Test
    void aConclusionHoldsFailsOrStaysUndecided() {
        Evidence evidence = new Evidence();
        // pso is clearly best and sa, not ga, clearly worst. All spreads are equal, and nothing was timed.
        Map.of("pso", 50, "aco", 40, "ts", 30, "ga", 20, "sa", 10).forEach((algorithm, level) -> {
            Cell cell = new Cell("d", algorithm, null, "native", "");
            evidence.samples.put(
                    cell,
                    IntStream.range(0, 20)
                            .mapToObj(run -> new Sample(
                                    cell,
                                    run,
                                    "",
                                    Status.OK,
                                    level + run % 4,
                                    1,
                                    1,
                                    "",
                                    false,
                                    "",
                                    1,
                                    "",
                                    "",
                                    Double.NaN))
                            .toList());
        });
        List<StudyVerdict> verdicts = StudyVerdict.of(Block.of(evidence).get(0));
        assertThat(verdicts)
                .extracting(StudyVerdict::verdict)
                .containsExactly("held", "did not hold", "undecided", "not tested", "not tested", "undecided");
        assertThat(verdicts.get(1).evidence()).isEqualTo("contradicted by sa");
    }

    @Test
    void aTestThatTheEstimateContradictsDecidesNothing() {
        Evidence evidence = new Evidence();
        // aco has the least standard deviation, but the others are nearer to their medians in most runs.
        for (String algorithm : List.of("pso", "aco", "ts", "ga", "sa")) {
            Cell cell = new Cell("d", algorithm, null, "native", "");
            evidence.samples.put(
                    cell,
                    IntStream.range(0, 200)
                            .mapToObj(run -> new Sample(
                                    cell,
                                    run,
                                    "",
                                    Status.OK,
                                    20 + (algorithm.equals("aco") ? 2 * (run % 2) : run < 6 ? 10 : 0),
                                    1,
                                    1,
                                    "",
                                    false,
                                    "",
                                    1,
                                    "",
                                    "",
                                    Double.NaN))
                            .toList());
        }
        assertThat(StudyVerdict.of(Block.of(evidence).get(0)).get(2).verdict()).isEqualTo("undecided");
    }
}
