package org.itinerarybench.reports.internal.content;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.files.Json;
import org.itinerarybench.formats.internal.jmh.JmhWriter;
import org.itinerarybench.formats.internal.jmh.OwnMetric;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.ForkRecord;
import org.itinerarybench.formats.internal.results.RunTrace;
import org.itinerarybench.formats.internal.results.Sample;
import org.itinerarybench.formats.internal.results.SeedSample;
import org.itinerarybench.formats.internal.results.SeedTimes;
import org.itinerarybench.formats.internal.results.Status;
import org.itinerarybench.formats.internal.results.TimingMethod;
import org.itinerarybench.reports.internal.analysis.Evidence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a report makes of JMH's times. Each quality run here takes 10 ms, and finds its result half way. */
class RuntimeClaimsTest {
    private final Evidence evidence = new Evidence();

    /** Three forks of a cell, in which its three seeds take so long. */
    private Cell add(String name, String budget, TimingMethod method, double scoredOver, Double... seeds) {
        Cell cell = Reading.add(evidence, "city", name, budget, 5, 5, 5);
        List<ForkRecord> forks = new ArrayList<>();
        for (int round = 1; round <= 3; round++) {
            evidence.traces
                    .computeIfAbsent(cell, unused -> new HashMap<>())
                    .computeIfAbsent(round, unused -> new RunTrace())
                    .add(50, 5, 5);
            double mean = (seeds[0] + seeds[1] + seeds[2]) / 3 * (1 + 0.001 * name.length() * (round - 2));
            ObjectNode row = Json.MAPPER.createObjectNode();
            JmhWriter.putScores(
                    row,
                    method,
                    List.of(mean),
                    Map.of(
                            OwnMetric.UNCORRECTED, List.of(scoredOver * mean),
                            OwnMetric.CORRECTED, List.of(scoredOver > 1 ? 9.0 : 0.0)));
            forks.add(new ForkRecord(
                    cell, round, "here", row, "", new SeedTimes(new SeedSample(0, 3, 3), List.of(seeds))));
        }
        evidence.forks.put(cell, forks);
        evidence.timings.put(cell, Map.of("here", JmhWriter.rowOf(forks)));
        return cell;
    }

    private static List<Double> stepsOf(Reading report, String name) {
        return report.blocks().get(0).find(name).orElseThrow().traces.values().stream()
                .map(RunTrace::lastMillis)
                .distinct()
                .sorted()
                .toList();
    }

    @Test
    void eachRunOfACurveLastsAsLongAsJmhTimedItsSeed() throws IOException {
        add("quick", "native", TimingMethod.ONE_CORE, 1, 4.0, 4.0, 4.0);
        add("uneven", "native", TimingMethod.ONE_CORE, 1, 4.0, 8.0, 18.0);
        Reading report = Reading.of(evidence);
        assertThat(stepsOf(report, "quick")).containsExactly(2.0);
        assertThat(stepsOf(report, "uneven")).containsExactly(2.0, 4.0, 9.0);
        assertThat(report.rows("convergence-time").stream()
                        .mapToDouble(row -> Double.parseDouble(row.get("time (ms)")))
                        .max())
                .hasValue(18);
        assertThat(report.caption("convergence-time")).contains("Times are derived");
        assertThat(report.document().warnings()).noneMatch(warning -> warning.contains("far apart"));
    }

    @Test
    void underATimeBudgetACurveKeepsItsOwnClock() {
        add("clocked", "time=10ms", TimingMethod.FORKS, 1, 11.0, 11.0, 11.0);
        assertThat(stepsOf(Reading.of(evidence), "clocked")).containsExactly(5.0);
    }

    @ParameterizedTest
    @CsvSource({"0.001, true", "80, true", "3.5, true", "0.001, false"})
    void forksThatAreFarFromTheQualityRunsGetAWarning(double millis, boolean bySeed) {
        add("odd", "native", TimingMethod.ONE_CORE, 1, millis, millis, millis);
        if (!bySeed) {
            evidence.forks.clear();
        }
        assertThat(Reading.of(evidence).document().warnings())
                .anyMatch(warning -> warning.contains("far apart for odd"));
    }

    @Test
    void aSlowSeedThatWasNotTimedGetsAWarning() {
        Cell cell = add("tail", "native", TimingMethod.ONE_CORE, 1, 10.0, 10.0, 10.0);
        assertThat(Reading.of(evidence).document().warnings())
                .noneMatch(warning -> warning.contains("only some seeds"));

        Sample slow = new Sample(cell, 4, "", Status.OK, 5, 100, 200, "", false, "", 1, "here", "", Double.NaN);
        evidence.samples.put(
                cell,
                Stream.concat(evidence.samples.get(cell).stream(), Stream.of(slow))
                        .toList());
        assertThat(Reading.of(evidence).document().warnings())
                .anyMatch(warning -> warning.contains("only some seeds of tail"));
    }

    @Test
    void theFindingsNameAMeanThatWasCorrectedByOverFivePercent() {
        add("much", "native", TimingMethod.ONE_CORE, 1.25, 9.0, 9.0, 9.0);
        add("little", "native", TimingMethod.ONE_CORE, 1.04, 5.0, 5.0, 5.0);
        assertThat(Reading.of(evidence).findings())
                .contains("by over 5% for much on city (20.0%).", "little has the shortest runtime");
    }

    @ParameterizedTest
    @CsvSource({"FORKS, 3", "ONE_CORE, 1"})
    void timesThatWereTreatedUnlikeGetNoRatioAndNoWinner(TimingMethod method, double scoredOver) throws IOException {
        add("serial", "native", method, scoredOver, 4.0, 4.0, 4.0);
        add("g1", "native", TimingMethod.FORKS, 1, 12.0, 12.0, 12.0);
        Reading report = Reading.of(evidence);
        assertThat(report.rows("runtime-ratios"))
                .noneMatch(row -> row.get("Ratio").matches("\\d.*"));
        assertThat(report.findings()).doesNotContain("has the shortest runtime");
        assertThat(report.document().warnings()).anyMatch(warning -> warning.contains("no ratio is given"));
    }
}
