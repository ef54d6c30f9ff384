package org.itinerarybench.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.itinerarybench.solvers.Algorithm;
import org.itinerarybench.solvers.Budget;
import org.itinerarybench.solvers.Objective;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PeersTest {
    /** On a line, with 10 minutes to go and come back: venues 1 and 2 fit, and the richest does not. */
    private final Problem line = Problem.builder()
            .venue(2, 1)
            .venue(3, 1)
            .venue(9, 1)
            .symmetricCommutes((from, to) -> 2 * Math.abs(from - to))
            .day(10)
            .returns(true)
            .objective(Objective.SCORE)
            .build();

    static List<Solver> peers() {
        return List.of(new OrToolsSolver(), new TimefoldSolver(), new JeneticsSolver());
    }

    @ParameterizedTest
    @MethodSource("peers")
    void fillsADayExactly(Solver peer) {
        assertThat(Algorithm.of(peer)
                        .run(line, Budget.time(Duration.ofSeconds(4)), 1)
                        .stops())
                .containsExactlyInAnyOrder(1, 2);
    }

    @ParameterizedTest
    @MethodSource("peers")
    void refusesABudgetThatItCannotCount(Solver peer) {
        assertThatThrownBy(() -> Algorithm.of(peer).run(line, Budget.evaluations(10), 1))
                .hasMessageContaining("time=1s");
    }

    /** Venue 1 opens late on the second day only, 2 in two periods of the first, and 3 never. */
    @Test
    void orToolsKeepsToHoursThatDifferByDay() {
        Problem trip = Problem.builder()
                .venue(2, 10)
                .venue(3, 10)
                .venue(9, 10)
                .symmetricCommutes((from, to) -> from == to ? 0 : 5)
                .day(100)
                .days(2)
                .objective(Objective.SCORE)
                .hours(1, 0)
                .hours(1, 1, 60, 70)
                .hours(2, 0, 0, 12, 40, 55)
                .hours(2, 1)
                .hours(3, 0)
                .hours(3, 1)
                .build();
        assertThat(Algorithm.of(new OrToolsSolver())
                        .run(trip, Budget.time(Duration.ofSeconds(2)), 1)
                        .stops())
                .containsExactly(2, Problem.NEXT_DAY, 1);
    }
}
