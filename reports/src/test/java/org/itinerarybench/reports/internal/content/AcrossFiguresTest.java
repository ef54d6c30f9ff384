package org.itinerarybench.reports.internal.content;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.RunTrace;
import org.itinerarybench.reports.internal.analysis.Evidence;
import org.itinerarybench.reports.internal.tables.Digits;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Every reference is 100, and a run's evaluations are ten times its milliseconds. */
class AcrossFiguresTest {
    private final Evidence evidence = new Evidence();

    /** Each run is pairs of a time and the value that it reached then. One without any has failed. */
    private void add(String dataset, String algorithm, double[]... runs) {
        Cell cell = Reading.add(
                evidence,
                dataset,
                algorithm,
                "",
                Stream.of(runs)
                        .mapToDouble(run -> run.length == 0 ? Double.NaN : run[run.length - 1])
                        .toArray());
        for (int run = 0; run < runs.length; run++) {
            for (int i = 0; i < runs[run].length; i += 2) {
                evidence.traces
                        .computeIfAbsent(cell, unused -> new HashMap<>())
                        .computeIfAbsent(run + 1, unused -> new RunTrace())
                        .add(10 * runs[run][i], runs[run][i], runs[run][i + 1]);
            }
        }
    }

    private static double[] run(double... steps) {
        return steps;
    }

    @BeforeEach
    void threeDatasets() {
        for (String dataset : List.of("p", "q", "r")) {
            add(dataset, "a", run(1, 90, 4, 100), run(2, 80));
            add(
                    dataset,
                    "program",
                    dataset.equals("r") ? run() : run(8, 100),
                    dataset.equals("r") ? run() : run(3, 50));
        }
        add("p", "partial", run(1, 60));
    }

    private static List<String> curve(Reading report, String figure, String algorithm) throws IOException {
        return report.rows(figure).stream()
                .filter(row -> row.get("algorithm").equals(algorithm))
                .map(row -> row.values().stream()
                        .skip(1)
                        .map(value -> Digits.fixed(Double.parseDouble(value), 1))
                        .collect(joining(" ")))
                .toList();
    }

    @Test
    void theProfileCountsDatasetsWithinAFactorOfTheBestMean() throws IOException {
        Reading report = Reading.of(evidence);
        assertThat(curve(report, "performance-profile", "a")).containsExactly("1.0 100.0", "1.2 100.0");
        assertThat(curve(report, "performance-profile", "program")).containsExactly("1.0 0.0", "1.2 66.7");
        assertThat(report.caption("performance-profile")).endsWith(": partial.");
    }

    @Test
    void pairsOfRunsAndTargetsAreCountedWithTheFailedOnes() throws IOException {
        Reading report = Reading.of(evidence, "targets 0,20,10");
        assertThat(curve(report, "ecdf-all-time", "a")).containsExactly("1.0 33.3", "2.0 50.0", "4.0 66.7", "8.0 66.7");
        assertThat(curve(report, "ecdf-all-time", "program")).containsExactly("1.0 0.0", "8.0 33.3");
        assertThat(curve(report, "ecdf-all-evaluations", "a")).containsExactly("10.0 33.3", "20.0 50.0", "40.0 66.7");
        assertThat(report.caption("ecdf-all-time"))
                .contains("gaps of 20, 10 and 0%", "Times of program include the start");
        assertThat(report.caption("ecdf-all-evaluations")).endsWith(": program and partial.");
        assertThat(curve(report, "ecdf-all-evaluations", "program")).isEmpty();
        assertThat(curve(report, "ecdf-p", "a")).containsExactly("0.0 50.0", "20.0 100.0", "50.0 100.0");
    }

    @Test
    void timeToTargetTakesTheNarrowestThatHalfOfTheRunsReach() throws IOException {
        Reading report = Reading.of(evidence, "table-columns time-to-best");
        assertThat(report.caption("ecdf-all-time")).contains("gaps of 20 and 0%");
        assertThat(report.caption("time-to-target")).contains("within 20%");
        assertThat(curve(report, "time-to-target", "a")).containsExactly("1.0 50.0", "2.0 100.0", "8.0 100.0");
        assertThat(report.rows("instances").get(0))
                .containsEntry("a time to best (ms)", "3")
                .containsEntry("program time to best (ms)", "5.5");
    }
}
