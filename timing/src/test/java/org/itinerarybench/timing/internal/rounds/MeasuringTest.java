package org.itinerarybench.timing.internal.rounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.itinerarybench.timing.internal.rounds.ScriptedMachine.MS;
import static org.itinerarybench.timing.internal.rounds.ScriptedMachine.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.timing.internal.rounds.ForkResult.Measurement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What rounds measure, on machines whose truth is known. */
class MeasuringTest {
    private static final Effort USUAL = new Effort(400 * MS, 400 * MS, 5000 * MS, 4);

    private static List<Measurement> round(ScriptedMachine machine, Effort effort, int seeds, String... labels) {
        List<Benchmark> benchmarks =
                Stream.of(labels).map(label -> benchmark(label, seeds)).toList();
        try {
            return machine
                    .rounds(effort, TimingMethod.ONE_CORE, TimingMethod.FORKS, benchmarks)
                    .run(1, benchmarks)
                    .stream()
                    .map(Measurement.class::cast)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static DoubleSummaryStatistics over(int machines, ToDoubleFunction<ScriptedMachine> trial) {
        return IntStream.range(0, machines)
                .mapToObj(ScriptedMachine::new)
                .mapToDouble(trial)
                .summaryStatistics();
    }

    @Test
    void everySeedWeighsTheSameFromMicrosecondsToSeconds() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            double scale = Math.pow(10, random.nextDouble(-2, 3));
            double[] costs = random.doubles(1 + random.nextInt(40))
                    .map(x -> scale * (0.1 + 20 * Math.pow(x, 8)))
                    .toArray();
            ScriptedMachine machine = new ScriptedMachine(trial);
            machine.rivalry = machine.switching(0, 0.3);
            machine.script("a", (call, seed) -> costs[seed]);
            Effort effort = new Effort(
                    random.nextInt(3) * 50 * MS,
                    random.nextDouble(1, 300) * MS,
                    Double.POSITIVE_INFINITY,
                    1 + random.nextInt(9));
            Measurement found = round(machine, effort, costs.length, "a").get(0);

            double mean = Arrays.stream(costs).average().orElseThrow() * MS;
            // A clean turn may hold stalls of 2%, but no value is below the truth. Long calls may have kept their
            // waits.
            double waits = found.turns().waitShare();
            assertThat(found.values())
                    .hasSizeBetween(1, effort.values())
                    .allMatch(value -> value.nanos() / mean > 1 - 1e-9);
            assertThat(found.nanos() * (1 - waits)).isCloseTo(mean, withinPercentage(2.1));
            for (int seed = 0; waits == 0 && seed < costs.length; seed++) {
                assertThat(found.seeds().nanos().get(seed)).isCloseTo(costs[seed] * MS, withinPercentage(2.1));
            }
            assertThat(found.memory().bytes()).isCloseTo(48, within(1e-6));
        }
    }

    @Test
    void twoSpeedsAndBurstsOfNoiseCancelInARatio() {
        DoubleSummaryStatistics ratios = over(200, machine -> {
            machine.slowness = machine.switching(1, 1.9);
            machine.rivalry = machine.switching(0, 0.3);
            machine.script("base", (call, seed) -> 0.3);
            machine.script("longer", (call, seed) -> 0.33);
            List<Measurement> both = round(machine, USUAL, 30, "base", "longer");
            return both.get(1).nanos() / both.get(0).nanos();
        });
        assertThat(ratios.getAverage()).isCloseTo(1.1, within(0.004));
        assertThat(List.of(ratios.getMin(), ratios.getMax()))
                .allSatisfy(ratio -> assertThat(ratio).isCloseTo(1.1, withinPercentage(7)));
    }

    @Test
    void aBurstOfNoiseIsWaitedOutSoThatValuesAreJmhsOwn() {
        ScriptedMachine machine = new ScriptedMachine(1);
        machine.rivalry = time -> time > 1200 && time < 3000 ? 1 : 0;
        machine.script("a", (call, seed) -> 1);
        machine.script("b", (call, seed) -> 2);
        assertThat(round(machine, USUAL, 10, "a", "b")).allSatisfy(found -> {
            assertThat(found.turns().retaken().contended()).isPositive();
            assertThat(found.values()).allMatch(value -> value.corrected() == 0 && value.nanos() == value.scored());
        });
    }

    @Test
    void whereNoCleanTurnCanBeHadTheValueIsCorrectedAndMarked() {
        double millis = 0.1;
        ScriptedMachine machine = new ScriptedMachine(1);
        machine.rivalry = unused -> 1;
        machine.script("a", (call, seed) -> millis);
        Measurement found = round(machine, USUAL, 5, "a").get(0);
        assertThat(found.nanos()).isCloseTo(millis * MS, withinPercentage(0.01));
        assertThat(found.values()).allMatch(value -> value.corrected() > 0 && value.scored() > 3 * value.nanos());
        assertThat(found.turns().overloaded()).isTrue();
        // The work itself takes four times as long there. Waiting for a free core adds a bounded time.
        assertThat(machine.now).isLessThan(8 * (800 + 6 * millis) + 5000);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "3, 0", "0, 0.02", "0, 0.1", "3, 0.1", "0, 1"})
    void aRareCostCountsWhateverCompilesInItOrDisturbsIt(double compiling, double rivalry) {
        DoubleSummaryStatistics means = over(100, machine -> {
            machine.rivalry = unused -> rivalry;
            machine.script("a", (call, seed) -> call % 47 == 46 ? 24 : 0.5).compiling =
                    call -> call % 47 == 46 ? compiling : 0;
            return round(machine, USUAL, 5, "a").get(0).nanos() / MS;
        });
        assertThat(means.getAverage()).isCloseTo(1, withinPercentage(6));
    }

    @ParameterizedTest
    @CsvSource({"WORKS, 20", "WORKS, 20000", "WATCHES_THE_CLOCK, 50", "WATCHES_THE_CLOCK, 2", "SLEEPS, 0.1"})
    void ifOneForksCorrectionIsInDoubtNoneIsCorrected(String kind, double millis) {
        ScriptedMachine machine = new ScriptedMachine(1);
        machine.rivalry = unused -> 1;
        machine.script("quick", (call, seed) -> 0.1);
        ScriptedMachine.Script doubtful = machine.script("doubtful", (call, seed) -> millis);
        doubtful.deadline = kind.equals("WATCHES_THE_CLOCK");
        doubtful.asleep = kind.equals("SLEEPS") ? 0.5 : 0;
        List<Measurement> both = round(machine, USUAL, 5, "quick", "doubtful");
        assertThat(both.get(1).nanos()).isGreaterThanOrEqualTo(millis * MS);
        assertThat(both).allSatisfy(found -> {
            assertThat(found.values()).allMatch(value -> value.corrected() == 0 && value.nanos() == value.scored());
            assertThat(found.turns().waitShare()).isGreaterThan(0.5);
            assertThat(found.turns().overloaded()).isTrue();
        });
    }

    @Test
    void aDeadlineIsKeptEvenIfOtherSeedsCanBeCorrected() {
        assertThat(over(50, machine -> {
                            machine.rivalry = unused -> 0.2;
                            machine.script("a", (call, seed) -> seed == 0 ? 50 : 1).deadline = true;
                            return round(machine, USUAL, 10, "a").get(0).nanos() / MS;
                        })
                        .getMin())
                .isGreaterThanOrEqualTo((50 + 9) / 10.0);
    }

    @Test
    void aTurnInWhichTheJitCompiledALittleIsTakenAgain() {
        ScriptedMachine machine = new ScriptedMachine(1);
        machine.script("a", (call, seed) -> 1).compiling = call -> call == 800 ? 40 : 0;
        Measurement found = round(machine, USUAL, 10, "a").get(0);
        assertThat(found.values()).allMatch(value -> value.scored() == MS && value.corrected() == 0);
        assertThat(found.turns().retaken()).isEqualTo(new ForkResult.Retaken(0, 1, 0));
    }

    @Test
    void afterMuchCompilingAllForksAreMeasuredAnewSoThatOnlyTheNewCodeCounts() {
        ScriptedMachine machine = new ScriptedMachine(1);
        machine.script("a", (call, seed) -> call < 800 ? 1 : 0.7).compiling = call -> call == 800 ? 180 : 0;
        machine.script("b", (call, seed) -> 1);
        List<Measurement> both = round(machine, USUAL, 10, "a", "b");
        assertThat(both.get(0).values())
                .allSatisfy(value -> assertThat(value.scored()).isCloseTo(0.7 * MS, within(1.0)));
        assertThat(both)
                .allMatch(found -> found.settled() && found.turns().retaken().restarts() == 1);
    }

    @Test
    void aClusterOfBurstsIsSatOutByItsForkAlone() {
        ScriptedMachine machine = new ScriptedMachine(1);
        machine.script("a", (call, seed) -> 1).compiling =
                call -> call >= 800 && call <= 1400 && call % 80 == 0 ? 150 : 0;
        machine.script("b", (call, seed) -> 1);
        assertThat(round(machine, USUAL, 10, "a", "b"))
                .allMatch(found -> found.settled() && found.turns().retaken().restarts() == 1);
    }

    @Test
    void aSmallRareCostIsNotLostWithTheCompilingInIt() {
        ScriptedMachine machine = new ScriptedMachine(1);
        machine.script("a", (call, seed) -> call % 29 == 0 ? 3.9 : 1).compiling = call -> call % 29 == 0 ? 0.5 : 0;
        assertThat(round(machine, USUAL, 5, "a").get(0).nanos()).isCloseTo(1.1 * MS, withinPercentage(2));
    }

    @ParameterizedTest
    @CsvSource({"true, 0, 0", "true, 300, 0", "true, 300, 1", "false, 300, 0"})
    void warmUpMakesItsCallsHoweverLongItStalls(boolean linux, double compiling, double rivalry) {
        ScriptedMachine machine = new ScriptedMachine(1);
        machine.linux = linux;
        machine.rivalry = unused -> rivalry;
        machine.script("a", (call, seed) -> call < 7 ? 25 : 2).compiling = call -> call < 7 ? compiling : 0;
        assertThat(round(machine, USUAL, 10, "a").get(0).setting().warmCalls()).isBetween(200.0, 440.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {300, 500, 1500, 60_000})
    void aSlowFirstCallDoesNotEndTheWarmUp(double millis) {
        ScriptedMachine machine = new ScriptedMachine(1);
        machine.script("a", (call, seed) -> call == 0 ? millis : call < 500 ? 1 : 0.2);

        assertThat(round(machine, USUAL, 30, "a").get(0).setting().warmCalls()).isGreaterThan(400);
    }

    @ParameterizedTest
    @CsvSource({"50, 100", "100, 100", "20, 100", "75, 30", "7, 10"})
    void aPeriodicCostFallsAnywhereInTheMeasurement(int period, double millis) {
        DoubleSummaryStatistics means = over(300, machine -> {
            machine.script("a", (call, seed) -> call % period == period - 1 ? 2 + millis : 2);
            return round(machine, new Effort(400 * MS, 200 * MS, 5000 * MS, 4), 30, "a")
                            .get(0)
                            .nanos()
                    / MS;
        });

        assertThat(means.getAverage()).isCloseTo(2 + millis / period, withinPercentage(8));
    }

    @Test
    void compilingBesideASleepingSolverTakesNothingOffItsTime() {
        ScriptedMachine machine = new ScriptedMachine(1);
        ScriptedMachine.Script sleeper = machine.script("a", (call, seed) -> 2);
        sleeper.asleep = 0.95;
        sleeper.compilingBeside = call -> call % 5 == 0 ? 0.5 : call % 49 == 0 ? 9 : 0;
        sleeper.compiling = call -> call % 100 == 99 ? 30 : 0;

        assertThat(round(machine, USUAL, 10, "a").get(0).values())
                .allMatch(value -> value.corrected() == 0 && value.nanos() >= 2 * MS);
    }

    @Test
    void warmUpWaitsForTheJitButNotForEver() {
        ScriptedMachine machine = new ScriptedMachine(1);
        machine.script("late", (call, seed) -> 1).compiling = call -> call < 700 ? 0.2 : 0;
        machine.script("never", (call, seed) -> 1).compiling = call -> 2;
        List<Measurement> both = round(machine, USUAL, 10, "late", "never");
        assertThat(both.get(0).setting().warmCalls()).isBetween(700.0, 1260.0);
        assertThat(both.get(1).setting().warmCalls()).isBetween(1200.0, 5 * 1640.0);
        assertThat(both).extracting(Measurement::settled).containsExactly(true, false);
    }

    @Test
    void aForkThatStillSpeedsUpHasNotSettledAndTheMachinesChangeIsNotItsOwn() {
        for (int seed = 0; seed < 20; seed++) {
            ScriptedMachine machine = new ScriptedMachine(seed);
            machine.script("cold", (call, unused) -> call < 400 ? 1 : 1 - 0.0006 * Math.min(1200, call - 400));
            machine.script("warm", (call, unused) -> 1);
            assertThat(round(machine, USUAL, 10, "cold", "warm"))
                    .extracting(Measurement::settled)
                    .containsExactly(false, true);
        }
        assertThat(over(200, machine -> {
                            machine.slowness = machine.switching(1, 1.9);
                            machine.script("a", (call, seed) -> 1 + seed);
                            machine.script("b", (call, seed) -> call % 47 == 0 ? 24 : 0.5);
                            machine.script("c", (call, seed) -> 0.1);
                            return round(machine, USUAL, 5, "a", "b", "c").stream()
                                            .allMatch(Measurement::settled)
                                    ? 0
                                    : 1;
                        })
                        .getAverage())
                .isLessThan(0.03);
    }

    @Test
    void onePassGivesOneValueAndNoCopiesOfIt() {
        ScriptedMachine machine = new ScriptedMachine(1);
        Random random = new Random(1);
        machine.script("a", (call, seed) -> random.nextDouble(100, 300));
        assertThat(round(machine, USUAL, 10, "a").get(0).values()).hasSize(1);
        assertThat(round(machine, new Effort(0, 10_000 * MS, 5000 * MS, 3), 10, "a")
                        .get(0)
                        .values())
                .hasSize(3)
                .doesNotHaveDuplicates();
    }

    @Test
    void aSlowBenchmarkTimesASampleThatMovesOn() throws IOException {
        ScriptedMachine machine = new ScriptedMachine(1);
        machine.script("a", (call, seed) -> 2000 + seed);
        List<Benchmark> slow = List.of(benchmark("a", 12));
        Rounds rounds = machine.rounds(USUAL, TimingMethod.ONE_CORE, TimingMethod.FORKS, slow);
        List<Long> seeds = new ArrayList<>();
        for (int round = 1; round <= 3; round++) {
            ((Measurement) rounds.run(round, slow).get(0))
                    .seeds()
                    .nanos()
                    .forEach(nanos -> seeds.add(Math.round(nanos / MS) - 2000));
        }
        assertThat(seeds).containsExactly(0L, 1L, 2L, 3L, 4L, 5L, 6L, 7L, 8L, 9L, 10L, 11L, 0L, 1L, 2L);
    }

    @Test
    void quickTurnsAreSpreadAmongSlowOnesInNoFixedOrder() {
        ScriptedMachine machine = new ScriptedMachine(1);
        machine.script("s", (call, seed) -> 300);
        machine.script("a", (call, seed) -> 1);
        machine.script("b", (call, seed) -> 1);
        round(machine, USUAL, 10, "s", "a", "b");
        assertThat(String.join("", machine.turnsOf))
                .contains("aa", "bb", "ab", "ba")
                .doesNotContainPattern("[ab]{35}|a{3}");
    }

    @Test
    void aWarmUpThatHasBecomeFarSlowerEndsInRealTimeAndIsNotCalledSettled() {
        ScriptedMachine machine = new ScriptedMachine(1);
        machine.script("a", (call, seed) -> call < 3000 ? 0.05 : 20);
        Measurement found = round(machine, USUAL, 1, "a").get(0);
        // The 5,000 calls that it lacks would take 100 s.
        assertThat(machine.now).isLessThan(30_000);
        assertThat(found.nanos()).isEqualTo(20 * MS);
        assertThat(found.turns().counted()).isBetween(15, 25);
        assertThat(found.settled()).isFalse();
    }
}
