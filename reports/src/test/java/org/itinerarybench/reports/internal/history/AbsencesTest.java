package org.itinerarybench.reports.internal.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.history.HistoryEntry;
import org.itinerarybench.formats.internal.history.Measurement;
import org.itinerarybench.formats.internal.jmh.Metric;
import org.itinerarybench.formats.internal.results.Aspect;
import org.itinerarybench.formats.internal.results.JmhFactors;
import org.itinerarybench.formats.internal.results.Measure;
import org.itinerarybench.formats.internal.results.Renames;
import org.itinerarybench.reports.internal.compare.Thresholds;
import org.junit.jupiter.api.Test;

/** Benchmarks that stop, and ones that only seem to. */
class AbsencesTest {
    private final List<HistoryEntry> store = new ArrayList<>();

    /** One job's result. Each benchmark is a method's name, perhaps with its time. */
    private void add(int night, String machine, String... benchmarks) {
        store.add(new HistoryEntry(
                Stores.commit(night),
                machine,
                Instant.ofEpochSecond(store.size()).toString(),
                Stream.of(benchmarks)
                        .map(text -> (text + " 1").split(" "))
                        .map(words -> Measurement.of(
                                new Aspect(
                                        new JmhFactors("shop.Cart." + words[0], "", "avgt", 1, Map.of()), Measure.TIME),
                                new Metric("ms/op", Double.parseDouble(words[1]), List.of(), List.of()),
                                "",
                                Map.of(),
                                Map.of(),
                                null,
                                null))
                        .toList()));
    }

    private HistoryReport report(String since, List<String> accepted, String... renames) {
        return new HistoryReport(
                store.stream(),
                Stores.NO_GIT,
                new History.Question(
                        null,
                        since,
                        new Thresholds(List.of()),
                        flag -> false,
                        new Renames(List.of(renames)),
                        accepted));
    }

    private HistoryReport report() {
        return report(null, List.of());
    }

    @Test
    void oneThatDropsOutIsNamedAtOnceAndUntilItIsAcceptedOrBack() {
        IntStream.range(0, 6).forEach(night -> add(night, "ci", "total", "pay"));
        for (int night = 6; night < 40; night++) {
            add(night, "ci", "total");
            assertThat(report().blind()).isTrue();
        }

        assertThat(report().as("text"))
                .contains("The results of shop.Cart.pay (avgt) stopped after " + Lineage.brief(Stores.id(5))
                        + ", 34 commits ago.");
        assertThat(report(Stores.id(5), List.of()).blind()).isTrue();
        assertThat(report(Stores.id(6), List.of()).blind()).isFalse();
        assertThat(report(null, List.of("pay")).blind()).isFalse();
        add(40, "ci", "total", "pay");
        assertThat(report().blind()).isFalse();
    }

    @Test
    void anEndedSeriesRaisesNoAlarmAndARenameFollowsIt() {
        IntStream.range(0, 12)
                .forEach(night -> add(
                        night,
                        "ci",
                        (night < 6 ? "pay" : night < 9 ? "settle" : "checkout") + (night < 3 ? " 50" : " 80")));

        assertThat(report().as("text")).contains("worse, in a series that has ended");
        assertThat(List.of(report().regressed(), report().blind())).containsExactly(false, true);
        HistoryReport followed = report(null, List.of(), "pay=settle", "settle=checkout");
        assertThat(followed.as("text"))
                .contains("1 change in 1 series over 12 commits", "shop.Cart.checkout", "'^shop\\.Cart\\.pay$'");
        assertThat(List.of(followed.regressed(), followed.blind())).containsExactly(true, false);
    }

    @Test
    void aRenameNeverPoolsTwoBenchmarksThatRanTogether() {
        IntStream.range(0, 6).forEach(night -> add(night, "ci", "pay 1", "total 9"));
        assertThat(report(null, List.of(), "pay=total").as("text")).contains("in 2 series");
        assertThat(report(null, List.of(), "pay=total").warnings)
                .anyMatch(warning -> warning.contains("one result has both"));
    }

    @Test
    void otherJobsAndSlowerSchedulesHaveNotStopped() {
        Random random = new Random(3);
        for (int night = 0; night < 60; night++) {
            add(
                    night,
                    "pool-" + random.nextInt(3),
                    night % 7 == 0 ? new String[] {"total", "weekly"} : new String[] {"total"});
            // The second job has yet to add this commit.
            assertThat(night < 8 || !report().as("text").contains("Cart.arm")).isTrue();
            add(night, "arm", "arm");
            assertThat(night < 8 || !report().as("text").contains("Cart.weekly (avgt) stopped"))
                    .as("night %d", night)
                    .isTrue();
        }
    }

    @Test
    void oneThatStopsOnOneMachineIsNamedWithIt() {
        for (int night = 0; night < 7; night++) {
            add(night, "x86", "total", "pay");
            add(night, "arm", night < 6 ? new String[] {"total", "pay"} : new String[] {"total"});
        }
        assertThat(report().as("text")).contains("shop.Cart.pay (avgt) on arm stopped");
    }

    @Test
    void aMachineThatIsRetiredTakesItsAlarmAlongAndIsMentioned() {
        for (int night = 0; night < 14; night++) {
            add(night, "new", "total");
            if (night < 8) {
                add(night, "old", night < 4 ? "total 1" : "total 2");
            }
            assertThat(night < 5 || report().regressed() == night < 12)
                    .as("night %d", night)
                    .isTrue();
        }
        assertThat(report().warnings).anyMatch(warning -> warning.contains("on old"));
    }

    @Test
    void aNewWeeklyJobIsNotMissedInItsFirstWeek() {
        add(0, "ci", "weekly");
        IntStream.range(0, 7).forEach(night -> add(night, "ci", "total"));
        assertThat(report().blind()).isFalse();
    }
}
