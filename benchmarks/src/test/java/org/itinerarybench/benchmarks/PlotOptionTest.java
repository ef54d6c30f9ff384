package org.itinerarybench.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.itinerarybench.benchmarks.experiment.Experiment;
import org.itinerarybench.benchmarks.experiment.ExperimentFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlotOptionTest {
    @TempDir
    Path out;

    @Test
    void anUnknownMeasureIsRefusedBeforeAnythingRuns() {
        Cli refused = Cli.run("run --algorithms sa --datasets study-9 --plot y=gapp", "--out", out.resolve("new"));
        assertThat(refused.err()).contains("gapp", "fitness, gap");
        assertThat(out.resolve("new")).doesNotExist();
    }

    @Test
    void aFileHoldsPlotsAsTextOrAsMaps() {
        Experiment experiment = ExperimentFile.load("src/test/resources/format-4/plots.yaml", List.of());
        assertThat(experiment.report.all("plots")).containsExactly("y=gap x=accepts", "y=runtime x=venues");
    }
}
