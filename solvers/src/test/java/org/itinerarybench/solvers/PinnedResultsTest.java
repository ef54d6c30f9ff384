package org.itinerarybench.solvers;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Stored results name only a seed, so a seed must keep giving the itinerary that it gave when they were made. */
class PinnedResultsTest {
    private static final Map<String, Problem> PROBLEMS = Map.of("fitness", town(), "score", tour());

    /** Built here, so that a change to the shared test problems cannot move the pins. */
    private static Problem town() {
        Rng random = new Rng(1);
        Problem.Builder builder = Problem.builder();
        for (int i = 0; i < 40; i++) {
            builder.venue(2 + random.nextInt(31) / 10.0, 20 + 5 * random.nextInt(20));
        }
        double[][] minutes = new double[41][41];
        for (double[] row : minutes) {
            Arrays.setAll(row, unused -> 3 + random.nextInt(40));
        }
        return builder.commutes(minutes).build();
    }

    private static Problem tour() {
        Rng random = new Rng(2);
        Problem.Builder builder = Problem.builder().day(220).returns(true).objective(Objective.SCORE);
        for (int i = 0; i < 24; i++) {
            builder.venue(1 + random.nextInt(100), 0);
        }
        int[] x = new int[25];
        int[] y = new int[25];
        Arrays.setAll(x, unused -> random.nextInt(100));
        Arrays.setAll(y, unused -> random.nextInt(100));
        return builder.symmetricCommutes((a, b) -> (int) Math.round(StrictMath.hypot(x[a] - x[b], y[a] - y[b])))
                .build();
    }

    @ParameterizedTest(name = "{0} on {1}, {2}, seed {3}")
    @CsvFileSource(resources = "pinned-results.csv", numLinesToSkip = 1)
    void aSeedGivesItsReleasedResult(
            String solver, String problem, String budget, long seed, long evaluations, String stops) {
        Result result = Algorithm.named(solver).run(PROBLEMS.get(problem), Budget.parse(budget), seed);
        String run = String.join(", ", solver, problem, budget, Long.toString(seed)) + ", ";
        String found = Arrays.stream(result.stops()).mapToObj(Integer::toString).collect(joining(" "));
        assertThat(run + result.evaluations() + ", " + found)
                .as(
                        "%s no longer gives this seed's result. If that is an accident, undo it. If it is deliberate, put the"
                                + " new row in pinned-results.csv and gate's output in the commit message",
                        solver)
                .isEqualTo(run + evaluations + ", " + stops);
    }
}
