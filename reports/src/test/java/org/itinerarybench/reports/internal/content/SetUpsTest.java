package org.itinerarybench.reports.internal.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.formats.internal.results.Machine;
import org.itinerarybench.reports.internal.analysis.Origin;
import org.itinerarybench.reports.internal.page.Figure;
import org.itinerarybench.reports.internal.tables.Column;
import org.itinerarybench.reports.internal.tables.CsvTable;
import org.itinerarybench.reports.internal.tables.Digits;
import org.itinerarybench.reports.internal.tables.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a report makes of several machines, JVMs and inputs. */
class SetUpsTest {
    private final Runs runs = new Runs();

    @Test
    void eachMachinesTimeIsInTheMainTableAndNoneGoesByItsHash() throws IOException {
        Machine laptop = new Machine("M3", 8, "macOS", "Java 17", "");
        Machine board = new Machine("A76", 4, "Linux", "Java 17", "Pi");
        Stream.of(laptop, board).forEach(machine -> runs.evidence.machines.put(machine.id(), machine));
        for (String dataset : List.of("c10", "c20")) {
            runs.add(dataset, "ts [a]", laptop.id(), 2, 90);
            runs.add(dataset, "ts [b]", board.id(), 7, 90);
        }
        Reading report = runs.read();
        assertThat(report.rows("instances").get(0))
                .containsEntry("ts [a] time (ms)", "2")
                .containsEntry("ts [b] time (ms)", "7");
        assertThat(report.rows("runtime-c10"))
                .extracting(row -> row.get("Algorithm"))
                .containsExactly("ts [a] on M3", "ts [b] on Pi");
        assertThat(report.terminal()).contains(" 2\n", " 7\n");
    }

    @Test
    void timesOfTwoMachinesAreNotAveraged() {
        runs.add("c10", "ts", "one", 2, 90);
        runs.add("c20", "ts", "other", 8, 90);
        List<Entry> averages =
                runs.read().find("instances").orElseThrow().closing().get(0);
        assertThat(averages.get(averages.size() - 1).text()).isEqualTo(Digits.NONE);
    }

    @Test
    void anImportWithMoreRunsDoesNotDisplaceOurTimes() throws IOException {
        for (String dataset : List.of("c10", "c20")) {
            runs.add(dataset, "rival", "", 900, 80);
            runs.add(dataset, "rival", "", 900, 80);
            runs.add(dataset, "ts", "here", 2, 90);
        }
        Reading report = runs.read();
        assertThat(report.rows("instances").get(0))
                .containsEntry("ts time (ms)", "2")
                .containsEntry("rival time (ms)", "900");
        assertThat(report.blocks().get(0).machines).startsWith("here");
    }

    @ParameterizedTest
    @CsvSource({"title none", "control lns @ b"})
    void copiesOnTwoJvmsAreOneAlgorithmForQuality(String choice) {
        for (String dataset : List.of("c10", "c20", "c30")) {
            for (String jvm : List.of("a", "b")) {
                runs.add(new Cell(dataset, "lns", null, "native", jvm), "here", 2, 95, Map.of());
                runs.add(new Cell(dataset, "sa", null, "native", jvm), "here", 2, 80, Map.of());
            }
        }
        Reading report = runs.read(choice);
        assertThat(report.findings())
                .containsPattern("lns @ . has the best mean")
                .doesNotContain("lns @ a and lns @ b", "could not be tested");
        assertThat(report.rankings().get(0).labels).hasSize(2);
        assertThat(report.find("instances").orElseThrow().columns())
                .map(Column::title)
                .contains("sa @ b time (ms)");
    }

    @Test
    void timesWithoutAWarmUpAreMarkedAndTheScalingFileKeepsItsColumns() throws IOException {
        runs.add("a10", "ts", "here", 2, 90);
        runs.add("b10", "ts", "here", 8, 90);
        runs.add("c20", "ts", "here", 1, 90);
        runs.evidence.origins.replaceAll((cell, own) -> new Origin(own.input(), own.stored(), own.facts(), true));
        Reading report = runs.read();
        assertThat(report.document().sections().stream()
                        .flatMap(section -> section.figures.stream())
                        .filter(figure -> figure.name().startsWith("scaling"))
                        .map(Figure::caption))
                .singleElement()
                .asString()
                .contains("not warmed up");
        assertThat(report.caption("instances")).contains("not warmed up");
        assertThat(report.rows("scaling").get(0))
                .containsEntry("dataset", "a10")
                .containsEntry("runtime (ms)", "2");
        assertThat(Double.valueOf(report.rows("scaling").get(0).get("value"))).isCloseTo(4, withinPercentage(1e-9));
    }

    @Test
    void parametersStayWithTheInputThatHadThem() throws IOException {
        runs.add(new Cell("c10", "mine [old]", null, "native", ""), "here", 2, 80, Map.of("accepts", "3"));
        runs.add(new Cell("c10", "mine [new]", null, "native", ""), "here", 2, 90, Map.of("accepts", "9"));
        assertThat(runs.read("rename mine [old]=Before").rows("parameters"))
                .extracting(row -> row.get("Label") + " " + row.get("Parameters"))
                .containsExactly("Before accepts=3", "mine [new] accepts=9");
    }

    @Test
    void thePopulationFileKeepsItsColumns() {
        Stream.of(5, 50).forEach(size -> runs.add(new Cell("c10", "ga", size, "native", ""), "here", 2, 80, Map.of()));
        assertThat(CsvTable.of(runs.read().find("population-c10").orElseThrow()))
                .startsWith(
                        "algorithm,population,mean,mean low,mean high,runtime (ms),runtime (ms) low,runtime (ms) high,failed runs,")
                .contains("ga (50),50,80,");
    }
}
