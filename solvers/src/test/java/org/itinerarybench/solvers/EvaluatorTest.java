package org.itinerarybench.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import org.itinerarybench.solvers.Evaluation.Flaw;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
    private final Problem.Builder oneVenue =
            Problem.builder().venue(4.5, 90.5).commutes(new double[][] {{0, 9.5}, {20.25, 0}});

    @Test
    void aDayFilledExactlyKeepsItsValue() {
        // 4.5 x 90.5 / (100 + 9.5)
        assertThat(oneVenue.day(100).build().evaluate(1).value()).isEqualTo(407.25 / 109.5);
        assertThat(oneVenue.objective(Objective.SCORE).build().evaluate(1).value())
                .isEqualTo(4.5);
    }

    @Test
    void fractionalTimesComeBackInMinutes() {
        // The commute is 9.5 + 20.25.
        assertThat(oneVenue.returns(true).build().evaluate(1))
                .isEqualTo(new Evaluation(407.25 / 509.75, 90.5, 29.75, Flaw.NONE, -1));
    }

    @Test
    void aProblemGivesBackWhatItWasBuiltFrom() {
        Problem open = oneVenue.build();
        assertThat(open.rating(1)).isEqualTo(4.5);
        assertThat(open.returns()).isFalse();
        assertThat(open.symmetric()).isFalse();
        Problem round = oneVenue.returns(true).symmetricCommutes((a, b) -> 5).build();
        assertThat(round.returns()).isTrue();
        assertThat(round.symmetric()).isTrue();
    }
}
