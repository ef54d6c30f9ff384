package org.itinerarybench.reports.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.formats.internal.results.Status;
import org.itinerarybench.reports.internal.statistics.SignedRank;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunChecksTest {
    private static final Cell CELL = new Cell("d", "a", null, "native", "");
    private static final double FAILED = Double.NaN;

    /** Runs without evaluation counts. Seeds are the prefix and the run's number, or unknown if the prefix is empty. */
    private static List<Sample> runs(String prefix, double... fitness) {
        return IntStream.range(0, fitness.length)
                .mapToObj(run -> new Sample(
                        CELL,
                        run + 1,
                        prefix.isEmpty() ? "" : prefix + run,
                        Double.isNaN(fitness[run]) ? Status.TIMEOUT : Status.OK,
                        fitness[run],
                        Double.NaN,
                        1,
                        "",
                        false,
                        "",
                        1,
                        "",
                        "",
                        Double.NaN))
                .toList();
    }

    /** Runs that score 100, but for the first few. */
    private static List<Sample> hundreds(int count, int changed, double to) {
        return runs(
                "s",
                IntStream.range(0, count)
                        .mapToDouble(run -> run < changed ? to : 100)
                        .toArray());
    }

    private static Comparison quality(List<Sample> before, List<Sample> after) {
        List<Comparison> found = RunChecks.of(CELL, before, after, 0.05, 1);
        assertThat(found).extracting(Comparison::metric).containsExactly("quality");
        return found.get(0);
    }

    @ParameterizedTest
    @CsvSource({"0, 1, REGRESSED", "1, 2, UNCHANGED", "1, 3, REGRESSED", "2, 3, UNCHANGED", "10, 0, INCONCLUSIVE"})
    void aLargerShareOfFailedRunsIsARegression(int ofTenBefore, int ofTwentyAfter, Verdict verdict) {
        assertThat(quality(hundreds(10, ofTenBefore, FAILED), hundreds(20, ofTwentyAfter, FAILED))
                        .verdict())
                .isEqualTo(verdict);
    }

    @Test
    void onlySeedsThatSucceededOnBothSidesArePaired() {
        assertThat(quality(runs("s", FAILED, 2, 3, 4), runs("s", 9, 2, 3, FAILED, 9)))
                .extracting(Comparison::oldValue, Comparison::newValue, Comparison::note)
                .containsExactly(2.5, 2.5, "Identical on 2 seeds.");
    }

    @ParameterizedTest
    @CsvSource({"a, b", "'', ''"})
    void withoutSharedSeedsTheSamplesAreComparedWhole(String oldSeeds, String newSeeds) {
        Comparison found =
                quality(runs(oldSeeds, 100, 101, 102, 103, 104, 105), runs(newSeeds, 90, 91, 92, 93, 94, 95));
        assertThat(found.verdict()).isEqualTo(Verdict.REGRESSED);
        // 2 of the 924 ways to split twelve values are this extreme.
        assertThat(found.note()).isEqualTo("No seeds in common; Mann-Whitney p 0.002.");
        // Each variance is 3.5, and SciPy's t.ppf(0.995, 10) is 3.1692727.
        assertThat(found.ratio().high()).isCloseTo(1 + (-10 + 3.1692727 * Math.sqrt(7 / 6.0)) / 102.5, within(1e-7));
    }

    @Test
    void cellsShareTheErrorRate() {
        Comparison found = RunChecks.of(CELL, hundreds(5, 0, 0), runs("s", 101, 102, 103, 104, 105), 0.05, 5)
                .get(0);
        // The rises have a mean of 3 and a variance of 2.5. At 1% / 5, SciPy's t.ppf(0.999, 4) is 7.1731822.
        assertThat(found.ratio().high()).isCloseTo(1 + (3 + 7.1731822 * Math.sqrt(0.5)) / 100, within(1e-7));
        assertThat(found.note())
                .isEqualTo("Differs on 5 of 5 seeds; signed-rank p 0.063. More --runs would settle it.");
    }

    @Test
    void tiedDifferencesAreNoRarerThanAllSignsAgreeing() {
        assertThat(SignedRank.of(new double[] {1, 1, 1, 1, 1}).p()).isEqualTo(2 / 32.0);
        assertThat(SignedRank.of(new double[] {0, 0}).p()).isEqualTo(1);
    }

    // Four signs that agree have p = 0.125, so the ranks decide none of these.
    @ParameterizedTest
    @CsvSource({
        // Every seed moves: it takes four, and more than 1%.
        "3, 3, 50, INCONCLUSIVE",
        "4, 4, 98, REGRESSED",
        "4, 4, 99, UNCHANGED",
        "4, 4, 101, UNCHANGED",
        "4, 4, 102, IMPROVED",
        // Some move, and the interval holds 1: they must be under half of the seeds, and move the mean by 5%.
        "8, 4, 0, INCONCLUSIVE",
        "20, 4, 70, REGRESSED",
        "20, 4, 80, INCONCLUSIVE"
    })
    void aFewSeedsThatAgreeDecideOnlyALargeChange(int seeds, int changed, double to, Verdict verdict) {
        assertThat(quality(hundreds(seeds, 0, 0), hundreds(seeds, changed, to)).verdict())
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"74, REGRESSED", "75, UNCHANGED", "125, UNCHANGED", "126, IMPROVED"})
    void underATimeBudgetAChangeMustPassTheThreshold(double to, Verdict verdict) {
        Cell clocked = new Cell("d", "a", null, "time=2ms", "");
        assertThat(RunChecks.of(clocked, hundreds(20, 0, 0), hundreds(20, 20, to), 0.25, 1))
                .extracting(Comparison::verdict)
                .containsExactly(verdict);
    }
}
