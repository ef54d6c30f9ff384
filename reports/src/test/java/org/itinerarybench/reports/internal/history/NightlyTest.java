package org.itinerarybench.reports.internal.history;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.itinerarybench.formats.internal.history.HistoryEntry;
import org.itinerarybench.formats.internal.results.Measure;
import org.itinerarybench.formats.internal.results.Renames;
import org.itinerarybench.reports.internal.compare.Comparison;
import org.itinerarybench.reports.internal.compare.Thresholds;
import org.itinerarybench.reports.internal.statistics.Difference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated nightly gates on runners of two speeds, and plain scores of the same nights. It prints the table in docs/history.md. */
class NightlyTest {
    private static final int SERIES = 200;
    private static final int NIGHTS = 40;
    private static final int PAIRS = 6;

    /** So many standard errors is the reach of a gate's interval, for those pairs and 20 benchmarks. */
    private static final double REACH = 6.5;

    private final Random random = new Random(32);

    /** The entries of one benchmark. */
    private record Nights(List<HistoryEntry> ratios, List<HistoryEntry> scores) {}

    /** Half of a ratio's variance is the night's own, which no interval shows, and half is that of its pairs. */
    private Nights nights(double scatter, double processors, int stepAt) {
        Nights nights = new Nights(new ArrayList<>(), new ArrayList<>());
        boolean slow = random.nextBoolean();
        for (int night = 0; night < NIGHTS; night++) {
            slow ^= random.nextDouble() < 0.4;
            double speed = (slow ? 1.4 : 1) * noise(0.03);
            double cost = night < stepAt ? 1 : 1.05;
            double seen = cost * (slow ? 1 + processors : 1) * noise(scatter / Math.sqrt(2));
            Difference pairs = Difference.paired(DoubleStream.generate(
                            () -> Math.log(seen * noise(scatter * Math.sqrt(PAIRS / 2.0))))
                    .limit(PAIRS)
                    .toArray());
            double score = speed * Math.exp(pairs.mean());
            Comparison row = Gates.row(Gates.TOTAL, Measure.TIME, speed, score, Math.exp(REACH * pairs.error()));
            HistoryEntry.Commit commit = new HistoryEntry.Commit("" + night, null, false, List.of(), false);
            nights.ratios.addAll(Ratios.entriesOf(Gates.of("v1", "", List.of(row)), commit, null, warning -> {}));
            nights.scores.add(Stores.entry(commit, "total", "time", score, "", Map.of()));
        }
        return nights;
    }

    private double noise(double deviation) {
        return Math.exp(deviation * random.nextGaussian());
    }

    private static List<JsonNode> steps(List<HistoryEntry> store, String threshold) throws IOException {
        History.Question question = new History.Question(
                null, null, new Thresholds(List.of(threshold)), flag -> false, new Renames(List.of()), List.of());
        return Stores.changes(new HistoryReport(store.stream(), Stores.NO_GIT, question))
                .valueStream()
                .filter(change -> change.path("kind").asText().equals("step"))
                .toList();
    }

    /** A rise whose range holds that night. */
    private static int found(List<HistoryEntry> store, String threshold, int night) throws IOException {
        return steps(store, threshold).stream()
                        .anyMatch(step -> step.path("from").asInt() < night
                                && night <= step.path("to").asInt()
                                && step.path("ratio").asDouble() > 1)
                ? 1
                : 0;
    }

    /** Each row has the ratio's scatter, how much it differs between the two processors, and the share of steps that must be found. */
    @ParameterizedTest
    @CsvSource({"0.01, 0, 0.9", "0.02, 0, 0.9", "0.01, 0.1, 0.8", "0.04, 0, 0.1"})
    void ratiosFindAStepOfFivePercentAndSeldomAFalseOne(double scatter, double processors, double least)
            throws IOException {
        int[] counts = new int[5];
        for (int i = 0; i < SERIES; i++) {
            int at = NIGHTS / 4 + random.nextInt(NIGHTS / 2);
            Nights flat = nights(scatter, processors, NIGHTS);
            Nights stepped = nights(scatter, processors, at);
            counts[0] += found(stepped.ratios, "3%", at);
            counts[1] += steps(flat.ratios, "3%").isEmpty() ? 0 : 1;
            counts[2] += found(stepped.ratios, "5%", at);
            counts[3] += found(stepped.scores, "3%", at);
            counts[4] += steps(flat.scores, "3%").isEmpty() ? 0 : 1;
        }
        System.out.println(scatter + " " + processors + " " + Arrays.toString(counts));

        assertThat(counts[0]).isGreaterThanOrEqualTo((int) (least * SERIES)).isGreaterThanOrEqualTo(counts[3]);
        assertThat(counts[1]).isLessThanOrEqualTo(SERIES * 5 / 100);
    }
}
