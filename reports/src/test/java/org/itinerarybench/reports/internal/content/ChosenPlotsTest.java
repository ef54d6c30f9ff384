package org.itinerarybench.reports.internal.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.reports.internal.tables.Digits;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChosenPlotsTest {
    private final Runs runs = new Runs();

    @BeforeEach
    void aSweepAndABaseline() {
        for (String dataset : List.of("c10", "c20", "c40")) {
            runs.add(dataset, "ts", "here", 1, 96);
            Stream.of(2, 8)
                    .forEach(accepts -> runs.add(
                            new Cell(dataset, "sa:accepts=" + accepts, null, "native", ""),
                            "here",
                            accepts,
                            100 - accepts,
                            Map.of("accepts", "" + accepts)));
        }
    }

    @Test
    void aSeriesThatLacksTheParameterDividesAtEveryValueOfIt() throws IOException {
        assertThat(runs.read("plots y=gap x=accepts series=solver panels=days over=ts name=mine")
                        .rows("mine"))
                .extracting(row -> row.get("solver") + row.get("accepts") + " "
                        + Digits.fixed(Double.parseDouble(row.get("value")), 2))
                .containsExactlyInAnyOrder("ts2 1.00", "ts8 1.00", "sa2 0.50", "sa8 2.00");
    }

    @Test
    void aGridStaysOneCurveBehindASolverThatLacksIt() throws IOException {
        assertThat(runs.read("plots y=gap x=accepts series=solver name=mine")
                        .rows("mine")
                        .get(0)
                        .keySet())
                .containsExactly("solver", "accepts", "value", "low", "high");
    }

    @Test
    void eachAlgorithmIsDividedByItselfOnTheOtherMachine() throws IOException {
        Runs two = new Runs();
        two.add("c10", "ts [a]", "laptop", 2, 90);
        two.add("c10", "ts [b]", "board", 7, 90);
        two.add("c10", "ga [a]", "laptop", 10, 90);
        two.add("c10", "ga [b]", "board", 20, 90);

        assertThat(two.read("plots y=runtime x=venues series=machine over=laptop name=mine")
                        .rows("mine"))
                .extracting(row -> Digits.fixed(Double.parseDouble(row.get("value")), 1))
                .containsExactlyInAnyOrder("1.0", "1.0", "3.5", "2.0");
    }

    @Test
    void aMeanLeavesOutADatasetThatOneSeriesLacksAndSaysSo() {
        runs.add("c80", "ts", "here", 1, 50);
        assertThat(runs.read("plots y=gap")
                        .document()
                        .sections()
                        .get(1)
                        .figures
                        .get(0)
                        .caption())
                .contains("means over 3 datasets", "ts on c80");
    }

    @ParameterizedTest
    @CsvSource({
        "y=gapp, 'fitness, gap'",
        "y=gap x=cooling, accepts",
        "y=gap over=lns, ts",
        "x=venues, needs y",
        "y=gap colour=red, panels",
        "y=gap x=days series=days, each factor once"
    })
    void whatIsUnknownIsRefusedWithTheChoices(String plot, String offer) {
        assertThatThrownBy(() -> runs.read("plots " + plot))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(offer);
    }

    @Test
    void aJmhFileIsPlottedByItsOwnFactors(@TempDir Path folder) throws IOException {
        Reading report =
                JmhReports.of(List.of(JmhReports.lookups(folder.resolve("in.json"))), "plots y=score over=hash");
        assertThat(report.rows("plot-score").get(0).keySet()).containsExactly("method", "size", "value", "low", "high");
        assertThat(Double.valueOf(report.rows("plot-score").get(0).get("value")))
                .isCloseTo(0.2, withinPercentage(1e-6));
    }
}
