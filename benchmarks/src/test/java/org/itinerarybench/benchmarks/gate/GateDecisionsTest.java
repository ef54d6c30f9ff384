package org.itinerarybench.benchmarks.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.execution.Progress;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.reports.internal.compare.GateJudge;
import org.itinerarybench.reports.internal.compare.Outcome;
import org.itinerarybench.reports.internal.compare.Thresholds;
import org.itinerarybench.reports.internal.compare.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The gate's schedule and verdicts on a simulated clock, with noise of a known size. */
class GateDecisionsTest {
    private static final double[] SLOWDOWNS = {0.001, 0.5, 1, 1.03, 1.06, 1.1, 1.3, 2, 3, 10, 118, 1000};

    /** A gate whose first benchmark is slower by a factor, and whose others are unchanged. */
    private static final class Simulated {
        long now;
        final Outcome outcome;
        final List<GateJudge.Row> rows = new ArrayList<>();

        Simulated(double slowdown, int benchmarks, String threshold, double noise, Duration limit, long seed) {
            this(slowdown, benchmarks, threshold, noise, limit, seed, Long.MAX_VALUE);
        }

        Simulated(
                double slowdown,
                int benchmarks,
                String threshold,
                double noise,
                Duration limit,
                long seed,
                long deadline) {
            GateJudge judge = new GateJudge(benchmarks, new Thresholds(List.of(threshold)));
            SplittableRandom random = new SplittableRandom(seed);
            List<Contest> contests = IntStream.range(0, benchmarks)
                    .mapToObj(i -> contest(
                            judge.row(new Factors.Named("b" + i)), i == 0 ? slowdown : 1, noise, random.split()))
                    .toList();
            try (Progress progress = new Progress(new PrintWriter(Writer.nullWriter()))) {
                new Scheduler(
                                new Terms(new Thresholds(List.of(threshold)), limit, false, Set.of(), 1),
                                () -> now,
                                () -> now > deadline,
                                progress)
                        .run(contests, judge);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            outcome = judge.outcome("old", "new", Outcome.Origin.NONE, List.of(), List.of());
        }

        private Contest contest(GateJudge.Row row, double slowdown, double noise, SplittableRandom random) {
            rows.add(row);
            return new Contest(row) {

                @Override
                public double begin() {
                    now += (long) (1e9 * (1 + 0.3 * slowdown));
                    return slowdown;
                }

                @Override
                public boolean timed() {
                    return true;
                }

                @Override
                public void addPair() {
                    if (row.needsPlain()) {
                        now += (long) 2e9;
                        row.addPlain(1, slowdown * Math.exp(noise * random.nextGaussian()));
                        return;
                    }
                    now += (long) (1e9 * (2 + 0.3 * slowdown));
                    // One pair in ten meets a burst.
                    double error = noise * random.nextGaussian() * (random.nextInt(10) == 0 ? 3 : 1);
                    row.add(new GateJudge.Pair(1, slowdown * Math.exp(error), 0, 0, 0, true, false));
                }
            };
        }
    }

    /** The share of gates in which no benchmark whose name starts with {@code watched} is called regressed. */
    private static double passing(
            String watched,
            double slowdown,
            int benchmarks,
            String threshold,
            double noise,
            Duration limit,
            int gates) {
        return IntStream.range(0, gates)
                        .filter(seed -> new Simulated(slowdown, benchmarks, threshold, noise, limit, seed)
                                .outcome.comparisons().stream()
                                        .noneMatch(row ->
                                                row.name().startsWith(watched) && row.verdict() == Verdict.REGRESSED))
                        .count()
                / (double) gates;
    }

    static Stream<Arguments> conditions() {
        return Stream.of(0.003, 0.03, 0.3, 1.0)
                .flatMap(noise -> Stream.of(Duration.ofNanos(1), Terms.TIME_EACH, Duration.ofMinutes(3))
                        .map(limit -> Arguments.of(noise, limit)));
    }

    @ParameterizedTest
    @MethodSource("conditions")
    void falseAlarmsStayWithinFivePercentEvenWithoutAThreshold(double noise, Duration limit) {
        assertThat(passing("b", 1, 1, "0%", noise, limit, 400)).isGreaterThanOrEqualTo(0.95);
        assertThat(passing("b", 1, 8, "0%", noise, limit.multipliedBy(8), 60)).isGreaterThanOrEqualTo(0.95);
    }

    @ParameterizedTest
    @MethodSource("conditions")
    void aWorseSlowdownIsNeverLikelierToPass(double noise, Duration limit) {
        for (int benchmarks : List.of(1, 3)) {
            double milder = 1;
            for (double slowdown : SLOWDOWNS) {
                double chance = passing("b0", slowdown, benchmarks, "5%", noise, limit.multipliedBy(benchmarks), 50);
                assertThat(chance)
                        .as("%s times as slow, among %d", slowdown, benchmarks)
                        // One gate in the fifty may have raised a false alarm on the milder one.
                        .isLessThanOrEqualTo(milder + 0.021);
                milder = chance;
            }
            assertThat(milder).isLessThanOrEqualTo(noise < 1 ? 0 : 0.02);
        }
    }

    @Test
    void withNoTimeEveryBenchmarkStillGetsAnIntervalAndTheResultSaysWhatThatTook() {
        Simulated gate = new Simulated(1000, 600, "5%", 0.3, Duration.ofNanos(1), 1);

        assertThat(gate.outcome.comparisons())
                .filteredOn(row -> row.metric().equals("time"))
                .allMatch(row -> row.ratio().hasInterval());
        assertThat(gate.outcome.tally()).startsWith("1 regressed");
        assertThat(gate.outcome.warnings()).singleElement().asString().contains("past its --max-time");
    }

    @Test
    void aDeadlineIsKeptAndWhatItCutsShortNeverPasses() {
        for (long seconds : new long[] {0, 1, 10, 60, 200, 400, 100_000}) {
            Simulated gate = new Simulated(1, 30, "5%", 0.01, Duration.ofNanos(1), seconds, seconds * 1_000_000_000);
            IntSummaryStatistics pairs = gate.rows.stream()
                    .mapToInt(row -> row.pairs() + row.plainPairs())
                    .summaryStatistics();

            assertThat(gate.now / 1e9).isLessThan(seconds + 4.0);
            assertThat(pairs.getMax() - pairs.getMin()).isLessThanOrEqualTo(1);
            assertThat(gate.rows).isSortedAccordingTo(Comparator.comparingInt(row -> -row.pairs()));
            assertThat(gate.outcome.comparisons())
                    .filteredOn(row -> row.verdict() == Verdict.MISSING)
                    .hasSize((int) gate.rows.stream()
                            .filter(row -> row.plainPairs() == 0)
                            .count());
            assertThat(gate.outcome.lacking()).isEqualTo(seconds < 400);
        }
    }

    @Test
    void timeGoesToWhatIsUndecidedAndEndsAtTheLimit() {
        Simulated gate = new Simulated(1.05, 3, "5%", 0.004, Duration.ofMinutes(2), 3);
        Simulated blunt = new Simulated(1, 3, "0%", 0.03, Duration.ofMinutes(2), 1);

        assertThat(gate.rows.subList(1, 3))
                .allMatch(row -> row.pairs() < gate.rows.get(0).pairs());
        assertThat(blunt.now / 1e9).isBetween(117.0, 123.0);
        assertThat(blunt.outcome.warnings()).isEmpty();
    }

    @Test
    void aSampleOfSlowRunsNeverHidesACostOnAFewSeeds() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            double millis = Math.pow(10, random.nextDouble(-2, 4));
            double[] before =
                    random.doubles(100).map(x -> millis * (0.8 + 0.4 * x)).toArray();
            double factor = Math.pow(10, random.nextDouble(0, 3));
            double[] even = Arrays.stream(before)
                    .map(time -> time * factor * random.nextDouble(0.7, 1.4))
                    .toArray();
            double[] uneven = before.clone();
            random.ints(1 + random.nextInt(60), 0, 100).forEach(seed -> uneven[seed] = before[seed] * (5 + factor));

            assertThat(TimedSeeds.sample(before, uneven, 0.05)).isEqualTo(100);
            int sample = TimedSeeds.sample(before, even, 0.05);
            assertThat(sample).isBetween(5, 100);
            assertThat(sample * millis * factor).isLessThan(Math.max(1700, 5.1 * millis * factor));
            assertThat(sample == 100 || millis * factor > 12).isTrue();
        }
    }
}
