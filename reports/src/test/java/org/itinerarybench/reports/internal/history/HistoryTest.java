package org.itinerarybench.reports.internal.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.itinerarybench.formats.internal.history.Ancestry;
import org.itinerarybench.formats.internal.history.HistoryEntry;
import org.itinerarybench.formats.internal.history.Measurement;
import org.itinerarybench.formats.internal.results.Renames;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.reports.Fixtures;
import org.itinerarybench.reports.internal.compare.Thresholds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryTest {
    private static final Thresholds USUAL = new Thresholds(List.of());

    @TempDir
    Path folder;

    private static List<HistoryEntry> store(double... nanos) {
        return IntStream.range(0, nanos.length)
                .mapToObj(i -> Stores.entry(Stores.commit(i), nanos[i]))
                .toList();
    }

    private static List<HistoryEntry> store(int count, IntFunction<HistoryEntry> entry) {
        return IntStream.range(0, count).mapToObj(entry).toList();
    }

    private static HistoryEntry.Commit label(int number) {
        return new HistoryEntry.Commit(
                "c" + number, Instant.ofEpochSecond(number).toString(), true, List.of(), false);
    }

    private static String range(int from, int to) {
        return Lineage.brief(Stores.id(from)) + ".." + Lineage.brief(Stores.id(to));
    }

    private static String text(List<HistoryEntry> entries) {
        return Stores.report(entries, Stores.NO_GIT).as("text");
    }

    @Test
    void jobsAddingAtOnceLoseNothingAndRepeatsChangeNothing() throws IOException {
        Path store = folder.resolve("store");
        IntStream.range(0, 48).parallel().forEach(job -> {
            int commit = job % 12;
            try {
                Path file = Fixtures.jmh(
                        folder.resolve(job + ".json"),
                        Fixtures.row("p.B.m", "avgt", "ms/op", commit < 7 ? 10 : 13, commit < 7 ? 10.1 : 13.1));
                History.add(file, label(commit), null, "laptop", store, warning -> {});
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        assertThat(store.toFile().list()).hasSize(12);
        HistoryReport report = Stores.report(HistoryEntry.in(store).toList(), Stores.NO_GIT);
        assertThat(report.as("text"))
                .containsPattern("step +c6\\.\\.c7 .*\\+29.9 .* worse")
                .contains("1 change in 1 series over 12 commits");
        assertThat(report.write(folder.resolve("out"))).content().contains("c6..c7");
    }

    @Test
    void theJdkIsTheFilesOwnAndItsChangeBlamesNoCommit() throws IOException {
        for (int i = 0; i < 12; i++) {
            String row = Fixtures.row("p.B.m", "avgt", "ms/op", i < 6 ? 10 : 13)
                    .replaceFirst("\\{", "{\"jdkVersion\": \"" + (i < 6 ? 21 : 25) + "\",");
            History.add(
                    Fixtures.jmh(folder.resolve("jmh.json"), row),
                    label(i),
                    "ci",
                    "laptop",
                    folder.resolve("store"),
                    warning -> {});
        }
        assertThat(text(HistoryEntry.in(folder.resolve("store")).toList()))
                .contains("jump of unknown cause", "between c5 and c6: JDK from \"21\" to \"25\"");
    }

    @Test
    void environmentsSideBySideAreNoChangeAndOtherSeedsAre() {
        assertThat(text(store(
                        12,
                        i -> Stores.entry(label(i), "b", "time", i % 2 == 0 ? 1 : 2, "", Map.of("JDK", "v" + i % 2)))))
                .isEqualTo("No step or drift in 2 series over 12 commits.\n");
        assertThat(text(store(
                        6,
                        i -> Stores.entry(
                                label(i), "ts", "quality", i < 3 ? 4 : 3, i < 3 ? "30 runs" : "50 runs", Map.of()))))
                .contains("jump of unknown cause", "seeds and data from \"30 runs\" to \"50 runs\"");
    }

    @Test
    void aFlagThatAlwaysChangesIsPointedOutAndCanBeIgnored() {
        List<HistoryEntry> entries = store(
                8,
                i -> Stores.entry(
                        label(i), "b", "time", i < 4 ? 1 : 2, "", Map.of(Measurement.FLAGS, "-Xmx1g -Dbuild=" + i)));
        HistoryReport split = Stores.report(entries, Stores.NO_GIT);
        assertThat(split.warnings).singleElement().asString().contains("--ignore-flags");
        assertThat(split.blind()).isTrue();
        assertThat(new HistoryReport(
                                entries.stream(),
                                Stores.NO_GIT,
                                new History.Question(
                                        null,
                                        null,
                                        USUAL,
                                        flag -> flag.contains("build"),
                                        new Renames(List.of()),
                                        List.of()))
                        .regressed())
                .isTrue();
    }

    @Test
    void aStepNamesItsRangeAndTheCommandThatSearchesIt() {
        assertThat(text(store(
                        6,
                        i -> Stores.entry(
                                Stores.commit(5 * i),
                                "a.B$C.m:part kind=it's a size=10 (avgt, 2 threads)",
                                "time",
                                i < 3 ? 1 : 2,
                                "",
                                Map.of()))))
                .contains(
                        range(10, 15),
                        "itinerary-bench bisect " + range(10, 15).replace("..", " ")
                                + " --benchmarks '^a\\.B\\$C\\.m$' --param 'kind=it'\\''s a' --param size=10 --factor mode=avgt --factor threads=2\n");
        assertThat(text(store(
                        2,
                        i -> Stores.entry(
                                Stores.commit(i),
                                "ga (10) on my city, evaluations=500",
                                "quality",
                                4 - i,
                                "7 runs from seed 3 on data ab",
                                Map.of()))))
                .contains(
                        "--algorithms ga --populations 10 --datasets 'my city' --budget evaluations=500 --runs 7 --seed 3 --no-timing\n");
    }

    @Test
    void anAlarmLastsUntilTheChangeIsUndoneOrAccepted() {
        List<HistoryEntry> slower = store(1, 1, 1, 1, 2, 2, 2, 2);
        assertThat(Stores.report(slower, Stores.NO_GIT).regressed()).isTrue();
        assertThat(Stores.report(store(2, 2, 2, 1, 1, 1), Stores.NO_GIT).regressed())
                .isFalse();
        assertThat(Stores.report(store(1, 1, 1, 1, 1, 1, 2), Stores.NO_GIT).regressed())
                .isFalse();
        assertThat(Stores.report(store(1, 1, 1, 2, 2, 2, 1, 1, 1), Stores.NO_GIT)
                        .regressed())
                .isFalse();
        assertThat(Stores.report(store(1, 1, 1, 2, 2, 2, 1.5, 1.5, 1.5), Stores.NO_GIT)
                        .regressed())
                .isTrue();
        for (int since = 0; since < 8; since++) {
            assertThat(new HistoryReport(slower.stream(), Stores.NO_GIT, Stores.since(Stores.id(since))).regressed())
                    .as("since %d", since)
                    .isEqualTo(since < 4);
        }
        assertThat(Stores.report(
                                store(6, i -> Stores.entry(label(i), "b", "throughput", i < 3 ? 2 : 1, "", Map.of())),
                                Stores.NO_GIT)
                        .regressed())
                .isTrue();
    }

    @Test
    void commitsBeyondAShallowCloneAreNotJudgedUnlessTheUserDatesThem() {
        Stores.BareRepository shallow = ref -> Ancestry.of(
                Stores.id(5), Map.of(Stores.id(5), List.of(Stores.id(4)), Stores.id(4), List.of(Stores.id(3))), false);
        for (boolean dated : List.of(false, true)) {
            HistoryReport report = Stores.report(
                    store(
                            6,
                            i -> Stores.entry(
                                    new HistoryEntry.Commit(
                                            Stores.id(i),
                                            i < 3 && !dated
                                                    ? null
                                                    : Stores.commit(i).date(),
                                            i < 3 && dated,
                                            List.of(),
                                            false),
                                    i < 3 ? 1 : 2)),
                    shallow);
            assertThat(report.as("text")).contains(dated ? range(2, 3) : "No step");
            assertThat(report.blind()).isEqualTo(!dated);
            assertThat(String.join("", report.warnings).contains("--unshallow")).isEqualTo(!dated);
        }
    }

    @Test
    void manySeriesShareTheFalseAlarmsAndStillShowTheirSteps() throws IOException {
        for (double ratio : new double[] {1, 1.1}) {
            Random random = new Random(1);
            List<HistoryEntry> entries = new ArrayList<>();
            for (int series = 0; series < 200; series++) {
                double[] logs = Noise.NORMAL.stepped(random, 30, 15, ratio);
                String name = "b" + series;
                entries.addAll(store(30, i -> Stores.entry(label(i), name, "time", Math.exp(logs[i]), "", Map.of())));
            }
            assertThat(Stores.changes(Stores.report(entries, Stores.NO_GIT))
                            .valueStream()
                            .filter(change -> change.path("kind").asText().equals("step"))
                            .count())
                    .isBetween(ratio == 1 ? 0L : 180L, ratio == 1 ? 0L : 205L);
        }
    }

    @Test
    void namesStayTextInMarkdown() {
        assertThat(Stores.report(
                                store(
                                        6,
                                        i -> Stores.entry(
                                                Stores.commit(i), "<b>|@all", "time", i < 3 ? 1 : 2, "", Map.of())),
                                Stores.NO_GIT)
                        .as("markdown"))
                .contains("&lt;b&gt;\\|@<!-- -->all")
                .doesNotContain("<b>");
    }

    private static boolean alarmSince(List<HistoryEntry> entries, String since) {
        return new HistoryReport(entries.stream(), Stores.NO_GIT, Stores.since(since)).regressed();
    }

    @Test
    void aStepIsAcceptedOnlyIfItsWholeRangeIs() {
        List<HistoryEntry> gap = store(8, i -> Stores.entry(Stores.commit(i < 4 ? i : i + 10), i < 4 ? 1 : 2));
        assertThat(alarmSince(gap, Stores.id(4))).isTrue();
        assertThat(alarmSince(gap, Stores.id(14))).isFalse();
    }

    @Test
    void aStepInAnEnvironmentThatIsGoneRaisesNoAlarmForEver() {
        HistoryReport report = Stores.report(
                store(
                        14,
                        i -> Stores.entry(
                                label(i), "b", "time", i < 4 ? 1 : 2, "", Map.of("JDK", i < 8 ? "17" : "21"))),
                Stores.NO_GIT);
        assertThat(report.as("text")).contains("worse, in a former environment");
        assertThat(report.regressed()).isFalse();
    }

    @Test
    void aReportThatCannotSeeThePresentIsBlind() {
        HistoryReport guessed = Stores.report(store(1, 1, 1, 2, 2, 2), (Stores.BareRepository) ref -> {
            if (!ref.equals("HEAD")) {
                throw new BadInputException("Git says: bad object.");
            }
            return Ancestry.of(Stores.id(99), Map.of(Stores.id(99), List.of()), false);
        });
        assertThat(List.of(guessed.regressed(), guessed.blind())).containsExactly(false, true);
        assertThat(Stores.report(
                                store(
                                        9,
                                        i -> Stores.entry(
                                                new HistoryEntry.Commit(
                                                        Stores.id(i),
                                                        Stores.commit(i).date(),
                                                        false,
                                                        Stores.commit(i).line(),
                                                        i > 5),
                                                1)),
                                Stores.NO_GIT)
                        .blind())
                .isTrue();
    }

    @Test
    void aStepBetweenAParentAndItsChildNamesTheChildAlone() {
        String child = Lineage.brief(Stores.id(3));
        assertThat(text(store(1, 1, 1, 2, 2, 2))).containsPattern("step +" + child + "\\^\\.\\." + child + " ");
    }

    @Test
    void underATimeBudgetOnlyQualityIsJudgedAndByTheThreshold() {
        BiFunction<String, Double, HistoryReport> stepped = (metric, ratio) -> Stores.report(
                store(
                        8,
                        i -> Stores.entry(
                                label(i), "ts on d, time=2ms", metric, i < 4 ? 1000 : 1000 * ratio, "", Map.of())),
                Stores.NO_GIT);

        assertThat(stepped.apply("allocation", 2.0).regressed()).isFalse();
        assertThat(stepped.apply("quality", 0.98).regressed()).isFalse();
        assertThat(stepped.apply("quality", 0.9).regressed()).isTrue();
    }

    @Test
    void aValueWithAnEqualsSignInAnOldLabelStaysWhole() {
        assertThat(text(store(
                        6,
                        i -> Stores.entry(
                                Stores.commit(i),
                                "p.Sql.parse query=SELECT * WHERE a=1 rows=2 (avgt)",
                                "time",
                                i < 3 ? 1 : 2,
                                "",
                                Map.of()))))
                .contains("--param 'query=SELECT * WHERE a=1' --param rows=2");
    }
}
