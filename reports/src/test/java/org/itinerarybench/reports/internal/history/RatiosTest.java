package org.itinerarybench.reports.internal.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.itinerarybench.reports.internal.history.Gates.TOTAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.itinerarybench.formats.internal.history.HistoryEntry;
import org.itinerarybench.formats.internal.results.Aspect;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.Factors;
import org.itinerarybench.formats.internal.results.JmhFactors;
import org.itinerarybench.formats.internal.results.Measure;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.reports.internal.compare.Comparison;
import org.itinerarybench.reports.internal.compare.GateJudge;
import org.itinerarybench.reports.internal.compare.Outcome;
import org.itinerarybench.reports.internal.compare.OutcomeFormats;
import org.itinerarybench.reports.internal.compare.Thresholds;
import org.itinerarybench.reports.internal.compare.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A history of gates against a release. */
class RatiosTest {
    private static final JmhFactors PAY = new JmhFactors("shop.Cart.pay", "", "avgt", 2, Map.of());

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private String add(int night, Outcome gate) throws IOException {
        Path file = Files.writeString(
                folder.resolve("comparison.json"),
                new OutcomeFormats(gate, false, OutcomeFormats.Blame.NONE).as("json"));
        return History.add(
                file, Stores.commit(night), null, "processor " + night % 3, folder.resolve("store"), warnings::add);
    }

    private String add(int night, String release, Comparison... rows) throws IOException {
        return add(night, Gates.of(release, "", List.of(rows)));
    }

    private HistoryReport report() {
        return Stores.report(HistoryEntry.in(folder.resolve("store")).toList(), Stores.NO_GIT);
    }

    private boolean fails() {
        return report().regressed() || report().blind();
    }

    private static Comparison time(Factors factors, double ratio) {
        return Gates.row(factors, Measure.TIME, 10, 10 * ratio, 1.02);
    }

    private static Comparison passedOver(Factors factors) {
        GateJudge judge = new GateJudge(1, new Thresholds(List.of()));
        judge.row(factors).passOver(List.of(new Aspect(factors, Measure.TIME)));
        return judge.outcome("", "", Outcome.Origin.NONE, List.of(), List.of())
                .comparisons()
                .get(0);
    }

    @Test
    void aRiseIsWorseForThroughputTooAndIsNamedAsARatioOnWhicheverProcessors() throws IOException {
        for (int night = 0; night < 8; night++) {
            add(night, "v1", time(TOTAL, night < 4 ? 0.7 : 0.9));
        }

        assertThat(report().as("text"))
                .containsPattern("step .* shop.Cart.total \\(thrpt\\) +time ratio to v1 +\\+28.6 .* worse")
                .contains("1 change in 1 series", "--benchmarks '^shop\\.Cart\\.total$' --factor mode=thrpt");
        assertThat(Stores.changes(report()).at("/0/environment/baseline").asText())
                .isEqualTo("V1");
        assertThat(report().regressed()).isTrue();
        assertThat(warnings).isEmpty();
        assertThat(report().write(folder.resolve("page")))
                .content()
                .contains("The time ratio to v1 of shop.Cart.total");
        assertThat(folder.resolve("page/figures/trend-time-ratio-to-v1-shop-cart-total-thrpt.csv"))
                .content()
                .contains("mean (ratio to baseline) low", ",0.7,0.686");
    }

    @ParameterizedTest
    @CsvSource({"0.5", "1", "2"})
    void anotherBaselineStartsASeriesAndIsNoChange(double next) throws IOException {
        for (int night = 0; night < 12; night++) {
            add(night, night < 6 ? "v1" : "v2", time(TOTAL, night < 6 ? 1 : next));
        }

        assertThat(report().as("text")).contains("No step or drift in 2 series", "baseline from \"V1\" to \"V2\"");
        assertThat(fails()).isFalse();
    }

    @Test
    void aBaselineThatMovesEveryNightJudgesNothingAndSaysSo() throws IOException {
        for (int night = 0; night < 6; night++) {
            add(night, "v" + night, time(TOTAL, 1));
        }

        assertThat(report().warnings).anyMatch(warning -> warning.contains("fixed release"));
        assertThat(report().blind()).isTrue();
    }

    @Test
    void ratiosNeverGoOnFromScores() throws IOException {
        for (int night = 0; night < 12; night++) {
            if (night < 6) {
                Stores.entry(Stores.commit(night), TOTAL.describe(), "time", 0.01, "", Map.of())
                        .addTo(folder.resolve("store"));
            } else {
                add(night, "v1", time(TOTAL, 1));
            }
        }

        assertThat(report().as("text")).contains("No step or drift in 2 series").doesNotContain("environment changed");
        assertThat(fails()).isFalse();
    }

    @Test
    void whatIsMissingHasStoppedAndWhatIsNewIsOnlyMentioned() throws IOException {
        Comparison fresh = Comparison.bare(
                new JmhFactors("shop.Cart.fresh", "", "avgt", 1, Map.of()), Measure.TIME, Verdict.NEW, "");
        for (int night = 0; night < 6; night++) {
            add(night, "v1", time(TOTAL, 1), time(PAY, 1), fresh);
        }
        assertThat(fails()).isFalse();
        assertThat(warnings).hasSize(6).allMatch(warning -> warning.contains("shop.Cart.fresh"));

        Comparison missing = Comparison.bare(PAY, Measure.TIME, Verdict.MISSING, "");
        add(6, "v1", time(TOTAL, 1), time(PAY, 0.1), missing);

        assertThat(report().as("text"))
                .contains("No step or drift in 2 series", "shop.Cart.pay (avgt, 2 threads) stopped");
        assertThat(report().blind()).isTrue();
        assertThatThrownBy(() -> add(7, "v1", missing, fresh))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("1 missing, 1 new");
    }

    @ParameterizedTest
    @CsvSource({"v1", "v2"})
    void whatWasPassedOverIsNeitherAPointNorAnAbsence(String release) throws IOException {
        Comparison bytes = Gates.row(PAY, Measure.ALLOCATION, 100, 100, Double.NaN);
        for (int night = 0; night < 6; night++) {
            add(night, "v1", time(TOTAL, 1), time(PAY, 0.5), time(PAY.withPart("put"), 0.5), bytes);
        }
        for (int night = 6; night < 14; night++) {
            assertThat(add(night, release, time(TOTAL, 1), passedOver(PAY))).startsWith("Added 1 measurement ");
            assertThat(fails()).isFalse();
        }

        assertThat(add(14, release, passedOver(TOTAL), passedOver(PAY))).contains("nothing is added");
        assertThat(report().as("text"))
                .contains("No step or drift", "over 14 commits")
                .doesNotContain("other branches");
        assertThat(warnings).isNotEmpty().allMatch(warning -> warning.contains("--only-changed"));
    }

    @Test
    void aShardIsRefused() {
        assertThatThrownBy(() -> add(0, Gates.of("v1", "2/3", List.of(time(TOTAL, 1)))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("merge");
    }

    /** The baseline's bytes and the commit's, before and after. */
    @ParameterizedTest
    @CsvSource({
        "0, 0, 0, 16, true",
        "0, 0, 0, 0.4, false",
        "0.01, 0.2, 0.3, 0.01, false",
        "24, 80, 24, 104, false",
        "24, 80, 24, 120, true",
        "1000, 500, 1000, 600, true",
        "1000, 1000, 2000, 2000, false"
    })
    void allocationGoesByTheGatesRuleForBytes(double old, double before, double oldLater, double after, boolean fails)
            throws IOException {
        for (int night = 0; night < 8; night++) {
            add(
                    night,
                    "v1",
                    Gates.row(
                            TOTAL,
                            Measure.ALLOCATION,
                            night < 4 ? old : oldLater,
                            night < 4 ? before : after,
                            Double.NaN));
        }

        assertThat(fails()).isEqualTo(fails);
    }

    @ParameterizedTest
    @CsvSource({"100, 101, false", "100, 99.9, true", "90, 85, false"})
    void anyLossOfQualityFailsUnlessTheSeedsAreOthers(double old, double now, boolean fails) throws IOException {
        Cell cell = new Cell("study-9", "ts", null, "native", "");
        add(0, "v1", Gates.row(cell, Measure.QUALITY, 100, 100, 1));
        add(1, "v1", Gates.row(cell, Measure.QUALITY, old, now, 1.01));

        assertThat(report().as("text")).contains("quality ratio to v1");
        assertThat(fails()).isEqualTo(fails);
    }

    @Test
    void aCounterIsNotFollowed() throws IOException {
        assertThat(add(0, "v1", time(TOTAL, 1), Gates.row(TOTAL.withPart("hits"), Measure.COUNTER, 1, 9, 1)))
                .startsWith("Added 1 measurement ");
    }

    @ParameterizedTest
    @CsvSource({"3, 1.2, 1.5, false", "3, 1.2, 1.02, true", "3, 2, 1.5, true", "7, 1.2, 1.5, true"})
    void wideIntervalsMakeAStepOnlyIfTheyExcludeTheOldLevelOrLast(int nights, double ratio, double reach, boolean fails)
            throws IOException {
        for (int night = 0; night < 10 + nights; night++) {
            add(
                    night,
                    "v1",
                    time(PAY, 1),
                    night < 10 ? time(TOTAL, 1) : Gates.row(TOTAL, Measure.TIME, 10, 10 * ratio, reach));
        }

        assertThat(fails()).isEqualTo(fails);
    }
}
