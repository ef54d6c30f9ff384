package org.itinerarybench.reports.internal.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.results.Cell;
import org.junit.jupiter.api.Test;

/** The figures that an experiment gets without any option. */
class EffectsTest {
    private final Runs runs = new Runs();

    private static double number(Map<String, String> row, String column) {
        return Math.round(1e6 * Double.parseDouble(row.get(column))) / 1e6;
    }

    @Test
    void aGridGetsASweepForANumberAndAnAblationForAFlag() throws IOException {
        for (int size : List.of(10, 20, 40)) {
            for (int accepts : List.of(2, 8)) {
                for (boolean repair : List.of(true, false)) {
                    Cell cell = new Cell("c" + size, "sa:accepts=" + accepts + ":repair=" + repair, null, "native", "");
                    runs.add(
                            cell,
                            "here",
                            size * size * (repair ? 3 : 1),
                            90 - accepts + (repair ? 4 : 0),
                            Map.of("accepts", "" + accepts, "repair", "" + repair));
                }
            }
        }
        Reading report = runs.read();
        // The gaps are 10 + accepts, less 4 with the flag.
        assertThat(report.rows("sweep-sa-accepts-gap"))
                .extracting(row -> number(row, "value"))
                .containsExactly(10.0, 16.0);
        assertThat(report.rows("ablation"))
                .extracting(row -> number(row, "Effect"))
                .containsExactly(-4.0, 3.0);
        assertThat(report.rows("growth-native"))
                .extracting(row -> number(row, "Exponent high"))
                .containsOnly(2.0);
        assertThat(report.rows("growth-gap")).hasSize(12);
    }

    @Test
    void populationSizeIsDrawnAcrossDatasets() throws IOException {
        Stream.of(5, 50)
                .forEach(size -> Stream.of(10, 20)
                        .forEach(venues -> runs.add(
                                new Cell("c" + venues, "ga", size, "native", ""),
                                "here",
                                2,
                                100 - venues - size,
                                Map.of())));
        assertThat(runs.read().rows("population-all-gap"))
                .extracting(row -> number(row, "value"))
                .containsExactly(20.0, 65.0);
    }

    @Test
    void eachCellHasItsTimeOnEachMachineAndTheirRatio() throws IOException {
        runs.add("c10", "ts [a]", "laptop", 2, 90);
        runs.add("c10", "ts [b]", "board", 7, 90);
        assertThat(runs.read().rows("machines"))
                .extracting(row -> row.get("On") + " " + row.get("Runtime (ms)") + " " + number(row, "Ratio"))
                .containsExactly("laptop 2 1.0", "board 7 3.5");
    }

    @Test
    void oneTimeOfZeroMakesEveryMeanArithmetic() throws IOException {
        Runs made = new Runs();
        for (int size : List.of(10, 20, 30)) {
            made.add("c" + size, "quick", "here", size == 10 ? 0 : 90, 50);
            made.add("c" + size, "slow", "here", size == 10 ? 3 : 180, 60);
        }

        Reading report = made.read();

        assertThat(report.rows("summary-runtime"))
                .extracting(row -> row.get("algorithm") + row.get("value"))
                .containsExactly("quick60", "slow121");
        assertThat(report.findings()).contains("On average, quick has the shortest runtime.");
    }
}
