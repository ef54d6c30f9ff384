package org.itinerarybench.reports.internal.history;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangesTest {
    private static final int SERIES = 200;
    private static final int LENGTH = 40;

    private static List<Changes.Change> changes(double[] logs) {
        return Changes.of(logs, Double.NaN, 0.05, 1);
    }

    private static List<Changes.Change> steps(double[] logs) {
        return changes(logs).stream()
                .filter(change -> change.kind() == Changes.Kind.STEP)
                .toList();
    }

    private static List<Integer> peer(double[] logs) {
        return EDivisive.of(Arrays.stream(logs).map(Math::exp).toArray(), 0.05);
    }

    /** A letter for each commit: a is 100, and each later letter a quarter more. */
    private static double[] series(String levels) {
        return IntStream.range(0, levels.length())
                .mapToDouble(i -> (levels.charAt(i) - 'a') * Math.log(1.25) + (i * 3 % 7 - 3) / 800.0)
                .toArray();
    }

    /** It prints the table in docs/history.md. */
    @Test
    void unchangedSeriesHaveNoStepsAndAStepIsFoundMoreOftenThanByEDivisive() {
        int[] sums = new int[4];
        for (Noise noise : Noise.values()) {
            Random random = new Random(21);
            int[] counts = new int[4];
            for (int i = 0; i < SERIES; i++) {
                int at = LENGTH / 4 + random.nextInt(LENGTH / 2);
                double[] flat = noise.stepped(random, LENGTH, 0, 1);
                double[] stepped = noise.stepped(random, LENGTH, at, 1.1);
                counts[0] += steps(flat).isEmpty() ? 0 : 1;
                counts[1] += peer(flat).isEmpty() ? 0 : 1;
                counts[2] += steps(stepped).stream()
                                .anyMatch(step -> step.from() < at
                                        && at <= step.to()
                                        && step.ratio().value() > 1)
                        ? 1
                        : 0;
                counts[3] += peer(stepped).stream().anyMatch(cut -> Math.abs(cut - at) <= 2) ? 1 : 0;
            }
            System.out.println(noise + " " + Arrays.toString(counts));
            assertThat(counts[0]).as("false steps in %s", noise).isLessThanOrEqualTo(SERIES * 5 / 100);
            assertThat(counts[2])
                    .as("steps found in %s", noise)
                    .isGreaterThanOrEqualTo(SERIES
                            * (EnumSet.of(Noise.MOODS, Noise.DRIFT, Noise.CLOSE_SPEEDS)
                                            .contains(noise)
                                    ? 50
                                    : 90)
                            / 100);
            Arrays.setAll(sums, i -> sums[i] + counts[i]);
        }
        assertThat(sums[0]).isLessThan(sums[1]);
        assertThat(sums[2]).isGreaterThan(sums[3]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            aaaaa                                    | ''
            aabb                                     | ''
            aaabbb                                   | 3
            aaaaaabb                                 | 6
            aaaaacaaaaa                              | ''
            aaaaaccaaaaa                             | ''
            caaaaaaaaa                               | ''
            aaaaacccaaaaa                            | 5 8
            aaaaabbbbbaaaaabbbbb                     | 5 10 15
            aaaabbbbccccddddeeee                     | 4 8 12 16
            aaabaaaaabbbbbb                          | 9
            abaabbbaaabaaaabbaaaaabbbaabaaab         | ''
            bbbaaaabbbbaaabbbbbaaaabbbaaaaabbbb      | ''
            abaabbaaabaaabaaccdcccddccdcccdcc        | 16
            aabaaaabaaaaabaaaabbbbbbbbbbbb           | 18-22
            """)
    void aStepIsANewLevelThatStays(String levels, String firsts) {
        assertThat(steps(series(levels)).stream()
                        .map(step -> (step.from() + 1) + (step.to() > step.from() + 1 ? "-" + step.to() : ""))
                        .collect(joining(" ")))
                .isEqualTo(firsts);
    }

    @Test
    void theNewestPointAloneIsUnconfirmedUnlessTheSeriesHasBeenThere() {
        assertThat(changes(series("aaaaaaab")))
                .extracting(Changes.Change::kind)
                .containsExactly(Changes.Kind.UNCONFIRMED);
        assertThat(changes(series("aaabaaaab"))).isEmpty();
        assertThat(changes(series("abaabbaabaab"))).isEmpty();
    }

    @Test
    void aSteadyRiseIsDrift() {
        Random random = new Random(5);
        for (double rise : new double[] {0.1, 0.3, 3}) {
            assertThat(changes(IntStream.range(0, 30)
                            .mapToDouble(i -> rise * i / 29 + 0.005 * random.nextGaussian())
                            .toArray()))
                    .singleElement()
                    .satisfies(drift -> {
                        assertThat(drift.kind()).isEqualTo(Changes.Kind.DRIFT);
                        assertThat(Math.log(drift.ratio().value())).isCloseTo(rise, within(0.015));
                    });
        }
    }

    @ParameterizedTest
    @CsvSource({"6, 1000", "30, 0.001", "30, 1000", "2000, 1.1"})
    void sizeAndLengthDoNotMatter(int length, double ratio) {
        assertThat(steps(Noise.NORMAL.stepped(new Random(3), length, length / 2, ratio)))
                .singleElement()
                .satisfies(step -> {
                    assertThat(length / 2).isBetween(step.from() + 1, step.to());
                    assertThat(step.ratio().value()).isCloseTo(ratio, withinPercentage(6));
                });
        assertThat(changes(new double[length])).isEmpty();
    }

    @Test
    void qualityThatSeedsFixHasNoNoiseToHideIn() {
        assertThat(Changes.exact(
                        DoubleStream.of(3, 3, 2.7, 2.4, 2.4).map(Math::log).toArray(), 0.001))
                .extracting(Changes.Change::to)
                .containsExactly(2, 3);
    }

    @Test
    void aStepsIntervalHoldsItsTrueSize() {
        Random random = new Random(29);
        for (double ratio : new double[] {1.1, 1.3, 1000}) {
            List<Changes.Change> found = IntStream.range(0, 200)
                    .boxed()
                    .flatMap(unused -> steps(Noise.NORMAL.stepped(random, 40, 20, ratio)).stream())
                    .toList();
            assertThat(found)
                    .allMatch(step -> step.ratio().high() / step.ratio().low() < 1.25);
            assertThat(found.stream()
                            .filter(step -> step.ratio().low() <= ratio
                                    && ratio <= step.ratio().high())
                            .count())
                    .isGreaterThan(found.size() * 9L / 10);
        }
    }
}
