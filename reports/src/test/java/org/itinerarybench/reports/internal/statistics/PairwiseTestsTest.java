package org.itinerarybench.reports.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairwiseTestsTest {
    private static final Optional<Integer> ALL = Optional.empty();

    @Test
    void leadersAreThoseThatTheBestDoesNotBeatAfterCorrection() {
        double[] merit = {1, 3, Double.NaN, 2};
        // Holm turns 0.01, 0.03 and 0.5 into 0.03, 0.06 and 0.5.
        PairwiseTests tests = new PairwiseTests(
                merit,
                ALL,
                (a, b) -> new Contrast(b == 1 ? 0.01 : a == 1 ? 0.03 : 0.5, merit[a] > merit[b] ? 1 : 0, 0));
        assertThat(tests.all())
                .extracting(PairwiseTest::first, PairwiseTest::second, PairwiseTest::adjustedP)
                .containsExactly(tuple(0, 1, 0.03), tuple(0, 3, 0.5), tuple(1, 3, 0.06));
        assertThat(tests.order()).containsExactly(1, 3, 0);
        assertThat(tests.leaders()).containsExactly(1, 3);
        assertThat(tests.winner()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0.049, 0.9, 0, false, FIRST_BETTER, false",
        "0.05, 0.9, 0, false, NOT_SEPARATED, false",
        "0.01, 0.1, 0, false, SECOND_BETTER, true",
        "0.2, 0.9, 0.1, false, TOO_FEW, false",
        "0.01, 0.9, 0, true, NO_OVERALL_DIFFERENCE, false",
        "NaN, NaN, 0, false, UNTESTED, false"
    })
    void eachPairHasOneDecision(
            double p, double effect, double leastP, boolean vetoed, PairwiseTest.Decision decision, boolean disputed) {
        PairwiseTests tests = new PairwiseTests(
                new double[] {2, 1}, unused -> true, ALL, (a, b) -> new Contrast(p, effect, leastP), vetoed);
        assertThat(tests.all())
                .extracting(PairwiseTest::decision, PairwiseTest::disputed)
                .containsExactly(tuple(decision, disputed));
        assertThat(tests.winner().isPresent()).isEqualTo(decision == PairwiseTest.Decision.FIRST_BETTER);
    }

    @Test
    void aControlThatIsAbsentLeavesNoTest() {
        assertThat(new PairwiseTests(new double[] {2, 1}, Optional.of(-1), (a, b) -> new Contrast(0, 1, 0)).all())
                .isEmpty();
    }

    @Test
    void aFailureIsWorseThanAnyValueAndRoundingIsNoDifference() {
        assertThat(Loss.places(List.of(
                        Loss.of(300, 1, 1e300, false),
                        Loss.of(3, 0, 0.1 + 0.2, false),
                        Loss.of(3, 0, 0.3, false),
                        Loss.of(3, 3, Double.NaN, false),
                        Loss.of(3, 0, 1e-13, false),
                        Loss.of(3, 0, 0, false))))
                .containsExactly(3, 0, 0, 4, 1, 2);
    }
}
