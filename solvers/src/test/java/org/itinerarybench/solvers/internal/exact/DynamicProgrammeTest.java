package org.itinerarybench.solvers.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.itinerarybench.solvers.Algorithm;
import org.itinerarybench.solvers.Budget;
import org.itinerarybench.solvers.Objective;
import org.itinerarybench.solvers.Problem;
import org.itinerarybench.solvers.Result;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks {@code exact} beyond the reach of brute force. The programme reads raw numbers, never a {@link Problem}. */
class DynamicProgrammeTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    @ParameterizedTest
    @CsvSource({"FITNESS, false", "FITNESS, true", "SCORE, false", "SCORE, true"})
    void exactFindsTheSameOptimum(Objective objective, boolean returns) {
        for (int seed = 0; seed < 18; seed++) {
            Town town = new Town(seed, 14 + seed % 3, objective, returns);
            Result result = Algorithm.named("exact").run(town.problem(), Budget.NATIVE, 0);
            assertThat(result.value()).as("seed %d", seed).isPositive().isCloseTo(town.optimum(), within(1e-9));
            assertThat(result.claimedOptimal()).as("seed %d", seed).isTrue();
        }
    }

    /** Each leg is drawn by itself, so directions differ, detours can be shorter, and some links are one-way. */
    private static final class Town {
        private final int venues;
        private final Objective objective;
        private final boolean returns;
        private final int day;
        private final double[] ratings;
        private final double[] durations;
        private final double[][] legs;

        Town(int seed, int venues, Objective objective, boolean returns) {
            Random random = new Random(seed);
            this.venues = venues;
            this.objective = objective;
            this.returns = returns;
            day = 200 + random.nextInt(250);
            ratings = new double[venues + 1];
            durations = new double[venues + 1];
            legs = new double[venues + 1][venues + 1];
            // The fitness bound rounds to the durations' common divisor.
            int grain = seed % 2 == 0 ? 1 : 15;
            Arrays.setAll(ratings, unused -> 1 + random.nextInt(41) / 10.0);
            Arrays.setAll(durations, unused -> grain * random.nextInt(90 / grain));
            for (double[] row : legs) {
                Arrays.setAll(row, unused -> random.nextInt(5) == 0 ? NEVER : random.nextInt(70));
            }
        }

        Problem problem() {
            Problem.Builder builder =
                    Problem.builder().day(day).returns(returns).objective(objective);
            for (int venue = 1; venue <= venues; venue++) {
                builder.venue(ratings[venue], durations[venue]);
            }
            return builder.startScore(ratings[0]).commutes(legs).build();
        }

        /** Under both objectives a set of stops is best visited in the order with the least commute. */
        double optimum() {
            double[][] leastCommute = new double[1 << venues][venues + 1];
            for (double[] byLastStop : leastCommute) {
                Arrays.fill(byLastStop, NEVER);
            }
            leastCommute[0][0] = 0;
            double best = 0;
            for (int set = 1; set < leastCommute.length; set++) {
                double rating = 0;
                double visit = 0;
                for (int venue = 1; venue <= venues; venue++) {
                    if ((set & bit(venue)) != 0) {
                        rating += ratings[venue];
                        visit += durations[venue];
                    }
                }
                double commute = NEVER;
                for (int last = 1; last <= venues && visit <= day; last++) {
                    if ((set & bit(last)) != 0) {
                        leastCommute[set][last] = arrival(leastCommute[set - bit(last)], last);
                        commute = Math.min(commute, leastCommute[set][last] + (returns ? legs[last][0] : 0));
                    }
                }
                if (visit + commute <= day) {
                    double fitness = rating / Integer.bitCount(set) * (visit / day) / (1 + commute / day);
                    best = Math.max(best, objective == Objective.SCORE ? ratings[0] + rating : fitness);
                }
            }
            return best;
        }

        private double arrival(double[] commuteByLastStop, int venue) {
            double least = NEVER;
            for (int from = 0; from <= venues; from++) {
                least = Math.min(least, commuteByLastStop[from] + legs[from][venue]);
            }
            return least;
        }

        private static int bit(int venue) {
            return 1 << (venue - 1);
        }
    }
}
