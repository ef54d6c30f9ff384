package org.itinerarybench.reports.internal.compare;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.itinerarybench.formats.internal.history.HistoryEntry;
import org.itinerarybench.formats.internal.results.Renames;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.reports.Fixtures;
import org.itinerarybench.reports.internal.history.History;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What CI jobs hand to compare and history: folders of JMH files, and JMH's CSV. */
class JmhFilesTest {
    @TempDir
    Path folder;

    private Outcome compare(String old, String now) {
        return StoredComparison.of(
                folder.resolve(old), folder.resolve(now), new Thresholds(List.of()), new Renames(List.of()));
    }

    private void csv(String name, String delimiter, String score, String error) throws IOException {
        Files.writeString(
                folder.resolve(name),
                Stream.of(
                                List.of(
                                        "Benchmark",
                                        "Mode",
                                        "Threads",
                                        "Samples",
                                        "Score",
                                        "Score Error (99.9%)",
                                        "Unit"),
                                List.of("p.B.m", "avgt", "1", "50", score, error, "ns/op"))
                        .map(cells -> cells.stream().collect(joining("\"" + delimiter + "\"", "\"", "\"\n")))
                        .collect(joining()));
    }

    @Test
    void csvIsToldWhatItLacksAndNotToRunMoreForks() throws IOException {
        csv("old.csv", ",", "100.000000", "0.600000");
        csv("new.csv", ",", "200.000000", "0.600000");

        assertThat(compare("old.csv", "new.csv").comparisons().get(0).note())
                .contains("-rf json")
                .doesNotContain("1 and 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        , | 12,345.60    | 0.60     | 12345.6
        , | 12,345       | 0.60     | 12345
        , | 1,234,560    | 6        | 1234560
        ; | 12.345,60    | 0,60     | 12345.6
        ; | 12.345       | 0,60     | 12345
        ; | 1.234.560    | 0,60     | 1234560
        ; | 12,345       | 0,60     | 12.345
        ; | 12\u202f345,6 | 0,60    | 12345.6
        ; | 12’345.60    | 0.60     | 12345.6
        , | 12345,600000 | 0,600000 | 12345.6
        """)
    void separatorsFromASpreadsheetAreRead(String delimiter, String score, String error, double value)
            throws IOException {
        csv("a.csv", delimiter, score, error);

        assertThat(compare("a.csv", "a.csv").comparisons().get(0).oldValue()).isCloseTo(value, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"12,345 | 6", "100.000.000 | 0.600000", "100.000.000 | 1.600.000"})
    void aNumberThatCouldBeReadTwoWaysGetsAdviceThatWorks(String score, String error) throws IOException {
        csv("a.csv", ";", score, error);

        assertThatThrownBy(() -> compare("a.csv", "a.csv"))
                .hasMessageContaining("file that JMH wrote")
                .hasMessageNotContaining("--decimal");
    }

    private void json(String name, String benchmark, double time) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Fixtures.jmh(folder.resolve(name), Fixtures.row(benchmark, "avgt", "ns/op", time, time + 1, time - 1));
    }

    @Test
    void aFolderCountsAllItsJmhFilesAndNothingElse() throws IOException {
        for (String side : List.of("old", "new")) {
            json(side + "/jmh.json", "p.Cart.total", 1000);
            json(side + "/parser/target/result.JSON", "p.B.m", side.equals("new") ? 2000 : 1000);
            csv(side + "/result.csv", ",", "1.000000", "NaN");
            Files.writeString(folder.resolve(side + "/package.json"), "{}");
            Files.writeString(folder.resolve(side + "/._jmh.json"), "\0");
        }

        assertThat(compare("old", "new").comparisons())
                .extracting(Comparison::name, Comparison::verdict)
                .containsExactly(
                        tuple("p.Cart.total (avgt)", Verdict.UNCHANGED), tuple("p.B.m (avgt)", Verdict.REGRESSED));
        assertThat(History.add(
                        folder.resolve("new"),
                        new HistoryEntry.Commit("c", null, false, List.of(), false),
                        null,
                        "m",
                        folder.resolve("store"),
                        warning -> {}))
                .contains("2 measurements");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[]", "[{\"benchmark\": \"p.B"})
    void aFileThatJmhDidNotFinishIsNotPassedOver(String text) throws IOException {
        json("old/a.json", "p.B.m", 1000);
        Files.writeString(folder.resolve("old/b.json"), text);

        assertThatThrownBy(() -> compare("old", "old"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("b.json");
    }

    @Test
    void aBenchmarkInTwoFilesIsRefusedWithBothNames() throws IOException {
        json("old/a.json", "p.B.m", 1000);
        json("old/b.json", "p.B.m", 2000);

        assertThatThrownBy(() -> compare("old", "old")).hasMessageContainingAll("a.json", "b.json");
    }
}
