package org.itinerarybench.reports.internal.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.history.HistoryEntry;
import org.itinerarybench.reports.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What happens at a change of environment. */
class ShiftTest {
    @TempDir
    Path folder;

    private static HistoryReport acrossJdks(double[] logs, int at, String since) {
        return new HistoryReport(
                IntStream.range(0, logs.length)
                        .mapToObj(i -> Stores.entry(
                                Stores.commit(i),
                                "p.B.m (avgt)",
                                "time",
                                Math.exp(logs[i]),
                                "",
                                Map.of("JDK", i < at ? "17.0.14" : "17.0.15"))),
                Stores.NO_GIT,
                Stores.since(since));
    }

    @Test
    void aJumpIsShownAndLeavesThePresentUnjudgedUntilItIsAccepted() {
        double[] logs = Noise.NORMAL.stepped(new Random(1), 10, 5, 3);
        HistoryReport report = acrossJdks(logs, 5, null);

        assertThat(report.as("text"))
                .containsPattern("jump of unknown cause .* p.B.m .*\\+[12]\\d\\d .* worse")
                .contains("itinerary-bench bisect");
        assertThat(List.of(report.regressed(), report.blind())).containsExactly(false, true);
        assertThat(acrossJdks(logs, 5, Stores.id(4)).blind()).isTrue();
        assertThat(acrossJdks(logs, 5, Stores.id(5)).blind()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "NORMAL, 1, 0, 2",
        "NORMAL, 1.3, 98, 100",
        "SPIKES, 1, 0, 5",
        "SPIKES, 1000, 100, 100",
        "NORMAL, 0.5, 0, 0"
    })
    void jumpsForTheWorseAreToldFromNoise(Noise noise, double ratio, int least, int most) {
        Random random = new Random(2);
        assertThat(IntStream.range(0, 100)
                        .filter(unused -> {
                            int at = 5 + random.nextInt(20);
                            return acrossJdks(noise.stepped(random, 30, at, ratio), at, null)
                                    .blind();
                        })
                        .count())
                .isBetween((long) least, (long) most);
    }

    private void add(int night, String settings, double millis) throws IOException {
        Path file = Fixtures.jmh(
                folder.resolve("jmh.json"),
                Fixtures.row("p.B.m", "ss", "ms/op", millis, 1.01 * millis).replaceFirst("\\{", "{" + settings));
        History.add(file, Stores.commit(night), "ci", "", folder.resolve("store"), warning -> {});
    }

    @Test
    void anotherWarmUpIsAnotherEnvironmentButOneThatWasNotRecordedIsNot() throws IOException {
        for (int night = 2; night < 8; night++) {
            add(
                    night,
                    "\"warmupTime\": \"1 s\", \"warmupIterations\": " + (night < 5 ? 10 : 0) + ",",
                    night < 5 ? 2 : 9);
        }
        Stream<HistoryEntry> earlier = IntStream.range(0, 2)
                .mapToObj(night -> Stores.entry(Stores.commit(night), "p.B.m (ss)", "time", 2e6, "", Map.of()));
        HistoryReport report = Stores.report(
                Stream.concat(earlier, HistoryEntry.in(folder.resolve("store"))).toList(), Stores.NO_GIT);

        assertThat(report.as("text"))
                .contains(
                        "1 change in 2 series over 8 commits",
                        "warm-up from \"10 x 1 s\" to \"none\"",
                        "jump of unknown cause");
        assertThat(report.regressed()).isFalse();
    }

    /** Each stay is a machine, a JDK, a first and a last night, and a time. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        slow 17 0 9 200, fast 17 0 9 100, slow 21 10 19 200, fast 21 10 19 200 | true
        slow 17 0 9 200, fast 17 0 9 100, slow 21 10 19 200, fast 21 10 19 100 | false
        a 17.1 0 9 100, a 21.1 0 9 200, a 21.2 10 19 200, a 17.2 10 19 100     | false
        a 17 0 4 100, a 21 5 11 100, a 21 12 19 70, a 17 20 25 100             | true
        a 17 0 7 100, a 21 8 9 150, a 17 10 13 100                             | false
        a 17 0 7 100, a 21 8 9 50, a 17 10 13 100                              | false
        a 17 0 13 100, a 17 14 14 150, a 21 15 29 150                          | true
        a 17 0 13 100, a 21 14 14 150, a 25 15 29 150                          | true
        a 17 0 15 100, a 21 15 15 100, a 21 16 29 150                          | true
        a 17 0 9 100, a 21 10 10 150                                           | false
        """)
    void aLossThatLastsFailsHoweverEnvironmentsComeAndGo(String stays, boolean fails) {
        Random random = new Random(4);
        List<HistoryEntry> entries = new ArrayList<>();
        for (String stay : stays.split(", ", -1)) {
            String[] words = stay.split(" ", -1);
            for (int night = Integer.parseInt(words[2]); night <= Integer.parseInt(words[3]); night++) {
                HistoryEntry entry = Stores.entry(
                        Stores.commit(night),
                        "p.B.m (avgt)",
                        "time",
                        Double.parseDouble(words[4]) * (1 + random.nextGaussian() / 200),
                        "",
                        Map.of("JDK", words[1]));
                entries.add(new HistoryEntry(entry.commit(), words[0], entry.added(), entry.measurements()));
            }
        }
        HistoryReport report = Stores.report(entries, Stores.NO_GIT);

        assertThat(report.blind() || report.regressed()).as(report.as("text")).isEqualTo(fails);
    }

    @Test
    void aJumpToOtherSeedsIsShownAndFailsNothing() {
        HistoryReport report = Stores.report(
                IntStream.range(0, 6)
                        .mapToObj(i -> Stores.entry(
                                Stores.commit(i),
                                "ts on d",
                                "quality",
                                i < 3 ? 4 : 3,
                                i < 3 ? "seed 1" : "seed 2",
                                Map.of()))
                        .toList(),
                Stores.NO_GIT);

        assertThat(report.as("text")).contains("worse, for other work");
        assertThat(report.blind()).isFalse();
    }
}
