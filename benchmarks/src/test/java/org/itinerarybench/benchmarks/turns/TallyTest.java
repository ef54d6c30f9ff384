package org.itinerarybench.benchmarks.turns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.itinerarybench.benchmarks.worker.Turn;
import org.itinerarybench.formats.internal.jmh.OwnMetric;
import org.itinerarybench.formats.internal.results.SeedSample;
import org.junit.jupiter.api.Test;

class TallyTest {
    private static Turn turn(double millis, double compiling, double... shortest) {
        return new Turn(
                1e6 * millis,
                1e6 * millis,
                0,
                false,
                compiling,
                new Turn.Memory(100, 0, 0),
                Arrays.stream(shortest).boxed().toList());
    }

    @Test
    void aSlowSeedAndARareCostStayInTheMean() {
        Tally tally = new Tally(new SeedSample(0, 2, 2), 1);
        for (double millis : new double[] {1, 9, 1, 9, 7, 9}) {
            tally.add(turn(millis, 0, 1), 1e6 * millis, false);
        }
        assertThat(tally.score(2, true).seeds().millis()).containsExactly(3.0, 9.0);
        assertThat(tally.score(2, true).iterations().stream()
                        .mapToDouble(Double::doubleValue)
                        .average()
                        .orElseThrow())
                .isCloseTo(6, within(1e-9));
    }

    @Test
    void turnsAreLeftOutForTheirCauseAndCountedAndEverySeedKeepsItsWeight() {
        Tally tally = new Tally(new SeedSample(0, 2, 2), 1);
        tally.add(turn(50, 1, 1), 50e6, false);
        tally.add(turn(4, 0, 1), 4e6, true);
        tally.add(turn(2, 0, 1), 2e6, false);
        tally.add(turn(4, 0, 1), 4e6, true);
        tally.add(turn(30, 0, 1), 30e6, true);
        Tally.Score score = tally.score(1, true);
        assertThat(score.millis()).isEqualTo(3);
        assertThat(Stream.of(OwnMetric.TURNS, OwnMetric.COMPILING, OwnMetric.CONTENDED, OwnMetric.CORRECTED)
                        .map(score::metric))
                .containsExactly(5.0, 1.0, 1.0, 2.0);
    }

    @Test
    void aTurnKeepsItsCollectionsAndSleepsButNotItsWaitsForTheCoreOrTheJit() {
        Turn.Memory none = new Turn.Memory(0, 0, 0);
        assertThat(new Turn(10, 4, 0, false, 0, none, List.of()).own()).isEqualTo(4);
        assertThat(new Turn(10, 4, 1, true, 2, none, List.of()).own()).isEqualTo(7);
    }

    @Test
    void aSampleOfSlowSeedsMovesOnFromRoundToRound() {
        assertThat(SeedSample.of(30, 1, 1000, 2)).isEqualTo(new SeedSample(0, 30, 30));
        assertThat(SeedSample.of(30, 100, 800, 3)).isEqualTo(new SeedSample(16, 8, 30));
    }

    @Test
    void seatsFollowTheHeapAndThreadedCollectorsGetNone() {
        assertThat(TurnLimits.seats(List.of("-Xms256m", "-Xmx1g"), 6L << 30)).isEqualTo(4);
        assertThat(TurnLimits.ofFlags(List.of("-XX:+UseSerialGC"))).isEmpty();
        assertThat(TurnLimits.ofFlags(List.of("-XX:+UseG1GC"))).isPresent();
    }
}
