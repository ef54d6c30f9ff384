package org.itinerarybench.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.itinerarybench.solvers.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks as other programs than Excel write them, and as Excel does in other regions. */
class WorkbooksTest {
    private static final DatasetOptions PLACES = DatasetOptions.NONE.with("sheet", "Places");
    private static final String HOURS = "<c r='F3'.*?</c>";

    @TempDir
    Path folder;

    private Dataset load(DatasetOptions options, UnaryOperator<String> change) throws IOException {
        List<List<String>> rows = List.of(
                List.of("name", "rating", "duration", "lat", "lon", "Opening hours"),
                List.of("Hotel", "", "", "50.1", "14.4"),
                List.of("Mint", "3", "0.03125@1", "50.11", "14.42", "13:00-16:00"));
        return Datasets.load(
                Forms.workbook(folder.resolve("w.xlsx"), rows, change).toString(), options);
    }

    private String plain() throws IOException {
        return load(PLACES, xml -> xml).checksum();
    }

    @ParameterizedTest
    @ValueSource(strings = {"<f>K1</f><v/>", "<f>K1</f><v></v>", "<f>K1</f>", "<f>K1</f><v>0</v>"})
    void aFormulaWithoutAValueIsNoBlank(String content) {
        for (String cell : List.of("B3", "F3")) {
            UnaryOperator<String> change =
                    xml -> xml.replaceFirst("<c r='" + cell + "'.*?</c>", "<c r='" + cell + "'>" + content + "</c>")
                            .replace("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>");
            assertThatThrownBy(() -> load(PLACES.with("default-rating", "2"), change))
                    .hasMessageContainingAll("row 3", "=K1", "no stored value, as in " + cell);
        }
    }

    @Test
    void aFormulaMayGiveAnEmptyTextOrZero() throws IOException {
        Dataset dataset = load(
                PLACES,
                xml -> xml.replaceFirst(HOURS, "<c r='F3' t='str'><f>K1</f><v/></c>")
                        .replace("<v>3</v>", "<f>K2</f><v>0</v>")
                        .replace("</sheetData>", "</sheetData><extLst><f>K3</f></extLst>"));
        assertThat(dataset.problem().hasHours()).isFalse();
        assertThat(dataset.problem().rating(1)).isZero();
        assertThat(dataset.warnings()).isEmpty();
    }

    @Test
    void formulasThatNothingNeedsOnlyGetAWarning() throws IOException {
        Dataset dataset = load(
                PLACES,
                xml -> xml.replace("</sheetData>", "<row r='9'><c r='B9'><f>SUM(B2:B3)</f><v/></c></row></sheetData>"));
        assertThat(dataset.checksum()).isEqualTo(plain());
        assertThat(dataset.warnings()).singleElement().asString().contains("B9");
    }

    @ParameterizedTest
    @ValueSource(ints = {21, 32, 33, 34, 35, 46, 52, 55, 56, 75})
    void builtInTimesAreTimesInEveryRegion(int format) throws IOException {
        assertThat(load(PLACES, xml -> xml.replace("numFmtId='20'", "numFmtId='" + format + "'"))
                        .checksum())
                .isEqualTo(plain());
    }

    @ParameterizedTest
    @ValueSource(ints = {14, 31, 56})
    void builtInDatesAreNoDurations(int format) {
        assertThatThrownBy(() -> load(
                        PLACES,
                        xml -> xml.replace("numFmtId='20'", "numFmtId='" + format + "'")
                                .replace("0.03125", "46400")))
                .hasMessageContaining("2027-01-13");
    }

    @Test
    void olderFoldersKeepTheirBlanksAndBareNumbers() throws IOException {
        Problem problem = load(
                        PLACES.with("reading", "2").with("duration-unit", "hours"),
                        xml -> xml.replaceFirst(HOURS, "<c r='F3'><f>K1</f><v/></c>")
                                .replace("numFmtId='20'", "numFmtId='32'")
                                .replace("0.03125", "0.5"))
                .problem();
        assertThat(problem.hasHours()).isFalse();
        assertThat(problem.minutes(problem.duration(1))).isEqualTo(30);
    }

    @Test
    void aStrictWorkbookIsRead() throws IOException {
        UnaryOperator<String> strict = xml -> xml.replace(
                        "schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument")
                .replace("s='1'><v>0.03125", "s='1' t='d'><v>1899-12-30T00:44:59.99999999999840250");
        assertThat(load(PLACES, strict).checksum()).isEqualTo(plain());
    }

    @Test
    void aChartSheetIsPassedOver() throws IOException {
        UnaryOperator<String> chart = xml -> xml.replace(
                "Id='r1'",
                "Id='r1' Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/chartsheet'");
        assertThat(load(DatasetOptions.NONE, chart).checksum()).isEqualTo(plain());
        assertThat(load(DatasetOptions.NONE.with("sheet", "2"), chart).checksum())
                .isEqualTo(plain());
        assertThatThrownBy(() -> load(DatasetOptions.NONE.with("sheet", "1"), chart))
                .hasMessageContainingAll("with cells", "Places");
    }
}
