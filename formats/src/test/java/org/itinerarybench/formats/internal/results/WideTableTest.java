package org.itinerarybench.formats.internal.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.itinerarybench.inputs.TableOptions;
import org.itinerarybench.inputs.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows are joined by slashes. */
class WideTableTest {
    private static List<Sample> read(String rows, Map<String, String> columns) {
        TextFile file = TextFile.inMemory(Path.of("theirs.csv"), rows.replace('/', '\n'));
        return SamplesReader.of(file, new ImportRules(false, Map.of(), TableOptions.DETECT, columns)).samples;
    }

    private static Stream<String> algorithms(String rows, Map<String, String> columns) {
        return read(rows, columns).stream()
                .map(sample -> sample.cell().algorithm())
                .distinct();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Instance,vns,grasp/a,1,2/b,3,4",
                "Instance,Class,n,run,vns,grasp/a,small,9,1,1,2/a,small,9,2,2,2/b,large,90,1,3,4",
                "Graph,vns,grasp,Time (s)/a,1,2,7/b,3,4,8"
            })
    void aPapersTableHasAColumnForEachAlgorithm(String rows) {
        assertThat(algorithms(rows, Map.of())).containsExactly("vns", "grasp");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "who,task,recall,memory/vns,a,1,2/grasp,b,3,4",
                "who,task,Güte,Dauer/vns,a,1,2/vns,b,1,2/grasp,a,3,4/grasp,b,3,4",
                ",who,task,Güte,Dauer/0,vns,a,1,2/1,grasp,a,3,4",
                "instance,who,Güte,Dauer/a,vns,1,2/a,grasp,3,4"
            })
    void columnsThatMayBeMetricsAreRefusedWithOptionsThatWork(String rows) {
        assertThatThrownBy(() -> read(rows, Map.of()))
                .hasMessageContainingAll("--column fitness=HEADER", "--column algorithm=headers");
        String dataset = rows.contains("task") ? "task" : "instance";
        assertThat(algorithms(rows, Map.of("dataset", dataset, "algorithm", "who", "fitness", "#4")))
                .containsExactly("vns", "grasp");
        assertThat(algorithms(rows, Map.of("algorithm", "headers"))).hasSize(2).doesNotContain("vns");
    }

    @Test
    void oneAlgorithmsRunsAreNotTakenForAlgorithmsCalledProfitAndVisited() {
        assertThatThrownBy(() -> read("instance,seed,profit,visited,walltime/a,1,80,7,2/a,2,82,7,3", Map.of()))
                .hasMessageContaining("may be metrics or algorithms");
    }

    @Test
    void aRowOfNumbersIsAHeaderOnlyIfSomethingSaysSo() {
        assertThatThrownBy(() -> read("a,vns,5,0/b,vns,6,1", Map.of())).hasMessageContaining("may be no header");
        assertThat(algorithms("instance,50,200/a,1,2/b,3,4", Map.of())).containsExactly("50", "200");
    }

    @Test
    void aFirstColumnOfNumbersNamesDatasetsOnlyIfSomethingSaysSo() {
        assertThatThrownBy(() -> read("tabu,vns,grasp/7,1,2/8,3,4", Map.of()))
                .hasMessageContaining("--column dataset=HEADER");
        assertThat(algorithms("tabu,vns,grasp/7,1,2/8,3,4", Map.of("dataset", "tabu")))
                .containsExactly("vns", "grasp");
    }

    @Test
    void oneColumnsMillionsSettleTheOthersThousands() {
        assertThat(read("instance;vns;grasp/a;4.500;6.250/b;3.000.100;12", Map.of()))
                .map(Sample::fitness)
                .containsExactly(4500.0, 6250.0, 3_000_100.0, 12.0);
    }

    @Test
    void aSeparatorHasOneMeaningInAllAmountsOfARun() {
        String header = "dataset;algorithm;fitness;runtime_ms/";
        Sample first =
                read(header + "a;vns;4.500;1.250/b;vns;3.000.100;12", Map.of()).get(0);
        assertThat(List.of(first.fitness(), first.runtimeMs())).containsExactly(4500.0, 1250.0);
        assertThatThrownBy(() -> read(header + "a;vns;4.500;1.25/b;vns;3.000.100;12", Map.of()))
                .hasMessageContaining("could hold a decimal point or a thousands separator");
    }
}
