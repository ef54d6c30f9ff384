package org.itinerarybench.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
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

    @Test
    void aFolderKeepsItsStyleWhetherThatWasAFileOrPartOfTheExperiment() throws IOException {
        Path style = Files.copy(Path.of("src/test/resources/format-4/style.yaml"), out.resolve("style.yaml"));
        String quick = " --runs 2 --warmup 0ms --no-timing --no-report";
        Cli.run("run --algorithms ts --datasets study-9" + quick, "--style", style, "--out", out.resolve("file"));
        Cli.run("run src/test/resources/format-4/styled.yaml" + quick, "--out", out.resolve("inline"));
        Files.delete(style);
        Cli.run("run --no-report", out.resolve("file"), "--out", out.resolve("again"));

        for (String folder : List.of("inline", "again")) {
            assertThat(Cli.run("report", out.resolve(folder)).code()).isZero();
            assertThat(Files.readString(out.resolve(folder + "/report/index.html")))
                    .contains("On Nine venues");
            assertThat(Files.readString(out.resolve(folder + "/report/figures/accuracy-study-9.svg")))
                    .contains("height=\"144pt\"", "log scale");
        }
    }

    @Test
    void aMissingFontIsRefusedBeforeAnythingRuns() throws IOException {
        Path style = Files.writeString(out.resolve("style.yaml"), "font: No Such Font");
        Cli refused = Cli.run("run --algorithms sa --datasets study-9", "--style", style, "--out", out.resolve("new"));

        assertThat(refused.err()).contains("No Such Font", "Install it");
        assertThat(out.resolve("new")).doesNotExist();
    }
}
