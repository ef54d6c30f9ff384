package org.itinerarybench.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.itinerarybench.formats.internal.results.ResultFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class TripsTest {
    private static final String PLACES =
            "id,name,rating,duration,lat,lon,Open,Close\n0,Hotel,,,0,0,,\n1,Night Museum,5,120,0.01,0,18:00,23:00\n2,\"Tower, old\",4,60,0,0.01,10:00,12:00\n3,Park,3,60,0.01,0.01,,\n";

    @TempDir
    Path folder;

    @Test
    void aPlanKeepsToHoursAndEvaluateNamesTheClosedStop() throws IOException {
        Path file = Files.writeString(folder.resolve("p.csv"), PLACES);
        JsonNode plan = Cli.ok("solve", file, "--objective score --days 2 --format json")
                .json();
        assertThat(plan.path("stops").valueStream().map(JsonNode::asText)).containsExactlyInAnyOrder("2", "3");
        assertThat(plan.path("days")).hasSize(2);
        assertThat(Cli.ok("evaluate", file, "--days 2 --stops 2|3,1").out())
                .contains("on day 2, stop 1 (Night Museum) is closed", "18:00-23:00");
        assertThat(Cli.ok("evaluate", file, "--stops 2 --end 3").out())
                .containsPattern("09:05 +55 min +11:00")
                .contains("Park");
        assertThat(Cli.run("solve", file, "--format ics").err()).contains("--date");
        assertThat(Cli.ok("solve", file, "--date 2027-05-31 --day 120 --format ics")
                        .out())
                .contains("DTSTART:20270531T100000\r\nSUMMARY:Tower\\, old\r\n");
        assertThat(Cli.ok("inspect", file, "--day 3").err()).contains("--days 3");
        assertThat(Cli.run("inspect", file, "--days 0").code()).isEqualTo(2);
    }

    @Test
    void anExperimentOverDaysLabelsOneDaySolversAndRefusesThoseWithoutHours() throws IOException {
        Path jar = Plugins.jar(folder.resolve("p.jar"), Map.of("mine", "search.evaluate(1);"));
        Path best = Files.writeString(
                folder.resolve("best.csv"), "dataset,days,best\ncity-hours-20,2,9\ncity-hours-20,3,8\n");
        String run =
                "run --datasets city-hours-20 --days 2,3 --end 7 --runs 1 --warmup 0ms --budget evaluations=500 --no-timing --algorithms mine,lns --plugin";
        assertThat(Cli.run(run, jar, "--out", folder.resolve("out")).err())
                .contains("mine cannot run on city-hours-20 (2 days)", "opening hours");
        assertThat(Cli.ok(run, jar, "--ignore-hours --best-known", best, "--out", folder.resolve("out"))
                        .out())
                .contains("mine day by day", "(3 days) (best known value, 8.000)");
        assertThat(folder.resolve("out/samples.csv")).content().contains(",1 | 2 | 3,");
        assertThat(folder.resolve("out/report/figures/map-city-hours-20-3-days.svg"))
                .content()
                .contains("day 3", "end");
    }

    @Test
    void aFolderOfVersionOneRepeatsWithoutItsHours() throws IOException {
        Files.writeString(folder.resolve("p.csv"), PLACES);
        Files.writeString(folder.resolve("manifest.json"), "{}");
        Files.writeString(
                folder.resolve("experiment.yaml"),
                "{format: 1, algorithms: [exact], datasets: [{source: p.csv, objective: score}], runs: 1, warmup: 0ms, jmh: {forks: 0}}");
        assertThat(Cli.ok("run", folder, "--no-report --out", folder.resolve("again"))
                        .err())
                .contains("opening hours", "ignored", "cannot be checked");
        assertThat(new ResultFolder(folder.resolve("again"))
                        .readSamples()
                        .get(0)
                        .fitness())
                .isEqualTo(12);
    }

    @Test
    void aTripWithNoVisitGivesNoEmptyCalendar() {
        Cli result = Cli.run("solve study-9 --day 1m --date 2027-05-31 --format ics");
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("a calendar cannot be empty");
    }
}
