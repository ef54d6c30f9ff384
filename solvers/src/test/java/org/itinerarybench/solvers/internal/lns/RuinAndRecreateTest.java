package org.itinerarybench.solvers.internal.lns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.itinerarybench.solvers.Algorithm;
import org.itinerarybench.solvers.Budget;
import org.itinerarybench.solvers.Objective;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Problems;
import org.itinerarybench.solvers.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RuinAndRecreateTest {
    private static final int VENUES = 18;

    @ParameterizedTest
    @EnumSource(Objective.class)
    void usuallyFindsTheOptimumDespiteAwkwardCommutes(Objective objective) {
        assertUsuallyOptimal(seed ->
                Problems.awkward(seed, VENUES).day(360).objective(objective).build());
    }

    @Test
    void usuallyFindsTheOptimumOfATourInThePlane() {
        assertUsuallyOptimal(seed -> Problems.orienteering(seed, VENUES, 220));
    }

    /** The limits leave room for other random draws. One iteration solves under half, with mean gaps of 5% or more. */
    private static void assertUsuallyOptimal(IntFunction<Problem> problems) {
        double[] gaps = new double[20];
        for (int seed = 0; seed < gaps.length; seed++) {
            Problem problem = problems.apply(seed);
            Result optimum = Algorithm.named("exact").run(problem, Budget.NATIVE, 0);
            Result found = Algorithm.named("lns").run(problem, Budget.evaluations(60_000), seed);
            assertThat(optimum.claimedOptimal()).isTrue();
            gaps[seed] = 1 - found.value() / optimum.value();
        }
        assertThat(Arrays.stream(gaps).filter(gap -> gap == 0).count())
                .as("optima among the gaps %s", Arrays.toString(gaps))
                .isGreaterThanOrEqualTo(14);
        assertThat(Arrays.stream(gaps).average().orElseThrow())
                .as("mean of the gaps %s", Arrays.toString(gaps))
                .isBetween(0.0, 0.03);
    }
}
