package org.itinerarybench.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TripTest {
    /** Awkward commutes, with split periods that differ by day, closed days, and sometimes an end of its own. */
    private static Problem trip(int seed, int venues, int days) {
        Rng random = new Rng(seed);
        boolean elsewhere = seed % 3 == 0;
        Problem.Builder builder = Problems.awkward(seed, venues)
                .days(days)
                .endsElsewhere(elsewhere)
                .visitsMayOverrun(seed % 4 == 0);
        if (elsewhere) {
            builder.commutes(Stream.generate(() -> DoubleStream.generate(() -> random.nextInt(40))
                            .limit(venues + 2L)
                            .toArray())
                    .limit(venues + 2L)
                    .toArray(double[][]::new));
        }
        for (int venue = 1; venue <= venues && seed % 7 != 0; venue++) {
            for (int day = 0; day < days; day++) {
                builder.hours(
                        venue,
                        day,
                        DoubleStream.generate(() -> random.nextInt(520) - 40)
                                .limit(2L * random.nextInt(3))
                                .sorted()
                                .toArray());
            }
        }
        return builder.build();
    }

    private static double bruteForce(Problem problem, int[] plan) {
        double best = problem.evaluate(plan).value();
        for (int stop = 0; stop <= problem.venues(); stop++) {
            int next = stop;
            if (Arrays.stream(plan).filter(held -> held == next).count()
                    < (next == Problem.NEXT_DAY ? problem.days() - 1 : 1)) {
                best = Math.max(
                        best,
                        bruteForce(
                                problem,
                                IntStream.concat(Arrays.stream(plan), IntStream.of(next))
                                        .toArray()));
            }
        }
        return best;
    }

    @Test
    void theEvaluatorWaitsKeepsVisitsWithinOnePeriodAndAveragesDays() {
        Problem.Builder builder = Problem.builder()
                .venue(4, 60)
                .venue(2, 30)
                .symmetricCommutes((a, b) -> 10)
                .days(2)
                .hours(1, 0, 0, 50, 400, 470)
                .hours(1, 1);
        Problem problem = builder.build();
        assertThat(problem.earliestStart(0, 1, 10)).isEqualTo(400);
        assertThat(problem.evaluate(1).value()).isEqualTo(4.0 * 60 / 490 / 2);
        assertThat(problem.evaluate(1, 2).flaw()).isEqualTo(Evaluation.Flaw.TOO_LONG);
        assertThat(problem.evaluate(2, Problem.NEXT_DAY, 1))
                .extracting(Evaluation::flaw, Evaluation::position)
                .containsExactly(Evaluation.Flaw.CLOSED, 2);
        assertThat(problem.evaluate(2, Problem.NEXT_DAY, 2).flaw()).isEqualTo(Evaluation.Flaw.REPEATED_STOP);
        assertThat(builder.visitsMayOverrun(true)
                        .objective(Objective.SCORE)
                        .build()
                        .evaluate(1, 2)
                        .value())
                .isEqualTo(6);
    }

    @Test
    void exactEqualsBruteForce() {
        for (int seed = 0; seed < 300; seed++) {
            int days = 1 + seed / 2 % 3;
            Problem problem = trip(seed, days == 1 ? 7 : 5, days);
            Result result = Algorithm.named("exact").run(problem, Budget.NATIVE, 1);
            assertThat(result.claimedOptimal()).isTrue();
            assertThat(result.value()).as("seed %d", seed).isCloseTo(bruteForce(problem, new int[0]), within(1e-12));
        }
    }

    @Test
    void aTimelineAgreesWithTheEvaluatorOnEveryInsertion() {
        for (int seed = 0; seed < 200; seed++) {
            Problem problem = trip(seed, 12, 1);
            int[] stops =
                    Algorithm.named("aco").run(problem, Budget.iterations(1), 1).stops();
            int kept = Math.max(0, stops.length - 1);
            Timeline times = new Timeline(problem, 0).load(stops, kept);
            for (int venue = 1; venue <= 12; venue++) {
                for (int position = 0; position <= kept; position++) {
                    List<Integer> longer = new ArrayList<>(
                            Arrays.stream(stops, 0, kept).boxed().toList());
                    if (!longer.contains(venue)) {
                        longer.add(position, venue);
                        assertThat(times.canInsert(position, venue))
                                .isEqualTo(problem.evaluate(longer.stream()
                                                .mapToInt(Integer::intValue)
                                                .toArray())
                                        .feasible());
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ts", "sa", "ga", "pso", "aco", "lns", "ils", "exact"})
    void everySolverKeepsToHoursAndItsBudgetAndRepeats(String name) {
        double sum = 0;
        for (int seed = 0; seed < 60; seed++) {
            Problem problem = trip(seed, 1 + seed / 2, 1 + seed % 4);
            Budget budget = Budget.evaluations(seed % 5 == 0 ? 2 : 3000);
            Result result = Algorithm.named(name).run(problem, budget, seed);
            assertThat(result.evaluation().feasible()).isTrue();
            assertThat(result.evaluations()).isLessThanOrEqualTo(budget.amount());
            assertThat(Algorithm.named(name)
                            .observed()
                            .run(problem, budget, seed)
                            .stops())
                    .isEqualTo(result.stops());
            sum += result.value();
        }
        assertThat(sum).isGreaterThan(100);
    }

    @Test
    void lnsFindsNearlyAllOptimaOfSmallTrips() {
        assertThat(IntStream.range(0, 60)
                        .mapToObj(seed -> trip(seed, 8, 1 + seed % 3))
                        .filter(problem -> Algorithm.named("lns")
                                        .run(problem, Budget.iterations(3000), 1)
                                        .value()
                                < Algorithm.named("exact")
                                                .run(problem, Budget.NATIVE, 1)
                                                .value()
                                        - 1e-9)
                        .count())
                .isLessThanOrEqualTo(4);
    }

    @Test
    void aSolverThatDeclaresNothingGetsDaysOneByOneAndIsRefusedHours() {
        Problem.Builder builder = Problem.builder()
                .venue(1, 60)
                .venue(2, 60)
                .venue(3, 60)
                .symmetricCommutes((a, b) -> 5)
                .days(2);
        assertThat(Problems.asSolver(builder.build(), Budget.NATIVE, search -> search.evaluate(1))
                        .stops())
                .containsExactly(1, Problem.NEXT_DAY, 2);
        assertThatThrownBy(() -> Problems.asSolver(builder.hours(1, 0).build(), Budget.NATIVE, search -> {}))
                .hasMessageContaining("opening hours");
    }
}
