package org.itinerarybench.inputs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final List<Field> FIELDS = List.of(Field.label("name", ""), Field.value("rating", "stars", ""));

    @TempDir
    Path folder;

    private Table open(String text, String charset, TableOptions options) throws IOException {
        Path file = Files.write(folder.resolve("t.csv"), text.getBytes(charset));
        return Table.open(
                TextFile.of(file, options.encoding()), options, row -> Columns.recognised(row, FIELDS, Map.of()));
    }

    private static List<Row> rows(Table table) {
        List<Row> rows = new ArrayList<>();
        table.forEachRow(rows::add);
        return rows;
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16LE, false",
        "UTF-16BE, true",
        "UTF-16BE, false",
        "windows-1252, false"
    })
    void readsEveryEncodingSeparatorAndLineEnd(String charset, boolean marked) throws IOException {
        for (String separator : List.of(",", ";", "\t")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                String text = (marked ? "\uFEFF" : "") + "My trip, 2026\n\n NAME |Stars\n|\n\"Café; a, b\"|\"4,5\"\n";
                Table table = open(text.replace("|", separator).replace("\n", end), charset, TableOptions.DETECT);
                assertThat(rows(table)).containsExactly(new Row(5, List.of("Café; a, b", "4,5")));
                assertThat(table.file().warning().isPresent()).isEqualTo(charset.startsWith("windows"));
            }
        }
    }

    @Test
    void anUnclearCodePageMustBeNamed() throws IOException {
        String text = "name,rating\nZamek Świętego Anioła,4\n";
        assertThatThrownBy(() -> open(text, "windows-1250", TableOptions.DETECT))
                .hasMessageContaining("line 2")
                .hasMessageContaining("--encoding");
        assertThat(rows(open(text, "windows-1250", TableOptions.parse("windows-1250", null)))
                        .get(0)
                        .cell(0))
                .isEqualTo("Zamek Świętego Anioła");
    }

    @Test
    void thousandsAreToldFromDecimalsOrRefused() throws IOException {
        assertThat(open("name;rating\na;4,5\n", "UTF-8", TableOptions.DETECT)
                        .numbers()
                        .parse("1,234"))
                .isEqualTo(1.234);
        assertThat(open("name;rating\na;4.5\n", "UTF-8", TableOptions.DETECT)
                        .numbers()
                        .parse("1,234"))
                .isEqualTo(1234);
        assertThat(open("name;rating\n", "UTF-8", TableOptions.parse(null, "comma"))
                        .numbers()
                        .parse("1.234"))
                .isEqualTo(1234);
        assertThat(Numbers.TYPED.parse("1.234.567,5")).isEqualTo(1234567.5);
        assertThatThrownBy(() -> Numbers.TYPED.parse("1,234")).hasMessageContaining("--decimal");
        assertThatThrownBy(() -> Numbers.TYPED.parse("4,5,0")).hasMessageContaining("not a number");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3,750 | 8,100,200  | 7   | 3750
            3.750 | 8.100.200  | 7   | 3750
            3.750 | 8.100,5    | 7   | 3750
            3,750 | 8.100.200  | 7   | 3.75
            3,750 | 8,100,200  | 7,5 | 3750
            3.750 | 8          | 7.100.200 | 3.75
            """)
    void twoGroupsOfThousandsSettleTheirOwnColumnFromAnyRow(String first, String last, String beside, double value)
            throws IOException {
        String text =
                "name;rating;code\na;" + first + ";" + beside + "\n" + "b;1;1\n".repeat(150) + "c;" + last + ";1\n";
        Table table = open(text, "UTF-8", TableOptions.DETECT);
        assertThat(table.number(rows(table).get(0), 1, new Faults())).isEqualTo(value);
    }

    @Test
    void brokenAndOversizedFilesAreRefused() throws IOException {
        assertThatThrownBy(() -> rows(open("name,rating\na,1\n\"b,2\n", "UTF-8", TableOptions.DETECT)))
                .hasMessageContaining("line 3")
                .hasMessageContaining("quote");
        assertThatThrownBy(() -> open("x".repeat(2_000_000), "UTF-8", TableOptions.DETECT))
                .hasMessageContaining("limit");
        assertThatThrownBy(() -> open("", "UTF-8", TableOptions.DETECT)).hasMessageContaining("empty");
        try (RandomAccessFile huge =
                new RandomAccessFile(folder.resolve("huge.csv").toFile(), "rw")) {
            huge.setLength(TextFile.MAX_BYTES + 1);
        }
        assertThatThrownBy(() -> TextFile.of(folder.resolve("huge.csv"), null)).hasMessageContaining("256 MB");
    }

    @Test
    void bestKnownValuesAreReadLikeAnyTable() throws IOException {
        Path file = Files.writeString(
                folder.resolve("best.csv"), "Instance;Best Known\r\neil76.oplib;2550\r\ncity;4,25\r\n");
        assertThat(BestKnown.read(file, TableOptions.DETECT)).isEqualTo(Map.of("eil76", 2550.0, "city", 4.25));
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "'=1", "'quoted", "@x", "-5", "plain", "", "'"})
    void guardedTextComesBackUnchanged(String text) {
        assertThat(SpreadsheetText.guard(text)).doesNotMatch("[=+@-].*");
        assertThat(SpreadsheetText.unguard(SpreadsheetText.guard(text))).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"pos, pso", "tss, ts", "ACO, aco", "exac, exact"})
    void suggestsTheNearestChoice(String typed, String nearest) {
        assertThat(Suggestions.choose(typed, List.of("ts", "sa", "ga", "pso", "aco", "exact")))
                .startsWith("Did you mean \"" + nearest + "\"?");
    }
}
