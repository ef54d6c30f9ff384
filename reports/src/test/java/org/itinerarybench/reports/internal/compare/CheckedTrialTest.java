package org.itinerarybench.reports.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.itinerarybench.formats.internal.results.Factors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Turns that may be wrong, and plain forks on a machine that flips between two speeds and has bursts of other work. */
class CheckedTrialTest {
    private static final int GATES = 1000;

    private final Random random = new Random(30);

    /** Negative {@code bursts} are a factor that half of the forks suffer. */
    private double plainly(double millis, double bursts) {
        if (bursts < 0) {
            return plainly(random.nextBoolean() ? millis : -bursts * millis, 0);
        }
        return millis
                * (random.nextInt(3) == 0 ? 1.6 : 1)
                * (1 + bursts * random.nextDouble())
                * Math.exp(0.03 * random.nextGaussian());
    }

    /** With only the pairs that it is owed, and nine of turns. */
    private Comparison gate(double turnsShow, double truth, double level, double bursts) {
        CheckedTrial trial = new CheckedTrial(new Factors.Named("b"), 0.01, 1);
        for (int turns = 0; !trial.settled() && (trial.owed() || (turns < 9 && !trial.needsPlain())); ) {
            if (trial.needsPlain()) {
                trial.addPlain(plainly(level, bursts), plainly(level * truth, bursts));
            } else {
                turns++;
                double speed = plainly(1, 0);
                trial.addTurns(speed, speed * turnsShow * Math.exp(0.004 * random.nextGaussian()), false);
            }
        }
        return trial.conclusion().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        // The turns miss a slowdown, or turn it round.
        "1, 2, 1, 0, 0.9, 1",
        "1, 2, 1, 0.5, 0.9, 1",
        "0.87, 28, 1, 0.5, 1, 1",
        "1, 1000, 1000, 0.5, 1, 1",
        // They see one that plain JMH would not, or plain forks are at another level.
        "3, 1, 1, 0.5, 0, 0.05",
        "1, 1, 4, 0.5, 0, 0.05",
        "1, 1, 1, 2, 0, 0.05",
        // They are right.
        "1.03, 1.03, 1, 0, 0.8, 1",
        "2.2, 2.2, 1, 0.5, 0.97, 1",
        // Every other plain fork takes five times as long, as it does where fresh memory is slow to come by.
        // A t interval does not hold its level there, so wrong turns then lead to more than 5% of alarms.
        "3, 3, 1, -5, 0.95, 1",
        "3, 1, 1, -5, 0, 0.1"
    })
    void alarmsFollowWhatPlainForksWouldShow(
            double turnsShow, double truth, double level, double bursts, double least, double most) {
        long alarms = IntStream.range(0, GATES)
                .filter(unused -> gate(turnsShow, truth, level, bursts).verdict() == Verdict.REGRESSED)
                .count();
        assertThat(alarms / (double) GATES).isBetween(least, most);
    }

    @Test
    void onePlainPairNeverRaisesAnAlarm() {
        CheckedTrial trial = new CheckedTrial(new Factors.Named("b"), 0.05, 1);
        IntStream.range(0, 4).forEach(pair -> trial.addTurns(1, 1 + pair / 1e3, false));
        trial.addPlain(1, 1000);

        assertThat(trial.owed()).isTrue();
        assertThat(trial.conclusion().orElseThrow())
                .matches(found -> found.verdict() == Verdict.INCONCLUSIVE && found.basis() == Comparison.Basis.PLAIN);
    }
}
