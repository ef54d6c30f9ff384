package org.itinerarybench.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.itinerarybench.benchmarks.experiment.Experiment;
import org.itinerarybench.benchmarks.experiment.ExperimentFile;
import org.itinerarybench.benchmarks.experiment.ExperimentPlan;
import org.itinerarybench.benchmarks.experiment.ExperimentWriter;
import org.itinerarybench.benchmarks.experiment.Setting;
import org.itinerarybench.formats.internal.results.Cell;
import org.itinerarybench.inputs.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExperimentFileTest {
    private static final String FULL = """
            format: 1
            algorithms:
              - ts
              - solver: sa
                label: anneal
                parameters: {cooling: [0.9, 0.95], accepts: 5}
              - ga:population=7
              - pso
            populations: [4, 6]
            datasets:
              - source: data/v.csv
                label: "no"
                where: {city: [A, B]}
                day: 240
            budgets: [native, time=5ms]
            runs: 3
            jmh: {forks: 2, time: 10ms}
            jvms:
              - {label: g1, flags: [-XX:+UseG1GC]}
            """;

    @TempDir
    Path folder;

    private Experiment load(String text) throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("data")).resolve("v.csv"),
                "name,city,rating,duration,lat,lon\nHotel,A,,,0,0\nX,B,4,60,0,0\nY,C,4,60,0,0\n");
        return ExperimentFile.load(
                Files.writeString(folder.resolve("e.yaml"), text).toString(), List.of());
    }

    @Test
    void gridsPopulationsBudgetsAndJvmsMakeTheCells() throws IOException {
        ExperimentPlan plan = new ExperimentPlan(load(FULL));
        assertThat(plan.cells())
                .hasSize(12)
                .filteredOn(cell -> cell.budget().text().equals("native"))
                .extracting(Cell::treatment)
                .containsExactly(
                        "ts @ g1",
                        "anneal:cooling=0.9 @ g1",
                        "anneal:cooling=0.95 @ g1",
                        "ga (7) @ g1",
                        "pso (4) @ g1",
                        "pso (6) @ g1");
        assertThat(plan.spec(plan.cells().get(2))).hasToString("sa:cooling=0.95:accepts=5");
        assertThat(plan.facts.get("no").venues()).isEqualTo(1);
        assertThat(plan.flags(plan.cells().get(0)))
                .filteredOn(flag -> !flag.endsWith("HugePages"))
                .containsExactly("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch", "-XX:+UseG1GC");
    }

    @Test
    void aWrittenExperimentReadsBackTheSame() throws IOException {
        String written = ExperimentWriter.yaml(load(FULL));
        assertThat(ExperimentWriter.yaml(load(written))).isEqualTo(written);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "runs: 3 | rnus: 3 | line 16: \"rnus\" is not a key here. Did you mean \"runs\"",
                "runs: 3 | runs: many | line 16, runs: \"many\" is not a whole number",
                "runs: 3 | runs: [3] | line 16, runs: this must be a single value",
                "cooling: | coling: | line 6: \"coling\" is not a key here. Did you mean \"cooling\"",
                "0.95] | 95] | line 6, cooling: cooling=95 is impossible",
                "day: 240 | day: soon | line 14",
                "format: 1 | format: 99 | newer",
                "- pso | - pos | line 8"
            })
    void mistakesAreRefusedWithTheirLine(String right, String wrong, String message) {
        assertThatThrownBy(() -> load(FULL.replace(right, wrong)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    @Timeout(120)
    void damageGivesAPlanOrAClearError() throws IOException {
        List<String> junk = List.of(
                "",
                ":",
                "- ",
                "[",
                "{",
                "\t",
                "\n",
                "&a ",
                "*a",
                "!!x ",
                "\"",
                "\0",
                "99999999999",
                "? ",
                "<<: ",
                "[".repeat(99));
        int refused = 0;
        for (int seed = 0; seed < 600; seed++) {
            Random random = new Random(seed);
            int at = random.nextInt(FULL.length());
            try {
                assertThat(new ExperimentPlan(load(new StringBuilder(FULL)
                                        .replace(at, at + random.nextInt(5), junk.get(random.nextInt(junk.size())))
                                        .toString()))
                                .cells())
                        .isNotEmpty();
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(300, 599);
    }

    @Test
    void theHeapLimitsASetUpThatGivesOnlyItsStart() throws IOException {
        Path file = Files.writeString(
                folder.resolve("heap.yaml"),
                "{algorithms: [ts], datasets: [study-9], jvms: [{label: a, flags: [-Xms400m]}]}");
        Experiment experiment = ExperimentFile.load(file.toString(), List.of());
        ExperimentPlan plan = new ExperimentPlan(experiment);
        assertThat(plan.flags(plan.cells().get(0)))
                .filteredOn(flag -> flag.startsWith("-Xm"))
                .containsExactly("-Xms400m");
        experiment.set(Setting.HEAP, "700m");
        assertThat(plan.flags(plan.cells().get(0)))
                .filteredOn(flag -> flag.startsWith("-Xm"))
                .containsExactly("-Xmx700m", "-Xms400m");
    }
}
