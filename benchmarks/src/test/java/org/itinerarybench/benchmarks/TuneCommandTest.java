package org.itinerarybench.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.itinerarybench.datasets.Datasets;
import org.itinerarybench.timing.internal.system.Children;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class TuneCommandTest {
    @TempDir
    Path folder;

    @Test
    void aSmallTuningEndsInAVerdictOnAHeldBackDataset() throws IOException {
        JsonNode verdict = Cli.ok(
                        "tune --algorithm sa --datasets city-9@1..3 --budget evaluations=100 --max-runs 20 --format json --out",
                        folder)
                .json();
        assertThat(verdict.path("test_datasets").toString()).isEqualTo("[\"city-9@3\"]");
        assertThat(verdict.path("tuning_runs").asInt()).isBetween(1, 20);
        assertThat(verdict.path("speaks_of").asText()).isEqualTo("new seeds");
        Cli.ok("solve city-9 --algorithm", verdict.path("algorithm").asText());
    }

    @Test
    @Slow
    void tuningRepeatsFromItsSeedResumesAndIsJudgedOnUnseenDatasets() throws IOException {
        String tune =
                "tune --algorithm sa --datasets city-30@1,city-30@2,city-30@3 --budget evaluations=1000 --max-runs 150 --format json --out";
        JsonNode whole = Cli.ok(tune, folder.resolve("a")).json();
        assertThat(whole.path("test_datasets").toString()).isEqualTo("[\"city-30@3\"]");
        assertThat(whole.path("tuning_runs").asInt()).isBetween(130, 150);
        String runs = Files.readString(folder.resolve("a/tuning.csv"));
        Files.writeString(folder.resolve("a/tuning.csv"), runs.substring(0, runs.length() / 3));
        assertThat(Cli.ok(tune, folder.resolve("a")).json()).isEqualTo(whole);
        assertThat(folder.resolve("a/tuning.csv")).hasContent(runs);
        assertThat(Cli.run(tune, folder.resolve("a"), "--seed 2").err()).contains("another seed");
        Cli.ok("solve study-9 --algorithm", whole.path("algorithm").asText());
        assertThat(Cli.ok(
                                "tune --algorithm exact --space effort=500..900 --datasets study-9 --max-runs 20 --out",
                                folder.resolve("b"))
                        .out())
                .contains("did not help", "the same datasets", "speaks of new seeds");
    }

    @Test
    @Slow
    void withEnoughUnseenDatasetsItSpeaksOfNewInstances() throws IOException {
        JsonNode result = Cli.ok(
                        "tune --algorithm sa --datasets city-9 --test city-9@2..6 --budget evaluations=100 --max-runs 20 --format json --out",
                        folder)
                .json();
        assertThat(result.path("speaks_of").asText()).isEqualTo("new instances");
        assertThat(result.path("test_runs").asInt()).isEqualTo(25);
        assertThat(Cli.ok(
                                "tune --algorithm sa --datasets city-9 --test city-9@2 --days 1,2,3,4,5 --budget evaluations=50 --max-runs 20 --out",
                                folder.resolve("one"))
                        .out())
                .contains("speaks of new seeds");
    }

    @Test
    @Slow
    void noRecordedRunIsAJvmsFirst() throws IOException {
        Path jar = Plugins.jar(folder.resolve("p.jar"), Map.of("cold", """
                search.evaluate(warm ? new int[] {5, 7} : new int[] {1}); warm = true; search.finish(); }
                static boolean warm;
                public java.util.List<Parameter<?>> parameters() { return java.util.List.of(Parameter.integer("knob", 1, 1, 9, "Idle").tunedOver(1, 9));"""));
        Cli.ok(
                "tune --algorithm cold --datasets study-9 --budget time=20ms --max-runs 20 --plugin",
                jar,
                "--out",
                folder.resolve("out"));
        assertThat(Files.readAllLines(folder.resolve("out/tuning.csv")).stream()
                        .skip(1)
                        .map(line -> line.replaceFirst(".*,", ""))
                        .distinct())
                .hasSize(1);
    }

    @Test
    @Slow
    @NeedsShell
    void aSettingThatCrashesIsPassedOverOrNamed() throws IOException {
        Files.writeString(
                folder.resolve("solver.sh"),
                "[ $2 -ge 3 ] && [ $(($1 % 5)) = 0 ] && exit 7; echo stops: $(echo 1 2 3 4 | cut -d' ' -f1-$2)");
        String yaml = "algorithms: [{label: mine, command: [sh, solver.sh, '{seed32}', '{g}'], parameters: {g: %d}}]";
        Files.writeString(folder.resolve("weights.txt"), "1");
        String tune = "tune --algorithm mine --datasets city-12 --max-runs 100 --experiment";
        assertThat(Cli.ok(
                                tune,
                                Files.writeString(folder.resolve("e.yaml"), yaml.formatted(1)),
                                "--space g=1..3 --out",
                                folder.resolve("a"))
                        .out())
                .contains("Tuned: mine:g=2\n")
                .doesNotContain("itself failed");
        Files.writeString(folder.resolve("weights.txt"), "2");
        assertThat(Cli.run(tune, folder.resolve("e.yaml"), "--space g=1..3 --out", folder.resolve("a"))
                        .err())
                .contains("another weights.txt");
        assertThat(Cli.ok(
                                tune,
                                Files.writeString(folder.resolve("e.yaml"), yaml.formatted(3)),
                                "--space g=3..4 --out",
                                folder.resolve("b"))
                        .out())
                .containsPattern("The tuned setting itself failed in \\d+ of its \\d+ runs");
    }

    @Test
    @Slow
    @NeedsShell
    void iracesRunnerScoresRunsAndFailsWhenNoneCanStart() throws IOException {
        Path places = Files.writeString(
                folder.resolve("it's.csv"), "name,rating,duration,lat,lon\nHotel,,,0,0\nA,4,60,0.01,0\n");
        Path out = folder.resolve("out");
        Cli.ok(
                "tune --algorithm sa --budget evaluations=200 --space final-temperature=0.00001..0.5:log --export irace --datasets",
                places,
                "--out",
                out);
        assertThat(out.resolve("parameters-4.txt")).content().endsWith("digits = 7\n");
        Function<String, Children.Exit> run =
                setting -> Children.run(out, List.of("sh", "target-runner", "1", "1", "7", "1", setting));
        assertThat(Double.parseDouble(run.apply(":accepts=3").output()))
                .isEqualTo(
                        -Datasets.load(places.toString()).problem().evaluate(1).value());
        assertThat(run.apply(":accepts=-1")).isEqualTo(new Children.Exit(0, "0"));
        Files.delete(places);
        assertThat(run.apply(":accepts=3"))
                .matches(exit -> !exit.ok() && exit.output().contains("does not exist"));
    }
}
