package org.itinerarybench.solvers;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Stored results name only a seed, so a seed must keep giving the itinerary that it gave when they were made. */
class PinnedResultsTest {
    private static final Map<String, Problem> PROBLEMS = Map.of(
            "fitness",
            town().build(),
            "score",
            tour().build(),
            "fitness with hours",
            withHours(town(), 40, 480, 1),
            "score with hours",
            withHours(tour(), 24, 220, 1),
            "fitness over days",
            town().days(3).build(),
            "score over days",
            tour().day(110).days(3).build(),
            "fitness with hours over days",
            withHours(town(), 40, 480, 2),
            "score with hours over days",
            withHours(tour(), 24, 220, 2));

    /** Built here, so that a change to the shared test problems cannot move the pins. */
    private static Problem.Builder town() {
        Rng random = new Rng(1);
        Problem.Builder builder = Problem.builder();
        for (int i = 0; i < 40; i++) {
            builder.venue(2 + random.nextInt(31) / 10.0, 20 + 5 * random.nextInt(20));
        }
        double[][] minutes = new double[41][41];
        for (double[] row : minutes) {
            Arrays.setAll(row, unused -> 3 + random.nextInt(40));
        }
        return builder.commutes(minutes);
    }

    private static Problem.Builder tour() {
        Rng random = new Rng(2);
        Problem.Builder builder = Problem.builder().day(220).returns(true).objective(Objective.SCORE);
        for (int i = 0; i < 24; i++) {
            builder.venue(1 + random.nextInt(100), 0);
        }
        int[] x = new int[25];
        int[] y = new int[25];
        Arrays.setAll(x, unused -> random.nextInt(100));
        Arrays.setAll(y, unused -> random.nextInt(100));
        return builder.symmetricCommutes((a, b) -> (int) Math.round(StrictMath.hypot(x[a] - x[b], y[a] - y[b])));
    }

    /** Each venue opens once a day, for a third of the day or more, and is closed on one day in eight. */
    private static Problem withHours(Problem.Builder builder, int venues, int day, int days) {
        Rng random = new Rng(3);
        for (int onDay = 0; onDay < days; onDay++) {
            for (int venue = 1; venue <= venues; venue++) {
                int opens = random.nextInt(day / 2);
                int closes = opens + day / 3 + random.nextInt(day / 3);
                builder.hours(venue, onDay, random.nextInt(8) == 0 ? new double[0] : new double[] {opens, closes});
            }
        }
        return builder.days(days).build();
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
